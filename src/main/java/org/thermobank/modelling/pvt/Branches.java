package org.thermobank.modelling.pvt;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.thermobank.model.pvt.PvtCurve;

/**
 * A {@link PvtCurve} cut at its spinodals into a liquid and a vapor branch. The pressure is monotonic on each, so every
 * root is bracketed and none is unstable. Volumes are in m³/mol and pressures in Pa, good to about 12 digits.
 *
 * <p>The searches run on the packing y = minVolume/V, from 0 to 1.
 */
public final class Branches {
    private static final double EDGE = 1e-12;
    private static final double TOLERANCE = 1e-13;
    private static final int MAX_STEPS = 500;

    /** How far below the top of the loop a vapor pressure is sought, in ln P. */
    private static final double DEPTH = 200;

    private final PvtCurve curve;
    private final double minVolume;
    private final double softest;
    private final double vaporEnd;
    private final double liquidEnd;

    private Branches(PvtCurve curve) {
        this.curve = curve;
        minVolume = curve.minVolume();
        softest = minimum(y -> stiffness(curve, y));
        boolean loop = stiffness(curve, softest) < 0;
        vaporEnd = loop ? spinodal(EDGE, softest) : softest;
        liquidEnd = loop ? spinodal(softest, 1 - EDGE) : softest;
    }

    /** Returns the branches of a curve; none if it is not that of a fluid, as with a negative covolume. */
    public static Optional<Branches> of(PvtCurve curve) {
        boolean fluid = curve.minVolume() > 0 && stiffness(curve, EDGE) > 0 && stiffness(curve, 1 - EDGE) > 0;
        return fluid ? Optional.of(new Branches(curve)) : Optional.empty();
    }

    /** Returns the curve. */
    PvtCurve curve() {
        return curve;
    }

    /** Tells whether the pressure anywhere falls with rising density. */
    boolean hasLoop() {
        return vaporEnd < liquidEnd;
    }

    /** Returns the pressure at the loop's maximum less that at its minimum; 0 without a loop. */
    public double loopHeight() {
        return pressure(vaporEnd) - pressure(liquidEnd);
    }

    /** Tells whether both a liquid and a vapor can have this pressure. */
    boolean hasTwoVolumes(double pressure) {
        return pressure > pressure(liquidEnd) && pressure < pressure(vaporEnd);
    }

    /** Returns the volume of lowest Gibbs energy at a positive pressure. */
    double stableVolume(double pressure) {
        double liquid = denseVolume(pressure);
        return hasTwoVolumes(pressure) && gibbsOfBoiling(pressure) < 0 ? vapor(pressure) : liquid;
    }

    /** Returns the volume at a positive pressure on the branch of a given volume, or the only one that there is. */
    double volumeNear(double pressure, double volume) {
        return minVolume / volume < softest && hasTwoVolumes(pressure) ? vapor(pressure) : denseVolume(pressure);
    }

    /**
     * Returns the phases that coexist, by Maxwell's equal areas; NaN if the pressure is too low to compute. Without a
     * loop both are the state at which one would first appear, so that a fit sees no jump at the critical point.
     */
    Saturation saturation() {
        double top = pressure(vaporEnd);
        double bottom = pressure(liquidEnd);
        // The areas of a smaller loop are lost in rounding.
        if (top - bottom < 1e-10 * top) {
            return new Saturation(pressure(softest), minVolume / liquidEnd, minVolume / vaporEnd);
        }
        double high = Math.log(top);
        double low = bottom > 0 ? Math.log(bottom) : high - DEPTH;
        double lnP = root(
                x -> {
                    double p = Math.exp(x);
                    double liquid = liquid(p);
                    double vapor = vapor(p);
                    return (gibbs(p, vapor) - gibbs(p, liquid)) / (p * (vapor - liquid));
                },
                low,
                high,
                Math.max((low + high) / 2, high - 1),
                1);
        if (lnP < high - DEPTH + 1) {
            return new Saturation(Double.NaN, Double.NaN, Double.NaN);
        }
        double p = Math.exp(lnP);
        return new Saturation(p, liquid(p), vapor(p));
    }

    /** Returns the packing at which a function with one minimum has it, to about 8 digits. */
    public static double minimum(DoubleUnaryOperator function) {
        return new BrentOptimizer(1e-9, 1e-12)
                .optimize(
                        new MaxEval(MAX_STEPS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(EDGE, 1 - EDGE, 0.3))
                .getPoint();
    }

    /** Has the sign of dP/dy, but stays finite at both ends. */
    private static double stiffness(PvtCurve curve, double y) {
        double volume = curve.minVolume() / y;
        double free = volume - curve.minVolume();
        return -curve.slope(volume) * free * free;
    }

    private double spinodal(double from, double to) {
        return new BrentSolver(1e-12, 1e-20, 0).solve(MAX_STEPS, y -> stiffness(curve, y), from, to);
    }

    private double pressure(double y) {
        return curve.pressure(minVolume / y);
    }

    private double gibbs(double pressure, double volume) {
        return curve.helmholtz(volume) + pressure * volume;
    }

    private double gibbsOfBoiling(double pressure) {
        return gibbs(pressure, vapor(pressure)) - gibbs(pressure, liquid(pressure));
    }

    private double denseVolume(double pressure) {
        return pressure > pressure(liquidEnd) ? liquid(pressure) : vapor(pressure);
    }

    private double liquid(double pressure) {
        return volume(pressure, liquidEnd, 1, (liquidEnd + 1) / 2);
    }

    private double vapor(double pressure) {
        double ideal = pressure * minVolume / (PvtCurve.R * curve.temperature());
        return volume(pressure, 0, vaporEnd, Math.min(ideal, vaporEnd / 2));
    }

    private double volume(double pressure, double low, double high, double start) {
        DoubleUnaryOperator step = y -> {
            double volume = minVolume / y;
            return (curve.pressure(volume) - pressure) / Math.abs(curve.slope(volume) * volume / y);
        };
        return minVolume / root(step, low, high, start, 0);
    }

    /** Newton's method for a rising function f, given f/f'. It bisects where a step would leave the bracket. */
    private static double root(DoubleUnaryOperator newtonStep, double low, double high, double start, double scale) {
        double x = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            double step = newtonStep.applyAsDouble(x);
            if (Double.isNaN(step)) {
                break;
            }
            if (step > 0) {
                high = x;
            } else {
                low = x;
            }
            double next = x - step;
            boolean inside = next > low && next < high;
            if (Math.min(Math.abs(step), high - low) <= TOLERANCE * (Math.abs(x) + scale)) {
                return inside ? next : x;
            }
            x = inside ? next : (low + high) / 2;
        }
        return Double.NaN;
    }
}
