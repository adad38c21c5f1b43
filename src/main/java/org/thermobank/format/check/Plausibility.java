package org.thermobank.format.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Component;
import org.thermobank.data.Interval;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;

/** Finds measurements that cannot be right. The limits are wide: they catch a wrong unit or label, not scatter. */
public final class Plausibility {
    /** Above this a solute is no solute: the value is the solvent's mole fraction, or not a mole fraction. */
    private static final double MAX_SOLUBILITY = 0.5;

    private static final double FRACTION_SUM_TOLERANCE = 0.02;
    private static final double MAX_TEMPERATURE = 2e4;
    private static final double MAX_PRESSURE = 1e12;

    /** From helium gas to a glass, from a near vacuum to osmium, and from solid diamond to that vacuum. */
    private static final Map<Property, Interval> RANGES = Map.of(
            Property.VISCOSITY, new Interval(3e-7, 1e14),
            Property.KINEMATIC_VISCOSITY, new Interval(5e-9, 1e11),
            Property.DENSITY, new Interval(1e-9, 25e3),
            Property.MOLAR_VOLUME, new Interval(3e-6, 1e9),
            Property.VAPOR_PRESSURE, new Interval(0, 2e8),
            Property.SUBLIMATION_PRESSURE, new Interval(0, 2e8),
            Property.BUBBLE_PRESSURE, new Interval(0, 2e9));

    /** Liquid hydrogen at its critical point has 31 kg/m³, and helium's viscosity stays above 1 µPa·s. */
    private static final Map<Property, Interval> LIQUID_RANGES = Map.of(
            Property.VISCOSITY, new Interval(1e-6, 1e14),
            Property.DENSITY, new Interval(25, 25e3));

    private Plausibility() {}

    /** Returns why a measurement is impossible or implausible on its own; null if it may be right. */
    public static @Nullable String doubt(Series series, Measurement measurement) {
        String doubt = doubtState(measurement);
        return doubt != null ? doubt : doubtValue(series, measurement.value());
    }

    /**
     * Returns why a measurement is implausible on its own or beside what a bank knows; null if it may be right.
     *
     * @param series with the bank's names for its components
     * @param components the series' components
     * @param known the bank's points of this property for the system, and for its pure components
     */
    public static @Nullable String doubt(
            Series series, Measurement measurement, List<Component> components, List<Point> known) {
        String doubt = doubt(series, measurement);
        Double temperature = measurement.temperature();
        return doubt != null || temperature == null
                ? doubt
                : new PointChecks(series, measurement, temperature, components).doubt(known);
    }

    private static @Nullable String doubtState(Measurement measurement) {
        Double temperature = measurement.temperature();
        if (temperature != null && (temperature <= 0 || temperature > MAX_TEMPERATURE)) {
            return "implausible temperature of " + Numbers.text(temperature) + " K";
        }
        Double pressure = measurement.pressure();
        if (pressure != null && (pressure <= 0 || pressure > MAX_PRESSURE)) {
            return "implausible pressure of " + Numbers.text(pressure) + " Pa";
        }
        double sum = 0;
        for (double fraction : measurement.fractions()) {
            if (fraction < 0 || fraction > 1) {
                return "a mole fraction of " + Numbers.text(fraction) + " is outside 0 to 1";
            }
            sum += fraction;
        }
        if (!measurement.fractions().isEmpty() && Math.abs(sum - 1) > FRACTION_SUM_TOLERANCE) {
            return "the mole fractions add up to " + Numbers.text(sum);
        }
        return null;
    }

    private static @Nullable String doubtValue(Series series, double value) {
        Property property = series.property();
        if (!Property.MODELLED.contains(property)) {
            boolean fraction =
                    property.name().equals("mole fraction") || property.name().equals("mass fraction");
            return fraction && (value < 0 || value > 1)
                    ? "a " + property.name() + " of " + Numbers.text(value) + " is outside 0 to 1"
                    : null;
        }
        if (value <= 0) {
            return describe(property, value) + " is not above zero";
        }
        if (property.equals(Property.SOLUBILITY)) {
            return value > MAX_SOLUBILITY
                    ? describe(property, value) + " is too large for a solute; it may be the solvent's mole fraction"
                    : null;
        }
        boolean liquid = Phases.LIQUID.equals(series.phase()) || Phases.SATURATED_LIQUID.equals(series.phase());
        Interval range =
                liquid && LIQUID_RANGES.containsKey(property) ? LIQUID_RANGES.get(property) : RANGES.get(property);
        if (range == null || range.contains(value, 0)) {
            return null;
        }
        return describe(property, value) + " is too " + (value < range.min() ? "small" : "large") + " for any "
                + (liquid ? "liquid" : "substance") + "; check the unit";
    }

    static String describe(Property property, double value) {
        return "a " + property.name() + " of " + Numbers.text(value) + " " + property.unit();
    }
}
