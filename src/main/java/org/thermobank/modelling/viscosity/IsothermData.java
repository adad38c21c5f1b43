package org.thermobank.modelling.viscosity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.Point;

/**
 * One isotherm's measurements, read as one kind of viscosity. Reading {@link #points} again gives the same data.
 *
 * @param own the system's own points that are of this kind or can be converted, each state of a source in one kind only
 * @param borrowed pure viscosities from a source's smaller systems, where its isotherm lacks them
 * @param unconverted the system's points of the other kind that have no density
 */
record IsothermData(
        ViscosityKind kind, List<MeasuredViscosity> own, List<MeasuredViscosity> borrowed, List<Point> unconverted) {
    /**
     * Reads an isotherm.
     *
     * @param borrow whether to look for missing pure ends
     */
    static IsothermData read(List<Point> isotherm, ViscosityKind kind, LiquidPoints liquids, boolean borrow) {
        IsothermData data = new IsothermData(kind, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, List<Point>> bySource = isotherm.stream()
                .collect(Collectors.groupingBy(LiquidPoints::paper, TreeMap::new, Collectors.toList()));
        for (List<Point> points : bySource.values()) {
            List<MeasuredViscosity> readings = new ArrayList<>();
            for (Point point : once(points, kind, liquids)) {
                reading(point, kind, liquids).ifPresentOrElse(readings::add, () -> data.unconverted.add(point));
            }
            data.own.addAll(readings);
            if (borrow && !readings.isEmpty()) {
                Point state = middle(readings);
                liquids.components().stream()
                        .filter(name -> readings.stream().noneMatch(own -> LiquidPoints.isPure(own.point(), name)))
                        .forEach(name -> data.borrowed.addAll(pure(name, state, kind, liquids)));
            }
        }
        return data;
    }

    /** Returns the own readings, then the borrowed ones. */
    List<MeasuredViscosity> readings() {
        return Stream.concat(own.stream(), borrowed.stream()).toList();
    }

    /** Returns how many viscosities a fit can use. */
    int usable() {
        return own.size() + borrowed.size();
    }

    /** Returns every point that a fit and its notes depend on, each once. */
    List<Point> points() {
        Set<Point> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.concat(
                        readings().stream()
                                .flatMap(reading ->
                                        Stream.concat(Stream.of(reading.point()), reading.densities().stream())),
                        unconverted.stream())
                .filter(seen::add)
                .toList();
    }

    /** Drops one source's points of the other kind at states where it also reports this kind. */
    private static List<Point> once(List<Point> points, ViscosityKind kind, LiquidPoints liquids) {
        List<Point> direct = points.stream()
                .filter(point -> point.property().equals(kind.property()))
                .toList();
        return points.stream()
                .filter(point -> point.property().equals(kind.property())
                        || direct.stream().noneMatch(twin -> liquids.sameComposition(point, twin)))
                .toList();
    }

    private static Optional<MeasuredViscosity> reading(Point point, ViscosityKind kind, LiquidPoints liquids) {
        if (point.property().equals(kind.property())) {
            return Optional.of(new MeasuredViscosity(point, List.of()));
        }
        List<Point> densities = liquids.densities(point);
        return densities.isEmpty() ? Optional.empty() : Optional.of(new MeasuredViscosity(point, densities));
    }

    private static Point middle(List<MeasuredViscosity> readings) {
        return readings.stream()
                .map(MeasuredViscosity::point)
                .sorted(Comparator.comparingDouble(Point::temperature)
                        .thenComparingDouble(point -> point.hasPressure() ? point.pressure() : 0))
                .toList()
                .get(readings.size() / 2);
    }

    /** Looks for a pure viscosity at the ends of the source's binary isotherms, then in its data for the pure liquid. */
    private static List<MeasuredViscosity> pure(
            String component, Point state, ViscosityKind kind, LiquidPoints liquids) {
        for (int size = liquids.components().size() - 1; size >= 1; size--) {
            for (ViscosityKind reported : List.of(kind, kind.other())) {
                List<MeasuredViscosity> found = liquids.subsystems(size).stream()
                        .filter(system -> system.contains(component))
                        .flatMap(system -> liquids.beside(state, system, reported.property()).stream())
                        .filter(point -> LiquidPoints.isPure(point, component))
                        .flatMap(point -> reading(point, kind, liquids).stream())
                        .toList();
                if (!found.isEmpty()) {
                    return LiquidPoints.nearest(
                            found, reading -> Math.abs(reading.point().temperature() - state.temperature()));
                }
            }
        }
        return List.of();
    }
}
