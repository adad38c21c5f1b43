package org.thermobank.cli;

import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.Fit;
import org.thermobank.data.Parameter;
import org.thermobank.data.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Shows a fit's versions, how the parameters moved, and what changed in the inputs.",
        footer = {"%nExample:", "  thermobank history solubility.rk CO2 naphthalene"})
final class HistoryCommand extends Subcommand {
    @Mixin
    private final ModelAndSystem subject = new ModelAndSystem();

    @Mixin
    private final ChoiceFlags choice = new ChoiceFlags();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        try (Thermobank bank = read()) {
            List<Version> versions = choice.versions(bank, subject.model, subject.components);
            Fit fit = versions.get(0).fit();
            if (output.isForPeople()) {
                console()
                        .print(fit.model() + " for " + fit.system()
                                + (fit.origin() == Fit.Origin.PUBLISHED ? ", published by " + fit.source() : ""));
            }
            output.print(
                    console(),
                    FitRows.columns()
                            .data("change", row -> change(versions, row))
                            .table("change", row -> Columns.rounded(change(versions, row), 3))
                            .data("created_at", row -> row.version().createdAt().toString())
                            .table(
                                    "date",
                                    row -> row.once(row.version()
                                            .createdAt()
                                            .atOffset(ZoneOffset.UTC)
                                            .toLocalDate()))
                            .data("reason", row -> row.version().reason())
                            .table("reason", row -> row.once(row.version().reason())),
                    FitRows.rows(versions));
            versions.stream()
                    .flatMap(version -> bank
                            .outOfUse(version)
                            .map(why -> (fit.origin() == Fit.Origin.PUBLISHED
                                            ? "Version " + version.number() + " of fit "
                                            : "Fit ")
                                    + version.fit().id() + " is out of use (" + why + ").")
                            .stream())
                    .distinct()
                    .forEach(console()::say);
            bank.status(versions.stream().map(Version::fit).distinct().toList())
                    .forEach(stale -> console().say("Fit " + stale.fitId() + " is now stale: " + stale.reason()));
            return 0;
        }
    }

    /** Returns how far a parameter has moved since the version before. */
    private static @Nullable Double change(List<Version> versions, FitRows.Row row) {
        Parameter now = row.parameter();
        return now == null
                ? null
                : versions.stream()
                        .filter(version -> version.fit().id() == row.fit().id()
                                && version.number() == row.version().number() - 1)
                        .flatMap(version -> version.parameters().stream())
                        .filter(before -> before.name().equals(now.name()))
                        .findFirst()
                        .map(before -> now.estimate() - before.estimate())
                        .orElse(null);
    }
}
