package org.thermobank.format.chemsep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.CorrespondingStates;
import org.thermobank.base.Numbers;
import org.thermobank.base.PhysicalConstants;
import org.thermobank.data.Antoine;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitResult;
import org.thermobank.data.Interval;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.ThermobankException;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.format.PublishedFit;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.pure.ChemSepEquation;

/**
 * Holds a ChemSep vapor-pressure curve against the compound's own constants. Many miss their critical pressure by far. From where the
 * compound's Antoine curve starts, such a one is replaced by Wagner's equation through that curve and the critical point.
 */
final class VaporPressureCheck {
    private static final String WAGNER = "vapor-pressure.series";

    /** The shares by which a curve may miss Pc, one atmosphere at Tb, and the enthalpy that Clapeyron's equation gives there. */
    private static final double AT_CRITICAL = 0.03;

    private static final double AT_BOILING = 0.1;
    private static final double OF_ENTHALPY = 0.15;

    private static final int ANTOINE_VALUES = 10;
    private static final int SAMPLES = 100;

    private final Species species;
    private final ChemSepEquation curve;
    private final Interval range;
    private final @Nullable Solution wagner;

    VaporPressureCheck(Species species, ChemSepEquation curve, Interval range) {
        this.species = species;
        this.curve = curve;
        this.range = range;
        wagner = isSound() ? null : fitWagner();
    }

    private double constant(Quantity quantity) {
        return Objects.requireNonNullElse(species.find(quantity), Double.NaN);
    }

    private boolean isSound() {
        double step = (range.max() - range.min()) / SAMPLES;
        return !(Math.abs(curve.applyAsDouble(curve.tc()) / constant(Quantity.PC) - 1) > AT_CRITICAL)
                && IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> range.min() + i * step)
                        .allMatch(t -> curve.applyAsDouble(t + step) >= curve.applyAsDouble(t));
    }

    /** Returns null if the compound has no usable Antoine curve. */
    private @Nullable Solution fitWagner() {
        try {
            Antoine antoine = species.antoine(ConstantKind.VAPOR_PRESSURE);
            double from = species.get(Quantity.VAPOR_T_MIN);
            double step =
                    (Math.min(species.get(Quantity.VAPOR_T_MAX), 0.999 * curve.tc()) - from) / (ANTOINE_VALUES - 1);
            Series series = new Series(new Source("Antoine"), List.of(species.name()), Property.VAPOR_PRESSURE);
            List<Point> points = IntStream.range(0, ANTOINE_VALUES)
                    .mapToObj(i -> new Point(
                            i,
                            0,
                            series,
                            new Measurement(from + i * step, null, List.of(), antoine.pressure(from + i * step))))
                    .toList();
            return Regression.solve(
                    ModelRegistry.named(WAGNER)
                            .problem(new FitInputs(List.of(species), points, Parameters.NONE, FitOptions.ROBUST)),
                    FitOptions.ROBUST);
        } catch (ThermobankException unusable) {
            return null;
        }
    }

    /** Returns the range in which the curve itself still answers. */
    Interval keptRange() {
        return wagner == null
                ? range
                : new Interval(
                        range.min(), Math.max(range.min(), Math.min(range.max(), constant(Quantity.VAPOR_T_MIN))));
    }

    /** Returns the record that takes its place above that range, if it needs one. Its digits are cut so that every machine finds the same. */
    Optional<PublishedFit> replacement(Source source) {
        if (wagner == null) {
            return Optional.empty();
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        wagner.values().values().forEach((name, value) -> parameters.put(name, Double.valueOf(Numbers.text(value, 6))));
        String note = Stream.of(
                        "Wagner's equation through the file's Antoine curve and critical point, since its main curve is unsound there",
                        missed(answering()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        return Optional.of(ChemSepCurves.record(
                source,
                species,
                WAGNER,
                parameters,
                Double.valueOf(Numbers.text(wagner.aadPercent(), 2)),
                new Interval(constant(Quantity.VAPOR_T_MIN), curve.tc()),
                note));
    }

    /** Returns what speaks against the curve where it still answers; null if nothing does. */
    @Nullable
    String doubt() {
        if (wagner == null && !isSound()) {
            return FitResult.DOUBTFUL + "the curve misses its own critical pressure, or falls with temperature";
        }
        return missed(curve);
    }

    private DoubleUnaryOperator answering() {
        return wagner == null
                ? curve
                : (DoubleUnaryOperator) ModelRegistry.named(WAGNER).equation(List.of(species), wagner.values());
    }

    /** A solid that sublimes at one atmosphere has no boiling point to miss. */
    private @Nullable String missed(DoubleUnaryOperator pressure) {
        double boiling = constant(Quantity.BOILING_POINT);
        double ratio = pressure.applyAsDouble(boiling) / PhysicalConstants.ATMOSPHERE;
        return Math.abs(ratio - 1) > AT_BOILING && !(constant(Quantity.MELTING_POINT) > boiling)
                ? FitResult.DOUBTFUL + "the curve gives " + Numbers.text(ratio, 2)
                        + " atm at the file's own boiling point"
                : null;
    }

    /** Returns what speaks against an enthalpy of vaporization; null if nothing does. */
    @Nullable
    String doubtEnthalpy(ChemSepEquation enthalpy) {
        double t = constant(Quantity.BOILING_POINT);

        double expected = CorrespondingStates.enthalpyOfVaporization(answering(), t, curve.tc(), constant(Quantity.PC));
        double excess = enthalpy.applyAsDouble(t) / expected - 1;
        return Math.abs(excess) > OF_ENTHALPY
                ? FitResult.DOUBTFUL + "at the boiling point it is " + Numbers.text(100 * Math.abs(excess), 2) + "% "
                        + (excess > 0 ? "above" : "below") + " what the file's own vapor pressure gives"
                : null;
    }
}
