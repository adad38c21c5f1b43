package org.thermobank.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Internal;

/**
 * A set of parameters that the bank keeps: one model for one system, at all temperatures or on one isotherm.
 *
 * @param id the {@code fit_id} of the views and commands
 * @param components names, in the order to which the parameters refer
 * @param isotherm null for a fit over all temperatures
 * @param source the paper of published parameters, or the only source whose points are fitted
 * @param objective null where a paper does not say
 * @param fugacityAt null where it has no meaning, or a paper does not say
 * @param weighted whether points count by their uncertainty
 */
public record Fit(
        long id,
        String model,
        List<String> components,
        @Nullable Isotherm isotherm,
        Origin origin,
        @Nullable String source,
        FitOptions.@Nullable Objective objective,
        FitOptions.@Nullable FugacityAt fugacityAt,
        boolean weighted) {
    /** Copies the list. */
    public Fit {
        components = List.copyOf(components);
    }

    /** Where parameters come from. */
    public enum Origin {
        /** A regression in this bank. */
        FITTED,
        /** A paper. */
        PUBLISHED
    }

    /** Tells whether it is a record of the library that comes with every bank. */
    public boolean belongsToLibrary() {
        return origin == Origin.PUBLISHED && Source.LIBRARY.equals(source);
    }

    /** Returns the flag of what comes from it while it is stale. */
    @Internal
    public String staleFlag(String reason) {
        return "fit " + id + " is stale: " + reason;
    }

    /** Returns the components joined by " + ". */
    public String system() {
        return String.join(" + ", components);
    }

    /** Returns the model, the system and any isotherm, in words. */
    public String title() {
        return model + " for " + system() + (isotherm == null ? "" : " at " + isotherm);
    }
}
