package org.thermobank.data;

import org.jspecify.annotations.Nullable;
import org.thermobank.base.Deviations;

/**
 * A point as a version saw it, beside the model's value.
 *
 * @param calculated in the unit of the measured value
 * @param quantity the point's property, or what else was fitted there, such as {@code y1}
 * @param measured the value of that quantity
 * @param scale what the deviation is relative to: the measured value, or one size for the whole fit where that may be 0
 * @param weight its share of a robust fit, from 0 to 1; null in other fits, and for a value that the regression cannot move
 */
public record Residual(
        Point point,
        double calculated,
        String quantity,
        double measured,
        double scale,
        @Nullable Double weight) {
    /** Makes the residual of a point's own value. */
    public Residual(Point point, double calculated) {
        this(point, calculated, point.property().name(), point.value(), point.value(), null);
    }

    /** Returns 100 (calculated - measured)/scale. */
    public double deviationPercent() {
        return Deviations.percent(calculated, measured, scale);
    }

    /** Tells whether the quantity is the point's own value. */
    public boolean isOfValue() {
        return quantity.equals(point.property().name());
    }
}
