package org.thermobank.model;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.thermobank.base.Internal;
import org.thermobank.base.Numbers;
import org.thermobank.data.Answer;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Interval;

/**
 * One property of a pure substance against temperature, for loops: the liquid, saturated or at one atmosphere, unless the property is
 * another phase's. It is immutable, holds no connection, and is safe to share between threads.
 */
public final class Curve {
    private final Interval range;
    private final DoubleUnaryOperator values;
    private final DoubleFunction<Answer> answers;

    /** Takes values that are NaN wherever they would be extrapolated. */
    @Internal
    public Curve(Interval range, DoubleUnaryOperator values, DoubleFunction<Answer> answers) {
        this.range = range;
        this.values = values;
        this.answers = answers;
    }

    /** Returns the temperatures in K that the bank's records span. There may be gaps between them. */
    public Interval range() {
        return range;
    }

    /**
     * Returns the bare value in SI units at a temperature in K. It drops the flags, and therefore never extrapolates.
     *
     * @throws BadInputException if no record covers the temperature
     */
    public double at(double temperature) {
        double value = values.applyAsDouble(temperature);
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    "no record covers " + Numbers.text(temperature) + " K. They span " + Numbers.text(range.min())
                            + " to " + Numbers.text(range.max()) + " K, and answer(T) extrapolates with a flag.");
        }
        return value;
    }

    /** Returns the value with its interval, flags and sources at a temperature in K. */
    public Answer answer(double temperature) {
        return answers.apply(temperature);
    }
}
