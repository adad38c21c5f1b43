package org.thermobank.store.backup;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of a value in a backup. It is that of PostgreSQL's COPY, and loses nothing. */
final class Cells {
    private static final String NULL = "\\N";
    private static final String SPECIAL = "\\\t\n\r";
    private static final String ESCAPED = "\\tnr";

    private Cells() {}

    /** Returns the text of a column of the current row, whose type is from {@link Types}. */
    static String write(ResultSet row, int column, int type) throws SQLException {
        Object value = isTime(type) ? row.getObject(column, OffsetDateTime.class) : row.getObject(column);
        if (value == null) {
            return NULL;
        }
        return switch (type) {
            case Types.VARCHAR -> escape((String) value);
            case Types.INTEGER, Types.BIGINT, Types.DOUBLE, Types.BOOLEAN, Types.BIT -> value.toString();
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                ((OffsetDateTime) value).toInstant().toString();
            case Types.ARRAY ->
                Arrays.stream((Object[]) ((Array) value).getArray())
                        .map(element -> element == null ? "NULL" : ((Double) element).toString())
                        .collect(Collectors.joining(",", "{", "}"));
            default -> throw new IllegalStateException("a backup cannot hold JDBC type " + type);
        };
    }

    /** Returns the value that a text stands for, and throws an unchecked exception if it is none of this type. */
    static @Nullable Object read(String text, int type) {
        if (text.equals(NULL)) {
            return null;
        }
        return switch (type) {
            case Types.VARCHAR -> unescape(text);
            case Types.INTEGER -> Integer.valueOf(text);
            case Types.BIGINT -> Long.valueOf(text);
            case Types.DOUBLE -> Double.valueOf(text);
            case Types.BOOLEAN, Types.BIT -> truth(text);
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(text);
            case Types.ARRAY -> numbers(text);
            default -> throw new IllegalStateException("a backup cannot hold JDBC type " + type);
        };
    }

    /** PostgreSQL's driver calls a timestamp with a time zone a plain one. */
    private static boolean isTime(int type) {
        return type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE;
    }

    private static boolean truth(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new IllegalArgumentException("not a boolean: " + text);
        }
        return text.equals("true");
    }

    private static @Nullable Double[] numbers(String text) {
        if (!text.startsWith("{") || !text.endsWith("}")) {
            throw new IllegalArgumentException("not an array: " + text);
        }
        String[] elements = text.equals("{}")
                ? new String[0]
                : text.substring(1, text.length() - 1).split(",", -1);
        @Nullable Double[] numbers = new Double[elements.length];
        for (int i = 0; i < elements.length; i++) {
            numbers[i] = elements[i].equals("NULL") ? null : Double.valueOf(elements[i]);
        }
        return numbers;
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int special = SPECIAL.indexOf(text.charAt(i));
            if (special < 0) {
                out.append(text.charAt(i));
            } else {
                out.append('\\').append(ESCAPED.charAt(special));
            }
        }
        return out.toString();
    }

    private static String unescape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '\\') {
                int special = ++i < text.length() ? ESCAPED.indexOf(text.charAt(i)) : -1;
                if (special < 0) {
                    throw new IllegalArgumentException("a stray backslash");
                }
                next = SPECIAL.charAt(special);
            }
            out.append(next);
        }
        return out.toString();
    }
}
