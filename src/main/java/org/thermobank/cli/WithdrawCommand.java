package org.thermobank.cli;

import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.Portion;
import org.thermobank.data.Withdrawal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Takes back all that an import brought, or a data set or source. It stays on record, with the reason.",
        footer = {
            "%nExamples:",
            "  thermobank withdraw 46 --reason \"the wrong solute\"",
            "  thermobank withdraw --source \"Book 7\" --reason \"a faulty gauge\""
        })
final class WithdrawCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "IMPORT_ID", description = "From \"thermobank imports\".")
    private @Nullable Long id;

    @Mixin
    private final PortionFlags flags = new PortionFlags();

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
    private String reason = "";

    @Override
    public Integer call() {
        Portion portion = flags.orImport(id);
        try (Thermobank bank = write()) {
            say(console(), "Withdrew " + portion, bank.withdraw(portion, reason), "back in use");
            sayHowToUndo("reinstate", PortionFlags.arguments(portion));
            sayWhatIsStale(bank);
            return 0;
        }
    }

    /** Says what has moved, and what has become of the points that it had replaced. */
    static void say(Console console, String done, Withdrawal moved, String restored) {
        StringJoiner parts = new StringJoiner(", ", ": ", "").setEmptyValue("");
        BiConsumer<Long, String> count = (number, noun) -> {
            if (number > 0) {
                parts.add(Numbers.count(number, noun));
            }
        };
        count.accept(moved.points(), "point");
        count.accept((long) moved.constantSets(), "constant set");
        count.accept((long) moved.publishedRecords(), "published record");
        count.accept((long) moved.standingFits(), "standing fit");
        console.say(done + parts + ".");
        console.list("With " + Numbers.count(moved.components().size(), "component") + ":", moved.components());
        if (moved.imports().size() > 1) {
            console.say("That covers the imports "
                    + moved.imports().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        moved.keptBy()
                .forEach(id -> console.warn("what import " + id
                        + " repeats of it stays in use. To take that out too, withdraw " + id + "."));
        if (moved.restoredPoints() > 0) {
            console.say(
                    "What it replaced is " + restored + ": " + Numbers.count(moved.restoredPoints(), "point") + ".");
        }
    }
}
