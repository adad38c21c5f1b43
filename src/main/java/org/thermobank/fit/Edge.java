package org.thermobank.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.modelling.Problem;

/**
 * The points that hold a fit at the edge of the solvable region. One point just beyond a model's critical point can
 * keep the parameters far from what all the others want.
 *
 * @param holding those observations' positions
 * @param released the estimate without them
 */
record Edge(List<Integer> holding, Minimum released) {
    private static final int MAX_ROUNDS = 30;
    /** How far beyond the estimate to look, in units of an unknown's scale. */
    private static final double PROBE = 1e-3;

    /** Drops the points that lose their solution first, and fits again, until the estimate is free or half are gone. */
    static Edge release(Problem problem, double[] weights, Minimum estimate, FitOptions.Objective objective) {
        List<Edge> path = path(problem, weights, estimate, objective);
        return path.get(path.size() - 1);
    }

    /** Returns each stage of {@link #release}, from the estimate as it is. */
    static List<Edge> path(Problem problem, double[] weights, Minimum estimate, FitOptions.Objective objective) {
        List<Edge> path = new ArrayList<>(List.of(new Edge(List.of(), estimate)));
        double[] remaining = weights.clone();
        long spare = (Arrays.stream(weights).filter(weight -> weight > 0).count()
                        - problem.unknowns().size())
                / 2;
        List<Integer> holding = new ArrayList<>();
        Minimum released = estimate;
        for (int round = 0; round < MAX_ROUNDS && released.stop() == Minimum.Stop.EDGE; round++) {
            List<Integer> next = firstToGo(problem, remaining, released.x());
            if (next.isEmpty() || holding.size() + next.size() > spare) {
                break;
            }
            holding.addAll(next);
            next.forEach(i -> remaining[i] = 0);
            released = new Estimator(problem, remaining).refine(released.x(), objective);
            path.add(new Edge(holding.stream().sorted().toList(), released));
        }
        return path;
    }

    /** Says which points hold the fit, and what it would be without them. */
    String advice(Problem problem) {
        double[] x = released.x();
        return "the fit is held at that edge by " + Estimator.name(problem, holding) + "; without "
                + (holding.size() == 1 ? "it, " : "them, ")
                + IntStream.range(0, x.length)
                        .mapToObj(j -> problem.unknowns().get(j).name() + " = " + Numbers.text(x[j], 3))
                        .collect(Collectors.joining(", "));
    }

    private static List<Integer> firstToGo(Problem problem, double[] weights, double[] x) {
        Residuals function = new Residuals(problem, problem.calculation(), weights);
        Set<Integer> lost = new TreeSet<>();
        for (int j = 0; j < x.length; j++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double value = x[j] + sign * PROBE * problem.unknowns().get(j).scale();
                double[] calculated = problem.calculation().at(function.bounded(Residuals.with(x, j, value)));
                IntStream.range(0, calculated.length)
                        .filter(i -> weights[i] > 0 && !Double.isFinite(calculated[i]))
                        .forEach(lost::add);
            }
        }
        return List.copyOf(lost);
    }
}
