package org.thermobank.format.check;

import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Antoine;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;

/** The checks of {@link Plausibility} against a bank's constants and points. */
final class PointChecks {
    /** Beyond what nearby states differ by, even a liquid and its vapor, and well short of a factor of 1,000. */
    private static final double SLIP = 200;

    private static final double USUAL_LIQUID_DENSITY = 1000;

    private final Series series;
    private final Measurement point;
    private final double temperature;
    private final List<KnownConstants> components;

    PointChecks(Series series, Measurement point, double temperature, List<Component> components) {
        this.series = series;
        this.point = point;
        this.temperature = temperature;
        this.components = components.stream().map(KnownConstants::of).toList();
    }

    @Nullable
    String doubt(List<Point> known) {
        Property property = series.property();
        String doubt = null;
        if (property.equals(Property.VISCOSITY) || property.equals(Property.KINEMATIC_VISCOSITY)) {
            doubt = Optional.ofNullable(againstPoints(known, 25)).orElseGet(this::viscosity);
        } else if (property.equals(Property.SOLUBILITY)) {
            doubt = againstPoints(known, 5);
        } else if (property.equals(Property.DENSITY) && isColdLiquid() && point.value() < 250) {
            doubt = "is too small for a liquid; check the unit";
        } else if (property.equals(Property.VAPOR_PRESSURE) && components.size() == 1) {
            doubt = saturation(ConstantKind.VAPOR_PRESSURE);
        } else if (property.equals(Property.SUBLIMATION_PRESSURE) && components.size() == 1) {
            doubt = saturation(ConstantKind.SUBLIMATION_PRESSURE);
        }
        return doubt == null
                ? null
                : Plausibility.describe(property, point.value()) + " at " + Numbers.text(temperature) + " K " + doubt;
    }

    /** Compares with points at about this state, or failing those with the span of the pure components' values. */
    private @Nullable String againstPoints(List<Point> known, double kelvin) {
        List<Point> near = known.stream()
                .filter(other -> !other.excluded()
                        && other.value() > 0
                        && other.property().equals(series.property()))
                .filter(other -> other.measurement().temperature() != null
                        && Math.abs(other.temperature() - temperature) <= kelvin)
                .filter(other -> !KnownConstants.apart(pressure(other.measurement()), pressure(point), 1.3))
                .toList();
        List<Point> alike = near.stream().filter(this::hasAboutThisComposition).toList();
        if (alike.isEmpty()) {
            alike = near.stream()
                    .filter(other -> series.components().contains(other.series().system()))
                    .toList();
            if (alike.stream().map(other -> other.series().system()).distinct().count()
                    < series.components().size()) {
                return null;
            }
        }
        DoubleSummaryStatistics values =
                alike.stream().mapToDouble(Point::value).summaryStatistics();
        boolean large = point.value() > SLIP * values.getMax();
        if (!large && point.value() * SLIP >= values.getMin()) {
            return null;
        }
        double factor = large ? point.value() / values.getMax() : values.getMin() / point.value();
        return "is about " + Numbers.text(factor, 1) + " times " + (large ? "larger" : "smaller")
                + " than the bank's other values near this state; check the unit";
    }

    private boolean hasAboutThisComposition(Point other) {
        List<String> names = series.components();
        if (!Set.copyOf(names).equals(Set.copyOf(other.series().components()))) {
            return false;
        }
        if (series.subject() != null) {
            return names.get(series.subject()).equals(other.subject());
        }
        return names.size() == 1
                || (!point.fractions().isEmpty()
                        && other.hasComposition()
                        && IntStream.range(0, names.size())
                                .allMatch(i ->
                                        Math.abs(point.fractions().get(i) - other.fraction(names.get(i))) <= 0.15));
    }

    private @Nullable String viscosity() {
        boolean kinematic = series.property().equals(Property.KINEMATIC_VISCOSITY);
        double dynamic = point.value() * (kinematic ? USUAL_LIQUID_DENSITY : 1);
        double tc = all(known -> known.get(Quantity.TC)).max().orElse(Double.NaN);
        // An envelope over diols and cyclic alcohols, the most viscous liquids at a given T/Tc. Molten sulfur lies
        // above.
        double largest = Math.max(kinematic ? 0.05 : 0.01, 0.4 * Math.pow(10, -8 * (temperature / tc - 0.45)));
        boolean thinGas = kinematic && (temperature > tc || pressure(point) < 8e4 || isGas());
        if (tc < 1000 && temperature > 0.42 * tc && pressure(point) <= 2e7 && !thinGas && dynamic > largest) {
            return "is too large for a fluid at " + Numbers.text(temperature / tc, 2)
                    + " of its critical temperature; check the unit";
        }
        if (isColdLiquid() && dynamic < 3e-5) {
            return "is too small for a liquid; check the unit";
        }
        return !kinematic && dynamic < 0.3 * all(this::diluteViscosity).min().orElse(0)
                ? "is below even that of the dilute gas; check the unit"
                : null;
    }

    /** Returns the order of magnitude in Pa·s by corresponding states, which has it scale with M^(1/2) Pc^(2/3)/Tc^(1/6). */
    private double diluteViscosity(KnownConstants known) {
        double tc = known.get(Quantity.TC);
        double scale = Math.sqrt(known.get(Quantity.MOLAR_MASS) * 1e3)
                * Math.pow(known.get(Quantity.PC) / ATMOSPHERE, 2.0 / 3)
                / Math.pow(tc, 1.0 / 6);
        return 3.4e-7 * scale * Math.min(temperature / tc, Math.sqrt(temperature / tc));
    }

    /** Tells whether the point is surely of a liquid far from its critical point, and not of hydrogen or helium. */
    private boolean isColdLiquid() {
        boolean stated = Phases.LIQUID.equals(series.phase()) || Phases.SATURATED_LIQUID.equals(series.phase());
        return !isGas()
                && !components.isEmpty()
                && components.stream().allMatch(known -> {
                    double tc = known.get(Quantity.TC);
                    boolean belowBoiling = temperature < 0.97 * known.get(Quantity.BOILING_POINT)
                            || known.roughVaporPressure(temperature) < 5e4;
                    return tc > 100 && temperature < 0.8 * tc && (stated || (belowBoiling && pressure(point) >= 8e4));
                });
    }

    private boolean isGas() {
        return Phases.GAS.equals(series.phase()) || Phases.SATURATED_VAPOR.equals(series.phase());
    }

    private @Nullable String saturation(ConstantKind kind) {
        KnownConstants known = components.get(0);
        double tc = known.get(Quantity.TC);
        if (temperature > 1.02 * tc) {
            return "lies above the critical temperature of " + Numbers.text(tc) + " K";
        }
        Optional<Antoine> curve = known.curve(kind).filter(found -> CurveChecks.reaches(found, temperature));
        if (curve.isPresent()) {
            double expected = curve.get().pressure(temperature);
            boolean trusted =
                    curve.get().maxTemperature() != null && curve.get().covers(temperature) && expected > 1e3;
            return KnownConstants.apart(point.value(), expected, trusted ? 3 : 30)
                    ? "is far from the " + Numbers.text(expected, 3) + " Pa of the Antoine curve; check the unit"
                    : null;
        }
        return kind == ConstantKind.VAPOR_PRESSURE
                        && temperature > 0.5 * tc
                        && known.isFarFromRough(temperature, point.value())
                ? "is far from the " + Numbers.text(known.roughVaporPressure(temperature), 2)
                        + " Pa that the critical constants imply; check the unit"
                : null;
    }

    /** Returns a number for each component. Their least and greatest are NaN if any is unknown. */
    private DoubleStream all(ToDoubleFunction<KnownConstants> number) {
        return components.stream().mapToDouble(number);
    }

    private static double pressure(Measurement measurement) {
        return Objects.requireNonNullElse(measurement.pressure(), ATMOSPHERE);
    }
}
