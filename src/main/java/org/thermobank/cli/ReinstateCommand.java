package org.thermobank.cli;

import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.Portion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Takes back a withdrawal.",
        footer = {"%nExample:", "  thermobank reinstate 46"})
final class ReinstateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "IMPORT_ID", description = "From \"thermobank imports\".")
    private @Nullable Long id;

    @Mixin
    private final PortionFlags flags = new PortionFlags();

    @Override
    public Integer call() {
        Portion portion = flags.orImport(id);
        try (Thermobank bank = write()) {
            WithdrawCommand.say(console(), "Reinstated " + portion, bank.reinstate(portion), "out of use again");
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
