package org.thermobank.fit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Suspect;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;
import org.thermobank.property.ResidualKind;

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
                reasons.put(i, reason(problem.observations().get(i), disagreement));
            }
        }
        RobustFit fit = new RobustFit(problem, weights, disagreeing);
        double[] calculated = fit.calculated();
        return IntStream.range(0, calculated.length)
                .filter(i -> fit.isOutlier(i) || (disagreeing.get(i) && fit.beyondUncertainty(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(fit.deviation(i))))
                .map(i -> suspect(
                        problem.observations().get(i),
                        calculated[i],
                        Double.isFinite(fit.deviation(i))
                                ? reasons.getOrDefault(
                                        i,
                                        "lies "
                                                + distance(
                                                        problem.observations().get(i), fit.deviation(i))
                                                + " a fit to the other points, far outside their scatter")
                                : "a fit to the other points gives " + problem.noSolution() + " here"))
                .toList();
    }

    private static Suspect suspect(Observation observation, double calculated, String reason) {
        boolean solved = Double.isFinite(calculated);
        return new Suspect(
                observation.pointId(),
                observation.dataSetId(),
                observation.source().key(),
                observation.measured(),
                solved ? calculated : null,
                solved ? observation.deviationPercent(calculated) : null,
                reason);
    }

    private static String reason(Observation observation, Laboratories.Disagreement disagreement) {
        return "its whole data set lies " + distance(observation, disagreement.offset())
                + (disagreement.others() == 1
                        ? " the only other laboratory; either may be wrong"
                        : " the " + disagreement.others() + " other laboratories");
    }

    /** Says where a measured value lies, given its residual in a robust fit. */
    private static String distance(Observation observation, double residual) {
        String side = residual > 0 ? " below" : " above";
        if (observation.kind() == ResidualKind.ABSOLUTE) {
            return Numbers.text(Math.abs(residual) * observation.scale(), 2) + side;
        }
        return (Math.abs(residual) > Math.log(2)
                        ? "a factor of " + Numbers.text(Math.exp(Math.abs(residual)), 2)
                        : Numbers.text(100 * Math.abs(Math.expm1(-residual)), 2) + "%")
                + side;
    }
}
