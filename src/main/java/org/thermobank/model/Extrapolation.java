package org.thermobank.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Isotherm;
import org.thermobank.data.State;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;

/** Says where a state lies outside the data that a version was fitted to. */
final class Extrapolation {
    /** Ranges are often printed to three digits. */
    private static final double PRESSURE_MARGIN = 0.005;

    private static final double FRACTION_MARGIN = 1e-4;

    private Extrapolation() {}

    /** Returns the flags. An isotherm's temperature is left to the caller, which knows the neighbouring isotherms. */
    static List<String> flags(Version version, List<String> components, State state, @Nullable Double pressure) {
        ValidRange range = version.result().range();
        List<String> flags = new ArrayList<>();
        Interval temperatures = range.temperatures();
        if (version.fit().isotherm() == null
                && temperatures != null
                && !temperatures.contains(state.temperature(), Isotherm.WIDTH)) {
            flags.add("extrapolated: T is outside " + text(temperatures, 1) + " K");
        }
        Interval pressures = range.pressures();
        if (pressure != null
                && pressures != null
                && !pressures.contains(pressure, PRESSURE_MARGIN * Math.abs(pressure))) {
            flags.add("extrapolated: P is outside " + text(pressures, 1e5) + " bar");
        }
        for (int i = 0; i < state.fractions().size(); i++) {
            Interval fractions = range.fractions().get(components.get(i));
            if (fractions != null && !fractions.contains(state.fractions().get(i), FRACTION_MARGIN)) {
                flags.add("extrapolated: x of " + components.get(i) + " is outside " + text(fractions, 1));
                break;
            }
        }
        return flags;
    }

    private static String text(Interval interval, double unit) {
        return Numbers.text(interval.min() / unit, 5) + " to " + Numbers.text(interval.max() / unit, 5);
    }
}
