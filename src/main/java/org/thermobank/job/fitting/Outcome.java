package org.thermobank.job.fitting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermobank.data.Fit;
import org.thermobank.data.FitResult;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Statistics;
import org.thermobank.data.ThermobankException;
import org.thermobank.data.ValidRange;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.modelling.Problem;

/**
 * What a regression on some ingredients gave.
 *
 * @param calculated the model's value for each fitted point, by point id
 */
record Outcome(FitResult result, Map<Long, Double> calculated) {
    /** Runs the regression. It touches no database, so any thread may. */
    static Outcome of(Problem problem, Ingredients ingredients) {
        Solution solution = Regression.solve(problem, ingredients.options());
        List<Point> fitted = solution.problem().observations().stream()
                .map(Problem.Observation::point)
                .toList();
        List<Residual> residuals = IntStream.range(0, fitted.size())
                .mapToObj(i -> new Residual(fitted.get(i), solution.calculated().get(i)))
                .toList();
        Map<String, Double> bySolute = residuals.stream()
                .filter(residual -> residual.point().subject() != null)
                .collect(Collectors.groupingBy(
                        residual -> requireNonNull(residual.point().subject()),
                        Collectors.averagingDouble(residual -> Math.abs(residual.deviationPercent()))));
        Statistics statistics = new Statistics(
                solution.states(),
                solution.aadPercent(),
                solution.biasPercent(),
                solution.maxDeviationPercent(),
                bySolute.size() > 1 ? bySolute : Map.of(),
                solution.stopReason());

        DoubleStream numbers = Stream.of(
                        solution.covariance().entries().stream(),
                        solution.calculated().stream(),
                        Stream.of(solution.aadPercent()),
                        solution.parameters().stream()
                                .flatMap(p ->
                                        Stream.of(p.estimate(), Objects.requireNonNullElse(p.standardError(), 0.0))))
                .flatMap(s -> s)
                .mapToDouble(Double::doubleValue);
        if (!numbers.allMatch(Double::isFinite)) {
            throw new ThermobankException("the fit diverged: its results are not finite.");
        }
        return new Outcome(
                new FitResult(
                        solution.parameters(),
                        solution.covariance(),
                        statistics,
                        ValidRange.of(fitted, ingredients.names()),
                        null,
                        Stream.concat(
                                        solution.notes().stream(),
                                        ingredients.parents().stream()
                                                .filter(parent -> parent.fit().origin() == Fit.Origin.PUBLISHED)
                                                .map(parent -> "it builds on the parameters that "
                                                        + parent.fit().source() + " published for "
                                                        + parent.fit().system() + ", which has no fit"))
                                .toList()),
                residuals.stream()
                        .collect(Collectors.toMap(residual -> residual.point().id(), Residual::calculated)));
    }

    /** Returns the words for a failure. A fault in one model on one system's data must not stop the others. */
    static String reason(Throwable failure) {
        return failure instanceof ThermobankException
                ? String.valueOf(failure.getMessage())
                : "internal error: " + failure;
    }
}
