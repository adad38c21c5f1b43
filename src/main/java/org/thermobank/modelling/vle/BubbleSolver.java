package org.thermobank.modelling.vle;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.Root;

/**
 * Finds a binary liquid's bubble point by Newton's method on the densities of both phases. One thread uses it at a time.
 *
 * <p>Where a direct start fails, as it may near the critical point, the solver follows the bubble curve from a pure
 * liquid. That curve ends at the critical point, so a composition that it does not reach has no bubble point.
 */
final class BubbleSolver {
    /** Newton's last step in the logarithms of the densities. The error that remains is about its square. */
    private static final double TOLERANCE = 1e-7;
    /** Phases whose partial densities differ by less than this fraction are one phase: the trivial solution. */
    private static final double DISTINCT = 2e-3;
    /** A packing a little above the critical one, which is about 0.26. */
    private static final double DENSE = 0.32;

    private final CubicIsotherm fluid;
    private final PhaseEnergy liquid;
    private final PhaseEnergy vapor;

    /**
     * The unknowns. Dividing by x_i keeps them finite at the pure ends.
     *
     * @param s ln of the liquid's density
     * @param u1 ln of the vapor's partial density over x1
     */
    private record Densities(double s, double u1, double u2) {
        Densities extrapolated(Densities previous, double ratio) {
            return new Densities(
                    s + ratio * (s - previous.s), u1 + ratio * (u1 - previous.u1), u2 + ratio * (u2 - previous.u2));
        }
    }

    BubbleSolver(CubicIsotherm fluid) {
        this.fluid = fluid;
        this.liquid = new PhaseEnergy(fluid);
        this.vapor = new PhaseEnergy(fluid);
    }

    Optional<BubblePoint> solve(double x1) {
        Densities found = direct(x1);
        double heavier =
                fluid.attraction(0, 0) / fluid.covolume(0, 0) > fluid.attraction(1, 1) / fluid.covolume(1, 1) ? 1 : 0;
        if (found == null) {
            found = trace(heavier, x1);
        }
        if (found == null) {
            found = trace(1 - heavier, x1);
        }
        if (found == null) {
            return Optional.empty();
        }
        // A liquid's pressure is a small difference of large terms; the vapor's is not.
        vapor.set(x1 * Math.exp(found.u1()), (1 - x1) * Math.exp(found.u2()));
        double density = vapor.rho1 + vapor.rho2;
        return Optional.of(
                new BubblePoint(vapor.p * Cubic.R * fluid.temperature(), vapor.rho1 / density, vapor.rho2 / density));
    }

    /** Starts from a liquid that is just dense enough to be one, under an ideal gas. */
    private @Nullable Densities direct(double x1) {
        double[] x = {x1, 1 - x1};
        double pressure = Math.max(fluid.pressure(liquid.packing(x[0], x[1]) / DENSE, x), 1);
        double density = 1 / fluid.volume(pressure, x, Root.LIQUID);
        liquid.set(x[0] * density, x[1] * density);
        double s = Math.log(density);
        double u1 = s + liquid.mu1;
        double u2 = s + liquid.mu2;
        double crowding = Math.max(0, Math.log(vapor.packing(x[0] * Math.exp(u1), x[1] * Math.exp(u2)) / 0.2));
        return newton(x1, new Densities(s, u1 - crowding, u2 - crowding), 25);
    }

    /** Near a pure fluid's critical point, starts from the outer roots at the pressure of its critical density. */
    private @Nullable Densities saturation(double x1) {
        double[] x = {x1, 1 - x1};
        double e1 = Math.cbrt(1 + fluid.cubic().delta1());
        double e2 = Math.cbrt(1 + fluid.cubic().delta2());
        double pressure = fluid.pressure(liquid.packing(x[0], x[1]) * (1 + e1 * e2 * (e1 + e2)), x);
        if (pressure <= 0) {
            return direct(x1);
        }
        double u = -Math.log(fluid.volume(pressure, x, Root.VAPOR));
        return newton(x1, new Densities(-Math.log(fluid.volume(pressure, x, Root.LIQUID)), u, u), 25);
    }

    private @Nullable Densities trace(double pure, double target) {
        Densities current = saturation(pure);
        if (target == pure) {
            return current;
        }
        Densities previous = current;
        double x1 = pure;
        double lastStep = 1;
        double step = (target - pure) / 4;
        for (int attempt = 0;
                attempt < 200 && current != null && previous != null && Math.abs(step) > 1e-5 * Math.abs(target - pure);
                attempt++) {
            double next = Math.abs(step) < Math.abs(target - x1) ? x1 + step : target;
            Densities found = newton(next, current.extrapolated(previous, (next - x1) / lastStep), 10);
            if (found == null) {
                step = (next - x1) / 3;
            } else if (next == target) {
                return found;
            } else {
                previous = current;
                current = found;
                lastStep = next - x1;
                x1 = next;
                step *= 1.5;
            }
        }
        return null;
    }

    /** Returns the bubble point near the start; null if the iteration fails, or ends at any other kind of solution. */
    private @Nullable Densities newton(double x1, Densities start, int iterations) {
        double x2 = 1 - x1;
        double s = start.s();
        double u1 = start.u1();
        double u2 = start.u2();
        for (int iteration = 0; iteration < iterations; iteration++) {
            double density = Math.exp(s);
            liquid.set(x1 * density, x2 * density);
            vapor.set(x1 * Math.exp(u1), x2 * Math.exp(u2));
            double f1 = u1 + vapor.mu1 - s - liquid.mu1;
            double f2 = u2 + vapor.mu2 - s - liquid.mu2;
            // The Gibbs-Duhem equation takes the vapor's step out of the pressure's equation. What multiplies the
            // liquid's step is positive where compression dissolves the bubble.
            double dissolving = (liquid.rho1 - vapor.rho1) * liquid.p1() + (liquid.rho2 - vapor.rho2) * liquid.p2();
            double ds = (vapor.p - liquid.p - vapor.rho1 * f1 - vapor.rho2 * f2) / dissolving;
            double r1 = liquid.p1() * ds - f1;
            double r2 = liquid.p2() * ds - f2;
            double du1 = ((1 + vapor.h22 * vapor.rho2) * r1 - vapor.h12 * vapor.rho2 * r2) / vapor.determinant();
            double du2 = ((1 + vapor.h11 * vapor.rho1) * r2 - vapor.h12 * vapor.rho1 * r1) / vapor.determinant();
            double length = Math.max(Math.abs(ds), Math.max(Math.abs(du1), Math.abs(du2)));
            if (!Double.isFinite(length) || Math.max(Math.abs(u1 - s), Math.abs(u2 - s)) < DISTINCT) {
                return null;
            }
            if (length < TOLERANCE) {
                return dissolving > 0 && isBubble() ? new Densities(s + ds, u1 + du1, u2 + du2) : null;
            }
            double vaporGrowth = vapor.packing(vapor.rho1 * Math.abs(du1), vapor.rho2 * Math.abs(du2));
            double damping = 1
                    / Math.max(
                            Math.max(1, length / 3),
                            Math.max(Math.abs(ds) / (0.3 * (1 - liquid.packing())), vaporGrowth / 0.1));
            s += damping * ds;
            u1 += damping * du1;
            u2 += damping * du2;
        }
        return null;
    }

    /** Tells a bubble point from a dew point, whose new phase is the more closely packed, and from a root between two. */
    private boolean isBubble() {
        return vapor.packing() < liquid.packing()
                && vapor.p > 0
                && vapor.locallyStable()
                && liquid.rho1 * liquid.p1() + liquid.rho2 * liquid.p2() > 0;
    }
}
