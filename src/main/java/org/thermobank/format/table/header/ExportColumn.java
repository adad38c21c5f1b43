package org.thermobank.format.table.header;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Variable;
import org.thermobank.format.table.sheet.Row;

/** The columns of exported points, in their order. Where {@code v_point} has the same column, the name is the same. */
public enum ExportColumn {
    /** Numbers the data sets of the file. It comes first so that no text can start a line and pass for a comment. */
    DATASET,
    SOURCE,
    DOI,
    SYSTEM,
    PROPERTY,
    /** The number, from 1, of the component that the value belongs to. */
    OF_COMPONENT,
    PHASE,
    TEMPERATURE_K,
    PRESSURE_PA,
    MOLE_FRACTION_1,
    MOLE_FRACTION_2,
    MOLE_FRACTION_3,
    /** Those of a fourth and later components, separated by spaces. */
    MORE_MOLE_FRACTIONS,
    MEASURED,
    UNIT,
    UNCERTAINTY,
    UNCERTAINTY_KIND,
    /** A JSON list of {@link Reported}. */
    VARIABLES,
    EXCLUDED,
    NOTE,
    /** This and the later ones are filled on a data set's first row only. */
    DATASET_NOTE,
    CITATION,
    /** A JSON list of the components' identities. */
    IDENTITIES,
    /** As {@link org.thermobank.format.CircumstanceJson} writes them. An export of release 1.0 lacks the column. */
    CIRCUMSTANCES;

    /** A variable with its value at one point. Components are numbered from 1. */
    public record Reported(
            String name,
            String unit,
            @Nullable Integer component,
            @Nullable String phase,
            @Nullable Double value) {
        public Variable variable() {
            return new Variable(name, unit, component == null ? null : component - 1, phase);
        }
    }

    public static List<String> header() {
        return Arrays.stream(values()).map(ExportColumn::key).toList();
    }

    static boolean isHeader(Row row) {
        return row.filled().map(Role::key).toList().containsAll(List.of("dataset", "measured", "identities"));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
