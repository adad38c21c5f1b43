package org.thermobank.store.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A table as its database describes it. Backups are driven by these, so that they cover the tables of later migrations.
 *
 * @param key the columns of the primary key
 */
public record TableShape(String name, List<Column> columns, List<String> key) {
    /** A column, with its type from {@link java.sql.Types}. */
    record Column(String name, int type, boolean identity) {}

    /** Returns the tables whose names pass a test, except Flyway's, each after those that it refers to. */
    public static List<TableShape> all(Connection connection, Predicate<String> wanted) throws SQLException {
        DatabaseMetaData database = connection.getMetaData();
        String schema = connection.getSchema();
        Map<String, List<String>> waiting = new TreeMap<>();
        for (String name : texts(database.getTables(null, schema, "%", new String[] {"TABLE"}), "TABLE_NAME")) {
            if (wanted.test(name) && !name.equals("flyway_schema_history")) {
                waiting.put(name, texts(database.getImportedKeys(null, schema, name), "PKTABLE_NAME"));
            }
        }
        List<TableShape> tables = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String next = waiting.entrySet().stream()
                    .filter(table -> table.getValue().stream()
                            .allMatch(other -> other.equals(table.getKey()) || !waiting.containsKey(other)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("tables refer to each other: " + waiting.keySet()))
                    .getKey();
            waiting.remove(next);
            tables.add(new TableShape(next, columns(connection, next), key(database, schema, next)));
        }
        return tables;
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Asks a query, since it gives the type under a domain where the catalog gives only the domain. */
    private static List<Column> columns(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select * from " + table + " where false")) {
            ResultSetMetaData shape = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(new Column(shape.getColumnName(i), shape.getColumnType(i), shape.isAutoIncrement(i)));
            }
            return columns;
        }
    }

    private static List<String> key(DatabaseMetaData database, String schema, String table) throws SQLException {
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet rows = database.getPrimaryKeys(null, schema, table)) {
            while (rows.next()) {
                key.put(rows.getInt("KEY_SEQ"), rows.getString("COLUMN_NAME"));
            }
        }
        return List.copyOf(key.values());
    }

    private static List<String> texts(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(column));
            }
            return texts;
        }
    }
}
