package org.thermobank.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.FitRequest;
import org.thermobank.data.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Ends a standing fit. Its history stays, and \"fit\" revives it.",
        footer = {"%nExamples:", "  thermobank retire solubility.rk CO2 biphenyl", "  thermobank retire --fit 453"})
final class RetireCommand extends Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "MODEL",
            description = "Such as solubility.pr.",
            completionCandidates = ModelNames.class)
    private @Nullable String model;

    @Parameters(
            index = "1..*",
            paramLabel = "COMPONENT",
            description = "A name, alias, CAS number, InChIKey or formula.")
    private List<String> components = new ArrayList<>();

    @Option(names = "--fit", paramLabel = "ID", description = "In place of those: this fit, with its sister isotherms.")
    private @Nullable Long fitId;

    @Override
    public Integer call() {
        if (fitId == null ? components.isEmpty() : model != null) {
            throw new BadInputException("give either the model and the components, or --fit.");
        }
        try (Thermobank bank = write()) {
            FitRequest retired =
                    fitId == null ? bank.retire(requireNonNull(model), array(components)) : bank.retire(fitId);
            console().say("Retired " + retired.model() + " for " + String.join(" + ", retired.components()) + ".");
            console()
                    .list(
                            "These still answer for that model and system:",
                            bank.fits(array(retired.components())).stream()
                                    .filter(other -> other.fit().model().equals(retired.model())
                                            && other.fit().components().size()
                                                    == retired.components().size())
                                    .map(Version::label)
                                    .toList());
            sayHowToUndo(
                    "fit",
                    Stream.of(
                                    List.of(retired.model()),
                                    retired.components(),
                                    FitFlags.arguments(retired.model(), retired.options()))
                            .flatMap(List::stream)
                            .toList());
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
