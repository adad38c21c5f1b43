package org.thermobank.modelling.pvt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Point;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.model.pvt.PvtCurve;

/** A cubic equation with the constants and parameters of one pure fluid. */
public record CubicFluid(Species species, Form form) implements Equation {
    /** A loop below this fraction of Pc comes from rounding the equation's constants, and is no defect. */
    private static final double ROUNDING_LOOP = 1e-4;

    public CubicFluid {
        species.get(Quantity.TC);
        species.get(Quantity.PC);
    }

    /** The equation at any temperature. */
    @FunctionalInterface
    public interface Form {
        /** Returns the isotherm at T in K with its attraction term multiplied by a factor, which is 1 in normal use. */
        GeneralCubic at(double temperature, double attraction);
    }

    public double criticalTemperature() {
        return species.get(Quantity.TC);
    }

    public double criticalPressure() {
        return species.get(Quantity.PC);
    }

    public GeneralCubic curve(double temperature) {
        return form.at(temperature, 1);
    }

    /** Tells whether an isotherm has a loop where a real fluid can have none. */
    public boolean isImpossible(Branches branches) {
        return branches.curve().temperature() >= criticalTemperature()
                && branches.loopHeight() > ROUNDING_LOOP * criticalPressure();
    }

    /** Leaves out saturated states and ambient liquids above the critical temperature. */
    public static boolean exists(Point point, Species species) {
        return !PvtPoints.needsLiquid(point) || point.temperature() <= species.get(Quantity.TC);
    }

    /** Returns each point's value in its own unit, NaN where there is none. */
    public double[] calculated(List<Point> points) {
        Map<Double, Optional<Branches>> isotherms = new HashMap<>();
        return points.stream()
                .mapToDouble(point -> isotherms
                        .computeIfAbsent(point.temperature(), temperature -> Branches.of(curve(temperature)))
                        .map(branches -> PvtPoints.calculated(point, branches, species))
                        .orElse(Double.NaN))
                .toArray();
    }

    @Override
    public List<Prediction> evaluate(State state) {
        GeneralCubic curve = curve(state.temperature());
        List<Prediction> predictions = PvtPredictions.at(state, curve, List.of(species));
        if (state.temperature() < criticalTemperature()) {
            return withLiquidFlag(predictions, state);
        }
        if (state.pressure() == null && state.volume() == null) {
            return predictions;
        }
        List<String> flags = Branches.of(curve).filter(this::isImpossible).isPresent()
                ? List.of("impossible isotherm: the equation has a loop at or above the critical temperature")
                : List.of();
        return predictions.stream()
                .map(prediction -> prediction.flagged(FlagKind.POOR_MODEL, flags))
                .toList();
    }

    /** Below Tc, a volume under van der Waals' critical one is that of a liquid, or of a vapor that is nearly as dense. */
    private List<Prediction> withLiquidFlag(List<Prediction> predictions, State state) {
        boolean saturation = state.pressure() == null && state.volume() == null;
        Double volume = state.volume() != null
                ? state.volume()
                : predictions.get(saturation ? 1 : 0).value();
        if (volume == null
                || (!saturation && volume > 0.375 * PvtCurve.R * criticalTemperature() / criticalPressure())) {
            return predictions;
        }
        return IntStream.range(0, predictions.size())
                .mapToObj(i -> saturation && i != 1
                        ? predictions.get(i)
                        : predictions
                                .get(i)
                                .flagged(
                                        FlagKind.POOR_MODEL,
                                        List.of("a cubic equation gives a liquid's volume only roughly")))
                .toList();
    }
}
