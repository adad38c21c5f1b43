package org.thermobank.model.cubic;

import java.util.List;
import java.util.Objects;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;

/**
 * A cubic equation for one or more components, with a_ij = (1 - k_ij)(a_i a_j)^0.5 and b_ij = (1 - l_ij)(b_i + b_j)/2
 * (Lee et al. I, Eqs. 7 to 9). Immutable. Positions of components count from 0.
 *
 * <pre>{@code
 * CubicIsotherm fluid = CubicMixture.of(Cubic.PR, species).withK(0, 1, 0.094).at(308.15);
 * double lnPhi = fluid.lnPhi(1, 200e5, new double[] {0.98, 0.02}, Root.STABLE);
 * }</pre>
 */
public final class CubicMixture {
    private final Cubic cubic;
    private final Pure[] pures;
    private final double[] k;
    private final double[] l;

    /** A component's constants, with its a at the critical temperature. */
    private record Pure(double tc, double omega, double a, double b) {}

    private CubicMixture(Cubic cubic, Pure[] pures, double[] k, double[] l) {
        this.cubic = cubic;
        this.pures = pures;
        this.k = k;
        this.l = l;
    }

    /**
     * Returns the mixture with every k_ij and l_ij zero.
     *
     * @throws BadInputException if a component lacks a constant
     */
    public static CubicMixture of(Cubic cubic, List<Species> species) {
        if (species.isEmpty()) {
            throw new BadInputException("an equation of state needs at least one component.");
        }
        Pure[] pures = new Pure[species.size()];
        for (int i = 0; i < pures.length; i++) {
            Species one = species.get(i);
            double tc = one.get(Quantity.TC);
            double volume = Cubic.R * tc / one.get(Quantity.PC);
            double omega = cubic.constants().contains(Quantity.OMEGA) ? one.get(Quantity.OMEGA) : Double.NaN;
            pures[i] = new Pure(tc, omega, cubic.omegaA() * Cubic.R * tc * volume, cubic.omegaB() * volume);
        }
        double[] zero = new double[pures.length * pures.length];
        return new CubicMixture(cubic, pures, zero, zero);
    }

    /** Returns this mixture with another k_ij, which is also k_ji. */
    public CubicMixture withK(int i, int j, double value) {
        return new CubicMixture(cubic, pures, with(k, i, j, value), l);
    }

    /** Returns this mixture with another l_ij, which is also l_ji and must be below 1. */
    public CubicMixture withL(int i, int j, double value) {
        if (value >= 1) {
            throw new BadInputException(
                    "l" + (i + 1) + (j + 1) + " = " + Numbers.text(value) + " leaves no covolume. It must be below 1.");
        }
        return new CubicMixture(cubic, pures, k, with(l, i, j, value));
    }

    /** Returns the number of components. */
    public int size() {
        return pures.length;
    }

    /** Returns the equation at a temperature in K. Keep the result for all states at that temperature. */
    public CubicIsotherm at(double temperature) {
        if (!(temperature > 0 && Double.isFinite(temperature))) {
            throw new BadInputException("the temperature must be above 0 K, not " + Numbers.text(temperature) + ".");
        }
        int n = pures.length;
        double[] rootA = new double[n];
        double[] a = new double[n * n];
        double[] b = new double[n * n];
        for (int i = 0; i < n; i++) {
            rootA[i] = Math.sqrt(pures[i].a() * cubic.alpha(temperature / pures[i].tc(), pures[i].omega()));
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i * n + j] = (1 - k[i * n + j]) * (rootA[i] * rootA[j]);
                b[i * n + j] = (1 - l[i * n + j]) * (pures[i].b() + pures[j].b()) / 2;
            }
        }
        return new CubicIsotherm(cubic, temperature, n, a, b);
    }

    private double[] with(double[] matrix, int i, int j, double value) {
        int n = pures.length;
        if (Objects.checkIndex(i, n) == Objects.checkIndex(j, n) || !Double.isFinite(value)) {
            throw new BadInputException("an interaction parameter needs two different components and a finite value.");
        }
        double[] changed = matrix.clone();
        changed[i * n + j] = value;
        changed[j * n + i] = value;
        return changed;
    }
}
