package org.thermobank.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.thermobank.data.FitOptions;
import org.thermobank.data.ThermobankException;
import org.thermobank.modelling.Problem;

/**
 * One result of a search, with what it was made from.
 *
 * @param problem without any points that the search left out
 * @param weights how much each observation counted
 * @param residuals the function that was minimised
 */
record Trial(Problem problem, Weights weights, Residuals residuals, Minimum estimate) {
    /**
     * Minimises an objective, giving up points without a solution where the problem allows it.
     *
     * @throws ThermobankException if no parameters are found for which every point has a solution
     */
    static Trial of(Problem problem, Function<Problem, Weights> weigh, FitOptions.Objective objective) {
        Weights weights = weigh.apply(problem);
        Estimator estimator = new Estimator(problem, weights.all());
        boolean mayLeaveOut = problem.has(Problem.Trait.MAY_LEAVE_OUT);
        Minimum estimate;
        try {
            estimate = estimator.estimate(objective);
        } catch (ThermobankException unsolvable) {
            Optional<Problem> rest = mayLeaveOut ? LostPoints.atStart(problem) : Optional.empty();
            return of(rest.orElseThrow(() -> unsolvable), weigh, objective);
        }
        Trial trial = new Trial(problem, weights, estimator.residuals(), estimate);
        return trial.freed(objective).map(rest -> of(rest, weigh, objective)).orElse(trial);
    }

    /** Returns the problem without the points that hold the estimate at an edge, if it may go on without them and is better off. */
    Optional<Problem> freed(FitOptions.Objective objective) {
        return problem.has(Problem.Trait.MAY_LEAVE_OUT) && estimate.stop() == Minimum.Stop.EDGE
                ? LostPoints.atEdge(problem, weights.all(), estimate, objective)
                : Optional.empty();
    }

    /** Returns each observation's residual before any weight; NaN where it has no solution. */
    double[] deviations() {
        double[] values = problem.calculation().at(estimate.x());
        Arrays.setAll(values, i -> problem.observations().get(i).residual(values[i]));
        return values;
    }
}
