package org.thermobank.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/** Made-up regressions: values against an abscissa t, which the points carry as their temperature. */
final class MadeUpProblems {
    private MadeUpProblems() {}

    /** A made-up model. */
    interface Curve {
        double at(double[] parameters, double t);
    }

    static Problem.Unknown free(String name) {
        return new Problem.Unknown(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
    }

    static Point point(long id, int laboratory, double t, double value, @Nullable Double uncertainty) {
        Series series = new Series(new Source("made-up " + laboratory), List.of("made-up"), Property.DENSITY);
        return new Point(
                id, laboratory, series, new Measurement(t, null, List.of(), value, uncertainty, List.of(), null, null));
    }

    /** Returns points with ids from 1, at t = 1, 2, 3 and so on. */
    static List<Point> points(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> point(i + 1, 1, i + 1, values[i], null))
                .toList();
    }

    static Problem.Calculation calculation(List<Point> points, Curve curve) {
        return x -> points.stream()
                .mapToDouble(point -> curve.at(x, point.temperature()))
                .toArray();
    }

    static Problem problem(List<Point> points, Curve curve, List<Problem.Unknown> unknowns, double... start) {
        return problem(points, curve, unknowns, new Problem.Search(() -> List.of(start), null));
    }

    static Problem problem(List<Point> points, Curve curve, List<Problem.Unknown> unknowns, Problem.Method method) {
        return new Problem(
                unknowns,
                Observation.each(points),
                calculation(points, curve),
                method,
                Parameters.NONE,
                "no made-up solution",
                List.of());
    }

    static Problem constant(List<Point> points) {
        return problem(points, (x, t) -> x[0], List.of(free("a")), 1);
    }

    static Problem line(List<Point> points) {
        return problem(points, (x, t) -> x[0] + x[1] * t, List.of(free("a"), free("b")), 1, 0);
    }
}
