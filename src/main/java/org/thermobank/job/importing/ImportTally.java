package org.thermobank.job.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.data.ImportReport;

/** What an import has done so far. */
public final class ImportTally {
    int files;
    long stored;
    long alreadyThere;
    int constantSets;
    int fits;
    final Map<String, Long> flagged = new HashMap<>();
    final Map<String, Long> unsupported = new HashMap<>();
    final Map<String, Long> skipped = new HashMap<>();
    final List<String> newComponents = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();

    /** Adds the tally of one file, once that has loaded whole. */
    public void add(ImportTally file) {
        files++;
        stored += file.stored;
        alreadyThere += file.alreadyThere;
        constantSets += file.constantSets;
        fits += file.fits;
        file.flagged.forEach((reason, count) -> flagged.merge(reason, count, Long::sum));
        file.unsupported.forEach((reason, count) -> unsupported.merge(reason, count, Long::sum));
        newComponents.addAll(file.newComponents);
        warnings.addAll(file.warnings);
        remarks.addAll(file.remarks);
    }

    ImportReport report() {
        return new ImportReport(
                files,
                stored,
                alreadyThere,
                flagged,
                unsupported,
                newComponents,
                constantSets,
                fits,
                skipped,
                failures,
                warnings,
                remarks);
    }
}
