package org.thermobank.fit;

import org.apache.commons.math3.linear.RealVector;

/**
 * Where a search ended.
 *
 * @param values the unknowns
 * @param cost the objective there
 */
record Minimum(RealVector values, double cost, Stop stop) {
    double[] x() {
        return values.toArray();
    }

    /** Why a search ended. */
    enum Stop {
        CONVERGED("converged: no step lowers the objective further"),
        EDGE("stopped at the edge of the region in which every point has a solution"),
        LIMIT("stopped at the limit of " + Descent.MAX_ITERATIONS + " iterations"),
        RECIPE("computed by the model's own procedure"),
        NOTHING_TO_FIT("no parameters to fit");

        final String text;

        Stop(String text) {
            this.text = text;
        }
    }
}
