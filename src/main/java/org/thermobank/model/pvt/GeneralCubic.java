package org.thermobank.model.pvt;

import org.thermobank.base.Internal;

/**
 * The general cubic equation of state at one temperature, Eq. 5 of Martin (1983):
 *
 * <pre>P = RT/v - alpha/((v + beta)(v + gamma)) + delta/(v (v + beta)(v + gamma)), with v = V + t</pre>
 *
 * <p>The equations of van der Waals, Redlich and Kwong, Soave, and Ishikawa, Chung and Lu have this form as they stand,
 * with t = 0. Those of Martin and of Peng and Robinson have no pole at V = 0, and take it only after a translation.
 *
 * @param temperature K
 * @param alpha Pa m⁶/mol²
 * @param beta m³/mol
 * @param gamma m³/mol
 * @param delta Pa m⁹/mol³
 * @param translation t, m³/mol
 */
public record GeneralCubic(
        double temperature, double alpha, double beta, double gamma, double delta, double translation)
        implements PvtCurve {

    /** Returns P = RT/(V - b) - a/((V + c)(V + d)), in SI units. It is translated only if neither c nor d is 0. */
    @Internal
    public static GeneralCubic twoTerm(double temperature, double a, double b, double c, double d) {
        if (c != 0 && d != 0) {
            return new GeneralCubic(temperature, a, b + c, b + d, 0, -b);
        }
        double rt = R * temperature;
        return new GeneralCubic(temperature, a - rt * b, -b, c + d, rt * b * (c + d) + a * b, 0);
    }

    /** Returns Eq. 1 in the form of Eq. 7, in SI units, with the factor 1/sqrt(T) included in a. */
    @Internal
    public static GeneralCubic ishikawaChungLu(double temperature, double a, double b) {
        double rt = R * temperature;
        return new GeneralCubic(temperature, a - rt * b, -b / 2, b, rt * b * b + a * b / 2, 0);
    }

    /** Returns the second virial coefficient in m³/mol. */
    public double secondVirial() {
        return -translation - alpha / (R * temperature);
    }

    @Override
    public double minVolume() {
        return Math.max(0, -Math.min(beta, gamma)) - translation;
    }

    @Override
    public double pressure(double volume) {
        double v = volume + translation;
        return R * temperature / v + (delta / v - alpha) / ((v + beta) * (v + gamma));
    }

    @Override
    public double slope(double volume) {
        double v = volume + translation;
        double product = (v + beta) * (v + gamma);
        return -(R * temperature + delta / product) / (v * v)
                - (delta / v - alpha) * (2 * v + beta + gamma) / (product * product);
    }

    @Override
    public double helmholtz(double volume) {
        double v = volume + translation;
        double far = Math.abs(beta) > Math.abs(gamma) ? beta : gamma;
        double near = Math.abs(beta) > Math.abs(gamma) ? gamma : beta;
        double second = tail(v, near, far);
        double third = far == 0 ? 1 / (2 * v * v) : (tail(v, 0, near) - second) / far;
        return -R * temperature * Math.log(v) - alpha * second + delta * third;
    }

    /** The integral of 1/((v + p)(v + q)) from v to infinity. */
    private static double tail(double v, double p, double q) {
        return p == q ? 1 / (v + p) : Math.log1p((q - p) / (v + p)) / (q - p);
    }
}
