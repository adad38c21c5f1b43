package org.thermobank.store.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.logging.Log;
import org.flywaydb.core.api.logging.LogCreator;
import org.flywaydb.core.api.migration.JavaMigration;

/** Runs Flyway inside the caller's transaction, so that on PostgreSQL migrations and data are committed together. */
final class Migration {
    /** What only the owner of a connection may do. */
    private static final Set<String> WITHHELD = Set.of("close", "commit", "setAutoCommit");

    /** The migrations that SQL alone cannot do. They share their numbers with the files in db/migration. */
    static final List<JavaMigration> IN_JAVA = List.of(new CircumstancesFromNotes(), new AnyObjective());

    private Migration() {}

    static void run(Connection connection, Location location, int version) {
        try {
            Flyway.configure(Migration.class.getClassLoader())
                    .loggers(Silence.class.getName())
                    .dataSource(lending(connection))
                    .locations("classpath:org/thermobank/migration")
                    .javaMigrations(IN_JAVA.toArray(JavaMigration[]::new))
                    .failOnMissingLocations(true)
                    .target(Integer.toString(version))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw DatabaseErrors.explain(e, location);
        }
    }

    private static DataSource lending(Connection connection) {
        Connection lent = proxy(Connection.class, (self, method, arguments) -> {
            try {
                return WITHHELD.contains(method.getName()) ? null : method.invoke(connection, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        });
        return proxy(DataSource.class, (self, method, arguments) -> {
            if (!method.getName().equals("getConnection")) {
                throw new UnsupportedOperationException(method.getName());
            }
            return lent;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(Migration.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** Drops Flyway's log, since a library prints nothing. Failures arrive as exceptions. */
    public static final class Silence implements LogCreator {
        @Override
        public Log createLogger(Class<?> type) {
            return proxy(
                    Log.class, (self, method, arguments) -> method.getReturnType() == boolean.class ? false : null);
        }
    }
}
