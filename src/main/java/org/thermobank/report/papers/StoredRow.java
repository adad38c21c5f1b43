package org.thermobank.report.papers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.thermobank.data.Fit;
import org.thermobank.data.Version;
import org.thermobank.format.PublishedFit;
import org.thermobank.job.answering.Lookups;

/**
 * A row of a paper's table, as a bank stores it.
 *
 * @param components the bank's names in the paper's order, which tells y2 from y3
 */
record StoredRow(List<String> components, Version version) {
    /** Returns the stored record of each of these printed rows that is usable. Users' additions are passed over. */
    static List<StoredRow> of(List<PublishedFit> printed, Lookups bank) {
        Map<String, List<Version>> bySolvent = new HashMap<>();
        List<StoredRow> rows = new ArrayList<>();
        for (PublishedFit row : printed) {
            List<String> names = row.components().stream()
                    .map(name -> bank.component(name).name())
                    .toList();
            bySolvent.computeIfAbsent(names.get(0), solvent -> bank.fits(List.of(solvent))).stream()
                    .filter(version -> isRecordOf(row, names, version.fit())
                            && version.result().unusable() == null)
                    .findFirst()
                    .ifPresent(version -> rows.add(new StoredRow(names, version)));
        }
        return rows;
    }

    private static boolean isRecordOf(PublishedFit row, List<String> names, Fit fit) {
        return fit.origin() == Fit.Origin.PUBLISHED
                && row.source().key().equals(fit.source())
                && row.model().equals(fit.model())
                && Objects.equals(row.isotherm(), fit.isotherm())
                && Set.copyOf(names).equals(Set.copyOf(fit.components()));
    }

    String model() {
        return version.fit().model();
    }

    boolean isIsothermal() {
        return version.fit().isotherm() != null;
    }

    /** Returns the printed AAD in percent; NaN if the record has none. */
    double aad() {
        return Objects.requireNonNullElse(version.statistics().aadPercent(), Double.NaN);
    }

    /** Returns the printed AAD in percent of the component with this number, from 1; NaN if the record has none. */
    double aad(int component) {
        return version.statistics().aadByComponent().getOrDefault(components.get(component - 1), Double.NaN);
    }
}
