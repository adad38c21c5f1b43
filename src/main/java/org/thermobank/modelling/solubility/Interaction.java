package org.thermobank.modelling.solubility;

import java.util.ArrayList;
import java.util.List;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.modelling.Problem;

/** One binary parameter: k_ij or l_ij of the components at positions i &lt; j, from 0. */
record Interaction(boolean covolume, int i, int j) {
    /** Returns the parameters of a system, pair by pair. */
    static List<Interaction> all(int size, boolean withCovolume) {
        List<Interaction> all = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                all.add(new Interaction(false, i, j));
                if (withCovolume) {
                    all.add(new Interaction(true, i, j));
                }
            }
        }
        return all;
    }

    String name() {
        return (covolume ? "l" : "k") + (i + 1) + (j + 1);
    }

    /** Solutes meet rarely in a dilute fluid, so their k moves the solubility less, and ranges further. */
    Problem.Unknown unknown() {
        return i == 0
                ? new Problem.Unknown(name(), -1, covolume ? 0.9 : 1, 0.2)
                : new Problem.Unknown(name(), -5, 5, 1);
    }

    CubicMixture set(CubicMixture mixture, double value) {
        return covolume ? mixture.withL(i, j, value) : mixture.withK(i, j, value);
    }

    /** Returns this parameter as it was called in another order, which gives each position's former one. */
    Interaction formerly(List<Integer> order) {
        return new Interaction(covolume, Math.min(order.get(i), order.get(j)), Math.max(order.get(i), order.get(j)));
    }
}
