package org.thermobank.data;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A paper, a lab notebook or an estimation method.
 *
 * @param key the short name that commands and views use, such as {@code Sovilj 1995}
 * @param citation the full reference
 * @param doi the DOI without a prefix, such as {@code 10.1021/je00021a006}
 */
public record Source(
        String key, @Nullable String citation, @Nullable String doi) {
    /** The key of the records that come with every bank. */
    public static final String LIBRARY = "Thermobank library";

    /** The key of what a bank has fitted itself. */
    public static final String FITTED = "Thermobank fit";

    /** Checks that there is a key. */
    public Source {
        key = key.strip();
        if (key.isEmpty()) {
            throw new BadInputException("a source needs a name, such as \"Smith 2024\".");
        }
    }

    /** Makes a source that has only a key. */
    public Source(String key) {
        this(key, null, null);
    }

    /** Returns what two sources share when they are one paper: the DOI, or failing that the key. */
    public String paper() {
        return doi == null ? key : doi.toLowerCase(Locale.ROOT);
    }
}
