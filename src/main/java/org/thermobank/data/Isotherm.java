package org.thermobank.data;

import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;

/**
 * The temperature, and for some properties the pressure, to which a fit belongs.
 *
 * @param temperature K
 * @param pressure Pa; null at ambient pressure, and for a model whose isotherms span pressures
 */
public record Isotherm(double temperature, @Nullable Double pressure) {
    /** Points within so many K of each other lie on one isotherm. */
    public static final double WIDTH = 0.25;

    /** Tells whether two temperatures in K lie on one isotherm. */
    public static boolean sameTemperature(double a, double b) {
        return Math.abs(a - b) <= WIDTH + 1e-9;
    }

    /** Returns null for an unstated pressure and for 80 to 110 kPa, which count as the same; otherwise the pressure in Pa. */
    public static @Nullable Double unlessAmbient(@Nullable Double pressure) {
        return pressure == null || (pressure >= 80e3 && pressure <= 110e3) ? null : pressure;
    }

    /** Tells whether two pressures in Pa count as one: both ambient, or within 1% of each other. */
    public static boolean samePressure(@Nullable Double a, @Nullable Double b) {
        Double first = unlessAmbient(a);
        Double second = unlessAmbient(b);
        if (first == null || second == null) {
            return first == null && second == null;
        }
        return Math.abs(first - second) <= 0.01 * Math.max(first, second);
    }

    /** Tells whether this and the other are one isotherm. */
    public boolean matches(Isotherm other) {
        return sameTemperature(temperature, other.temperature) && samePressure(pressure, other.pressure);
    }

    @Override
    public String toString() {
        return Numbers.text(temperature) + " K"
                + (pressure == null ? "" : ", " + Numbers.text(pressure / 1e5) + " bar");
    }
}
