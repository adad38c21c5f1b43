package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.Point;
import org.thermobank.data.Portion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Takes points out of fits. They stay in the bank, with the reason.",
        footer = {"%nExample:", "  thermobank exclude 17 --reason \"the cell leaked\""})
final class ExcludeCommand extends Subcommand {
    @Parameters(paramLabel = "POINT_ID", description = "From v_point or \"thermobank screen\".")
    private List<Long> ids = new ArrayList<>();

    @Mixin
    private final PortionFlags flags = new PortionFlags();

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
    private String reason = "";

    @Override
    public Integer call() {
        Optional<Portion> portion = flags.unless(!ids.isEmpty(), "POINT_ID");
        try (Thermobank bank = write()) {
            List<Point> excluded =
                    portion.map(all -> bank.exclude(all, reason)).orElseGet(() -> bank.exclude(ids, reason));
            sayPoints(console(), "Excluded", excluded);
            if (!excluded.isEmpty()) {
                sayHowToUndo(
                        "include",
                        portion.map(PortionFlags::arguments)
                                .orElseGet(() -> excluded.stream()
                                        .map(point -> "" + point.id())
                                        .toList()));
            }
            sayWhatIsStale(bank);
            return 0;
        }
    }

    /** Names each point in full, so that a mistyped id shows. */
    static void sayPoints(Console console, String done, List<Point> points) {
        if (points.isEmpty()) {
            console.say(done + " already; nothing changed.");
        }
        console.list(
                done + " " + Numbers.count(points.size(), "point") + ":",
                points.stream()
                        .map(point ->
                                "point " + point.id() + ": " + point.property().name() + " of "
                                        + point.series().system() + ", "
                                        + point.measurement().describe(point.property()) + " ("
                                        + point.series().source().key() + ")")
                        .toList());
    }
}
