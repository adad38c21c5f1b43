package org.thermobank.modelling;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Point;
import org.thermobank.data.TooFewPointsException;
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
        observations = List.copyOf(observations);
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

    /**
     * A parameter to find, between bounds that may be infinite.
     *
     * @param scale a change in it that matters, which sets step sizes and tolerances; a standard error above it means
     *     that the data do not determine the parameter
     */
    public record Unknown(String name, double lower, double upper, double scale) {}

    /**
     * A point whose value the model should match.
     *
     * @param state shared by the values measured together, such as two solutes': they count, and are left out, as one
     * @param anchor whether the value fixes a parameter directly, as a pure end does: it counts in the deviations, but
     *     not in the regression, and is never left out
     */
    public record Observation(Point point, int state, boolean anchor) {
        /** Returns the points as observations that each stand alone. */
        public static List<Observation> each(List<Point> points) {
            return IntStream.range(0, points.size())
                    .mapToObj(i -> new Observation(points.get(i), i, false))
                    .toList();
        }
    }

    /** The model at the observations' states. One thread calls it at a time, and the same arguments give the same result. */
    @FunctionalInterface
    public interface Calculation {
        /** Returns a new array with each observation's value in its point's unit, NaN where there is no solution. */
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
