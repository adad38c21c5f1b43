package org.thermobank.data;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The best value that a bank has for a property.
 *
 * @param prediction the value in SI units, with its interval and flags
 * @param phase liquid, gas, fluid (above Tc and Pc) or solid; null for a constant
 */
public record Answer(
        Property property, Prediction prediction, @Nullable String phase, Provenance provenance) {
    /** Returns the value in the property's SI unit. */
    public double value() {
        return prediction.orElseThrow();
    }

    /** Returns where another laboratory's measurement would lie, with 95% probability; null if a flag says that nothing supports one. */
    public @Nullable Interval interval() {
        return prediction.interval();
    }

    /** Returns what the user must know before relying on the value. */
    public List<String> flags() {
        return prediction.flags();
    }

    /** Tells whether it has a flag of this kind. */
    public boolean has(FlagKind kind) {
        return prediction.has(kind);
    }

    /** Returns the papers behind it, where they are known. */
    public List<Source> sources() {
        return provenance.papers();
    }

    /** Returns this answer with more flags, each with its kind. */
    public Answer flagged(Map<String, FlagKind> more) {
        return more.isEmpty() ? this : new Answer(property, prediction.flagged(more), phase, provenance);
    }
}
