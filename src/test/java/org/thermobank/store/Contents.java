package org.thermobank.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Array;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thermobank.store.database.Location;

/** What a bank holds, read straight from its tables, for comparing banks. */
public final class Contents {
    private Contents() {}

    /** Returns every row of every table. It reads values itself, so that it does not share a backup's mistakes. */
    public static Map<String, Set<List<Object>>> of(String bank) {
        try (Connection connection = Location.parse(bank).connect(true)) {
            Map<String, Set<List<Object>>> tables = new TreeMap<>();
            for (List<Object> table : rows(
                    connection,
                    "select table_name from information_schema.tables where table_schema = 'public'"
                            + " and table_type = 'BASE TABLE' and table_name <> 'flyway_schema_history'")) {
                tables.put((String) table.get(0), new HashSet<>(rows(connection, "select * from " + table.get(0))));
            }
            return tables;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Asserts that two banks hold the same rows. */
    public static void assertSame(Map<String, Set<List<Object>>> found, Map<String, Set<List<Object>>> expected) {
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((table, rows) -> assertThat(found.get(table)).as(table).isEqualTo(rows));
    }

    /** Returns the number of rows in each table. */
    public static Map<String, Integer> counts(String bank) {
        Map<String, Integer> counts = new TreeMap<>();
        of(bank).forEach((table, rows) -> counts.put(table, rows.size()));
        return counts;
    }

    /** Returns each parameter of each version, without ids and times, and with the number of rows that belong to the version. */
    public static Set<List<Object>> parameters(String bank) {
        List<List<Object>> rows = rows(bank, """
                select v.model, v.system, v.isotherm_k, v.isobar_pa, v.objective, v.origin, v.source, v.version, v.aad_percent,
                    p.parameter, p.estimate, p.std_error,
                    (select count(*) from interaction_parameter r where r.version_id = v.version_id),
                    cardinality(p.covariances),
                    (select count(*) from version_point r where r.version_id = v.version_id),
                    (select count(*) from version_constant r where r.version_id = v.version_id),
                    (select count(*) from version_parent r where r.version_id = v.version_id)
                from v_version v left join interaction_parameter p on p.version_id = v.version_id""");
        assertThat(new HashSet<>(rows)).hasSameSizeAs(rows);
        return new HashSet<>(rows);
    }

    /** Runs a query on a connection that only reads. */
    public static List<List<Object>> rows(String bank, String query) {
        try (Connection connection = Location.parse(bank).connect(true)) {
            return rows(connection, query);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<List<Object>> rows(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            List<List<Object>> rows = new ArrayList<>();
            while (result.next()) {
                List<Object> row = new ArrayList<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(plain(result.getObject(i)));
                }
                rows.add(row);
            }
            return rows;
        }
    }

    /** H2 does not keep the sign of a zero. */
    private static Object plain(Object value) throws SQLException {
        if (value instanceof Array array) {
            return Arrays.asList((Object[]) array.getArray());
        }
        if (value instanceof Timestamp time) {
            return time.toInstant();
        }
        if (value instanceof Double number) {
            return number + 0.0;
        }
        return value instanceof OffsetDateTime time ? time.toInstant() : value;
    }

    /** Returns the names of the files in a folder. */
    public static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
