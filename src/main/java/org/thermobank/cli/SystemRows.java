package org.thermobank.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.base.Words;
import org.thermobank.data.Interval;
import org.thermobank.data.Property;
import org.thermobank.data.Source;
import org.thermobank.data.SystemOverview;
import org.thermobank.data.ValidRange;
import org.thermobank.property.PropertyTable;

/** Prints what a bank holds on a mixture: for people a table of measurements and one of parameters, and for programs one of both. */
final class SystemRows {

    private static final int PAPERS_SHOWN = 2;

    private final SystemOverview system;
    private final String name;

    /** Measurements, which have no parameters, or the reverse. */
    private record Row(
            String property,
            String source,
            List<Source> papers,
            @Nullable Integer points,
            @Nullable Integer excluded,
            ValidRange range,
            SystemOverview.@Nullable ParameterSource parameters) {

        @Nullable
        Object of(Function<SystemOverview.ParameterSource, ? extends @Nullable Object> part) {
            return parameters == null ? null : part.apply(parameters);
        }
    }

    SystemRows(SystemOverview system) {
        this.system = system;
        name = String.join(" + ", system.components());
    }

    void print(Console console, Output output) {
        List<Row> measured = system.measured().stream()
                .map(one -> new Row(
                        one.property().name(),
                        one.source().key(),
                        List.of(one.source()),
                        one.points(),
                        one.excluded(),
                        one.range(),
                        null))
                .toList();
        List<Row> parameters = system.parameters().stream()
                .map(one -> new Row(
                        questions(one),
                        one.provenance().source(),
                        one.provenance().papers(),
                        one.points(),
                        null,
                        one.range(),
                        one))
                .toList();
        if (!output.isForPeople()) {
            output.print(
                    console,
                    forPrograms(),
                    Stream.concat(measured.stream(), parameters.stream()).toList());
            return;
        }
        console.print(name);
        console.print(measured.isEmpty() ? "\nThe bank has no measurements of this system." : "");
        output.print(
                console,
                withRanges(new Columns<Row>().add("measured", Row::property).add("source", Row::source))
                        .add("excluded", row -> Objects.equals(row.excluded(), 0) ? null : row.excluded()),
                measured);
        console.print(parameters.isEmpty() ? "\nIt has no parameters to answer with." : "");
        output.print(
                console,
                withRanges(new Columns<Row>()
                                .add("get", row -> row.property().isEmpty() ? "(predict only)" : row.property())
                                .add(
                                        "model",
                                        row -> row.of(one -> one.provenance().model()))
                                .add("fit", row -> row.of(SystemRows::fitId))
                                .add("source", Row::source))
                        .add("papers", row -> few(row.papers()))
                        .add("note", row -> row.of(SystemRows::note)),
                parameters);
        if (!measured.isEmpty() && parameters.isEmpty()) {
            console.print("To fit what has enough data: thermobank evaluate "
                    + system.components().stream().map(Words::quoted).collect(Collectors.joining(" ")));
        }
    }

    private Columns<Row> withRanges(Columns<Row> columns) {
        return columns.add("points", Row::points)
                .add("T/K", row -> text(row.range().temperatures(), 1, 5))
                .add("P/bar", row -> text(row.range().pressures(), 1e-5, 4))
                .add("x(" + system.components().get(0) + ")", row -> text(firstFraction(row), 1, 3));
    }

    private Columns<Row> forPrograms() {
        Columns<Row> columns = new Columns<Row>()
                .add("system", row -> name)
                .add("kind", row -> row.parameters() == null ? "measured" : "parameters")
                .add("property", Row::property)
                .add("model", row -> row.of(one -> one.provenance().model()))
                .add("fit_id", row -> row.of(SystemRows::fitId))
                .add("source", Row::source)
                .add("papers", row -> row.papers().stream().map(Source::paper).collect(Collectors.joining("; ")))
                .add("n_points", Row::points)
                .add("n_excluded", Row::excluded);
        addEnds(columns, "t_min_k", "t_max_k", row -> row.range().temperatures());
        addEnds(columns, "p_min_pa", "p_max_pa", row -> row.range().pressures());
        addEnds(columns, "x1_min", "x1_max", this::firstFraction);
        return columns.add("note", row -> row.of(SystemRows::note));
    }

    private static void addEnds(Columns<Row> columns, String min, String max, Function<Row, @Nullable Interval> range) {
        columns.add(
                        min,
                        row -> Optional.ofNullable(range.apply(row))
                                .map(Interval::min)
                                .orElse(null))
                .add(
                        max,
                        row -> Optional.ofNullable(range.apply(row))
                                .map(Interval::max)
                                .orElse(null));
    }

    private @Nullable Interval firstFraction(Row row) {
        return row.range().fractions().get(system.components().get(0));
    }

    /** Returns the properties as {@code get} takes them. */
    private static String questions(SystemOverview.ParameterSource parameters) {
        return parameters.properties().stream()
                .map(property -> PropertyTable.of(property).plainName().replace(' ', '-'))
                .collect(Collectors.joining("; "));
    }

    private static @Nullable Long fitId(SystemOverview.ParameterSource parameters) {
        return parameters.ofPairs()
                ? null
                : parameters.provenance().versions().get(0).fit().id();
    }

    private static @Nullable String note(SystemOverview.ParameterSource parameters) {
        if (parameters.ofPairs()) {
            return "from its pairs";
        }
        return parameters.properties().contains(Property.SOLUBILITY)
                ? "in " + parameters.components().get(0)
                : null;
    }

    private static String few(List<Source> papers) {
        return papers.stream().limit(PAPERS_SHOWN).map(Source::key).collect(Collectors.joining("; "))
                + (papers.size() > PAPERS_SHOWN ? " and " + (papers.size() - PAPERS_SHOWN) + " more" : "");
    }

    private static @Nullable String text(@Nullable Interval range, double factor, int digits) {
        return range == null
                ? null
                : Stream.of(range.min(), range.max())
                        .map(end -> Numbers.text(end * factor, digits))
                        .distinct()
                        .collect(Collectors.joining(".."));
    }
}
