package org.thermobank.store.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * A file that is made beside a bank and then takes its place in one step. Processes take turns at it, and what a killed
 * one left behind is cleared by the next.
 */
public final class DraftFile implements AutoCloseable {
    private final Path file;
    private final Path lockFile;
    private final FileChannel turn;

    /** Waits until no other process is making this draft. */
    DraftFile(Path file, Path lockFile) throws IOException {
        this.file = file;
        this.lockFile = lockFile;
        Files.createDirectories(requireNonNull(file.getParent()));
        turn = awaitTurn(lockFile);
    }

    /** A lock file that is not empty was deleted while this process waited for it, and locks nobody out any more. */
    private static FileChannel awaitTurn(Path lockFile) throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            boolean current = false;
            try {
                current = channel.lock().isValid() && channel.size() == 0;
                if (current) {
                    return channel;
                }
            } finally {
                if (!current) {
                    channel.close();
                }
            }
        }
    }

    /** Deletes what there is of the draft. */
    void clear() throws IOException {
        Files.deleteIfExists(file);
    }

    /** Makes the draft a copy of a bank's file, with its permissions. Returns false if another process is writing that. */
    boolean copy(Path bank) throws IOException {
        if (!Files.isWritable(bank)) {
            throw new AccessDeniedException(bank.toString());
        }
        try (FileChannel in = FileChannel.open(bank);
                FileLock lock = in.tryLock(0, Long.MAX_VALUE, true)) {
            if (lock == null) {
                return false;
            }
            Files.copy(Channels.newInputStream(in), file);
        }
        if (Files.getFileAttributeView(bank, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(bank));
        }
        return true;
    }

    /** Gives the draft its final name, in place of any file that has it. */
    void publishAs(Path target) throws IOException {
        sync(file);
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        syncFolderOf(target);
    }

    /** Waits until a file's content is on disk. */
    public static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Waits until a file's name is on disk, where folders can be synced: Windows cannot open one. */
    public static void syncFolderOf(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel =
                    FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
                channel.force(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (FileChannel held = turn) {
            clear();
            Files.deleteIfExists(lockFile);
            held.write(ByteBuffer.allocate(1));
        }
    }
}
