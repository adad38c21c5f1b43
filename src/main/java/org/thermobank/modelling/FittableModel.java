package org.thermobank.modelling;

import java.util.List;
import org.thermobank.model.Model;

/** A model, and how it meets data. The rest of the program knows models only through this interface. */
public interface FittableModel extends Model {
    /**
     * Chooses the points of each fit for a system: one selection, or one for each isotherm.
     */
    List<Selection> select(List<String> components, PointSource source, boolean perIsotherm);

    /**
     * States the regression for one selection.
     *
     * @throws TooFewPointsException if the points cannot determine the parameters, saying what is missing
     */
    Problem problem(FitInputs inputs);

    /** Returns the fits that a system of this size builds on. An isothermal fit builds on isothermal ones. */
    default List<Dependency> dependencies(int size) {
        return List.of();
    }
}
