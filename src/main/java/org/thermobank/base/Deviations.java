package org.thermobank.base;

/** The one formula for how far a calculated value is from a measured one. */
public final class Deviations {
    private Deviations() {}

    /** Returns (calculated - measured)/scale. The scale is the measured value, unless that may be zero. */
    public static double of(double calculated, double measured, double scale) {
        return (calculated - measured) / scale;
    }

    /** Returns {@link #of} in percent. */
    public static double percent(double calculated, double measured, double scale) {
        return 100 * of(calculated, measured, scale);
    }
}
