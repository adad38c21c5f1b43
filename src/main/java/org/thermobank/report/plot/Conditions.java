package org.thermobank.report.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;

/**
 * Where a value was measured or is wanted, in SI units.
 *
 * @param fractions by component; empty where the composition is not part of the state
 */
record Conditions(
        double temperature,
        @Nullable Double pressure,
        Map<String, Double> fractions,
        @Nullable String phase) {

    static Conditions of(Point point) {
        Map<String, Double> fractions = new HashMap<>();
        if (point.hasComposition() && !point.property().equals(Property.SOLUBILITY)) {
            point.series().components().forEach(name -> fractions.put(name, point.fraction(name)));
        }
        return new Conditions(
                point.temperature(),
                point.measurement().pressure(),
                fractions,
                point.series().phase());
    }

    static Conditions at(double temperature) {
        return new Conditions(temperature, null, Map.of(), null);
    }

    double fraction(String component) {
        return fractions.getOrDefault(component, 0.0);
    }

    boolean saturated() {
        return Phases.SATURATED_LIQUID.equals(phase) || Phases.SATURATED_VAPOR.equals(phase);
    }

    String temperatureText() {
        return Numbers.text(temperature, 5) + " K";
    }

    /** Returns the mole fractions of a mixture, without the last; nothing for a pure component. */
    Stream<String> compositionText(List<String> components, int digits) {
        return IntStream.range(0, fractions.size() - 1)
                .mapToObj(i -> "x" + subscript(i + 1) + " = " + Numbers.text(fraction(components.get(i)), digits));
    }

    static String subscript(int number) {
        return number < 10 ? Character.toString('₀' + number) : Integer.toString(number);
    }
}
