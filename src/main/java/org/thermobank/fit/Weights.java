package org.thermobank.fit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.modelling.Problem;

/**
 * How much each observation counts.
 *
 * @param factors what each relative deviation is multiplied by; 0 for an anchor
 * @param notes what the user should know about them
 */
record Weights(List<Double> factors, List<String> notes) {
    static Weights of(Problem problem, FitOptions options) {
        List<Problem.Observation> observations = problem.observations();
        List<Point> points = observations.stream()
                .filter(o -> !o.anchor())
                .map(Problem.Observation::point)
                .toList();
        double[] stated = points.stream()
                .mapToDouble(point -> relativeUncertainty(point, Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        if (!options.weighted() || stated.length == 0) {
            return new Weights(
                    observations.stream().map(o -> o.anchor() ? 0.0 : 1.0).toList(),
                    options.weighted()
                            ? List.of("no point states an uncertainty, so all have the same weight")
                            : List.of());
        }
        double median = new Median().evaluate(stated);
        return new Weights(
                observations.stream()
                        .map(o -> o.anchor() ? 0.0 : median / relativeUncertainty(o.point(), median))
                        .toList(),
                stated.length == points.size()
                        ? List.of()
                        : List.of("no uncertainty is stated for " + (points.size() - stated.length) + " of "
                                + Numbers.count(points.size(), "point") + ": weighted by the median of the others, "
                                + Numbers.text(100 * median, 2) + "%"));
    }

    /** Returns a point's standard uncertainty over its value, or the stand-in where it states none. */
    static double relativeUncertainty(Point point, double unstated) {
        Double uncertainty = point.standardUncertainty();
        return uncertainty == null ? unstated : uncertainty / Math.abs(point.value());
    }

    /** Returns the factors, with 0 for the observations at the positions that are left out. */
    double[] without(IntPredicate leftOut) {
        return IntStream.range(0, factors.size())
                .mapToDouble(i -> leftOut.test(i) ? 0 : factors.get(i))
                .toArray();
    }

    double[] all() {
        return without(i -> false);
    }
}
