package org.thermobank.property;

/** How a regression measures the distance of a calculated value from a measured one. */
public enum ResidualKind {
    /** (calculated - measured)/measured. */
    RELATIVE,
    /** ln(calculated/measured), for values whose errors are factors. */
    LOGARITHMIC,
    /** (calculated - measured) over one scale for the whole fit, for values that may be zero. */
    ABSOLUTE
}
