package org.thermobank.modelling;

import java.util.List;
import org.thermobank.data.Point;
import org.thermobank.data.State;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;

/**
 * A measurement as a question to a model.
 *
 * @param state with mole fractions in the order of the system's components
 * @param quantity the name of the prediction that answers it
 * @param measured in that prediction's unit
 */
public record Probe(Point point, State state, String quantity, double measured) {
    /** Returns the question that a point's own value answers. */
    public static Probe of(Point point, List<String> components) {
        PropertyRow row = PropertyTable.of(point.property());
        boolean solute = row.of() == PropertyRow.Of.SOLUTE;
        return new Probe(
                point,
                new State(
                        point.temperature(),
                        row.isPressure() ? null : point.measurement().pressure(),
                        null,
                        solute || components.size() == 1
                                ? List.of()
                                : components.stream().map(point::fraction).toList()),
                solute ? "y" + (components.indexOf(point.subject()) + 1) : row.plainName(),
                point.value());
    }
}
