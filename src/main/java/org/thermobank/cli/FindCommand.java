package org.thermobank.cli;

import java.util.List;
import org.thermobank.Thermobank;
import org.thermobank.data.Identity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Finds components by part of a name, alias, CAS number, InChIKey or formula, best first.",
        footer = {"%nExamples:", "  thermobank find naphth", "  thermobank find C3H8O"})
final class FindCommand extends Subcommand {

    private static final int SHOWN = 25;

    @Parameters(
            arity = "1..*",
            paramLabel = "TEXT",
            description = "What to look for. It has no wildcards, and may have a typing error.")
    private List<String> words = List.of();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        try (Thermobank bank = read()) {
            String text = String.join(" ", words);
            List<Identity> found = bank.find(text);
            int shown = output.isForPeople() ? Math.min(SHOWN, found.size()) : found.size();
            output.print(
                    console(),
                    new Columns<Identity>()
                            .add("name", Identity::name)
                            .add("cas", Identity::cas)
                            .add("inchikey", Identity::inchiKey)
                            .add("formula", Identity::formula),
                    found.subList(0, shown));
            if (found.isEmpty()) {
                console().say("No component fits \"" + text + "\".");
            } else if (shown < found.size()) {
                console().say("... and " + (found.size() - shown) + " more, which --format csv lists too.");
            }
            return 0;
        }
    }
}
