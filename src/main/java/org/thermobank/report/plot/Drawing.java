package org.thermobank.report.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Interval;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.model.Predictor;

/** Makes one figure: evaluates the parameter sets along the isolines and at the samples. */
record Drawing(String title, List<String> components, Abscissa abscissa, Ordinate ordinate) {
    /** Readers with any kind of colour vision can tell so many colours apart. */
    static final int COLOURS = 7;

    private static final int STEPS = 40;
    private static final int MOST_FLAGS = 2;

    /** An axis whose ends differ by more than this factor is logarithmic. */
    private static final double WIDE = 50;

    /** Returns the figure, with those of the sets that have something to show in it; nothing if it would be empty. */
    Optional<Figure> of(List<Isoline> lines, List<ParameterSet> candidates) {
        List<Sample> samples =
                lines.stream().flatMap(line -> line.samples().stream()).toList();
        boolean logX = abscissa == Abscissa.PRESSURE && ordinate.solutes().isEmpty() && isWide(samples, this::x);
        boolean logY = ordinate.solutes().size() == 1
                || abscissa == Abscissa.INVERSE_TEMPERATURE
                || isWide(samples, Sample::value);

        List<ParameterSet> sets = new ArrayList<>();
        List<List<Figure.Curve>> curves = lines.stream()
                .<List<Figure.Curve>>map(line -> new ArrayList<>())
                .toList();
        List<List<@Nullable Float>> values = samples.stream()
                .<List<@Nullable Float>>map(sample -> new ArrayList<>())
                .toList();
        for (ParameterSet set : candidates) {
            if (!set.model().properties().contains(ordinate.property())) {
                continue;
            }
            List<List<Figure.Curve>> own = lines.stream()
                    .map(line -> curves(line, set, sets.size(), logX))
                    .toList();
            List<Optional<Double>> calculated = samples.stream()
                    .map(sample -> sample.vapor() ? Optional.<Double>empty() : set.calculated(ordinate, sample))
                    .toList();
            if (own.stream().anyMatch(found -> !found.isEmpty())
                    || calculated.stream().anyMatch(Optional::isPresent)) {
                sets.add(set);
                IntStream.range(0, own.size()).forEach(i -> curves.get(i).addAll(own.get(i)));
                IntStream.range(0, values.size())
                        .forEach(i -> values.get(i)
                                .add(calculated.get(i).map(this::scaled).orElse(null)));
            }
        }

        List<String> sources =
                samples.stream().map(Sample::source).distinct().sorted().toList();
        Iterator<List<@Nullable Float>> next = values.iterator();
        List<Figure.Group> groups = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<Figure.Marker> markers = new ArrayList<>();
            for (Sample sample : lines.get(i).samples()) {
                markers.add(new Figure.Marker(
                        (float) x(sample),
                        scaled(sample.value()),
                        Collections.binarySearch(sources, sample.source()),
                        sample.excluded(),
                        sample.vapor(),
                        sample.details(components),
                        next.next()));
            }
            if (!markers.isEmpty() || !curves.get(i).isEmpty()) {
                groups.add(new Figure.Group(lines.get(i).label(), markers, curves.get(i)));
            }
        }
        String xLabel = abscissa.label(components) + (abscissa == Abscissa.COMPOSITION && isPxy() ? " and y₁" : "");
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        title,
                        new Figure.Axis(xLabel, logX),
                        new Figure.Axis(ordinate.label(), logY, ordinate.isAbsolute() ? largest(samples) : null),
                        sources,
                        sets.stream().map(ParameterSet::label).toList(),
                        compared(sets),
                        Figure.Show.BOTH,
                        panels(groups)));
    }

    /** Chooses what the first set is compared with: the paper's parameters of its model, or of any, or the next set. */
    private static int compared(List<ParameterSet> sets) {
        return IntStream.range(1, sets.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                i -> sets.get(0).published() || !sets.get(i).published())
                        .thenComparing(i -> sets.get(0).published()
                                || !sets.get(i).model().equals(sets.get(0).model())))
                .orElse(-1);
    }

    private static List<Figure.Panel> panels(List<Figure.Group> groups) {
        int count = (groups.size() + COLOURS - 1) / COLOURS;
        return IntStream.range(0, count)
                .mapToObj(i -> groups.subList(i * groups.size() / count, (i + 1) * groups.size() / count))
                .map(part -> new Figure.Panel(
                        part.get(0).label() + " to " + part.get(part.size() - 1).label(), part))
                .toList();
    }

    /** Returns a set's curve along a line, with the dew curve beside a bubble curve; none if it has no two values there. */
    private List<Figure.Curve> curves(Isoline line, ParameterSet set, int index, boolean logX) {
        Conditions anchor = line.anchor();
        Interval span = line.span() != null
                ? line.span()
                : Interval.spanning(line.samples().stream().mapToDouble(this::x));
        Predictor predictor = anchor == null ? null : set.predictorAt(anchor).orElse(null);
        if (anchor == null
                || predictor == null
                || span == null
                || span.min() == span.max()
                || (abscissa == Abscissa.COMPOSITION && components.size() != 2)) {
            return List.of();
        }
        List<Figure.@Nullable Vertex> main = new ArrayList<>();
        List<Figure.@Nullable Vertex> dew = new ArrayList<>();
        Set<String> flags = new LinkedHashSet<>();
        for (int step = 0; step <= STEPS; step++) {
            double x = position(span, (double) step / STEPS, logX);
            Conditions at = abscissa.moved(anchor, x, components);
            List<Prediction> predictions = set.predict(predictor, ordinate, at);
            Prediction found = set.pick(predictions, ordinate, at).orElse(null);
            if (found == null) {
                predictions.stream()
                        .limit(1)
                        .filter(first -> first.value() == null)
                        .forEach(first -> flags.addAll(warnings(first)));
                main.add(null);
                dew.add(null);
                continue;
            }
            flags.addAll(warnings(found));
            boolean extrapolated = found.has(FlagKind.EXTRAPOLATED);
            float y = scaled(found.orElseThrow());
            main.add(new Figure.Vertex(
                    (float) x,
                    y,
                    scaled(Objects.requireNonNullElse(found.low(), found.orElseThrow())),
                    scaled(Objects.requireNonNullElse(found.high(), found.orElseThrow())),
                    extrapolated));
            dew.add(Ordinate.named(
                            isPxy() ? predictions : List.of(),
                            "y" + (set.components().indexOf(components.get(0)) + 1))
                    .map(vapor -> new Figure.Vertex((float) vapor.orElseThrow(), y, extrapolated))
                    .orElse(null));
        }
        List<String> warnings = flags.stream().limit(MOST_FLAGS).toList();

        return Stream.of(main, dew)
                .filter(vertices -> vertices.stream().filter(Objects::nonNull).count() > 1)
                .map(vertices -> new Figure.Curve(index, vertices, warnings))
                .toList();
    }

    /** Curves bend most at low pressure and near a pure component, so the steps are shortest there. */
    private double position(Interval span, double share, boolean logX) {
        if (logX || !ordinate.solutes().isEmpty()) {
            return span.min() * Math.pow(span.max() / span.min(), share);
        }
        double spread = abscissa == Abscissa.COMPOSITION ? (1 - Math.cos(Math.PI * share)) / 2 : share;
        return Math.min(span.max(), span.min() + spread * (span.max() - span.min()));
    }

    /** Returns the flags that a curve does not show by being faint, or by having no band. */
    private static List<String> warnings(Prediction prediction) {
        return prediction.flags().stream()
                .filter(flag -> !EnumSet.of(FlagKind.EXTRAPOLATED, FlagKind.NO_INTERVAL)
                        .contains(prediction.flagKinds().get(flag)))
                .toList();
    }

    private float largest(List<Sample> samples) {
        return scaled(samples.stream()
                .mapToDouble(sample -> Math.abs(sample.value()))
                .max()
                .orElse(0));
    }

    private boolean isPxy() {
        return ordinate.property().equals(Property.BUBBLE_PRESSURE) && components.size() == 2;
    }

    double x(Sample sample) {
        return abscissa.of(sample.at(), components);
    }

    private float scaled(double value) {
        return (float) (value * ordinate.factor());
    }

    private static boolean isWide(List<Sample> samples, ToDoubleFunction<Sample> coordinate) {
        Interval range = Interval.spanning(samples.stream().mapToDouble(coordinate));
        return range != null && range.min() > 0 && range.max() > WIDE * range.min();
    }
}
