package org.thermobank.store.ledger;

import org.jspecify.annotations.Nullable;

/**
 * A decision that takes items out of use or changes them, and that can be reversed.
 *
 * @param target the id of what its scope names
 * @param into the component that the target of a merge was merged into
 * @param lastPoint the id of the latest point when it was made
 * @param lastImport and that of the latest import
 */
public record Amendment(
        long id, Scope scope, long target, @Nullable Long into, String reason, long lastPoint, long lastImport) {
    /** What an amendment is, and so what its target is. */
    public enum Scope {
        /** The withdrawal of an import. */
        IMPORT,
        /** The withdrawal of a data set. */
        DATASET,
        /** The withdrawal of a source. */
        SOURCE,
        /** The end of a definition. */
        RETIREMENT,
        /** What an import changed of earlier ones. It is in force while that import is in use. */
        REPLACEMENT,
        /** A component that has become part of another. */
        MERGE
    }

    /** Says what has become of an item that this takes out of use, such as "withdrawn: the wrong solute". */
    public String describe() {
        return switch (scope) {
            case IMPORT, DATASET, SOURCE -> "withdrawn: " + reason;
            case RETIREMENT, REPLACEMENT, MERGE -> reason;
        };
    }
}
