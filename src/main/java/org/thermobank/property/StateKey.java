package org.thermobank.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;
import org.thermobank.data.Series;

/**
 * Where something was measured, to the digits that survive a change of units. What is not stated is 0 or empty.
 *
 * @param fractions the mole fractions, by component
 * @param variables what else the point reports, in its data set's order
 */
public record StateKey(float temperature, float pressure, Map<String, Float> fractions, List<Float> variables) {
    /** Returns the state of a measurement. */
    public static StateKey of(Series series, Measurement m) {
        Map<String, Float> fractions = new HashMap<>();
        for (int i = 0; i < m.fractions().size() && series.components().size() > 1; i++) {
            fractions.put(series.components().get(i), m.fractions().get(i).floatValue());
        }
        return new StateKey(
                digits(m.temperature()),
                digits(m.pressure()),
                fractions,
                m.variables().stream().map(Double::floatValue).toList());
    }

    /** Returns a state that is only these conditions, in K and Pa. */
    public static StateKey at(@Nullable Double temperature, @Nullable Double pressure) {
        return new StateKey(digits(temperature), digits(pressure), Map.of(), List.of());
    }

    /** Returns this state with one mole fraction as its composition. */
    public StateKey withFraction(String component, double fraction) {
        return new StateKey(temperature, pressure, Map.of(component, (float) fraction), variables);
    }

    private static float digits(@Nullable Double number) {
        return number == null ? 0 : number.floatValue();
    }
}
