package org.thermobank.model.cubic;

import java.util.Objects;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;

/**
 * A {@link CubicMixture} at one temperature. Immutable, and no method allocates. Pressures are in Pa and must be
 * positive; x holds every component's mole fraction, and must add up to 1.
 */
public final class CubicIsotherm {
    private final Cubic cubic;
    private final double temperature;
    private final double perRt;
    private final int size;
    private final double[] a;
    private final double[] b;

    CubicIsotherm(Cubic cubic, double temperature, int size, double[] a, double[] b) {
        this.cubic = cubic;
        this.temperature = temperature;
        this.perRt = 1 / (Cubic.R * temperature);
        this.size = size;
        this.a = a;
        this.b = b;
    }

    /** Returns the equation. */
    public Cubic cubic() {
        return cubic;
    }

    /** Returns the temperature in K. */
    public double temperature() {
        return temperature;
    }

    /** Returns the number of components. */
    public int size() {
        return size;
    }

    /** Returns a_ij in Pa m⁶/mol². */
    public double attraction(int i, int j) {
        return a[i * size + Objects.checkIndex(j, size)];
    }

    /** Returns b_ij in m³/mol. */
    public double covolume(int i, int j) {
        return b[i * size + Objects.checkIndex(j, size)];
    }

    /** Returns the pressure in Pa at a molar volume in m³/mol; NaN at and below the covolume. */
    public double pressure(double volume, double[] x) {
        double bm = mix(b, x);
        return volume > bm
                ? Cubic.R * temperature / (volume - bm)
                        - mix(a, x) / ((volume + cubic.delta1() * bm) * (volume + cubic.delta2() * bm))
                : Double.NaN;
    }

    /** Returns the molar volume in m³/mol. */
    public double volume(double pressure, double[] x, Root root) {
        double idealDensity = pressure * perRt;
        return z(mix(a, x) * idealDensity * perRt, mix(b, x) * idealDensity, root) / idealDensity;
    }

    /** Returns the natural logarithm of the fugacity coefficient of the component at a position, from 0. */
    public double lnPhi(int i, double pressure, double[] x, Root root) {
        double idealDensity = pressure * perRt;
        double am = mix(a, x);
        double bm = mix(b, x);
        double bigB = bm * idealDensity;
        double z = z(am * idealDensity * perRt, bigB, root);
        return lnPhi(i, x, am, bm, z, Math.log(z - bigB), idealDensity * perRt * integral(z, bigB));
    }

    /** Writes every component's ln phi into the last argument, and returns the compressibility factor Z. */
    public double lnPhi(double pressure, double[] x, Root root, double[] lnPhi) {
        double idealDensity = pressure * perRt;
        double am = mix(a, x);
        double bm = mix(b, x);
        double bigB = bm * idealDensity;
        double z = z(am * idealDensity * perRt, bigB, root);
        double repulsion = Math.log(z - bigB);
        double attraction = idealDensity * perRt * integral(z, bigB);
        for (int i = 0; i < size; i++) {
            lnPhi[i] = lnPhi(i, x, am, bm, z, repulsion, attraction);
        }
        return z;
    }

    /** Eq. 11 of Lee et al. I, integrated. With l_ij the partial covolume 2 sum(x_j b_ij) - b takes the place of b_i. */
    private double lnPhi(int i, double[] x, double am, double bm, double z, double repulsion, double attraction) {
        double share = 2 * row(b, i, x) / bm - 1;
        return share * (z - 1) - repulsion - (2 * row(a, i, x) - am * share) * attraction;
    }

    /** Returns the integral of 1/((Z + delta1 B)(Z + delta2 B)) from z to infinity. */
    private double integral(double z, double bigB) {
        double near = z + cubic.delta2() * bigB;
        double gap = (cubic.delta1() - cubic.delta2()) * bigB;
        return gap == 0 ? 1 / near : Math.log((near + gap) / near) / gap;
    }

    /** Solves for Z, given A = aP/(RT)² and B = bP/RT. */
    private double z(double bigA, double bigB, Root root) {
        double sum = cubic.delta1() + cubic.delta2();
        double product = cubic.delta1() * cubic.delta2();
        double c2 = (sum - 1) * bigB - 1;
        double c1 = bigA + bigB * (product * bigB - sum * (bigB + 1));
        double c0 = -bigB * (bigA + product * bigB * (bigB + 1));
        double first = CubicRoots.first(c2, c1, c0);
        double lower = CubicRoots.other(c2, c1, c0, first, true);
        if (Double.isNaN(lower)) {
            return first;
        }
        return choose(
                Math.min(first, lower), Math.max(first, CubicRoots.other(c2, c1, c0, first, false)), bigA, bigB, root);
    }

    private double choose(double liquid, double vapor, double bigA, double bigB, Root root) {
        // An odd number of roots lies above B: all three, or only the largest.
        if (liquid <= bigB || root == Root.VAPOR) {
            return vapor;
        }
        return root == Root.LIQUID || gibbs(liquid, bigA, bigB) < gibbs(vapor, bigA, bigB) ? liquid : vapor;
    }

    /** Returns the residual Gibbs energy over RT. */
    private double gibbs(double z, double bigA, double bigB) {
        return z - 1 - Math.log(z - bigB) - bigA * integral(z, bigB);
    }

    private double mix(double[] matrix, double[] x) {
        if (x.length != size) {
            throw new BadInputException("this mixture needs " + Numbers.count(size, "mole fraction") + ".");
        }
        if (size == 2) {
            return x[0] * row(matrix, 0, x) + x[1] * row(matrix, 1, x);
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += x[i] * row(matrix, i, x);
        }
        return sum;
    }

    private double row(double[] matrix, int i, double[] x) {
        // Setting up a loop costs more than a binary's two terms, and binaries are the inner loop of most fits.
        if (size == 2) {
            return x[0] * matrix[2 * i] + x[1] * matrix[2 * i + 1];
        }
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += x[j] * matrix[i * size + j];
        }
        return sum;
    }
}
