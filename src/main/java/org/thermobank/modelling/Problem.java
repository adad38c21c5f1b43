package org.thermobank.modelling;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.data.ValidRange;
import org.thermobank.model.Parameters;

/**
 * A regression, stated without saying how to solve it. Making one is cheap: the work happens in its functions.
 *
 * @param unknowns the parameters to find; none for a model that is only compared with the data
 * @param observations the values to match
 * @param calculation the model's value for each observation
 * @param method how the unknowns are found
 * @param fixed parameters that come from the data without regression, and are stored with the fitted ones
 * @param noSolution the model's words for a calculated NaN, such as "no dilute solution"
 * @param notes what the user should know about the data, such as sources that disagree
 * @param mayLeaveOut whether the fit may give up points that have no solution, naming them, where keeping them solvable
 *     would ruin it; otherwise every point stays solvable, or the fit fails
 */
public record Problem(
        List<Unknown> unknowns,
        List<Observation> observations,
        Calculation calculation,
        Method method,
        Parameters fixed,
        String noSolution,
        List<String> notes,
        boolean mayLeaveOut) {
    /** Checks that there are more observations than unknowns, and throws {@link TooFewPointsException} otherwise. */
    public Problem {
        unknowns = List.copyOf(unknowns);
        observations = withScales(observations);
        notes = List.copyOf(notes);
        long informative = observations.stream()
                .filter(observation -> !observation.anchor())
                .count();
        if (informative <= unknowns.size()) {
            throw new TooFewPointsException("a fit of " + Numbers.count(unknowns.size(), "parameter")
                    + " needs at least " + Numbers.count(unknowns.size() + 1L, "point") + ", and there "
                    + (informative == 1 ? "is " : "are ") + informative + ".");
        }
    }

    /** Makes a problem that keeps every point. */
    public Problem(
            List<Unknown> unknowns,
            List<Observation> observations,
            Calculation calculation,
            Method method,
            Parameters fixed,
            String noSolution,
            List<String> notes) {
        this(unknowns, observations, calculation, method, fixed, noSolution, notes, false);
    }

    /** Gives each absolute residual that has no scale the largest magnitude that its quantity has in the problem. */
    private static List<Observation> withScales(List<Observation> observations) {
        Map<String, Double> largest = new HashMap<>();
        observations.stream()
                .filter(one -> Double.isNaN(one.scale()))
                .forEach(one -> largest.merge(one.quantity(), Math.abs(one.measured()), Math::max));
        largest.forEach((quantity, size) -> {
            if (size == 0) {
                throw new TooFewPointsException("every " + quantity + " is 0.");
            }
        });
        return observations.stream()
                .map(one -> Double.isNaN(one.scale())
                        ? one.with(one.kind(), requireNonNull(largest.get(one.quantity())))
                        : one)
                .toList();
    }

    /** Returns what the observations cover of a system. */
    public ValidRange range(List<String> components) {
        return ValidRange.of(observations.stream().map(Observation::point).toList(), components);
    }

    /**
     * A parameter to find, between bounds that may be infinite.
     *
     * @param scale a change in it that matters, which sets step sizes and tolerances; a standard error above it means
     *     that the data do not determine the parameter
     */
    public record Unknown(String name, double lower, double upper, double scale) {}

    /** The model at the observations' states. One thread calls it at a time, and the same arguments give the same result. */
    @FunctionalInterface
    public interface Calculation {
        /** Returns a new array with each observation's value in its own unit, NaN where there is no solution. */
        double[] at(double[] unknowns);
    }

    /** How the unknowns are found. */
    public sealed interface Method {}

    /**
     * By minimising the objective.
     *
     * @param starts first guesses that come from the data; the best result of them wins
     * @param guide a smooth stand-in for the calculation, which is fitted first and gives one more start
     */
    public record Search(
            Supplier<List<double[]>> starts, @Nullable Calculation guide) implements Method {}

    /**
     * By the model's own recipe.
     *
     * @param estimate returns the unknowns, given a weight for each observation; 0 leaves one out
     */
    public record Recipe(UnaryOperator<double[]> estimate) implements Method {}
}
