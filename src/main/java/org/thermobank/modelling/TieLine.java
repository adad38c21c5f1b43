package org.thermobank.modelling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Variable;
import org.thermobank.property.StateKey;

/**
 * A boiling binary liquid, with its vapor where that was measured. This is the one place that joins T, P, x and y.
 *
 * @param liquid a bubble pressure or a boiling temperature, at a known composition
 * @param vapor the point that gives y: the same one if y is its variable, or one of another data set of its paper
 */
public record TieLine(Point liquid, @Nullable Point vapor) {

    /** What they call y, in a data set whose phase is the saturated vapor. */
    public static final Property MOLE_FRACTION = new Property("mole fraction", "mol/mol");

    private record Key(String paper, StateKey state) {}

    /** Tells whether these are the mole fractions of a binary's vapor. */
    public static boolean isVapor(Series series) {
        return series.property().name().equals(MOLE_FRACTION.name())
                && Phases.SATURATED_VAPOR.equals(series.phase())
                && series.subject() != null
                && series.components().size() == 2;
    }

    /**
     * Returns a tie line for each boiling liquid among one system's points, in their order. A vapor belongs to the liquid
     * of its paper that agrees with it in two of T, P and x. Repeated states pair up in the order stored.
     */
    public static List<TieLine> join(List<Point> points) {
        List<Point> liquids = points.stream().filter(TieLine::isLiquid).toList();
        Comparator<Point> stored = Comparator.comparing(Point::excluded).thenComparingLong(Point::id);
        Map<Key, Deque<Point>> waiting = new HashMap<>();
        points.stream()
                .filter(point -> isVapor(point.series()))
                .sorted(stored)
                .forEach(vapor -> waiting.computeIfAbsent(keyOfVapor(vapor), key -> new ArrayDeque<>())
                        .add(vapor));
        Map<Long, Point> vapors = new HashMap<>();
        for (Point liquid : liquids.stream().sorted(stored).toList()) {
            Optional<Point> vapor = Double.isNaN(variable(liquid, Phases.GAS, first(liquid)))
                    ? new TieLine(liquid, null)
                            .keys()
                            .flatMap(key -> Stream.ofNullable(waiting.get(key)))
                            .filter(queue -> !queue.isEmpty())
                            .findFirst()
                            .map(Deque::poll)
                    : Optional.of(liquid);
            vapor.ifPresent(found -> vapors.put(liquid.id(), found));
        }
        return liquids.stream()
                .map(liquid -> new TieLine(liquid, vapors.get(liquid.id())))
                .toList();
    }

    /** Returns the temperature in K. */
    public double temperature() {
        return isIsobaric(liquid) ? liquid.value() : liquid.temperature();
    }

    /** Returns the pressure in Pa. */
    public double pressure() {
        return isIsobaric(liquid) ? liquid.pressure() : liquid.value();
    }

    /** Returns a component's mole fraction in the liquid. */
    public double x(String component) {
        return liquid.fraction(component);
    }

    /** Returns a component's mole fraction in the vapor, which must have been measured. */
    public double y(String component) {
        Point point = requireNonNull(vapor);
        if (!isVapor(point.series())) {
            return variable(point, Phases.GAS, component);
        }
        return component.equals(point.subject()) ? point.value() : 1 - point.value();
    }

    private Stream<Key> keys() {
        String first = first(liquid);
        return Stream.of(
                        StateKey.at(temperature(), null).withFraction(first, x(first)),
                        StateKey.at(null, pressure()).withFraction(first, x(first)),
                        StateKey.at(temperature(), pressure()))
                .map(state -> new Key(liquid.series().source().paper(), state));
    }

    private static Key keyOfVapor(Point vapor) {
        Measurement m = vapor.measurement();
        StateKey state = StateKey.at(m.temperature(), m.pressure());
        String first = first(vapor);
        return new Key(
                vapor.series().source().paper(),
                m.temperature() != null && m.pressure() != null
                        ? state
                        : state.withFraction(first, variable(vapor, Phases.LIQUID, first)));
    }

    private static boolean isLiquid(Point point) {
        boolean stated = isIsobaric(point)
                ? point.hasPressure()
                : point.property().equals(Property.BUBBLE_PRESSURE)
                        && point.measurement().temperature() != null;
        return stated && point.series().components().size() == 2 && point.hasComposition();
    }

    private static boolean isIsobaric(Point liquid) {
        return liquid.property().equals(Property.BOILING_POINT);
    }

    /** Returns one component, the same whatever the order of a data set. */
    private static String first(Point point) {
        return Collections.min(point.series().components());
    }

    /** Returns a component's mole fraction in a phase, from a variable for either component; NaN if there is none. */
    private static double variable(Point point, String phase, String component) {
        List<Variable> variables = point.series().variables();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            double amount = point.measurement().variables().get(i);
            Integer position = variable.component();
            if (variable.name().equals(MOLE_FRACTION.name())
                    && phase.equals(variable.phase())
                    && position != null
                    && !Double.isNaN(amount)) {
                return point.series().components().get(position).equals(component) ? amount : 1 - amount;
            }
        }
        return Double.NaN;
    }
}
