package org.thermobank.data;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a run of fits did.
 *
 * @param made the new versions, parents first
 * @param unchanged the current versions of the fits that were asked for by name and were up to date
 * @param failed fits that could not be made; each keeps its last good version and stays stale
 * @param skipped systems and isotherms that lack the data or constants for a first version
 * @param ended fits that have just lost their data, and do not answer until data return
 */
public record FitReport(
        List<Version> made,
        List<Version> unchanged,
        List<FitNotice> failed,
        List<FitNotice> skipped,
        List<FitNotice> ended) {
    /** Copies the lists. */
    public FitReport {
        made = List.copyOf(made);
        unchanged = List.copyOf(unchanged);
        failed = List.copyOf(failed);
        skipped = List.copyOf(skipped);
        ended = List.copyOf(ended);
    }

    /** Makes a report in which no fit has ended. */
    public FitReport(List<Version> made, List<Version> unchanged, List<FitNotice> failed, List<FitNotice> skipped) {
        this(made, unchanged, failed, skipped, List.of());
    }

    /** Returns the new and the unchanged versions together, in the order of their fits. */
    public List<Version> current() {
        return Stream.concat(made.stream(), unchanged.stream())
                .sorted(Comparator.comparingLong(version -> version.fit().id()))
                .toList();
    }
}
