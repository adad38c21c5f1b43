package org.thermobank.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.WrittenReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes pages with plots of the data and the fits, which open from disk in any browser.",
        footer = {"%nExamples:", "  thermobank report --out site", "  thermobank report --out site CO2 naphthalene"})
final class ReportCommand extends Subcommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder. An earlier report there is replaced, and other files are left alone.")
    private String directory = "";

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            completionCandidates = ModelNames.class,
            description = "Only this model's fits, and the systems that have one.")
    private @Nullable String model;

    @Parameters(
            paramLabel = "COMPONENT",
            description = "One component for all of its systems, or several for their system. Default: the whole bank.")
    private List<String> components = List.of();

    @Override
    public Integer call() {
        if (directory.isBlank()) {
            throw new BadInputException("--out needs the name of a folder, such as --out site.");
        }
        try (Thermobank bank = read()) {
            WrittenReport report = bank.report(Path.of(directory), components, model);
            console().print(report.index().toString());
            console()
                    .say("The report covers " + Numbers.count(report.systems(), "system") + " and "
                            + Numbers.count(report.components(), "component") + ". Open that file in a browser.");
            int listed = report.systems() - report.systemPages();
            if (listed > 0) {
                console()
                        .say("With so many, those without a fit (" + Numbers.count(listed, "system")
                                + ") are only listed. Name a system's components to get its page.");
            }
            return 0;
        }
    }
}
