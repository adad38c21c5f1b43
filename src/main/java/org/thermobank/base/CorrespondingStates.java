package org.thermobank.base;

import java.util.function.DoubleUnaryOperator;

/** What the critical constants alone say of a fluid, in SI units. */
public final class CorrespondingStates {
    private CorrespondingStates() {}

    /** Returns the vapor pressure, with ln P linear in 1/T between the critical point and the point that defines the acentric factor. */
    public static double vaporPressure(double temperature, double tc, double pc, double omega) {
        return pc * (temperature >= tc ? 1 : Math.exp(7.0 / 3 * Math.log(10) * (1 + omega) * (1 - tc / temperature)));
    }

    /**
     * Returns a liquid's density at a pressure over that at a base pressure, by the Tait equation of Thomson, Brobst and Hankinson,
     * AIChE J. 28 (1982) 671. It holds up to 0.95 Tc, and is given that value beyond.
     */
    public static double compression(
            double temperature, double pressure, double base, double tc, double pc, double omega) {
        double root = Math.cbrt(Math.max(0.05, 1 - temperature / tc));
        double e = Math.exp(4.79594 + 0.250047 * omega + 1.14188 * omega * omega);
        double b = pc * (-1 + root * (-9.070217 + root * (62.45326 + root * (-135.1102 + root * e))));
        return 1 / (1 - (0.0861488 + 0.0344483 * omega) * Math.log((b + pressure) / (b + base)));
    }

    /**
     * Returns the enthalpy of vaporization by Clapeyron's equation, with Haggenmacher's sqrt(1 - Pr/Tr³) for the difference in Z. An infinite
     * critical pressure makes the vapor ideal.
     */
    public static double enthalpyOfVaporization(
            DoubleUnaryOperator vaporPressure, double temperature, double tc, double pc) {
        double pressure = vaporPressure.applyAsDouble(temperature);
        double slope = Math.log(pressure / vaporPressure.applyAsDouble(temperature * (1 - 1e-6))) / 1e-6;
        return PhysicalConstants.GAS_CONSTANT
                * temperature
                * slope
                * Math.sqrt(1 - pressure / pc / Math.pow(temperature / tc, 3));
    }
}
