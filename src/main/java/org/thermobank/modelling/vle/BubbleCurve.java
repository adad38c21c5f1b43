package org.thermobank.modelling.vle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.cubic.Root;

/** The bubble points of a binary mixture, ready to predict. Immutable, and safe to share between threads. */
final class BubbleCurve implements Equation {
    static final String NO_SOLUTION = "no bubble point";

    /** The first component's mole fraction in the phases that might split off. */
    private static final List<Double> TRIAL_PHASES =
            List.of(1e-4, 0.01, 0.07, 0.2, 0.4, 0.6, 0.8, 0.93, 0.99, 1 - 1e-4);

    private final CubicMixture mixture;

    BubbleCurve(CubicMixture mixture) {
        this.mixture = mixture;
    }

    /**
     * Returns the bubble point of a liquid with the mole fraction x1 at a temperature in K; empty if it has none, as
     * beyond the critical point. Only {@link #evaluate} checks whether that liquid would split in two.
     */
    Optional<BubblePoint> bubblePoint(double temperature, double x1) {
        if (!(x1 >= 0 && x1 <= 1)) {
            throw new BadInputException("a mole fraction must be from 0 to 1, not " + Numbers.text(x1) + ".");
        }
        return new BubbleSolver(mixture.at(temperature)).solve(x1);
    }

    /** Returns the bubble pressure, y1 and y2. */
    @Override
    public List<Prediction> evaluate(State state) {
        if (state.pressure() != null || state.volume() != null) {
            throw new BadInputException("this model finds the pressure itself. Give only --T and --x.");
        }
        double[] x = state.requireFractions(2);
        CubicIsotherm fluid = mixture.at(state.temperature());
        BubblePoint point =
                new BubbleSolver(fluid).solve(x[0]).orElse(new BubblePoint(Double.NaN, Double.NaN, Double.NaN));
        Stream<Prediction> predictions = Stream.of(
                Prediction.of(Property.BUBBLE_PRESSURE.name(), point.pressure(), Property.BUBBLE_PRESSURE.unit()),
                Prediction.of("y1", point.y1(), "mol/mol"),
                Prediction.of("y2", point.y2(), "mol/mol"));
        if (Double.isNaN(point.pressure())) {
            return predictions
                    .map(one -> Prediction.none(one.quantity(), one.unit(), NO_SOLUTION))
                    .toList();
        }
        List<String> flags = splits(fluid, point.pressure(), x)
                ? List.of("the model's liquid splits into two liquids here")
                : List.of();
        return predictions.map(one -> one.flagged(FlagKind.PHASE, flags)).toList();
    }

    /** Tells whether the liquid is inside its spinodal, or a trial phase lies below its tangent to the Gibbs energy. */
    private static boolean splits(CubicIsotherm fluid, double pressure, double[] x) {
        double[] lnPhi = new double[2];
        double density = pressure / (fluid.lnPhi(pressure, x, Root.LIQUID, lnPhi) * Cubic.R * fluid.temperature());
        PhaseEnergy liquid = new PhaseEnergy(fluid);
        liquid.set(x[0] * density, x[1] * density);
        double tangent1 = Math.log(x[0]) + lnPhi[0];
        double tangent2 = Math.log(x[1]) + lnPhi[1];
        double[] w = new double[2];
        for (double trial : TRIAL_PHASES) {
            w[0] = trial;
            w[1] = 1 - trial;
            fluid.lnPhi(pressure, w, Root.STABLE, lnPhi);
            if (w[0] * (Math.log(w[0]) + lnPhi[0] - tangent1) + w[1] * (Math.log(w[1]) + lnPhi[1] - tangent2) < -1e-8) {
                return true;
            }
        }
        return !liquid.locallyStable();
    }
}
