package org.thermobank.modelling.vle;

import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;

/**
 * The derivatives of a binary phase's residual Helmholtz energy with respect to its partial densities rho1 and rho2.
 * Working in densities spares the choice among a cubic's roots, and keeps the equations smooth through the critical
 * point. Energies are per volume and over RT. This is a workspace that {@link #set} overwrites.
 *
 * <p>The energy is -rho ln(1 - B) - Q f(B), with B = sum(rho_i b_i), Q = sum(rho_i rho_j a_ij)/RT and f = ln((1 + delta1
 * B)/(1 + delta2 B))/((delta1 - delta2) B).
 */
final class PhaseEnergy {
    double rho1;
    double rho2;
    /** The pressure over RT. */
    double p;
    /** The first derivatives: the residual chemical potentials. */
    double mu1;

    double mu2;
    /** The second derivatives. */
    double h11;

    double h12;
    double h22;

    private final double a11;
    private final double a12;
    private final double a22;
    private final double b1;
    private final double b2;
    private final double delta1;
    private final double delta2;

    PhaseEnergy(CubicIsotherm fluid) {
        double rt = Cubic.R * fluid.temperature();
        a11 = fluid.attraction(0, 0) / rt;
        a12 = fluid.attraction(0, 1) / rt;
        a22 = fluid.attraction(1, 1) / rt;
        b1 = fluid.covolume(0, 0);
        b2 = fluid.covolume(1, 1);
        delta1 = fluid.cubic().delta1();
        delta2 = fluid.cubic().delta2();
    }

    /** Moves the phase to these partial densities in mol/m³. */
    void set(double density1, double density2) {
        rho1 = density1;
        rho2 = density2;
        double rho = rho1 + rho2;
        double bigB = packing();
        double g = 1 / (1 - bigB);
        double q1 = 2 * (a11 * rho1 + a12 * rho2);
        double q2 = 2 * (a12 * rho1 + a22 * rho2);
        double q = (q1 * rho1 + q2 * rho2) / 2;
        double d = 1 / ((1 + delta1 * bigB) * (1 + delta2 * bigB));
        double gap = (delta1 - delta2) * bigB;
        double f = gap == 0 ? d : Math.log1p(gap / (1 + delta2 * bigB)) / gap;
        double f1 = gap == 0 ? 0 : (d - f) / bigB;
        double f2 = gap == 0 ? 0 : -((delta1 + delta2 + 2 * delta1 * delta2 * bigB) * d * d + 2 * f1) / bigB;
        double first = rho * g - q * f1;
        double second = rho * g * g - q * f2;
        double free = Math.log(g);
        p = rho * g - q * d;
        mu1 = free + b1 * first - q1 * f;
        mu2 = free + b2 * first - q2 * f;
        h11 = 2 * (b1 * g - a11 * f - q1 * b1 * f1) + b1 * b1 * second;
        h22 = 2 * (b2 * g - a22 * f - q2 * b2 * f1) + b2 * b2 * second;
        h12 = (b1 + b2) * g - 2 * a12 * f - (q1 * b2 + q2 * b1) * f1 + b1 * b2 * second;
    }

    /** Returns B, the fraction of the volume that the covolumes fill. */
    double packing() {
        return packing(rho1, rho2);
    }

    double packing(double density1, double density2) {
        return b1 * density1 + b2 * density2;
    }

    /** Returns the derivative of p with respect to rho1. */
    double p1() {
        return 1 + rho1 * h11 + rho2 * h12;
    }

    double p2() {
        return 1 + rho1 * h12 + rho2 * h22;
    }

    /** Returns the determinant of the chemical potentials' derivatives with respect to ln rho1 and ln rho2. */
    double determinant() {
        return (1 + h11 * rho1) * (1 + h22 * rho2) - h12 * h12 * rho1 * rho2;
    }

    /** Tells whether the phase withstands every small change in density and composition. */
    boolean locallyStable() {
        return determinant() > 0 && 1 + h11 * rho1 > 0;
    }
}
