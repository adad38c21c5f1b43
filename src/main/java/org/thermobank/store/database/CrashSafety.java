package org.thermobank.store.database;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.List;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.h2.mvstore.tx.Transaction;
import org.h2.mvstore.tx.TransactionStore;

/**
 * Closes the gaps through which a crash loses data in an H2 2.5.252 file, or leaves part of a transaction. It uses
 * internals of that release, so look at it again before changing to another.
 *
 * <p>Such a file is a header and chunks, each chunk one saved state. Where H2 finds a chunk missing, it silently opens
 * an earlier state, which can be the empty one.
 */
public final class CrashSafety {
    /** A delay that stops H2's background writer without making it save at every commit, as 0 does. */
    private static final int NEVER = -1;
    /** The header's mark of a file that was closed properly. */
    private static final String CLEAN = "clean";

    private final MVStore store;
    private final FileStore<?> file;
    private final TransactionStore transactions;

    private CrashSafety(Connection connection) {
        var engine = ((SessionLocal) ((JdbcConnection) connection).getSession())
                .getDatabase()
                .getStore();
        store = engine.getMvStore();
        file = store.getFileStore();
        transactions = engine.getTransactionStore();
    }

    /** Prepares the database behind a new connection, before anything is read from it. */
    static void ensure(Connection connection) throws SQLException {
        CrashSafety safety = new CrashSafety(connection);
        synchronized (safety.transactions) {
            if (safety.store.getAutoCommitDelay() != NEVER) {
                try {
                    safety.prepare();
                } catch (ReflectiveOperationException e) {
                    throw new SQLException("the file could not be recovered", e);
                }
            }
        }
    }

    /** Puts all that has been committed on disk. */
    public static void save(Connection connection) throws SQLException {
        CrashSafety safety = new CrashSafety(connection);
        try (Statement statement = connection.createStatement()) {
            statement.execute("checkpoint sync");
            if (safety.headerIsBehind()) {
                safety.writeHeader();
                statement.execute("checkpoint sync");
            }
        }
    }

    /** Keeps the header up with the states that H2 saves by itself during long work. */
    public static void keepUp(Connection connection) throws SQLException {
        if (new CrashSafety(connection).headerIsBehind()) {
            save(connection);
        }
    }

    private void prepare() throws SQLException, ReflectiveOperationException {
        if (file.getStoreHeader().containsKey(CLEAN) && headerVersion() > file.lastChunkVersion()) {
            throw new SQLException("the file's last state is incomplete");
        }
        // The background writer takes the tables and the undo log one after another while they change, so that a
        // saved row may have no record by which to undo it. Without it, only the thread that writes saves.
        store.setAutoCommitDelay(0);
        if (!store.isReadOnly()) {
            // H2 takes the mark off only after its first write, and with the mark it does not recover properly.
            file.getStoreHeader().remove(CLEAN);
            writeHeader();
            store.sync();
            forgetOverwrittenChunks();
        }
        for (Transaction transaction : transactions.getOpenTransactions()) {
            // One that a session owns is being committed at this moment.
            if (transaction.getStatus() == Transaction.STATUS_COMMITTED
                    && field(Transaction.class, "ownerId").getInt(transaction) == 0) {
                finish(transaction);
            }
        }
        // Each save rewrites the index pages that have changed, and H2's own buffer makes it save many times a second.
        field(MVStore.class, "autoCommitMemory").setInt(store, (int)
                Math.min(Runtime.getRuntime().maxMemory() / 3, 256 << 20));
        store.setAutoCommitDelay(NEVER);
    }

    /** H2 finds the last state by a chain of chunks from the header, which a later write can break. */
    private boolean headerIsBehind() {
        return headerVersion() < file.lastChunkVersion();
    }

    private long headerVersion() {
        return DataUtils.readHexLong(file.getStoreHeader(), "version", 0);
    }

    private void writeHeader() throws SQLException {
        try {
            method(RandomAccessStore.class, "writeStoreHeader").invoke(file);
        } catch (ReflectiveOperationException e) {
            throw new SQLException("the file's header could not be written", e);
        }
    }

    /** After a crash H2 lists for ever the obsolete chunks that were being overwritten, and later takes them for damage. */
    private void forgetOverwrittenChunks() throws ReflectiveOperationException {
        Collection<?> obsolete =
                (Collection<?>) field(FileStore.class, "deadChunks").get(file);
        for (Object chunk : List.copyOf(obsolete)) {
            if (((Chunk<?>) chunk).block == 0) {
                obsolete.remove(chunk);
                method(FileStore.class, "dropOrphanedChunk", Chunk.class).invoke(file, chunk);
            }
        }
    }

    /**
     * H2 commits row by row, and may save its file in between. On opening such a file it finds the transaction, but
     * takes it for finished, so that only some of its rows show. A reader cannot finish it, and marks it as being
     * committed, which shows them all.
     */
    private void finish(Transaction transaction) throws ReflectiveOperationException {
        if (store.isReadOnly()) {
            method(TransactionStore.class, "flipCommittingTransactionsBit", int.class, boolean.class)
                    .invoke(transactions, transaction.getId(), true);
            return;
        }
        for (String step : List.of("commit", "endTransaction")) {
            method(TransactionStore.class, step, Transaction.class, boolean.class)
                    .invoke(transactions, transaction, true);
        }
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static Method method(Class<?> owner, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = owner.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }
}
