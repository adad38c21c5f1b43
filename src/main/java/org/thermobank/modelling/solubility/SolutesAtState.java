package org.thermobank.modelling.solubility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thermobank.data.Point;
import org.thermobank.property.StateKey;

/**
 * A state at which one source measured every solute.
 *
 * @param points one for each solute, in the system's order
 */
record SolutesAtState(List<Point> points) {
    /** What the values of one state share. */
    private record Key(String paper, StateKey state) {
        static Key of(Point point) {
            return new Key(point.series().source().paper(), StateKey.at(point.temperature(), point.pressure()));
        }
    }

    /** Joins the solutes' points by source and state, and drops those without partners. Repeats pair up in their order. */
    static List<SolutesAtState> join(List<String> components, List<Point> points) {
        Map<Key, List<Point>> byState = points.stream()
                .filter(point -> point.series().components().get(0).equals(components.get(0)))
                .filter(point -> point.hasPressure() && point.pressure() > 0 && point.value() < 1)
                .collect(Collectors.groupingBy(Key::of, LinkedHashMap::new, Collectors.toList()));
        List<SolutesAtState> states = new ArrayList<>();
        for (List<Point> together : byState.values()) {
            List<List<Point>> bySolute = components.stream()
                    .skip(1)
                    .map(solute -> together.stream()
                            .filter(point -> solute.equals(point.subject()))
                            .toList())
                    .toList();
            IntStream.range(0, bySolute.stream().mapToInt(List::size).min().orElse(0))
                    .mapToObj(repeat -> new SolutesAtState(bySolute.stream()
                            .map(repeats -> repeats.get(repeat))
                            .toList()))
                    .forEach(states::add);
        }
        return states;
    }

    double temperature() {
        return points.get(0).temperature();
    }

    double pressure() {
        return points.get(0).pressure();
    }

    /** Returns the measured mole fractions, the solvent's first. */
    double[] fractions() {
        return DoubleStream.concat(
                        DoubleStream.of(
                                1 - points.stream().mapToDouble(Point::value).sum()),
                        points.stream().mapToDouble(Point::value))
                .toArray();
    }
}
