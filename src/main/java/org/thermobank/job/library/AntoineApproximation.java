package org.thermobank.job.library;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thermobank.base.PhysicalConstants;
import org.thermobank.data.Antoine;
import org.thermobank.data.Interval;
import org.thermobank.data.Version;
import org.thermobank.format.library.LibraryAntoine;

/** Finds Antoine's constants for a vapor-pressure curve, by collocation at three Chebyshev nodes in 1/T, which comes close to the least largest deviation. */
final class AntoineApproximation {
    /** The range is cut until the constants are this close to the curve, in percent. */
    private static final double LARGEST_DEVIATION = 1;

    /** Each cut takes this share of the range, and no more than this many are made. */
    private static final double CUT = 0.05;

    private static final int MOST_CUTS = 40;
    private static final int SAMPLES = 200;

    private AntoineApproximation() {}

    /** Returns the constants for a version whose values in Pa are given. Cuts are made at the end that is further from one atmosphere. */
    static Optional<LibraryAntoine> of(Version version, DoubleUnaryOperator pressure) {
        Interval range = requireNonNull(version.result().range().temperatures());
        for (int cuts = 0; cuts <= MOST_CUTS; cuts++) {
            Antoine constants = through(pressure, range);
            double deviation = deviation(constants, pressure, range);
            if (deviation <= LARGEST_DEVIATION && constants.b() > 0) {
                return Optional.of(new LibraryAntoine(
                        version.fit().system(), constants, version.fit().model(), deviation));
            }
            double cut = Math.ceil(10 * CUT * (range.max() - range.min())) / 10;
            double atmosphere = PhysicalConstants.ATMOSPHERE;
            range = pressure.applyAsDouble(range.min()) * pressure.applyAsDouble(range.max()) < atmosphere * atmosphere
                    ? new Interval(range.min() + cut, range.max())
                    : new Interval(range.min(), range.max() - cut);
        }
        return Optional.empty();
    }

    private static Antoine through(DoubleUnaryOperator pressure, Interval range) {
        double middle = (1 / range.min() + 1 / range.max()) / 2;
        double reach = Math.sqrt(3) / 2 * (1 / range.min() - middle);
        double[] t = {1 / (middle + reach), 1 / middle, 1 / (middle - reach)};
        double[] y = Arrays.stream(t).map(pressure).map(Math::log10).toArray();
        // The ratio of the two slopes is (t3 + c)/(t1 + c).
        double ratio = (y[1] - y[0]) / (t[1] - t[0]) / ((y[2] - y[1]) / (t[2] - t[1]));
        double c = (t[2] - ratio * t[0]) / (ratio - 1);
        double b = (y[2] - y[0]) * (t[0] + c) * (t[2] + c) / (t[2] - t[0]);
        return new Antoine(y[1] + b / (t[1] + c), b, c, range.min(), range.max());
    }

    private static double deviation(Antoine constants, DoubleUnaryOperator pressure, Interval range) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> range.min() + i * (range.max() - range.min()) / SAMPLES)
                .map(t -> 100 * Math.abs(constants.pressure(t) / pressure.applyAsDouble(t) - 1))
                .max()
                .orElseThrow();
    }
}
