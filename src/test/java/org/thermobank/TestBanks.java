package org.thermobank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.thermobank.data.Listener;
import org.thermobank.store.database.Location;

/** Makes throwaway banks: on H2, or on PostgreSQL when the property thermobank.test.database says so. */
public final class TestBanks {
    private static final Path FOLDER = Path.of("target", "test-banks").toAbsolutePath();
    private static String template;

    private TestBanks() {}

    public static boolean onPostgres() {
        return "postgresql".equals(System.getProperty("thermobank.test.database"));
    }

    /** Returns the location of a bank that does not exist yet. */
    public static String absent() {
        return create(null);
    }

    /** Returns the location of a bank of its own, seeded and with its fits run. */
    public static synchronized String fitted() {
        if (template == null) {
            String location = absent();
            try (Thermobank bank = open(location)) {
                assertThat(bank.refit().failed()).isEmpty();
            }
            template = location;
        }
        return create(template);
    }

    /** Returns the location of a copy of a bank that nobody has open. */
    public static String copyOf(String location) {
        return create(location);
    }

    public static Thermobank open(String location) {
        return Thermobank.open(location, Listener.NONE);
    }

    /** Runs SQL behind the program's back. */
    public static void execute(String location, String sql) {
        try (Connection connection = Location.parse(location).connect(false);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String create(String original) {
        String name = "bank_" + UUID.randomUUID().toString().replace("-", "");
        if (onPostgres()) {
            String server = System.getenv("THERMOBANK_TEST_POSTGRES");
            execute(
                    server + "postgres",
                    "create database " + name
                            + (original == null ? "" : " template " + original.substring(server.length())));
            return server + name;
        }
        try {
            Files.createDirectories(FOLDER);
            Path file = FOLDER.resolve(name + ".mv.db");
            file.toFile().deleteOnExit();
            if (original != null) {
                Files.copy(Path.of(original + ".mv.db"), file);
            }
            return FOLDER.resolve(name).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
