package org.thermobank.report.papers;

import java.util.List;
import java.util.stream.IntStream;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * How far parameters are from points that they need not have been fitted to.
 *
 * @param percent the magnitude of each observation's deviation, NaN where the model has no solution
 */
record ParameterDeviations(List<Observation> observations, List<Double> percent) {
    static ParameterDeviations of(Problem problem, Parameters parameters) {
        double[] calculated = problem.calculation()
                .at(problem.unknowns().stream()
                        .mapToDouble(unknown -> parameters.get(unknown.name()))
                        .toArray());
        List<Observation> observations = problem.observations();
        return new ParameterDeviations(
                observations,
                IntStream.range(0, calculated.length)
                        .mapToObj(i -> Math.abs(observations.get(i).deviationPercent(calculated[i])))
                        .toList());
    }

    /** Returns the mean over the points with a solution; NaN if there is none. */
    double mean() {
        return meanWhereSolved(this);
    }

    /** Returns the mean over the points at which other parameters have a solution. */
    double meanWhereSolved(ParameterDeviations other) {
        return IntStream.range(0, percent.size())
                .filter(other::isSolved)
                .mapToDouble(percent::get)
                .average()
                .orElse(Double.NaN);
    }

    /** Counts the points, taking values that were measured together as one. */
    long points() {
        return observations.stream().map(Observation::state).distinct().count();
    }

    long unsolved() {
        return IntStream.range(0, percent.size())
                .filter(i -> !isSolved(i))
                .map(i -> observations.get(i).state())
                .distinct()
                .count();
    }

    private boolean isSolved(int index) {
        return Double.isFinite(percent.get(index));
    }
}
