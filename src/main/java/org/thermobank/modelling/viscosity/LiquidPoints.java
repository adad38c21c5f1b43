package org.thermobank.modelling.viscosity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.PointSource;

/**
 * Finds what one source measured on a system's liquids at one state. Points are fetched only when they are first needed,
 * since a common solvent has thousands. For one thread.
 */
final class LiquidPoints {
    private static final Set<String> LIQUIDS = Set.of(Phases.LIQUID, Phases.SATURATED_LIQUID, "metastable liquid");
    private static final double PURE = 1 - 1e-9;

    /** Two tables of one paper may round a mole fraction differently: by half of the third decimal, and at most by 1%. */
    private static final double ROUNDING = 5.0001e-4;

    private static final double RELATIVE_ROUNDING = 0.01;

    private record Key(List<String> system, Property property) {}

    private final List<String> components;
    private final PointSource source;
    private final Map<Key, List<Point>> fetched = new HashMap<>();
    private final Map<Key, Map<String, NavigableMap<Double, List<Point>>>> byPaper = new HashMap<>();

    LiquidPoints(List<String> components, PointSource source) {
        this.components = components;
        this.source = source;
    }

    /** Returns the points of one selection, to be searched as the bank was. */
    static LiquidPoints of(FitInputs inputs) {
        return new LiquidPoints(
                inputs.names(),
                (system, property) -> inputs.points().stream()
                        .filter(point -> point.property().equals(property)
                                && point.series().components().size() == system.size()
                                && point.series().components().containsAll(system))
                        .toList());
    }

    static String paper(Point point) {
        return point.series().source().paper();
    }

    static boolean isPure(Point point, String component) {
        return point.fraction(component) >= PURE;
    }

    List<String> components() {
        return components;
    }

    /** Returns the whole system's viscosities of both kinds. */
    List<Point> viscosities() {
        return Arrays.stream(ViscosityKind.values())
                .flatMap(kind -> liquids(new Key(components, kind.property())).stream())
                .toList();
    }

    /** Returns the systems of so many components that lie within this one. */
    List<List<String>> subsystems(int size) {
        return IntStream.range(1, 1 << components.size())
                .filter(members -> Integer.bitCount(members) == size)
                .mapToObj(members -> IntStream.range(0, components.size())
                        .filter(i -> (members >> i & 1) == 1)
                        .mapToObj(components::get)
                        .toList())
                .toList();
    }

    /** Returns the points that the given point's source has for a system at its temperature and pressure. */
    List<Point> beside(Point point, List<String> system, Property property) {
        NavigableMap<Double, List<Point>> byTemperature =
                byPaper.computeIfAbsent(new Key(system, property), this::index).get(paper(point));
        if (byTemperature == null) {
            return List.of();
        }
        double reach = Isotherm.WIDTH + 1e-9;
        Double pressure = point.measurement().pressure();
        List<Point> found = new ArrayList<>();
        for (List<Point> candidates : byTemperature
                .subMap(point.temperature() - reach, point.temperature() + reach)
                .values()) {
            for (Point candidate : candidates) {
                if (Isotherm.samePressure(pressure, candidate.measurement().pressure())) {
                    found.add(candidate);
                }
            }
        }
        return found;
    }

    /** Returns the densities, or else the molar volumes, that the point's source measured at its state; none if it has neither. */
    List<Point> densities(Point point) {
        List<String> present =
                components.stream().filter(name -> point.fraction(name) > 0).toList();
        for (Property property : List.of(Property.DENSITY, Property.MOLAR_VOLUME)) {
            for (int size = components.size(); size >= present.size(); size--) {
                List<Point> found = subsystems(size).stream()
                        .filter(system -> system.containsAll(present))
                        .flatMap(system -> beside(point, system, property).stream())
                        .filter(candidate -> sameComposition(point, candidate))
                        .toList();
                if (!found.isEmpty()) {
                    return nearest(found, candidate -> distance(point, candidate));
                }
            }
        }
        return List.of();
    }

    boolean sameComposition(Point a, Point b) {
        for (String name : components) {
            double x = a.fraction(name);
            double y = b.fraction(name);
            if (Math.abs(x - y) > Math.min(ROUNDING, RELATIVE_ROUNDING * Math.max(x, y)) + 1e-12) {
                return false;
            }
        }
        return true;
    }

    /** Returns the nearest of the candidates, with its replicates. */
    static <T> List<T> nearest(List<T> candidates, ToDoubleFunction<T> distance) {
        double least = candidates.stream().mapToDouble(distance).min().orElse(0);
        return candidates.stream()
                .filter(candidate -> distance.applyAsDouble(candidate) <= least + 1e-9)
                .toList();
    }

    private double distance(Point a, Point b) {
        double distance = Math.abs(a.temperature() - b.temperature()) / Isotherm.WIDTH;
        for (String name : components) {
            distance += Math.abs(a.fraction(name) - b.fraction(name)) / ROUNDING;
        }
        return distance;
    }

    private List<Point> liquids(Key key) {
        return fetched.computeIfAbsent(
                key,
                unused -> source.points(key.system(), key.property()).stream()
                        .filter(point -> {
                            String phase = point.series().phase();
                            return point.hasComposition() && (phase == null || LIQUIDS.contains(phase));
                        })
                        .toList());
    }

    private Map<String, NavigableMap<Double, List<Point>>> index(Key key) {
        Map<String, NavigableMap<Double, List<Point>>> index = new HashMap<>();
        for (Point point : liquids(key)) {
            index.computeIfAbsent(paper(point), unused -> new TreeMap<>())
                    .computeIfAbsent(point.temperature(), unused -> new ArrayList<>())
                    .add(point);
        }
        return index;
    }
}
