package org.thermobank.cli;

import org.thermobank.Thermobank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Takes back a merge. What was imported meanwhile stays with the other entry.",
        footer = {"%nExample:", "  thermobank unmerge napthalene"})
final class UnmergeCommand extends Subcommand {
    @Parameters(paramLabel = "COMPONENT", description = "A name of the entry that was merged.")
    private String component = "";

    @Override
    public Integer call() {
        try (Thermobank bank = write()) {
            ShowCommand.identify(console(), bank.unmerge(component).identity());
            console().say("Anything imported while the two were one stays with the other entry.");
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
