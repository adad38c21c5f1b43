package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.FitReport;
import org.thermobank.data.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Defines a fit, unless it exists, and brings it up to date.",
        footer = {
            "%nExamples:",
            "  thermobank fit solubility.pr CO2 naphthalene --per-isotherm",
            "  thermobank fit solubility.chrastil --all"
        })
final class FitCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "Such as solubility.pr. \"thermobank models\" lists them.",
            completionCandidates = ModelNames.class)
    private String model = "";

    @Parameters(
            index = "1..*",
            paramLabel = "COMPONENT",
            description = "A name, alias, CAS number, InChIKey or formula.")
    private List<String> components = new ArrayList<>();

    @Option(names = "--all", description = "In place of components: every system with enough data.")
    private boolean all;

    @Mixin
    private final FitFlags flags = new FitFlags();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (all != components.isEmpty()) {
            throw new BadInputException("give either the components or --all.");
        }
        try (Thermobank bank = write()) {
            if (all) {
                return FitRows.print(console(), output, bank.fitAll(model, flags.options(model)));
            }
            FitReport report = bank.fit(model, flags.options(model), array(components));
            // The rows are those of the fit that was asked for; what it builds on is only mentioned.
            Map<Boolean, List<Version>> own = report.made().stream()
                    .collect(Collectors.partitioningBy(
                            version -> version.fit().components().size() == components.size()
                                    && version.fit().model().equalsIgnoreCase(model)));
            own.getOrDefault(false, List.of())
                    .forEach(version ->
                            console().say("First remade " + version.fit().title() + " (" + version.label() + ")."));
            return FitRows.print(
                    console(),
                    output,
                    new FitReport(
                            own.getOrDefault(true, List.of()),
                            report.unchanged(),
                            report.failed(),
                            report.skipped(),
                            report.ended()));
        }
    }
}
