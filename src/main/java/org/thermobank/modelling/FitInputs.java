package org.thermobank.modelling;

import java.util.List;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.model.Parameters;

/**
 * All that a fit's result may depend on.
 *
 * @param species the components in the system's order, with the constants that the model asked for
 * @param points those of one {@link Selection}, sorted by content
 * @param inherited the parameters of the fits that it builds on, renamed as each {@link Dependency} says
 */
public record FitInputs(List<Species> species, List<Point> points, Parameters inherited, FitOptions options) {
    /** Copies the lists. */
    public FitInputs {
        species = List.copyOf(species);
        points = List.copyOf(points);
    }

    /** Returns the components' names. */
    public List<String> names() {
        return species.stream().map(Species::name).toList();
    }
}
