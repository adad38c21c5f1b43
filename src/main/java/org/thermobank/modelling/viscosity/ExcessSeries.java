package org.thermobank.modelling.viscosity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.model.Parameters;

/**
 * Eqs. 2 to 8 and Grunberg and Nissan's: an ideal mixture plus, for each pair, factor x_i x_j sum_k c_k (x_i - x_j)^k. The
 * pairs are 12, and with three components also 23 and 31.
 *
 * @param usesMolarMass whether the ideal mixture is ln(nu M) = sum x_i ln(nu_i M_i), rather than ln nu = sum x_i ln nu_i
 * @param pairs the names of each pair's c_k
 * @param ternary the name of the coefficient of x1 x2 x3, if there is one
 */
record ExcessSeries(
        boolean usesMolarMass,
        double factor,
        List<List<String>> pairs,
        @Nullable String ternary) implements Correlation {
    @Override
    public int size() {
        return pairs.size() == 1 ? 2 : 3;
    }

    @Override
    public List<String> coefficients() {
        return Stream.concat(pairs.stream().flatMap(List::stream), Stream.ofNullable(ternary))
                .toList();
    }

    @Override
    public boolean coefficientsAreViscosities() {
        return false;
    }

    @Override
    public double ln(double[] x, double[] m, double[] p) {
        double ln = ideal(x, m, p);
        int next = size();
        for (int i = 0; i < pairs.size(); i++) {
            int j = partner(i);
            double term = factor * x[i] * x[j];
            for (int k = 0; k < pairs.get(i).size(); k++) {
                ln += p[next++] * term;
                term *= x[i] - x[j];
            }
        }
        return ternary == null ? ln : ln + x[0] * x[1] * x[2] * p[next];
    }

    private double ideal(double[] x, double[] m, double[] nu) {
        double ln = 0;
        double meanMass = 0;
        for (int i = 0; i < x.length; i++) {
            double mass = usesMolarMass ? m[i] : 1;
            ln += x[i] * Math.log(nu[i] * mass);
            meanMass += x[i] * mass;
        }
        return ln - Math.log(meanMass);
    }

    /** Returns the second component of the pair that starts with this one. */
    int partner(int component) {
        return (component + 1) % size();
    }

    /** Odd terms change sign where a pair is turned round. */
    @Override
    public Map<String, Double> reorder(Parameters parameters, List<Integer> order) {
        Map<String, Double> reordered = new LinkedHashMap<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            int i = order.get(pair);
            int j = order.get(partner(pair));
            boolean turned = i >= pairs.size() || partner(i) != j;
            List<String> old = pairs.get(turned ? j : i);
            for (int k = 0; k < old.size(); k++) {
                if (parameters.has(old.get(k))) {
                    double sign = turned && k % 2 == 1 ? -1 : 1;
                    reordered.put(pairs.get(pair).get(k), sign * parameters.get(old.get(k)));
                }
            }
        }
        if (ternary != null && parameters.has(ternary)) {
            reordered.put(ternary, parameters.get(ternary));
        }
        return reordered;
    }
}
