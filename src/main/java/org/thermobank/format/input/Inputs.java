package org.thermobank.format.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.ThermobankException;
import org.thermobank.format.Document;

/**
 * Reads whatever a user names: files, folders, and archives or compressed files of them. Formats are told by content.
 * A second thread unpacks and parses a little ahead of the listener.
 */
public final class Inputs {
    /** How much may wait for the listener, in bytes of the files as they were read. */
    private static final int AHEAD = 32 << 20;

    private static final int LEAST_WEIGHT = 64 << 10;
    private static final long STOP_MILLISECONDS = 5_000;

    /** Is told about every file, on the caller's thread and in order. */
    public interface Listener {
        /** Learns that what follows comes from this file on disk. */
        default void begin(Path file) {}

        /** Takes what one file holds. */
        void document(Document document);

        /** Learns of a file or an archive that could not be read. The message begins with the place. */
        void failed(String name, BadInputException error);

        /** Learns of a file in a folder or an archive that is not data. */
        void skipped(String name, String reason);

        /** Learns, after each file, how many bytes of all the files on disk have been dealt with. */
        void progress(long bytesDone, long bytesTotal);
    }

    /** One step of the work; the last has nothing found, and the error that ended the walk if one did. */
    private record Step(
            Listing.@Nullable Item item,
            @Nullable Found found,
            long bytesDone,
            @Nullable Throwable crash) {
        int weight() {
            return found == null ? 0 : (int) Math.min(AHEAD, Math.max(LEAST_WEIGHT, found.bytes()));
        }
    }

    private final BlockingQueue<Step> steps = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(AHEAD);

    private Inputs() {}

    /**
     * Reads the paths in order, and each folder in the order of its names. A bad file does not stop the others. What
     * the listener throws ends the reading and is passed on.
     *
     * @param options for tables
     * @param molarMass gives kg/mol for a name in a table; it is asked only after the earlier files were delivered
     */
    public static void read(
            List<Path> paths, ImportOptions options, ToDoubleFunction<String> molarMass, Listener listener) {
        List<Listing.Item> items = Listing.of(paths);
        long total = items.stream().mapToLong(Listing.Item::size).sum();
        Inputs inputs = new Inputs();
        Thread ahead = new Thread(() -> inputs.walk(items), "thermobank-input");
        ahead.setDaemon(true);
        ahead.start();
        try {
            Listing.Item current = null;
            for (Step step = inputs.next(); step.found() != null; step = inputs.next()) {
                if (!requireNonNull(step.item()).equals(current)) {
                    current = step.item();
                    listener.begin(current.path());
                }
                step.found().deliver(listener, options, molarMass);
                inputs.room.release(step.weight());
                listener.progress(step.bytesDone(), total);
            }
            listener.progress(total, total);
        } finally {
            stop(ahead);
        }
    }

    private void walk(List<Listing.Item> items) {
        Throwable crash = null;
        try {
            long done = 0;
            for (Listing.Item item : items) {
                long before = done;
                done += item.size();
                if (item.settled() == null) {
                    new Unpacker(
                                    item,
                                    (found, read) ->
                                            put(new Step(item, found, before + Math.min(read, item.size()), null)))
                            .run();
                } else {
                    put(new Step(item, item.settled(), done, null));
                }
            }
        } catch (RuntimeException | Error e) {
            crash = e;
        }
        steps.add(new Step(null, null, 0, crash));
    }

    private void put(Step step) {
        try {
            room.acquire(step.weight());
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        steps.add(step);
    }

    private Step next() {
        try {
            Step step = steps.take();
            if (step.crash() instanceof Error error) {
                throw error;
            }
            if (step.crash() instanceof RuntimeException exception) {
                throw exception;
            }
            return step;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ThermobankException("the import was interrupted. Run it again to finish it.", e);
        }
    }

    /** The wait has an end because a read from a pipe cannot be interrupted. */
    private static void stop(Thread ahead) {
        ahead.interrupt();
        try {
            ahead.join(STOP_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
