package org.thermobank.fit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * How much each observation counts.
 *
 * @param factors what each residual is multiplied by; 0 for an anchor
 * @param notes what the user should know about them
 */
record Weights(List<Double> factors, List<String> notes) {
    static Weights of(Problem problem, FitOptions options) {
        List<Observation> free =
                problem.observations().stream().filter(o -> !o.anchor()).toList();
        double[] stated = free.stream()
                .mapToDouble(o -> o.relativeUncertainty(Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        if (!options.weighted() || stated.length == 0) {
            return new Weights(
                    factors(problem, o -> 1),
                    options.weighted()
                            ? List.of("no point states an uncertainty, so all have the same weight")
                            : List.of());
        }
        double median = new Median().evaluate(stated);
        return new Weights(
                factors(problem, o -> median / o.relativeUncertainty(median)),
                stated.length == free.size()
                        ? List.of()
                        : List.of("no uncertainty is stated for " + (free.size() - stated.length) + " of "
                                + Numbers.count(free.size(), "point") + ": weighted by the median of the others, "
                                + Numbers.text(100 * median, 2) + "%"));
    }

    private static List<Double> factors(Problem problem, ToDoubleFunction<Observation> byUncertainty) {
        return problem.observations().stream()
                .map(o -> o.anchor() ? 0.0 : o.weight() * byUncertainty.applyAsDouble(o))
                .toList();
    }

    /** Returns these weights, each multiplied by another factor. */
    Weights times(double[] more) {
        return new Weights(
                IntStream.range(0, more.length)
                        .mapToObj(i -> factors.get(i) * more[i])
                        .toList(),
                notes);
    }

    /** Returns each observation's share of the sum of squares' weight. */
    List<Double> shares() {
        double sum = factors.stream().mapToDouble(factor -> factor * factor).sum();
        return factors.stream().map(factor -> factor * factor / sum).toList();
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
