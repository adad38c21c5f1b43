package org.thermobank.job.importing;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thermobank.answer.Substance;
import org.thermobank.base.Deviations;
import org.thermobank.base.Numbers;
import org.thermobank.base.PhysicalConstants;
import org.thermobank.data.Answer;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Circumstance;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.State;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Predictors;
import org.thermobank.job.Substances;
import org.thermobank.job.fitting.Evaluation;
import org.thermobank.modelling.PurePhase;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;
import org.thermobank.store.Session;

/** Sets an import's new points beside what the bank answers today. It never refuses or excludes anything. */
final class ImportReview {
    /** Of more data sets than this, as a whole archive has, only the first are looked at. */
    static final int MOST_SETS = 200;

    private ImportReview() {}

    /** Adds warnings to the tally, and the fits that evaluation would make. */
    static void run(Session session, ImportTally tally) {
        tally.constants.forEach(set -> tally.warnings.addAll(
                LibraryReview.of(session, session.components().byId(set.getKey()), set.getValue())));
        ComponentResolver resolver = new ComponentResolver(session);
        tally.modelled.stream()
                .collect(Collectors.groupingBy(
                        set -> set.series().components(), LinkedHashMap::new, Collectors.toList()))
                .forEach((names, sets) -> {
                    if (names.size() == 1) {
                        Substance substance = Substances.read(session, resolver.find(names.get(0)));
                        sets.forEach(set -> outside(set, point -> answers(substance, set.series(), point))
                                .ifPresent(tally.warnings::add));
                    } else {
                        sets.forEach(set -> outsideMixture(new Predictors(session, resolver), resolver.find(names), set)
                                .ifPresent(tally.warnings::add));
                    }
                    tally.evaluable.addAll(Evaluation.evaluable(
                            session,
                            names,
                            sets.stream().map(set -> set.series().property()).collect(Collectors.toSet())));
                });
    }

    private record Miss(Measurement point, Answer answer) {
        double percent() {
            return Deviations.percent(point.value(), answer.value(), answer.value());
        }
    }

    /** Looks at the properties that a pure liquid has too, which are never zero. Where the bank has no answer, nothing lies outside it. */
    private static Optional<String> outsideMixture(Predictors predictors, List<Component> components, DataSet set) {
        Property property = set.series().property();
        if (!Predictors.answers(property)
                || !PropertyTable.of(property).appliesToPure()
                || Substance.needsNoTemperature(property)) {
            return Optional.empty();
        }
        return unlessRefused(() -> predictors.mixture(property, components))
                .flatMap(mixture -> outside(
                        set,
                        point -> unlessRefused(() -> mixture.at(
                                        property,
                                        new State(
                                                Objects.requireNonNullElse(point.temperature(), Double.NaN),
                                                point.pressure(),
                                                null,
                                                point.fractions())))
                                .orElse(List.of())));
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException noAnswer) {
            return Optional.empty();
        }
    }

    private static Optional<String> outside(DataSet set, Function<Measurement, List<Answer>> answers) {
        Series series = set.series();
        PropertyRow row = PropertyTable.of(series.property());
        List<Miss> misses = set.measurements().stream()
                .filter(point -> point.exclusion() == null && row.question() != null)
                .flatMap(point -> answers.apply(point).stream().limit(1).map(answer -> new Miss(point, answer)))
                .filter(miss -> isComparable(series, miss.answer())
                        && !requireNonNull(miss.answer().interval())
                                .contains(miss.point().value(), 0))
                .toList();
        return misses.stream()
                .max(Comparator.comparingDouble(miss -> Math.abs(miss.percent())))
                .map(worst -> misses.size() + " of "
                        + Numbers.count(set.measurements().size(), "new value") + " of the " + row.plainName() + " of "
                        + series.system() + " from " + series.source().key()
                        + (misses.size() == 1 ? " lies" : " lie") + " outside the interval of the present answer ("
                        + worst.answer().provenance().source() + "), by up to "
                        + Numbers.text(Math.abs(worst.percent()), 2)
                        + (worst.percent() > 0 ? "% above it" : "% below it")
                        + (worst.point().temperature() == null
                                ? ""
                                : " at " + Numbers.text(worst.point().temperature()) + " K")
                        + ". They are in use.");
    }

    private static List<Answer> answers(Substance substance, Series series, Measurement point) {
        Double temperature = point.temperature();
        if (Substance.needsNoTemperature(series.property())) {
            return substance.withoutTemperature(
                    series.property(), Objects.requireNonNullElse(point.pressure(), PhysicalConstants.ATMOSPHERE));
        }
        boolean saturated = Phases.SATURATED_LIQUID.equals(series.phase());
        return temperature == null
                ? List.of()
                : substance.at(
                        series.property(),
                        new State(temperature, saturated ? null : point.pressure(), null, List.of()),
                        false);
    }

    /** An answer says nothing of points in another phase, or where it is extrapolated or only a cubic equation's. */
    private static boolean isComparable(Series series, Answer answer) {
        PurePhase phase = Phases.LIQUID.equals(answer.phase())
                ? PurePhase.LIQUID
                : "solid".equals(answer.phase()) ? PurePhase.SOLID : PurePhase.GAS;
        boolean samePhase = answer.phase() == null
                ? series.circumstances(Circumstance.Kind.PHASE).isEmpty()
                        || series.property().name().startsWith("critical")
                : phase.includes(series.phase()) || answer.phase().equals(series.phase());
        return samePhase
                && answer.interval() != null
                && !answer.has(FlagKind.EXTRAPOLATED)
                && !answer.provenance().model().startsWith("volume.");
    }
}
