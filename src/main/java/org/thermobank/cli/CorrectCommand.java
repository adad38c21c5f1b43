package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Stores values multiplied by a factor beside the printed ones, which it excludes.",
        footer = {
            "%nExample:",
            "  thermobank correct --dataset 12 --factor 0.001 --reason \"printed in mPa s, labelled Pa s\""
        })
final class CorrectCommand extends Subcommand {
    @Parameters(paramLabel = "POINT_ID", description = "From v_point.")
    private List<Long> ids = new ArrayList<>();

    @Option(names = "--dataset", paramLabel = "ID", description = "In place of points: all of this data set.")
    private @Nullable Long dataSet;

    @Option(
            names = "--factor",
            required = true,
            paramLabel = "NUMBER",
            description = "What the values and their uncertainties are multiplied by.")
    private double factor;

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
    private String reason = "";

    @Override
    public Integer call() {
        if (ids.isEmpty() == (dataSet == null)) {
            throw new BadInputException("give either point ids or --dataset.");
        }
        try (Thermobank bank = write()) {
            List<Point> copies =
                    dataSet == null ? bank.correct(ids, factor, reason) : bank.correctDataSet(dataSet, factor, reason);
            ExcludeCommand.sayPoints(console(), "Stored, corrected,", copies);
            console()
                    .list(
                            "These stay out of fits:",
                            copies.stream()
                                    .filter(Point::excluded)
                                    .map(copy -> "point " + copy.id() + ": "
                                            + copy.measurement().exclusion())
                                    .toList());
            copies.stream()
                    .map(Point::dataSetId)
                    .distinct()
                    .forEach(id -> sayHowToUndo("withdraw", List.of("--dataset", "" + id, "--reason", "TEXT")));
            sayWhatIsStale(bank);
            return 0;
        }
    }
}
