package org.thermobank.cli;

import java.util.List;
import org.thermobank.Thermobank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Joins two entries of one substance. The second keeps its name and its preferred constants.",
        footer = {"%nExample:", "  thermobank merge napthalene naphthalene"})
final class MergeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "COMPONENT", description = "The entry that goes. Its names become aliases.")
    private String component = "";

    @Parameters(index = "1", paramLabel = "INTO", description = "The entry that stays.")
    private String into = "";

    @Override
    public Integer call() {
        try (Thermobank bank = write()) {
            String name = bank.component(component).name();
            ShowCommand.identify(console(), bank.merge(component, into).identity());
            sayHowToUndo("unmerge", List.of(name));
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
