package org.thermobank.report.papers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.data.Reproduction.Value;
import org.thermobank.data.Reproduction.Verdict;
import org.thermobank.data.ThermobankException;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.data.Version;
import org.thermobank.fit.Regression;
import org.thermobank.job.answering.Lookups;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Dependency;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Lineage;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.PointSource;
import org.thermobank.modelling.Problem;

/** Judges Lee's parameters on the measurements that a bank has today, beside parameters fitted to those. */
final class OtherMeasurements {
    private static final int PARAMETER_DECIMALS = 5;

    private final Lookups bank;
    private final Map<Set<String>, List<Point>> usable = new HashMap<>();

    OtherMeasurements(Lookups bank) {
        this.bank = bank;
    }

    /** Returns a section for each system of these rows that has usable points. */
    List<Section> sections(List<StoredRow> rows, Function<StoredRow, String> place) {
        Map<String, List<StoredRow>> bySystem = rows.stream()
                .filter(row -> !points(row.version()).isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.version().fit().system(), LinkedHashMap::new, Collectors.toList()));
        List<Section> sections = new ArrayList<>();
        bySystem.forEach((system, ofSystem) -> sections.add(new Section(
                system + ", on the bank's measurements",
                explanation(ofSystem.get(0).version()),
                ofSystem.stream()
                        .flatMap(row -> figures(row, place.apply(row)).stream())
                        .toList())));
        return sections;
    }

    private String explanation(Version published) {
        List<Point> points = points(published);
        return Numbers.count(points.size() / (published.species().size() - 1), "point") + " from "
                + points.stream()
                        .map(point -> point.series().source().key())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("; "))
                + ". Both sets of parameters use the paper's constants, and are judged on these points. Ours are also fitted to"
                + " them, which favours ours. The printed AAD is on the authors' own points"
                + (published.parents().isEmpty() ? "." : ", and is the mean of the two solutes'.");
    }

    private List<Figure> figures(StoredRow row, String place) {
        Version version = row.version();
        String model = row.model();
        Parameters published = Lineage.stored(version);
        Parameters inherited =
                Lineage.inherited(ModelRegistry.named(model), version.fit().components(), version.parents());
        ParameterDeviations theirs;
        try {
            theirs = ParameterDeviations.of(problem(version, inherited, FitOptions.FugacityAt.SOLVED), published);
        } catch (TooFewPointsException e) {
            return List.of(unprinted(model, Value.NONE, "Not judged: " + e.getMessage()));
        }
        double atMeasured = ParameterDeviations.of(
                        problem(version, inherited, FitOptions.FugacityAt.MEASURED), published)
                .mean();

        Map<String, Double> fitted = Map.of();
        Figure oursJudged;
        try {
            Problem problem = ourProblem(version);
            Parameters values = Regression.solve(problem, FitOptions.DEFAULT).values();
            ParameterDeviations ours = ParameterDeviations.of(problem, values);
            fitted = values.values();
            oursJudged =
                    unprinted(model + ", AAD of ours", Printed.value(ours.mean(), 2), ourNote(version, ours, theirs));
        } catch (ThermobankException e) {
            oursJudged = unprinted(model + ", AAD of ours", Value.NONE, "The fit failed: " + e.getMessage());
        }

        List<Figure> figures = new ArrayList<>();
        for (String name :
                ModelRegistry.named(model).parameterNames(version.species().size())) {
            if (published.has(name)) {
                figures.add(new Figure(
                        place,
                        model + ", " + name,
                        "",
                        Printed.value(published.get(name), PARAMETER_DECIMALS),
                        Printed.value(fitted.getOrDefault(name, Double.NaN), PARAMETER_DECIMALS),
                        Verdict.NOT_COMPARABLE,
                        ""));
            }
        }
        figures.add(new Figure(
                place,
                model + ", AAD of the published",
                "%",
                Printed.value(row.aad(), 2),
                Printed.value(theirs.mean(), 2),
                Verdict.NOT_COMPARABLE,
                theirNote(theirs, atMeasured)));
        figures.add(oursJudged);
        return figures;
    }

    private static String theirNote(ParameterDeviations theirs, double atMeasured) {
        String lost = theirs.unsolved() == 0
                ? ""
                : "No dilute solution at " + theirs.unsolved() + " of " + theirs.points()
                        + " points, which this AAD leaves out. ";
        String smooth = Double.isFinite(atMeasured) ? percent(atMeasured) + " with phi at the measured y." : "";
        return (lost + smooth).strip();
    }

    private String ourNote(Version version, ParameterDeviations ours, ParameterDeviations theirs) {
        List<String> sentences = new ArrayList<>();
        if (theirs.unsolved() > 0 && theirs.unsolved() < theirs.points()) {
            sentences.add(
                    "On all points; " + percent(ours.meanWhereSolved(theirs)) + " on those that the published solve.");
        }
        version.parents().stream()
                .filter(parent -> !canFit(parent))
                .forEach(parent -> sentences.add(
                        "With the published k12 of " + parent.fit().system() + "."));
        return String.join(" ", sentences);
    }

    /** As in a bank, a k23 builds on the binaries' fits, or on their published values where there can be no fit. */
    private Problem ourProblem(Version published) {
        Parameters inherited = Parameters.NONE;
        List<String> components = published.fit().components();
        for (Dependency.OnFit binary :
                ModelRegistry.named(published.fit().model()).parentFits(components.size())) {
            Version parent = published.parents().stream()
                    .filter(one -> one.fit().components().equals(binary.pick(components)))
                    .findFirst()
                    .orElseThrow();
            inherited = inherited.with(binary.rename(
                    canFit(parent)
                            ? Regression.solve(ourProblem(parent), FitOptions.DEFAULT)
                                    .values()
                            : Lineage.stored(parent)));
        }
        return problem(published, inherited, FitOptions.FugacityAt.SOLVED);
    }

    private boolean canFit(Version binary) {
        return points(binary).size() > binary.parameters().size();
    }

    private Problem problem(Version published, Parameters inherited, FitOptions.FugacityAt fugacityAt) {
        return ModelRegistry.named(published.fit().model())
                .problem(new FitInputs(
                        published.species(),
                        points(published),
                        inherited,
                        FitOptions.DEFAULT.withFugacityAt(fugacityAt)));
    }

    private List<Point> points(Version published) {
        PointSource source = (components, property) -> usable.computeIfAbsent(
                Set.copyOf(components), system -> bank.usablePoints(components, List.of(property)));
        return ModelRegistry.named(published.fit().model())
                .select(published.fit().components(), source, false)
                .stream()
                .flatMap(selection -> selection.points().stream())
                .toList();
    }

    private static Figure unprinted(String name, Value computed, String note) {
        return new Figure("", name, "%", Value.NONE, computed, Verdict.NOT_COMPARABLE, note);
    }

    private static String percent(double number) {
        return Printed.value(number, 2).text() + "%";
    }
}
