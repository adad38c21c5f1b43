package org.thermobank.data;

import java.util.HashMap;
import java.util.Map;

/**
 * How to import.
 *
 * @param settings values for a table's {@code #} lines, by the same keys, such as {@code source} or {@code components};
 *     they take the place of the file's own
 * @param dryRun whether to report what would happen, and store nothing
 * @param trust whether to store constants that look wrong, with the doubt as a note, in place of refusing their table
 * @param replace whether a table takes the place of the copy that earlier imports of it left in the bank
 */
public record ImportOptions(Map<String, String> settings, boolean dryRun, boolean trust, boolean replace) {
    /** For files that say everything themselves. */
    public static final ImportOptions NONE = new ImportOptions(Map.of());

    /** Copies the map. */
    public ImportOptions {
        settings = Map.copyOf(settings);
    }

    /** Makes options that replace nothing. */
    public ImportOptions(Map<String, String> settings, boolean dryRun, boolean trust) {
        this(settings, dryRun, trust, false);
    }

    /** Makes options that are only settings. */
    public ImportOptions(Map<String, String> settings) {
        this(settings, false, false);
    }

    /** Returns these options with one more setting. */
    public ImportOptions with(String key, String value) {
        Map<String, String> more = new HashMap<>(settings);
        more.put(key, value);
        return new ImportOptions(more, dryRun, trust, replace);
    }

    /** Returns these options for a table that replaces its earlier copy. */
    public ImportOptions replacing() {
        return new ImportOptions(settings, dryRun, trust, true);
    }
}
