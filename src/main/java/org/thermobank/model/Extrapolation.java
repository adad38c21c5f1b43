package org.thermobank.model;

import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Isotherm;
import org.thermobank.data.State;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.modelling.Allowance;

/** Where a state lies outside the data that versions were fitted to, and by how much that widens an interval. */
final class Extrapolation {
    /** Ranges are often printed to three digits. */
    private static final double PRESSURE_MARGIN = 0.005;

    private static final double FRACTION_MARGIN = 1e-4;

    /** The distances at which an interval is twice as wide. The last two are for a liquid's correlation, which holds at one T and P. */
    private static final double LN_PRESSURE = 0.25;

    private static final double FRACTION = 0.15;
    private static final double ISOTHERM_KELVINS = 2;
    private static final double ISOTHERM_PASCALS = 1e7;

    private final List<String> flags = new ArrayList<>();
    private double gain = 1;

    /**
     * Compares a state with the versions' ranges. The flags for an isotherm's own state are left to the caller, which knows its neighbours.
     *
     * @param pressure that of the state, or the one predicted from its volume
     * @param alone whether no second isotherm gives the dependence on temperature
     */
    Extrapolation(
            ModelInfo model,
            List<Version> versions,
            List<String> components,
            State state,
            @Nullable Double pressure,
            boolean alone) {
        boolean atOnePressure = model.scope() == ModelInfo.Scope.ISOTHERMAL;
        for (Version version : versions) {
            ValidRange range = version.result().range();
            Isotherm isotherm = version.fit().isotherm();
            if (isotherm == null) {
                temperature(range.temperatures(), state.temperature());
            } else if (alone) {

                widen(
                        point(isotherm.temperature()),
                        state.temperature(),
                        atOnePressure ? ISOTHERM_KELVINS : Allowance.DOUBLING_KELVINS);
            }
            if (isotherm != null && atOnePressure) {
                widen(
                        point(Objects.requireNonNullElse(isotherm.pressure(), ATMOSPHERE)),
                        Objects.requireNonNullElse(pressure, ATMOSPHERE),
                        ISOTHERM_PASCALS);
            } else if (pressure != null) {
                pressure(range.pressures(), pressure);
            }
            fractions(range, components, state);
        }
    }

    List<String> flags() {
        return flags;
    }

    /** Returns the factor on an interval's width: that of the variable that is furthest out. */
    double gain() {
        return gain;
    }

    private void temperature(@Nullable Interval data, double temperature) {
        if (data != null && !data.contains(temperature, Isotherm.WIDTH)) {
            flags.add("extrapolated: T is outside " + text(data, 1) + " K");
            widen(data, temperature, Allowance.DOUBLING_KELVINS);
        }
    }

    private void pressure(@Nullable Interval data, double pressure) {
        if (data != null && !data.contains(pressure, PRESSURE_MARGIN * Math.abs(pressure))) {
            flags.add("extrapolated: P is outside " + text(data, 1e5) + " bar");
            if (pressure > 0 && data.min() > 0) {
                widen(new Interval(Math.log(data.min()), Math.log(data.max())), Math.log(pressure), LN_PRESSURE);
            }
        }
    }

    private void fractions(ValidRange range, List<String> components, State state) {
        boolean flagged = false;
        for (int i = 0; i < state.fractions().size(); i++) {
            Interval data = range.fractions().get(components.get(i));
            if (data != null && !data.contains(state.fractions().get(i), FRACTION_MARGIN)) {
                if (!flagged) {
                    flags.add("extrapolated: x of " + components.get(i) + " is outside " + text(data, 1));
                }
                flagged = true;
                widen(data, state.fractions().get(i), FRACTION);
            }
        }
    }

    private void widen(Interval data, double position, double doubling) {
        gain = Math.max(gain, Allowance.outside(data, position, doubling));
    }

    private static Interval point(double number) {
        return new Interval(number, number);
    }

    private static String text(Interval interval, double unit) {
        return Numbers.text(interval.min() / unit, 5) + " to " + Numbers.text(interval.max() / unit, 5);
    }
}
