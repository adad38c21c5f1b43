package org.thermobank.store.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;

/** The versions of the tables. Flyway is slow to load, so it is touched only when a bank is behind. */
public final class Schema {
    /** The number of the last migration. */
    public static final int LATEST = 15;

    /** Names both of the tables that mark a bank, since other programs use Flyway too. */
    private static final String VERSION =
            "select max(cast(version as integer)), (select count(digest) from seed_edition)"
                    + " from flyway_schema_history, bank where success";

    private Schema() {}

    /** Returns the version of the tables, 0 for an empty database, and refuses what this release cannot open. */
    public static int version(Connection connection, Location location) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (location instanceof BankServer && isEmpty(statement)) {
                return 0;
            }
            try (ResultSet row = statement.executeQuery(VERSION)) {
                int version = row.next() ? row.getInt(1) : 0;
                if (version == 0) {
                    throw notABank(location, null);
                }
                refuseNewer(version, location.describe());
                return version;
            } catch (SQLException e) {
                // These are the states of a missing table or column.
                if (String.valueOf(e.getSQLState()).matches("42(S..|P01|703)")) {
                    throw notABank(location, e);
                }
                throw e;
            }
        }
    }

    /** Asks the catalog, since the information schema hides the tables that a role may not read. */
    private static boolean isEmpty(Statement statement) throws SQLException {
        try (ResultSet row =
                statement.executeQuery("select 1 from pg_class c join pg_namespace n on n.oid = c.relnamespace"
                        + " where n.nspname = current_schema and c.relkind in ('r', 'p') limit 1")) {
            return !row.next();
        }
    }

    public static void refuseNewer(int version, String what) {
        if (version > LATEST) {
            throw new BadInputException(what + " was written by a newer release of Thermobank (format " + version
                    + "; this one reads up to " + LATEST + "). Upgrade to open it.");
        }
    }

    static BadInputException notABank(Location location, @Nullable Throwable cause) {
        String message = location.describe() + " is not a Thermobank bank, or is damaged. It was left as it is.";
        return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
    }

    /** Brings the tables up to a version. It commits nothing, though H2 commits every change of a table by itself. */
    public static void migrate(Connection connection, Location location, int version) {
        Migration.run(connection, location, version);
    }
}
