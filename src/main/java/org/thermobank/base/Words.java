package org.thermobank.base;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words of the views and commands. */
public final class Words {
    private Words() {}

    /** Returns the words for a constant, such as "at bound"; null for null. */
    public static @Nullable String of(@Nullable Enum<?> constant) {
        return constant == null
                ? null
                : constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the constant that these words stand for. */
    public static <E extends Enum<E>> E parse(Class<E> type, String words) {
        return Enum.valueOf(type, words.toUpperCase(Locale.ROOT).replace(' ', '_'));
    }

    /** Returns a command's argument as it must be typed in a shell. */
    public static String quoted(String word) {
        return word.matches("[\\w.,:=+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
