package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermobank.Thermobank;
import org.thermobank.data.Portion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Puts excluded or flagged points back into fits.",
            "After \"exclude --dataset\" or \"--source\", the same option takes back just that."
        },
        footer = {"%nExample:", "  thermobank include 17"})
final class IncludeCommand extends Subcommand {
    @Parameters(paramLabel = "POINT_ID", description = "From v_point.")
    private List<Long> ids = new ArrayList<>();

    @Mixin
    private final PortionFlags flags = new PortionFlags();

    @Override
    public Integer call() {
        Optional<Portion> portion = flags.unless(!ids.isEmpty(), "POINT_ID");
        try (Thermobank bank = write()) {
            ExcludeCommand.sayPoints(
                    console(), "Included", portion.map(bank::include).orElseGet(() -> bank.include(ids)));
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
