package org.thermobank.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.data.Covariance;
import org.thermobank.data.Parameter;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Problem;

/**
 * The result of a regression. Deviations are 100 (calculated - measured)/measured, unweighted, over all observations.
 *
 * @param problem the one that was solved, which lacks any points that the fit left out
 * @param parameters the unknowns in order, then the fixed ones
 * @param calculated the model's value for each observation
 * @param aadPercent the mean magnitude of the deviations
 * @param biasPercent their mean
 * @param maxDeviationPercent their largest magnitude
 * @param states the number of points, counting values that were measured together as one
 * @param stopReason why the search ended
 * @param notes what the user must know before relying on the parameters
 */
public record Solution(
        Problem problem,
        List<Parameter> parameters,
        List<Double> calculated,
        Covariance covariance,
        double aadPercent,
        double biasPercent,
        double maxDeviationPercent,
        int states,
        String stopReason,
        List<String> notes) {
    /** Copies the lists. */
    public Solution {
        parameters = List.copyOf(parameters);
        calculated = List.copyOf(calculated);
        notes = List.copyOf(notes);
    }

    /** Returns the estimates by name. */
    public Parameters values() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.estimate()));
        return new Parameters(values);
    }
}
