package org.thermobank.format.thermoml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a constraint of a data set.
 *
 * @param compound the one that it refers to
 * @param phase the one that it refers to, in the bank's words
 * @param solvent its own list of the solvent's compounds, which is usually left to the property
 */
record StateVariable(
        Term term, @Nullable Compound compound, @Nullable String phase, List<Compound> solvent) {
    /** Tells whether this says something about what a phase is made of. */
    boolean isComposition() {
        return term.group().endsWith("Composition");
    }

    /** Tells whether this may refer to a phase: it names that one, or none. */
    boolean isIn(Phase other) {
        return phase == null || phase.equals(other.name());
    }
}
