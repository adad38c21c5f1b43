package org.thermobank.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a version's data cover. A prediction outside is flagged.
 *
 * @param temperatures K
 * @param pressures Pa
 * @param fractions the mole fraction of each component, by name, where composition is part of the state
 */
public record ValidRange(
        @Nullable Interval temperatures, @Nullable Interval pressures, Map<String, Interval> fractions) {
    /** Copies the map. */
    public ValidRange {
        fractions = Map.copyOf(fractions);
    }

    /** Returns what these points cover of a system. */
    public static ValidRange of(List<Point> points, List<String> components) {
        Map<String, Interval> fractions = new HashMap<>();
        if (components.size() > 1) {
            for (String component : components) {
                Interval range = Interval.spanning(
                        points.stream().filter(Point::hasComposition).mapToDouble(point -> point.fraction(component)));
                if (range != null) {
                    fractions.put(component, range);
                }
            }
        }
        return new ValidRange(
                Interval.spanning(points.stream()
                        .filter(point -> point.measurement().temperature() != null)
                        .mapToDouble(Point::temperature)),
                Interval.spanning(points.stream().filter(Point::hasPressure).mapToDouble(Point::pressure)),
                fractions);
    }
}
