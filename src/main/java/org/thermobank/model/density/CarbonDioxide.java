package org.thermobank.model.density;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;

/**
 * The density of pure carbon dioxide by the reference equation of Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996),
 * doi:10.1063/1.555991. It holds for the fluid from the triple point to 1100 K and 800 MPa.
 */
public final class CarbonDioxide {
    private static final double TC = 304.1282;
    private static final double PC = 7.3773e6;
    private static final double RHO_C = 10624.9063;
    private static final double R = 8.31451;
    private static final double M = 0.0440098;
    private static final double T_TRIPLE = 216.592;
    private static final double P_TRIPLE = 0.51795e6;

    /** A reduced density above any in the equation's range. */
    private static final double DENSEST = 3.6;

    private CarbonDioxide() {}

    /** Tells whether carbon dioxide is a fluid within the equation's range at a temperature in K and a pressure in Pa. */
    public static boolean covers(double temperature, double pressure) {
        return temperature >= T_TRIPLE
                && temperature <= 1100
                && pressure > 0
                && pressure <= Math.min(800e6, meltingPressure(temperature));
    }

    /**
     * Returns the density in kg/m³ at a temperature in K and a pressure in Pa. Below the critical temperature it is the
     * liquid's above the paper's vapor-pressure equation, and otherwise the vapor's.
     *
     * @throws BadInputException if the equation does not {@linkplain #covers cover} the state
     */
    public static double density(double temperature, double pressure) {
        if (!covers(temperature, pressure)) {
            throw new BadInputException("there is no density of carbon dioxide at " + Numbers.text(temperature)
                    + " K and " + Numbers.text(pressure / 1e5)
                    + " bar. The Span-Wagner equation covers the fluid from 216.592 to 1100 K, up to 8000 bar.");
        }
        SpanWagner isotherm = new SpanWagner(TC / temperature);
        double ideal = pressure / (RHO_C * R * temperature);
        UnivariateFunction excess = delta -> delta * isotherm.compressibility(delta) / ideal - 1;
        double low = 0;
        double high = DENSEST;
        if (temperature < TC) {
            // Between the saturated densities the equation has false roots. The bracket enters that region only as far
            // as
            // the small errors of the saturation equations make it.
            double t = 1 - temperature / TC;
            if (pressure > vaporPressure(t)) {
                low = saturatedLiquid(t);
                while (excess.value(low) > 0) {
                    low *= 0.999;
                }
            } else {
                high = saturatedVapor(t);
                while (excess.value(high) < 0) {
                    high *= 1.001;
                }
            }
        }
        return new BrentSolver(1e-14, Double.MIN_NORMAL, 1e-15).solve(500, excess, low, high) * RHO_C * M;
    }

    /** Eq. 3.10, in Pa. */
    private static double meltingPressure(double temperature) {
        double t = temperature / T_TRIPLE - 1;
        return P_TRIPLE * (1 + 1955.5390 * t + 2055.4593 * t * t);
    }

    /** In Pa, at t = 1 - T/Tc. */
    private static double vaporPressure(double t) {
        double sum = -7.0602087 * t + 1.9391218 * Math.pow(t, 1.5) - 1.6463597 * t * t - 3.2995634 * Math.pow(t, 4);
        return PC * Math.exp(sum / (1 - t));
    }

    /** The reduced density at t = 1 - T/Tc. */
    private static double saturatedLiquid(double t) {
        return Math.exp(1.9245108 * Math.pow(t, 0.34)
                - 0.62385555 * Math.sqrt(t)
                - 0.32731127 * Math.pow(t, 10.0 / 6)
                + 0.39245142 * Math.pow(t, 11.0 / 6));
    }

    /** The reduced density at t = 1 - T/Tc. */
    private static double saturatedVapor(double t) {
        return Math.exp(-1.7074879 * Math.pow(t, 0.34)
                - 0.82274670 * Math.sqrt(t)
                - 4.6008549 * t
                - 10.111178 * Math.pow(t, 7.0 / 3)
                - 29.742252 * Math.pow(t, 14.0 / 3));
    }
}
