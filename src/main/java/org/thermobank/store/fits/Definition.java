package org.thermobank.store.fits;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Fit;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Isotherm;
import org.thermobank.store.repository.StoredSystem;

/**
 * A standing order, which has one fit or one for each isotherm; or the heading of a paper's parameters.
 *
 * @param id 0 until it is stored, which happens with its first version unless a table of fits asked for it
 * @param source the paper of published parameters, or the only source whose points are fitted
 */
public record Definition(
        long id,
        String model,
        StoredSystem system,
        Fit.Origin origin,
        @Nullable String source,
        FitOptions.@Nullable Objective objective,
        FitOptions.@Nullable FugacityAt fugacityAt,
        boolean perIsotherm,
        boolean weighted) {

    /** Returns the components' names, in the system's order. */
    public List<String> components() {
        return system.components();
    }

    public boolean belongsToLibrary() {
        return fit(0, null).belongsToLibrary();
    }

    /** Returns the options of its regression. */
    public FitOptions options() {
        return new FitOptions(
                Objects.requireNonNullElse(objective, FitOptions.DEFAULT.objective()),
                Objects.requireNonNullElse(fugacityAt, FitOptions.DEFAULT.fugacityAt()),
                perIsotherm,
                weighted,
                source);
    }

    /** Returns this definition as stored under an id. */
    public Definition stored(long newId, StoredSystem storedSystem) {
        return new Definition(newId, model, storedSystem, origin, source, objective, fugacityAt, perIsotherm, weighted);
    }

    /** Returns one of its fits. */
    public Fit fit(long fitId, @Nullable Isotherm isotherm) {
        return new Fit(fitId, model, components(), isotherm, origin, source, objective, fugacityAt, weighted);
    }
}
