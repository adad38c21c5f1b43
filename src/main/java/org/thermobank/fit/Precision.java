package org.thermobank.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.thermobank.base.Numbers;
import org.thermobank.data.Covariance;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Parameter;
import org.thermobank.data.Parameter.Status;
import org.thermobank.modelling.Problem;

/** How well the data determine the unknowns at an estimate: their status, their errors, and what to say about them. */
record Precision(List<Parameter> parameters, Covariance covariance, List<String> notes) {
    /** Unless the weights are absolute, which makes each residual's variance 1, that variance is taken from the residuals. */
    static Precision of(Residuals function, Minimum estimate, FitOptions.Objective objective, boolean absoluteWeights) {
        List<Problem.Unknown> unknowns = function.unknowns();
        double[] x = estimate.x();
        List<Parameter> parameters = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            Problem.Unknown unknown = unknowns.get(j);
            boolean held = x[j] == unknown.lower() || x[j] == unknown.upper();
            parameters.add(new Parameter(unknown.name(), x[j], null, held ? Status.AT_BOUND : Status.FITTED));
            if (held) {
                notes.add(unknown.name() + " is held at its " + (x[j] == unknown.lower() ? "lower" : "upper")
                        + " bound, " + Numbers.text(x[j])
                        + (x.length > 1 ? "; the other parameters and their errors assume that value" : ""));
            }
        }
        int[] free = IntStream.range(0, x.length)
                .filter(j -> parameters.get(j).status() == Status.FITTED)
                .toArray();
        if (free.length == 0 || estimate.stop() == Minimum.Stop.RECIPE) {
            return new Precision(parameters, Covariance.NONE, notes);
        }
        double[] residuals = requireNonNull(function.at(x));
        RealMatrix jacobian = function.slopes(x, residuals).jacobian();
        Sensitivity sensitivity = new Sensitivity(
                jacobian.getSubMatrix(IntStream.range(0, residuals.length).toArray(), free));
        double variance = absoluteWeights ? 1 : StatUtils.sumSq(residuals) / (function.count() - sensitivity.rank());
        // s²(JᵀJ)⁻¹ describes only a stationary point of the sum of squares.
        boolean stationary = objective != FitOptions.Objective.ABSOLUTE && estimate.stop() == Minimum.Stop.CONVERGED;
        List<Integer> known = new ArrayList<>();
        for (int k = 0; k < free.length; k++) {
            Problem.Unknown unknown = unknowns.get(free[k]);
            double error = sensitivity.resolves(k)
                    ? Math.sqrt(variance * sensitivity.inverse(k, k)) * unknown.scale()
                    : Double.POSITIVE_INFINITY;
            boolean reported = stationary && Double.isFinite(error);
            // At an edge the slopes may be missing, which is not to say that they are 0.
            boolean determined =
                    error <= unknown.scale() || (estimate.stop() == Minimum.Stop.EDGE && !Double.isFinite(error));
            parameters.set(
                    free[k],
                    new Parameter(
                            unknown.name(),
                            x[free[k]],
                            reported ? error : null,
                            determined ? status(estimate.stop()) : Status.UNDETERMINED));
            if (reported) {
                known.add(k);
            }
            if (!determined) {
                notes.add("the data do not determine " + unknown.name() + ": "
                        + (Double.isFinite(error)
                                ? "values " + Numbers.text(error, 2) + " away fit almost as well"
                                : "other values fit just as well"));
            }
        }
        List<Double> entries = new ArrayList<>();
        for (int i : known) {
            for (int j : known) {
                entries.add(variance
                        * sensitivity.inverse(i, j)
                        * (unknowns.get(free[i]).scale() * unknowns.get(free[j]).scale()));
            }
        }
        List<String> names =
                known.stream().map(k -> unknowns.get(free[k]).name()).toList();
        return new Precision(parameters, new Covariance(names, entries), notes);
    }

    private static Status status(Minimum.Stop stop) {
        return switch (stop) {
            case EDGE -> Status.AT_EDGE;
            case LIMIT -> Status.NOT_CONVERGED;
            case CONVERGED, RECIPE, NOTHING_TO_FIT -> Status.FITTED;
        };
    }
}
