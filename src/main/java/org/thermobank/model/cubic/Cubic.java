package org.thermobank.model.cubic;

import static org.thermobank.base.PhysicalConstants.GAS_CONSTANT;

import java.util.List;
import java.util.Locale;
import org.thermobank.data.Quantity;

/**
 * The equations P = RT/(v - b) - a/((v + delta1 b)(v + delta2 b)), with a = Omega_a alpha(T) R²Tc²/Pc and b = Omega_b
 * RTc/Pc. The numbers of the last three are those of Lee et al. I, Eqs. 1 to 6, as printed.
 */
public enum Cubic {
    /** Van der Waals: alpha = 1. */
    VDW("van der Waals", 27.0 / 64, 1.0 / 8, 0, 0),
    /** Redlich and Kwong: alpha = (Tc/T)^0.5. */
    RK("Redlich-Kwong", 0.42747, 0.08664, 1, 0),
    /** Soave, Redlich and Kwong: alpha = (1 + m (1 - (T/Tc)^0.5))², with m from the acentric factor. */
    SRK("Soave-Redlich-Kwong", 0.42747, 0.08664, 1, 0),
    /** Peng and Robinson: Soave's form of alpha, with another m. */
    PR("Peng-Robinson", 0.45724, 0.07780, 1 + Math.sqrt(2), 1 - Math.sqrt(2));

    /** The molar gas constant in J/(mol K). */
    public static final double R = GAS_CONSTANT;

    private final String title;
    private final double omegaA;
    private final double omegaB;
    private final double delta1;
    private final double delta2;

    Cubic(String title, double omegaA, double omegaB, double delta1, double delta2) {
        this.title = title;
        this.omegaA = omegaA;
        this.omegaB = omegaB;
        this.delta1 = delta1;
        this.delta2 = delta2;
    }

    /** Returns the name that models use, such as {@code pr}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name in words, such as "Peng-Robinson". */
    public String title() {
        return title;
    }

    /** Returns the constants that the equation needs of each component. */
    public List<Quantity> constants() {
        return this == SRK || this == PR
                ? List.of(Quantity.TC, Quantity.PC, Quantity.OMEGA)
                : List.of(Quantity.TC, Quantity.PC);
    }

    /** Returns the pure number Omega_a. */
    public double omegaA() {
        return omegaA;
    }

    /** Returns the pure number Omega_b. */
    public double omegaB() {
        return omegaB;
    }

    /** Returns the larger of the two pure numbers in the attraction's denominator. */
    public double delta1() {
        return delta1;
    }

    /** Returns the smaller of them. */
    public double delta2() {
        return delta2;
    }

    /** Returns alpha at T/Tc. Only SRK and PR use the acentric factor. */
    public double alpha(double reducedTemperature, double omega) {
        return switch (this) {
            case VDW -> 1;
            case RK -> 1 / Math.sqrt(reducedTemperature);
            case SRK -> soave(0.480 + 1.574 * omega - 0.176 * omega * omega, reducedTemperature);
            case PR -> soave(0.37464 + 1.54226 * omega - 0.26992 * omega * omega, reducedTemperature);
        };
    }

    private static double soave(double m, double reducedTemperature) {
        double root = 1 + m * (1 - Math.sqrt(reducedTemperature));
        return root * root;
    }
}
