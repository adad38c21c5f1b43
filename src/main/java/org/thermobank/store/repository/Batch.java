package org.thermobank.store.repository;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Rows for one table, inserted as a JDBC batch. Binding them through jOOQ would double the time of a large import. */
public final class Batch {
    private static final int ROWS_PER_TRIP = 2000;

    private final String insert;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    public Batch(Table<?> table, Field<?>... columns) {
        insert = "insert into " + table.getName()
                + Arrays.stream(columns).map(Field::getName).collect(Collectors.joining(", ", " (", ")")) + " values ("
                + String.join(", ", Collections.nCopies(columns.length, "?")) + ")";
    }

    /** Returns the first free id of a table whose rows are numbered by the bank's one writer, a batch at a time. */
    public static long nextId(DSLContext sql, TableField<?, Long> id) {
        return sql.select(DSL.max(id))
                        .from(id.getTable())
                        .fetchOptional(0, Long.class)
                        .orElse(0L)
                + 1;
    }

    /** Adds a row, with a value for each column. */
    public void add(@Nullable Object... values) {
        rows.add(values);
    }

    public void execute(DSLContext sql) {
        run(sql, false);
    }

    /** Inserts the rows into a table whose column id the database fills, and returns their ids in order. */
    public List<Long> executeForIds(DSLContext sql) {
        return run(sql, true);
    }

    private List<Long> run(DSLContext sql, boolean numbered) {
        List<Long> ids = new ArrayList<>();
        if (rows.isEmpty()) {
            return ids;
        }
        sql.connection(connection -> {
            try (PreparedStatement statement = numbered
                    ? connection.prepareStatement(insert, new String[] {"id"})
                    : connection.prepareStatement(insert)) {
                for (int from = 0; from < rows.size(); from += ROWS_PER_TRIP) {
                    for (@Nullable Object[] row : rows.subList(from, Math.min(rows.size(), from + ROWS_PER_TRIP))) {
                        for (int i = 0; i < row.length; i++) {
                            statement.setObject(i + 1, row[i]);
                        }
                        statement.addBatch();
                    }
                    statement.executeBatch();
                    if (numbered) {
                        try (ResultSet keys = statement.getGeneratedKeys()) {
                            while (keys.next()) {
                                ids.add(keys.getLong(1));
                            }
                        }
                    }
                }
            }
        });
        return ids;
    }
}
