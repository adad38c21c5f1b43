package org.thermobank.modelling.solubility;

import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.Root;

/**
 * Solves y_i = ideal_i/phi_i(y) for the solutes of a fluid. One thread uses it at a time.
 *
 * <p>The equations often have three solutions, of which the smallest is the dilute fluid. So the search is in the
 * solutes' total, and climbs from zero in steps too short to pass it.
 */
final class SaturatedFluid {
    static final String NO_SOLUTION = "no dilute solution";
    /** Solutes that total more than this make a liquid, not a dilute fluid. */
    private static final double MOST_DILUTE = 0.25;

    private static final double LONGEST_STEP = 0.02;
    /** The secant method's last step, relative to the total. The error that remains is far smaller. */
    private static final double TOLERANCE = 1e-8;

    private final CubicIsotherm fluid;
    private final double pressure;
    private final double[] ideal;
    private final double[] y;
    private final double[] shares;
    private final double[] work;

    private SaturatedFluid(CubicIsotherm fluid, double pressure, double[] ideal) {
        this.fluid = fluid;
        this.pressure = pressure;
        this.ideal = ideal;
        this.y = new double[ideal.length];
        this.shares = new double[ideal.length];
        this.work = new double[ideal.length];
    }

    /**
     * Returns the mole fractions of all components; NaN if there is no dilute solution.
     *
     * @param ideal each component's solubility in an ideal gas: 0 for the solvent, which is first, and for an absent solid
     */
    static double[] solve(CubicIsotherm fluid, double pressure, double[] ideal) {
        SaturatedFluid solver = new SaturatedFluid(fluid, pressure, ideal);
        double total = solver.smallestTotal();
        if (ideal.length > 2 && Double.isFinite(total)) {
            // The shares still belong to the total before the last step.
            solver.excess(total);
        }
        solver.compose(total);
        return solver.y;
    }

    /** Returns each solute's right-hand side with phi at the given mole fractions. */
    static double[] at(CubicIsotherm fluid, double pressure, double[] ideal, double[] y) {
        double[] result = new double[y.length];
        rightHandSides(fluid, pressure, ideal, y, result);
        return result;
    }

    private static double rightHandSides(
            CubicIsotherm fluid, double pressure, double[] ideal, double[] y, double[] result) {
        fluid.lnPhi(pressure, y, Root.STABLE, result);
        result[0] = 0;
        double total = 0;
        for (int i = 1; i < y.length; i++) {
            result[i] = ideal[i] * Math.exp(-result[i]);
            total += result[i];
        }
        return total;
    }

    private double smallestTotal() {
        double total = 0;
        double excess = excess(total);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double secant = excess;
        for (int iteration = 0; iteration < 200 && Double.isFinite(excess) && low < MOST_DILUTE; iteration++) {
            if (Math.abs(secant) <= TOLERANCE * total && Math.abs(excess) <= 100 * TOLERANCE * total) {
                return total + secant;
            }
            double next = total + secant;
            if (Double.isInfinite(high)) {
                // Plain substitution, a step of the excess, does not pass a root. Where it crawls, go 2% at a time.
                double step = secant > 0 ? Math.min(secant, Math.max(excess, total)) : Math.max(excess, 0.02 * total);
                next = Math.min(total + Math.min(step, LONGEST_STEP), MOST_DILUTE);
            } else if (!(next > low && next < high)) {
                next = (low + high) / 2;
            }
            double found = excess(next);
            secant = found == 0 ? 0 : found * (next - total) / (excess - found);
            total = next;
            excess = found;
            if (excess > 0) {
                low = total;
            } else {
                high = total;
            }
        }
        return Double.NaN;
    }

    /** Returns what would dissolve in a fluid with this total, less the total, once the solutes' shares have settled. */
    private double excess(double total) {
        double damping = 1;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < 200; iteration++) {
            compose(total);
            double sum = rightHandSides(fluid, pressure, ideal, y, work);
            double change = 0;
            for (int i = 1; i < y.length; i++) {
                double shift = work[i] / sum - shares[i];
                change = Math.max(change, Math.abs(shift));
                shares[i] = total == 0 ? work[i] / sum : shares[i] + damping * shift;
            }
            if (total == 0 || !(change > 1e-13)) {
                return sum - total;
            }
            if (change > 0.9 * lastChange) {
                damping = Math.max(damping / 2, 0.25);
            }
            lastChange = change;
        }
        return Double.NaN;
    }

    private void compose(double total) {
        y[0] = 1 - total;
        for (int i = 1; i < y.length; i++) {
            y[i] = total * shares[i];
        }
    }
}
