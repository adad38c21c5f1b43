package org.thermobank.modelling.pure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.thermobank.data.BadInputException;
import org.thermobank.model.Parameters;

/**
 * One of ChemSep's numbered equations in temperature. Most are DIPPR's.
 *
 * @param tc in K
 * @param factor turns the equation's own unit, which is per kmol, into the property's
 */
public record ChemSepEquation(int number, double a, double b, double c, double d, double e, double tc, double factor)
        implements DoubleUnaryOperator {
    static final List<String> NAMES = List.of("eq", "A", "B", "C", "D", "E", "tc", "factor");

    private static final Set<Integer> KNOWN =
            Set.of(1, 2, 3, 4, 5, 10, 12, 13, 16, 100, 101, 102, 104, 105, 106, 116, 118, 120, 121, 200);

    /** Checks that the equation is known. */
    public ChemSepEquation {
        if (!KNOWN.contains(number)) {
            throw new BadInputException("ChemSep's equation " + number + " is not supported.");
        }
    }

    static ChemSepEquation of(Parameters parameters) {
        double[] p = NAMES.stream().mapToDouble(parameters::get).toArray();
        return new ChemSepEquation((int) Math.round(p[0]), p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    }

    /** Returns the parameters of a record of it. */
    public Map<String, Double> parameters() {
        double[] values = {number, a, b, c, d, e, tc, factor};
        Map<String, Double> parameters = new LinkedHashMap<>();
        NAMES.forEach(name -> parameters.put(name, values[parameters.size()]));
        return parameters;
    }

    /** The low polynomials ignore the surplus coefficients that some records carry. Equations 118, 120, 121 and 200 are inferred from the file. */
    @Override
    public double applyAsDouble(double t) {
        double tr = t / tc;
        double tau = 1 - tr;
        return factor
                * switch (number) {
                    case 1 -> a;
                    case 2 -> a + b * t;
                    case 3 -> a + t * (b + t * c);
                    case 4 -> a + t * (b + t * (c + t * d));
                    case 10 -> Math.exp(a - b / (t + c));
                    case 12 -> Math.exp(a + b * t);
                    case 13 -> Math.exp(a + t * (b + t * c));
                    case 16 -> a + Math.exp(b / t + c + t * (d + t * e));
                    case 101 -> Math.exp(a + b / t + c * Math.log(t) + d * Math.pow(t, e));
                    case 102 -> a * Math.pow(t, b) / (1 + c / t + d / (t * t));
                    // Unlike DIPPR's, its higher terms are in T/100.
                    case 104 ->
                        a + b / t + c / Math.pow(t / 100, 3) + d / Math.pow(t / 100, 8) + e / Math.pow(t / 100, 9);
                    case 105 -> a / Math.pow(b, 1 + Math.pow(1 - t / c, d));
                    case 106 -> a * Math.pow(tau, b + tr * (c + tr * (d + tr * e)));
                    case 116 ->
                        a + b * Math.pow(tau, 0.35) + c * Math.pow(tau, 2.0 / 3) + d * tau + e * Math.pow(tau, 4.0 / 3);
                    case 118 -> Math.exp(a + b / Math.pow(t, e) + c * Math.log(t) + d * t * t);
                    case 120 -> a - b / (t + c);
                    case 121 -> a + b / t + c * Math.log(t) + d * Math.pow(t, e);
                    case 200 ->
                        e
                                * Math.exp((a * tau
                                                + b * Math.pow(tau, 1.5)
                                                + c * Math.pow(tau, 2.5)
                                                + d * Math.pow(tau, 5))
                                        / tr);
                    default -> a + t * (b + t * (c + t * (d + t * e)));
                };
    }
}
