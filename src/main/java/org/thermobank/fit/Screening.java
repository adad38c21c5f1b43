package org.thermobank.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.FitOptions;
import org.thermobank.data.PaperFit;
import org.thermobank.data.Scatter;
import org.thermobank.data.Suspect;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/** Reads the suspect papers and points off a robust fit. It suggests, and excludes nothing. */
public final class Screening {
    /** The chance of accusing any point of a set whose errors are normal, shared among the points (Bonferroni). */
    private static final double FALSE_ALARM = 0.05;

    /** The relative standard uncertainty of a point that states none. */
    private static final double UNSTATED = 0.005;

    /** Fewer points do not show their paper's offset. */
    private static final int FEWEST_FOR_OFFSET = 3;

    private final Solution solution;
    private final List<Observation> observations;
    private final Verdicts verdicts;
    private final Scatter scatter;

    /** Why each suspect observation is, by its position. */
    private final Map<Integer, String> reasons = new HashMap<>();

    private Screening(Solution solution) {
        this.solution = solution;
        observations = solution.problem().observations();
        verdicts = new Verdicts(solution);
        scatter = verdicts.scatter();
    }

    /**
     * Returns the suspect points, the largest deviation first. The options' objective plays no part.
     *
     * @throws ThermobankException if the model cannot be fitted to the points at all
     */
    public static List<Suspect> screen(Problem problem, FitOptions options) {
        FitOptions robust = options.withObjective(FitOptions.Objective.ROBUST);
        Screening all = new Screening(Regression.solve(problem, robust));
        Screening screening = all.weakerOfTwo()
                .map(paper -> new Screening(
                        Regression.solve(problem, robust, one -> one.paper().equals(paper))))
                .orElse(all);
        return Stream.concat(screening.unsolved(problem), screening.suspects()).toList();
    }

    /** Two papers that disagree have no majority to decide between them. The one with fewer points is named. */
    private Optional<String> weakerOfTwo() {
        List<List<Integer>> papers = verdicts.papers();
        if (papers.size() != 2
                || !scatter.disagreesBy(observations.get(0).reproducibility().poor())) {
            return Optional.empty();
        }
        List<Integer> weaker = Collections.min(papers, Comparator.comparingInt(List::size));
        String paper = observations.get(weaker.get(0)).paper();
        long others = observations.stream()
                .filter(one -> !one.anchor() && !one.paper().equals(paper))
                .count();
        return others > solution.problem().unknowns().size() ? Optional.of(paper) : Optional.empty();
    }

    private Stream<Suspect> unsolved(Problem whole) {
        Set<Long> solved = observations.stream().map(Observation::pointId).collect(Collectors.toSet());
        return whole.observations().stream()
                .filter(one -> !solved.contains(one.pointId()))
                .map(one -> suspect(one, null, "a fit to the other points gives " + whole.noSolution() + " here"));
    }

    private Stream<Suspect> suspects() {
        List<List<Integer>> counted = new ArrayList<>();
        int others = scatter.counted().size();
        for (int k = 0; k < scatter.papers().size(); k++) {
            PaperFit paper = scatter.papers().get(k);
            List<Integer> members = verdicts.papers().get(k).stream()
                    .filter(i -> !observations.get(i).anchor())
                    .toList();
            if (verdicts.isFar(k)) {
                String reason = "its whole paper lies "
                        + Verdicts.distance(scatter, paper).replaceFirst("away$", "from")
                        + (others == 1
                                ? " the only other laboratory; either may be wrong"
                                : " the " + others + " other laboratories");
                members.forEach(i -> reasons.put(i, reason));
            } else if (!members.isEmpty()) {
                counted.add(members);
            }
        }
        accuseStrays(counted);
        return reasons.keySet().stream()
                .sorted(Comparator.<Integer>comparingDouble(i -> -Math.abs(verdicts.deviation(i)))
                        .thenComparing(i -> i))
                .map(i -> suspect(observations.get(i), solution.calculated().get(i), requireNonNull(reasons.get(i))));
    }

    /** Judges each point about its paper's offset, by the larger of that paper's noise and that of all. */
    private void accuseStrays(List<List<Integer>> papers) {
        List<double[]> deviations = papers.stream().map(this::aboutOffset).toList();
        double[] all = deviations.stream().flatMapToDouble(Arrays::stream).toArray();
        // A median estimates the scatter as well as a sum of squares would from about half as many points.
        double freedom = Math.max(1, (all.length - solution.problem().unknowns().size()) / 2.0);
        double limit = Vote.SIGMA_PER_MEDIAN
                * new TDistribution(null, freedom).inverseCumulativeProbability(1 - FALSE_ALARM / (2 * all.length));
        double pooled = Paper.medianMagnitude(all);
        for (int p = 0; p < papers.size(); p++) {
            double[] own = deviations.get(p);
            double noise = Math.max(pooled, Paper.medianMagnitude(own));
            for (int k = 0; k < own.length; k++) {
                int i = papers.get(p).get(k);
                if (Math.abs(own[k]) > limit * noise || verdicts.isWeightless(i)) {
                    accuse(i);
                }
            }
        }
    }

    private double[] aboutOffset(List<Integer> paper) {
        double[] deviations = paper.stream().mapToDouble(verdicts::deviation).toArray();
        double offset = paper.size() < FEWEST_FOR_OFFSET ? 0 : Paper.median(deviations);
        return Arrays.stream(deviations).map(deviation -> deviation - offset).toArray();
    }

    /** A point's uncertainty excuses it, as a fraction of either value. One as large as the value excuses nothing: it still bends other fits. */
    private void accuse(int i) {
        Observation observation = observations.get(i);
        double deviation = -Math.expm1(-Math.abs(verdicts.deviation(i)));
        String where = "lies " + Verdicts.side(scatter, verdicts.deviation(i)) + " a fit to the other points";
        if (observation.isVague() && deviation > observation.reproducibility().poor()) {
            reasons.put(i, where + ", and states an uncertainty as large as its value");
        } else if (deviation > 2 * observation.relativeUncertainty(UNSTATED)) {
            reasons.put(i, where + ", far outside their scatter");
        }
    }

    private static Suspect suspect(Observation observation, @Nullable Double calculated, String reason) {
        return new Suspect(
                observation.pointId(),
                observation.dataSetId(),
                observation.source().key(),
                observation.measured(),
                calculated,
                calculated == null ? null : observation.deviationPercent(calculated),
                reason);
    }
}
