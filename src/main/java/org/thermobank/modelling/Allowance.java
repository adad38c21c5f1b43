package org.thermobank.modelling;

import org.thermobank.data.Interval;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;

/**
 * What a model knows of the error of one prediction, beyond what a fit's residuals show.
 *
 * @param gain how many times the relative error of the fitted property this quantity has
 * @param own the 95% half-width, in the logarithm of the fitted property, that the equation has even with the best constants
 */
public record Allowance(double gain, double own) {
    /** That of a quantity that errs as the fitted property does. */
    public static final Allowance NONE = new Allowance(1, 0);

    /** So many K outside the data, an interval is twice as wide. */
    public static final double DOUBLING_KELVINS = 15;

    /** Gives the allowance of each prediction. */
    @FunctionalInterface
    public interface Rule {
        /** Takes a prediction that has a value. */
        Allowance of(State state, Prediction prediction);
    }

    /** Returns the gain of an extrapolation: 1 within the data, and 1 more for each doubling distance from them. */
    public static double outside(Interval data, double position, double doubling) {
        return 1 + Math.max(0, Math.max(data.min() - position, position - data.max())) / doubling;
    }
}
