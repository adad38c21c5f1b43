package org.thermobank.store.repository;

import static java.util.Objects.requireNonNull;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;

/** The columns that experimental_point and its copies in version_point share, and how a measurement goes into them. */
public final class PointColumns {
    private static final List<String> SHARED = List.of(
            "dataset_id",
            "temperature_k",
            "pressure_pa",
            "x1",
            "x2",
            "x3",
            "more_fractions",
            "measured",
            "uncertainty");
    /** How many they are. */
    public static final int COUNT = SHARED.size();

    private PointColumns() {}

    /** Returns the shared columns of a table, followed by others. */
    public static Field<?>[] of(Table<?> table, Field<?>... others) {
        return Stream.concat(
                        SHARED.stream().<Field<?>>map(name -> requireNonNull(table.field(name))), Arrays.stream(others))
                .toArray(Field<?>[]::new);
    }

    /** Returns the values for {@link #of}'s columns. */
    public static @Nullable Object[] values(long dataSetId, Measurement m, @Nullable Object... others) {
        List<Double> x = m.fractions();
        @Nullable
        Object[] shared = {
            dataSetId,
            m.temperature(),
            m.pressure(),
            at(x, 0),
            at(x, 1),
            at(x, 2),
            x.size() > 3 ? array(x.subList(3, x.size())) : null,
            m.value(),
            m.uncertainty()
        };
        @Nullable Object[] row = Arrays.copyOf(shared, COUNT + others.length);
        System.arraycopy(others, 0, row, COUNT, others.length);
        return row;
    }

    /** Reads a measurement from a row that starts with the shared columns. */
    public static Measurement read(
            ResultSet row, List<Double> variables, @Nullable String exclusion, @Nullable String note)
            throws SQLException {
        List<Double> fractions = new ArrayList<>(3);
        for (int column = 4; column <= 6; column++) {
            Double x = number(row, column);
            if (x != null) {
                fractions.add(x);
            }
        }
        fractions.addAll(numbers(row, 7));
        return new Measurement(
                number(row, 2),
                number(row, 3),
                fractions,
                row.getDouble(8),
                number(row, 9),
                variables,
                exclusion,
                note);
    }

    /** Returns an array column's value, with NULL for NaN, and NULL in place of an empty array. */
    public static @Nullable Object array(List<Double> numbers) {
        if (numbers.isEmpty()) {
            return null;
        }
        @Nullable Double[] array = new Double[numbers.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = numbers.get(i).isNaN() ? null : numbers.get(i);
        }
        return array;
    }

    /** The reverse of {@link #array}. */
    public static List<Double> numbers(ResultSet row, int column) throws SQLException {
        Array array = row.getArray(column);
        if (array == null) {
            return List.of();
        }
        Object[] elements = (Object[]) array.getArray();
        Double[] numbers = new Double[elements.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = elements[i] instanceof Double number ? number : Double.NaN;
        }
        return List.of(numbers);
    }

    public static @Nullable Double number(ResultSet row, int column) throws SQLException {
        double number = row.getDouble(column);
        return row.wasNull() ? null : number;
    }

    private static @Nullable Double at(List<Double> numbers, int index) {
        return index < numbers.size() ? numbers.get(index) : null;
    }
}
