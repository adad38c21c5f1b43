package org.thermobank.format.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The forms in which parameters leave a bank. */
public enum ParameterFormat {
    PARAMETERS_CSV,
    JSON,
    CLAPEYRON,
    TEQP,
    THERMO,
    ASPEN,
    DWSIM,
    CHEMSEP;

    /** Tells whether it is another program's. */
    public boolean isForeign() {
        return this != PARAMETERS_CSV && this != JSON;
    }

    /** Returns the name that the {@code export} command uses, such as {@code parameters-csv}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the format with this key; empty if there is none. */
    public static Optional<ParameterFormat> of(String key) {
        return Arrays.stream(values())
                .filter(format -> format.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
