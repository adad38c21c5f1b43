package org.thermobank.store.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.Constants;
import org.h2.jdbc.JdbcConnection;

/** Ways of reading that the two databases ask for differently. */
public final class ReadModes {
    private ReadModes() {}

    /** Makes each transaction see all tables as they were at its first statement. */
    public static void fromSnapshots(Connection connection) throws SQLException {
        // H2's repeatable read takes each table as it is when first read.
        connection.setTransactionIsolation(
                connection instanceof JdbcConnection
                        ? Constants.TRANSACTION_SNAPSHOT
                        : Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
    }

    /** Keeps a large result out of memory. PostgreSQL also needs a fetch size on the statement. */
    public static void rowByRow(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        if (connection instanceof JdbcConnection) {
            try (Statement statement = connection.createStatement()) {
                statement.execute("set lazy_query_execution true");
            }
        }
    }
}
