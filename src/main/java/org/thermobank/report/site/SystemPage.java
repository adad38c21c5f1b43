package org.thermobank.report.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.base.Words;
import org.thermobank.data.Component;
import org.thermobank.data.Fit;
import org.thermobank.data.FitNotice;
import org.thermobank.data.Interval;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Parameter;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.job.answering.Dossier;
import org.thermobank.job.answering.Inventory;
import org.thermobank.model.ModelInfo;
import org.thermobank.modelling.Lineage;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.report.plot.Figure;
import org.thermobank.report.plot.Figures;
import org.thermobank.report.plot.ParameterSet;
import org.thermobank.report.site.HtmlTable.Style;
import org.thermobank.report.site.Page.Section;
import org.thermobank.store.repository.DataSetSummary;

/**
 * The page of one system.
 *
 * @param model the only one whose fits are shown; null for all
 */
record SystemPage(
        Inventory.Entry system,
        List<Component> components,
        Dossier dossier,
        List<ModelRanking> standings,
        @Nullable String model) {

    Page page() {
        List<Dossier.Fits> fits = shownFits();
        List<Page.Link> lead = IntStream.range(0, components.size())
                .mapToObj(i -> new Page.Link(
                        (components.size() > 1 ? "(" + (i + 1) + ") " : "")
                                + components.get(i).name(),
                        "../" + Page.ofComponent(components.get(i))))
                .toList();
        List<Figure> figures = new Figures(
                        system.components(),
                        dossier.points(),
                        fits.stream().map(ParameterSet::of).toList())
                .all();
        return new Page(
                Page.ofSystem(system),
                "System",
                system.name(),
                lead,
                List.of(
                        Section.of(
                                "Stale fits",
                                "These differ from what today's data would give. \"thermobank refit\" remakes them.",
                                stale()),
                        new Section("Figures", List.of(figureNote()), figures, List.of()),
                        new Section(
                                "Parameters",
                                List.of(
                                        "In SI units, with one standard error. AAD is the mean magnitude of the relative deviations; a published one is the authors', on their own points."),
                                List.of(),
                                List.of(parameters(fits, false), parameters(fits, true))),
                        new Section(
                                "Ranking",
                                List.of(),
                                List.of(),
                                standings.stream()
                                        .filter(family -> model == null || model.startsWith(family.family() + "."))
                                        .map(ModelRanking::table)
                                        .toList()),
                        Section.of("Versions", "", versions(fits)),
                        Section.of("Data", dataNote(), dataSets()),
                        Section.of("Citations", "", Citations.of(dossier.sources().stream()), equations(fits))));
    }

    /** Returns the fits before the published sets, each in the order of their ranking. */
    private List<Dossier.Fits> shownFits() {
        List<Fit> ranked = standings.stream()
                .flatMap(family -> family.places().stream())
                .flatMap(place -> Stream.ofNullable(place.fits()))
                .map(Dossier.Fits::fit)
                .toList();
        return dossier.fits().stream()
                .filter(fits -> model == null || fits.fit().model().equals(model))
                .sorted(Comparator.comparing(Dossier.Fits::published)
                        .thenComparing(fits -> fits.published() && fits.fit().isotherm() != null)
                        .thenComparingInt(
                                fits -> ranked.contains(fits.fit()) ? ranked.indexOf(fits.fit()) : ranked.size()))
                .toList();
    }

    private String figureNote() {
        return dossier.points().stream().noneMatch(point -> point.property().equals(Property.SOLUBILITY))
                        && dossier.fits().stream()
                                .anyMatch(fits -> fits.model().properties().contains(Property.SOLUBILITY))
                ? "The bank has no solubility points for this system, so those figures show the published curves alone, over the range that their authors state."
                : "";
    }

    private String dataNote() {
        long unplaced = dossier.points().stream()
                .filter(point -> Figures.isPlotted(point.property()) && !Figures.isDrawn(point))
                .count();
        return unplaced == 0
                ? ""
                : "Not drawn, for want of a temperature, pressure or composition, or of a possible value: "
                        + Numbers.count(unplaced, "point") + ".";
    }

    private HtmlTable stale() {
        return new HtmlTable.Of<FitNotice>()
                .column("Fit", Style.NUMBER, FitNotice::fitId)
                .column("Model", Style.LINES, FitNotice::model)
                .column("Isotherm", Style.LINES, FitNotice::isotherm)
                .column("Why", Style.PROSE, FitNotice::reason)
                .rows(system.stale());
    }

    private HtmlTable parameters(List<Dossier.Fits> fits, boolean published) {
        return new HtmlTable.Of<Version>()
                .column("Fit", Style.NUMBER, version -> version.fit().id())
                .column("Model", Style.LINES, version -> version.fit().model() + origin(version.fit()))
                .column("Isotherm", Style.LINES, version -> version.fit().isotherm())
                .column(
                        "Parameters",
                        Style.LINES,
                        version -> version.parameters().stream()
                                .map(parameter -> text(parameter, published))
                                .collect(Collectors.joining("\n")))
                .column("Points", Style.NUMBER, version -> version.statistics().points())
                .column("AAD / %", Style.NUMBER, SystemPage::aad)
                .percent("Bias", version -> version.statistics().biasPercent())
                .column("Range", Style.LINES, SystemPage::range)
                .column("Notes", Style.PROSE, this::notes)
                .rows(
                        published ? "Published" : "Fitted",
                        "",
                        fits.stream()
                                .filter(one -> one.published() == published)
                                .flatMap(one -> one.current().stream())
                                .toList());
    }

    private static String origin(Fit fit) {
        String variant = ParameterSet.variant(fit).replaceFirst("^published by |^fitted(, |$)", "");
        return variant.isEmpty() ? "" : "\n" + variant;
    }

    private static String text(Parameter parameter, boolean published) {
        Double error = parameter.standardError();
        return parameter.name() + " = " + Numbers.text(parameter.estimate())
                + (error == null ? "" : " ± " + Numbers.text(error, 2))
                + (published || parameter.status() == Parameter.Status.FITTED
                        ? ""
                        : " (" + Words.of(parameter.status()) + ")");
    }

    private static String aad(Version version) {
        Statistics statistics = version.statistics();
        return Stream.concat(
                        Stream.ofNullable(statistics.aadPercent()).map(HtmlTable::percent),
                        version.fit().components().stream()
                                .filter(statistics.aadByComponent()::containsKey)
                                .map(name -> name + " "
                                        + HtmlTable.percent(requireNonNull(
                                                statistics.aadByComponent().get(name)))))
                .collect(Collectors.joining("\n"));
    }

    private static String range(Version version) {
        ValidRange range = version.result().range();
        Isotherm isotherm = version.fit().isotherm();
        boolean isobaric = ModelRegistry.named(version.fit().model()).info().scope() == ModelInfo.Scope.ISOTHERMAL;
        return Stream.concat(
                        Stream.ofNullable(isotherm == null ? range.temperatures() : null)
                                .map(kelvins -> text(kelvins, 1) + " K"),
                        Stream.ofNullable(isobaric ? null : range.pressures())
                                .map(pascals -> text(pascals, 1e5) + " bar"))
                .collect(Collectors.joining("\n"));
    }

    private static String text(Interval interval, double unit) {
        return Stream.of(interval.min(), interval.max())
                .map(end -> Numbers.text(end / unit, 5))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private String notes(Version version) {
        List<String> notes = new ArrayList<>();
        if (system.stale().stream()
                .anyMatch(notice -> Objects.equals(notice.fitId(), version.fit().id()))) {
            notes.add("stale");
        }
        Optional.ofNullable(version.result().unusable()).ifPresent(reason -> notes.add("unusable: " + reason));
        if (!version.fit().components().equals(system.components())) {
            notes.add("numbered in the order " + version.fit().system());
        }
        version.parents()
                .forEach(parent -> notes.add("builds on " + parent.fit().system() + " (" + parent.label() + ")"));
        notes.addAll(version.result().notes());
        return String.join("\n", notes);
    }

    private static HtmlTable versions(List<Dossier.Fits> fits) {
        List<Version> all = fits.stream()
                .flatMap(one -> one.history().stream().filter(version -> !one.published() || version.number() > 1))
                .sorted(Comparator.comparing(Version::createdAt)
                        .thenComparingLong(Version::id)
                        .reversed())
                .toList();
        Map<List<Number>, Version> byNumber = fits.stream()
                .flatMap(one -> one.history().stream())
                .collect(Collectors.toMap(
                        version -> List.<Number>of(version.fit().id(), version.number()), version -> version));
        return new HtmlTable.Of<Version>()
                .column("Fit", Style.NUMBER, version -> version.fit().id())
                .column("Model", Style.LINES, version -> version.fit().model())
                .column("Isotherm", Style.LINES, version -> version.fit().isotherm())
                .column("Version", Style.NUMBER, Version::number)
                .column("Made, UTC", Style.LINES, version -> Templates.time(version.createdAt()))
                .column("What changed", Style.PROSE, Version::reason)
                .column(
                        "Parameters that moved",
                        Style.LINES,
                        version ->
                                moves(byNumber.get(List.<Number>of(version.fit().id(), version.number() - 1)), version))
                .column("Points", Style.NUMBER, version -> version.statistics().points())
                .percent("AAD", version -> version.statistics().aadPercent())
                .rows(all);
    }

    private static String moves(@Nullable Version before, Version after) {
        Map<String, Double> former =
                before == null ? Map.of() : Lineage.stored(before).values();
        List<String> moves = new ArrayList<>();
        for (Parameter parameter : after.parameters()) {
            Double was = former.get(parameter.name());
            if (was != null && was != parameter.estimate()) {
                moves.add(parameter.name() + ": " + Numbers.text(was) + " → " + Numbers.text(parameter.estimate()));
            }
        }
        return String.join("\n", moves);
    }

    private HtmlTable dataSets() {
        Map<Long, Long> excluded = dossier.points().stream()
                .filter(Point::excluded)
                .collect(Collectors.groupingBy(Point::dataSetId, Collectors.counting()));
        Predicate<DataSetSummary> modelled =
                set -> Figures.isPlotted(set.series().property());
        return new HtmlTable.Of<DataSetSummary>()
                .column("Data set", Style.NUMBER, DataSetSummary::id)
                .column("Source", Style.WORDS, set -> set.series().source().key())
                .column("Property", Style.WORDS, set -> property(set.series()))
                .column("Phase", Style.WORDS, set -> set.series().phase())
                .column("Points", Style.NUMBER, set -> HtmlTable.count(set.points()))
                .column("Excluded", Style.NUMBER, set -> excluded.get(set.id()))
                .column("Note", Style.PROSE, set -> set.series().note())
                .rows(
                        "",
                        dossier.dataSets().stream().allMatch(modelled)
                                ? ""
                                : "Only the properties that models use are drawn, and have their excluded points counted. The view v_point has every point.",
                        dossier.dataSets().stream()
                                .sorted(Comparator.<DataSetSummary, Boolean>comparing(set -> !modelled.test(set))
                                        .thenComparing(
                                                set -> set.series().property().name()))
                                .toList());
    }

    private static String property(Series series) {
        Integer subject = series.subject();
        return series.property().name()
                + (subject == null || series.components().size() == 1
                        ? ""
                        : " of " + series.components().get(subject));
    }

    private static HtmlTable equations(List<Dossier.Fits> fits) {
        return new HtmlTable.Of<ModelInfo>()
                .column("Model", Style.LINES, ModelInfo::name)
                .column("Equation", Style.PROSE, ModelInfo::equation)
                .column("From", Style.WORDS, ModelInfo::citation)
                .rows(
                        "Equations",
                        "",
                        fits.stream()
                                .map(Dossier.Fits::model)
                                .distinct()
                                .sorted(Comparator.comparing(ModelInfo::name))
                                .toList());
    }
}
