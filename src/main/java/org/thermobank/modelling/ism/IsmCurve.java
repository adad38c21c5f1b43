package org.thermobank.modelling.ism;

import org.thermobank.model.pvt.PvtCurve;

/**
 * Eq. 2 of Haghighi et al. (2009) at one temperature and composition. With Eqs. 4 to 6 put in and the sums taken,
 *
 * <pre>Z = 1 + rho/(1 - e rho) [B - f rho/(1 + d rho) + g rho/(1 - l rho)]</pre>
 *
 * @param secondVirial B, the sum of x_i x_j B_ij
 * @param e the sum of x_k b_k/4, so that eta = e rho
 * @param d the sum of x_k b_k delta_k
 * @param l the sum of x_k b_k lambda_k
 * @param f the sum of x_i x_j (B_ij - alpha_ij)(b_i b_j/b_ij)^(1/3), times that of x_k b_k^(2/3) (delta_k + 1/4)
 * @param g the sum of x_i x_j alpha_ij (b_i b_j/b_ij)^(1/3), times that of x_k b_k^(2/3) (lambda_k - 1/4)
 */
record IsmCurve(double temperature, double secondVirial, double e, double d, double l, double f, double g)
        implements PvtCurve {
    private static final double AVOGADRO = 6.02214076e23;
    private static final double DELTA_OVER_LAMBDA = 0.22;

    /** Takes sigma (m) and epsilon/k (K) of each component in turn, and each one's lambda and mole fraction. */
    static IsmCurve of(double temperature, double[] potentials, double[] lambda, double[] x) {
        double[] b = new double[x.length];
        double e = 0;
        double l = 0;
        double sumF = 0;
        double sumG = 0;
        for (int k = 0; k < x.length; k++) {
            b[k] = hardSpheres(potentials[2 * k])
                    * PairIntegrals.at(temperature / potentials[2 * k + 1]).covolume();
            e += x[k] * b[k] / 4;
            l += x[k] * b[k] * lambda[k];
            double surface = x[k] * Math.cbrt(b[k] * b[k]);
            sumF += surface * (DELTA_OVER_LAMBDA * lambda[k] + 0.25);
            sumG += surface * (lambda[k] - 0.25);
        }
        double secondVirial = 0;
        double f = 0;
        double g = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j <= i; j++) {
                double scale = hardSpheres((potentials[2 * i] + potentials[2 * j]) / 2); // Eq. 10
                double epsilon = Math.sqrt(potentials[2 * i + 1] * potentials[2 * j + 1]); // Eq. 11
                PairIntegrals pair = PairIntegrals.at(temperature / epsilon);
                double weight = (i == j ? 1 : 2) * x[i] * x[j] * scale;
                double size = Math.cbrt(b[i] * b[j] / (scale * pair.covolume()));
                secondVirial += weight * pair.secondVirial();
                f += weight * (pair.secondVirial() - pair.alpha()) * size * sumF;
                g += weight * pair.alpha() * size * sumG;
            }
        }
        return new IsmCurve(temperature, secondVirial, e, DELTA_OVER_LAMBDA * l, l, f, g);
    }

    private static double hardSpheres(double sigma) {
        return 2 * Math.PI / 3 * AVOGADRO * sigma * sigma * sigma;
    }

    @Override
    public double minVolume() {
        return l;
    }

    @Override
    public double pressure(double v) {
        return R * temperature / v * (1 + bracket(v) / (v - e));
    }

    @Override
    public double slope(double v) {
        double bracketSlope = f / ((v + d) * (v + d)) - g / ((v - l) * (v - l));
        double zSlope = (bracketSlope - bracket(v) / (v - e)) / (v - e);
        return (R * temperature * zSlope - pressure(v)) / v;
    }

    @Override
    public double helmholtz(double v) {
        double packing = logOver(-e, v);
        double residual = secondVirial * packing
                - f * (packing - logOver(d, v)) / (d + e)
                + g * (packing - logOver(-l, v)) / (e - l);
        return R * temperature * (residual - Math.log(v));
    }

    private double bracket(double v) {
        return secondVirial - f / (v + d) + g / (v - l);
    }

    /** The integral of 1/(1 + c rho) from zero density. */
    private static double logOver(double c, double v) {
        return Math.log1p(c / v) / c;
    }
}
