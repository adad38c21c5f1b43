package org.thermobank.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.data.Interval;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/** Finds the data sets that disagree with a fit to the other laboratories. A laboratory is a paper. */
final class Laboratories {
    private static final int FEWEST_POINTS = 3;
    /** An offset counts from this quantile of the others' scatter: three standard deviations, given many points. */
    private static final double CONFIDENCE = 0.99865;
    /** The share of a data set's points that must lie on the offset's side. */
    private static final double ONE_SIDED = 0.8;

    private final Problem problem;
    private final Weights weights;

    /**
     * A data set that disagrees.
     *
     * @param members its observations' positions
     * @param offset the median of ln(calculated/measured) where the others measured too
     * @param strength the offset over the others' scatter
     * @param others the number of laboratories that it was compared with
     */
    record Disagreement(List<Integer> members, double offset, double strength, int others) {}

    Laboratories(Problem problem, Weights weights) {
        this.problem = problem;
        this.weights = weights;
    }

    /** Sets the worst aside and looks again, since a bad data set also makes the good ones look wrong. */
    List<Disagreement> disagreements() {
        List<Disagreement> found = new ArrayList<>();
        BitSet setAside = new BitSet();
        Collection<List<Integer>> candidates = groups(setAside, Observation::dataSetId);
        while (true) {
            // Of two laboratories, each disagrees with the other. The one with fewer points is named.
            List<Disagreement> round = candidates.stream()
                    .flatMap(members -> compare(members, setAside).stream())
                    .sorted(Comparator.comparingDouble(
                            one -> one.others() == 1 ? one.members().size() : -one.strength()))
                    .toList();
            if (round.isEmpty()) {
                return found;
            }
            found.add(round.get(0));
            round.get(0).members().forEach(setAside::set);
            candidates = round.stream().skip(1).map(Disagreement::members).toList();
        }
    }

    private Optional<Disagreement> compare(List<Integer> members, BitSet setAside) {
        String paper = observation(members.get(0)).paper();
        BitSet ignored = (BitSet) setAside.clone();
        positions(setAside).filter(i -> observation(i).paper().equals(paper)).forEach(ignored::set);
        List<Observation> others =
                positions(ignored).mapToObj(this::observation).toList();
        if (others.size() < problem.unknowns().size() + FEWEST_POINTS) {
            return Optional.empty();
        }
        List<Integer> overlap = members.stream().filter(coveredBy(others)).toList();
        if (overlap.size() < FEWEST_POINTS) {
            return Optional.empty();
        }
        RobustFit fit = new RobustFit(problem, weights, ignored);
        double offset = median(overlap, fit::deviation);
        // Each laboratory has one vote on the scatter, so that a large one cannot outvote the rest.
        double[] scatters = groups(ignored, Observation::paper).stream()
                .mapToDouble(laboratory -> median(laboratory, i -> Math.abs(fit.deviation(i))))
                .sorted()
                .toArray();
        double strength = Math.abs(offset) / (RobustFit.SIGMA_PER_MEDIAN * scatters[scatters.length / 2]);
        // A median estimates the scatter as well as a sum of squares would from about half as many points.
        double threshold = new TDistribution(
                        null, (others.size() - problem.unknowns().size()) / 2.0)
                .inverseCumulativeProbability(CONFIDENCE);
        boolean oneSided =
                overlap.stream().filter(i -> fit.deviation(i) * offset > 0).count() >= ONE_SIDED * overlap.size();
        boolean beyondUncertainty =
                2 * overlap.stream().filter(fit::beyondUncertainty).count() > overlap.size();
        return strength > threshold && oneSided && beyondUncertainty
                ? Optional.of(new Disagreement(members, offset, strength, scatters.length))
                : Optional.empty();
    }

    /** Outside the others' range a deviation tests the model's extrapolation, not the data. */
    private Predicate<Integer> coveredBy(List<Observation> others) {

        Predicate<Observation> covered = within(others, Observation::temperature, 1)
                .and(within(others, one -> Math.log(one.pressure()), 0.1))
                .and(within(others, Observation::composition, 0.05));
        return i -> covered.test(observation(i));
    }

    private static Predicate<Observation> within(
            List<Observation> others, ToDoubleFunction<Observation> variable, double margin) {
        Interval range = Interval.spanning(others.stream().mapToDouble(variable).filter(Double::isFinite));
        return one -> range == null
                || !Double.isFinite(variable.applyAsDouble(one))
                || range.contains(variable.applyAsDouble(one), margin);
    }

    private <K> Collection<List<Integer>> groups(BitSet leftOut, Function<Observation, K> key) {
        return positions(leftOut)
                .boxed()
                .collect(Collectors.groupingBy(i -> key.apply(observation(i)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private IntStream positions(BitSet leftOut) {
        return IntStream.range(0, problem.observations().size())
                .filter(i -> !leftOut.get(i) && !problem.observations().get(i).anchor());
    }

    private Observation observation(int i) {
        return problem.observations().get(i);
    }

    private static double median(List<Integer> positions, ToDoubleFunction<Integer> value) {
        return new Median().evaluate(positions.stream().mapToDouble(value).toArray());
    }
}
