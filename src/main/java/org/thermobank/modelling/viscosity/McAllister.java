package org.thermobank.modelling.viscosity;

import static java.lang.Math.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.model.Parameters;

/** McAllister's three-body equation, Eq. 1. */
record McAllister() implements Correlation {
    @Override
    public int size() {
        return 2;
    }

    @Override
    public List<String> coefficients() {
        return List.of("nu12", "nu21");
    }

    @Override
    public boolean coefficientsAreViscosities() {
        return true;
    }

    @Override
    public boolean usesMolarMass() {
        return true;
    }

    @Override
    public double ln(double[] x, double[] m, double[] p) {
        double x1 = x[0];
        double x2 = x[1];
        double nu1 = p[0];
        double nu2 = p[1];
        double nu12 = p[2];
        double nu21 = p[3];
        double ratio = m[1] / m[0];
        return x1 * x1 * x1 * log(nu1)
                + 3 * x1 * x1 * x2 * (log(nu12) + log((2 + ratio) / 3))
                + 3 * x1 * x2 * x2 * (log(nu21) + log((1 + 2 * ratio) / 3))
                + x2 * x2 * x2 * (log(nu2) + log(ratio))
                - log(x1 + x2 * ratio);
    }

    @Override
    public Map<String, Double> reorder(Parameters parameters, List<Integer> order) {
        Map<String, Double> reordered = new LinkedHashMap<>();
        for (int i = 0; i < 2; i++) {
            String old = coefficients().get(order.get(i));
            if (parameters.has(old)) {
                reordered.put(coefficients().get(i), parameters.get(old));
            }
        }
        return reordered;
    }
}
