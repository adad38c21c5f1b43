package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Verification;
import org.thermobank.data.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Recomputes versions from their recorded inputs, and reports each difference.",
        footer = {
            "%nExamples:",
            "  thermobank verify",
            "  thermobank verify solubility.rk CO2 naphthalene --at-version 1"
        })
final class VerifyCommand extends Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "MODEL",
            description = "With components: only that fit. Default: every fit.",
            completionCandidates = ModelNames.class)
    private @Nullable String model;

    @Parameters(
            index = "1..*",
            paramLabel = "COMPONENT",
            description = "A name, alias, CAS number, InChIKey or formula.")
    private List<String> components = new ArrayList<>();

    @Mixin
    private final ChoiceFlags choice = new ChoiceFlags();

    @Mixin
    private final Output output = new Output();

    private record Row(Version version, String difference) {}

    @Override
    public Integer call() {
        if (model == null && choice.isGiven()) {
            throw new BadInputException("--fit and --at-version need the model and the components.");
        }
        try (Thermobank bank = read()) {
            List<Verification> results =
                    model == null ? bank.verify() : bank.verify(choice.versions(bank, model, components));
            output.print(
                    console(),
                    new Columns<Row>()
                            .add("fit_id", row -> row.version().fit().id())
                            .add("model", row -> row.version().fit().model())
                            .add("system", row -> row.version().fit().system())
                            .add("version", row -> row.version().number())
                            .add("difference", Row::difference),
                    results.stream()
                            .flatMap(result -> result.differences().stream()
                                    .map(difference -> new Row(result.version(), difference)))
                            .toList());
            long same = results.stream()
                    .filter(result -> result.differences().isEmpty())
                    .count();
            console().say(same + " of " + Numbers.count(results.size(), "version") + " reproduced.");
            return 0;
        }
    }
}
