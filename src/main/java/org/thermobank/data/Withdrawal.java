package org.thermobank.data;

import java.util.List;

/**
 * What went out of use by a withdrawal, or came back by a reinstatement.
 *
 * @param imports the ids of whole imports
 * @param publishedRecords versions of published parameters
 * @param components names
 * @param restoredPoints earlier points that moved the other way, because these had replaced them
 * @param keptBy later imports that repeat some of a withdrawn one, which therefore stays in use
 */
public record Withdrawal(
        List<Long> imports,
        long points,
        int constantSets,
        int publishedRecords,
        int standingFits,
        List<String> components,
        long restoredPoints,
        List<Long> keptBy) {
    /** Copies the lists. */
    public Withdrawal {
        imports = List.copyOf(imports);
        components = List.copyOf(components);
        keptBy = List.copyOf(keptBy);
    }
}
