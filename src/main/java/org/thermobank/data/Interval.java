package org.thermobank.data;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;

/** The numbers from min to max, both included. */
public record Interval(double min, double max) {
    /** Checks the order. */
    public Interval {
        if (!(min <= max)) {
            throw new BadInputException(
                    "a range cannot run from " + Numbers.text(min) + " to " + Numbers.text(max) + ".");
        }
    }

    /** Returns the smallest interval that holds the numbers; null if there are none. */
    public static @Nullable Interval spanning(DoubleStream numbers) {
        DoubleSummaryStatistics statistics = numbers.summaryStatistics();
        return statistics.getCount() == 0 ? null : new Interval(statistics.getMin(), statistics.getMax());
    }

    /** Tells whether the number is inside, or at most the margin outside. */
    public boolean contains(double number, double margin) {
        return number >= min - margin && number <= max + margin;
    }
}
