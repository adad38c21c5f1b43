package org.thermobank.fit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.data.Source;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * One paper's observations in a robust fit. Repeats of a measurement share one observation's weight.
 *
 * @param members their positions in the problem
 * @param shares for each, 1 over the number of its repeats
 * @param states the number of different measurements
 */
record Paper(Source source, List<Integer> members, List<Double> shares, int states) {
    /** Groups the observations that pass a test, other than anchors, in the order in which their papers first appear. */
    static List<Paper> of(Problem problem, Predicate<Observation> counts) {
        List<Observation> all = problem.observations();
        return IntStream.range(0, all.size())
                .filter(i -> !all.get(i).anchor() && counts.test(all.get(i)))
                .boxed()
                .collect(Collectors.groupingBy(i -> all.get(i).paper(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> {
                    List<List<Object>> cells =
                            members.stream().map(i -> all.get(i).cell()).toList();
                    Map<List<Object>, Long> repeats =
                            cells.stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
                    return new Paper(
                            all.get(members.get(0)).source(),
                            members,
                            cells.stream()
                                    .map(cell -> 1.0 / requireNonNull(repeats.get(cell)))
                                    .toList(),
                            repeats.size());
                })
                .toList();
    }

    /** Returns its members' entries of an array that has one for each observation. */
    double[] pick(double[] all) {
        return members.stream().mapToDouble(i -> all[i]).toArray();
    }

    /** Returns the median magnitude. A point without a solution is as far off as any can be. */
    static double medianMagnitude(double[] deviations) {
        return median(Arrays.stream(deviations)
                .map(one -> Double.isFinite(one) ? Math.abs(one) : Double.MAX_VALUE / 1e160)
                .toArray());
    }

    /** Returns the median of those that are not NaN. */
    static double median(double[] numbers) {
        return new Median().evaluate(numbers);
    }
}
