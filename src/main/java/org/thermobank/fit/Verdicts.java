package org.thermobank.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.thermobank.data.PaperFit;
import org.thermobank.data.Scatter;
import org.thermobank.data.Source;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;
import org.thermobank.property.ResidualKind;

/** How each paper and point fares in a solution, whatever its objective. */
final class Verdicts {
    private final Solution solution;
    private final List<Observation> observations;

    /** The positions of each paper's observations, in the order of the sources' keys. */
    private final List<List<Integer>> papers;

    Verdicts(Solution solution) {
        this.solution = solution;
        observations = solution.problem().observations();
        papers = List.copyOf(IntStream.range(0, observations.size())
                .filter(i -> observations.get(i).isPrimary())
                .boxed()
                .sorted(Comparator.comparing(i -> observations.get(i).source().key()))
                .collect(Collectors.groupingBy(
                        i -> observations.get(i).paper(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Returns the positions of each paper's observations, in the order of {@link #scatter}. */
    List<List<Integer>> papers() {
        return papers;
    }

    /** Returns ln(calculated/measured), unless the value may be zero. */
    double deviation(int i) {
        return observations.get(i).inLogarithms().residual(solution.calculated().get(i));
    }

    boolean isWeightless(int i) {
        return !solution.weights().isEmpty()
                && !observations.get(i).anchor()
                && solution.weights().get(i) == 0;
    }

    private boolean isSetAside(List<Integer> paper) {
        return paper.stream().anyMatch(this::isWeightless)
                && paper.stream()
                        .allMatch(i -> isWeightless(i) || observations.get(i).anchor());
    }

    /** Tells whether a paper, by its place in {@link #papers}, is set aside for its distance and not for its uncertainties. */
    boolean isFar(int paper) {
        List<Integer> members = papers.get(paper);
        return isSetAside(members)
                && members.stream()
                        .anyMatch(i -> isWeightless(i) && !observations.get(i).isVague());
    }

    /** Returns the observations that the parameters rest on. */
    List<Observation> counted() {
        return papers.stream()
                .filter(paper -> !isSetAside(paper))
                .flatMap(List::stream)
                .filter(i -> !isWeightless(i))
                .map(observations::get)
                .toList();
    }

    Scatter scatter() {
        Observation first = observations.get(papers.get(0).get(0));
        return new Scatter(
                papers.stream().map(this::fit).toList(), first.kind() == ResidualKind.ABSOLUTE ? first.scale() : null);
    }

    private PaperFit fit(List<Integer> paper) {
        boolean setAside = isSetAside(paper);
        double[] deviations = paper.stream()
                .filter(i -> setAside || !isWeightless(i))
                .mapToDouble(this::deviation)
                .toArray();
        Source source = observations.get(paper.get(0)).source();
        return new PaperFit(
                source.key(),
                source.doi(),
                paper.size(),
                StatUtils.mean(deviations),
                Math.sqrt(StatUtils.sumSq(deviations) / deviations.length),
                setAside);
    }

    /** Names what a robust fit has set aside. */
    Stream<String> notes() {
        Scatter scatter = scatter();
        List<String> far = new ArrayList<>();
        List<Integer> vague = new ArrayList<>();
        List<Integer> strays = new ArrayList<>();
        for (int k = 0; k < papers.size(); k++) {
            PaperFit fit = scatter.papers().get(k);
            List<Integer> weightless =
                    papers.get(k).stream().filter(this::isWeightless).toList();
            if (isFar(k)) {
                far.add(fit.source() + " (" + distance(scatter, fit) + ")");
            } else {
                weightless.forEach(i -> (observations.get(i).isVague() ? vague : strays).add(i));
            }
        }
        Problem problem = solution.problem();
        return Stream.of(
                        far.isEmpty() ? null : "set aside, far from the other papers: " + String.join(", ", far),
                        strays.isEmpty()
                                ? null
                                : "set aside, far from the rest of their paper: " + Estimator.name(problem, strays),
                        vague.isEmpty()
                                ? null
                                : "set aside, with an uncertainty as large as the value: "
                                        + Estimator.name(problem, vague))
                .flatMap(Stream::ofNullable);
    }

    /** Says where a paper lies. One with a wrong slope lies on both sides. */
    static String distance(Scatter scatter, PaperFit paper) {
        return Math.abs(paper.bias()) > 0.8 * paper.rms()
                ? side(scatter, paper.bias())
                : "about " + scatter.inWords(paper.rms()) + " away";
    }

    /** Says where measured values lie that have this deviation from a fit, such as "12% below". */
    static String side(Scatter scatter, double deviation) {
        return scatter.inWords(-deviation) + (deviation > 0 ? " below" : " above");
    }
}
