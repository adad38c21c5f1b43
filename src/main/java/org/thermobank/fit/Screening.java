package org.thermobank.fit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Suspect;
import org.thermobank.modelling.Problem;

/** Finds the points and the data sets that disagree with the rest. It suggests, and excludes nothing. */
public final class Screening {
    private Screening() {}

    /**
     * Returns the suspect points, the largest deviation first. None deviates by less than its uncertainty. The options'
     * objective plays no part.
     *
     * @throws ThermobankException if the model cannot be fitted to the points at all
     */
    public static List<Suspect> screen(Problem problem, FitOptions options) {
        Weights weights = Weights.of(problem, options);
        Map<Integer, String> reasons = new HashMap<>();
        BitSet disagreeing = new BitSet();
        for (Laboratories.Disagreement disagreement : new Laboratories(problem, weights).disagreements()) {
            for (int i : disagreement.members()) {
                disagreeing.set(i);
                reasons.put(i, reason(disagreement));
            }
        }
        RobustFit fit = new RobustFit(problem, weights, disagreeing);
        double[] calculated = fit.calculated();
        return IntStream.range(0, calculated.length)
                .filter(i -> fit.isOutlier(i) || (disagreeing.get(i) && fit.beyondUncertainty(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(fit.deviation(i))))
                .map(i -> suspect(
                        problem.observations().get(i).point(),
                        calculated[i],
                        Double.isFinite(fit.deviation(i))
                                ? reasons.getOrDefault(
                                        i,
                                        "lies " + distance(fit.deviation(i))
                                                + " a fit to the other points, far outside their scatter")
                                : "a fit to the other points gives " + problem.noSolution() + " here"))
                .toList();
    }

    private static Suspect suspect(Point point, double calculated, String reason) {
        boolean solved = Double.isFinite(calculated);
        return new Suspect(
                point.id(),
                point.dataSetId(),
                point.series().source().key(),
                point.value(),
                solved ? calculated : null,
                solved ? Regression.deviationPercent(calculated, point) : null,
                reason);
    }

    private static String reason(Laboratories.Disagreement disagreement) {
        return "its whole data set lies " + distance(disagreement.offset())
                + (disagreement.others() == 1
                        ? " the only other laboratory; either may be wrong"
                        : " the " + disagreement.others() + " other laboratories");
    }

    /** Says where a measured value lies, given ln(calculated/measured). */
    private static String distance(double deviation) {
        return (Math.abs(deviation) > Math.log(2)
                        ? "a factor of " + Numbers.text(Math.exp(Math.abs(deviation)), 2)
                        : Numbers.text(100 * Math.abs(Math.expm1(-deviation)), 2) + "%")
                + (deviation > 0 ? " below" : " above");
    }
}
