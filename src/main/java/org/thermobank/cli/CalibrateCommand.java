package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.Coverage;
import org.thermobank.data.HeldOut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Leaves each paper out of the standing fits in turn, and reports how the intervals hold for it. It stores nothing.",
        footer = {"%nExample:", "  thermobank calibrate solubility"})
final class CalibrateCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A model, or a family such as vle. Default: all that are fitted.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--papers",
            paramLabel = "all|tuning|scoring",
            description =
                    "Report on all papers (default), on the half with which the intervals' constants were chosen, or on the other.")
    private Half half = Half.ALL;

    @Option(names = "--each", description = "Print every left-out value, in place of the summary.")
    private boolean each;

    @Mixin
    private final Output output = new Output();

    private enum Half {
        ALL,
        TUNING,
        SCORING
    }

    @Override
    public Integer call() {
        try (Thermobank bank = read()) {
            List<HeldOut> values = bank.calibrate(array(models)).stream()
                    .filter(one -> half == Half.ALL || one.isScoring() == (half == Half.SCORING))
                    .toList();
            if (each) {
                output.print(console(), values(), values);
            } else {
                output.print(console(), summary(), Coverage.of(values));
            }
            long unanswered = values.stream()
                    .filter(one -> one.prediction().value() == null)
                    .count();
            if (values.isEmpty()) {
                console().say("No standing fit can be made without one of its papers.");
            } else if (unanswered > 0) {
                console().say(Numbers.count(unanswered, "value") + " got no answer, and count in no figure.");
            }
            return 0;
        }
    }

    private static Columns<Coverage> summary() {
        Columns<Coverage> columns = new Columns<Coverage>()
                .add("model", Coverage::model)
                .add("quantity", Coverage::quantity)
                .add("range", row -> row.extrapolated() ? "outside" : "inside")
                .data("n_papers", Coverage::papers)
                .table("papers", Coverage::papers)
                .data("n_values", Coverage::values)
                .table("values", Coverage::values);
        percent(columns, "coverage", "covered", Coverage::covered);
        percent(columns, "coverage_by_paper", "by paper", Coverage::coveredByPaper);
        percent(columns, "median_half_width", "half-width", Coverage::halfWidth);
        percent(columns, "unflagged_misses", "unflagged >10%", Coverage::unflaggedMisses);
        percent(columns, "median_error", "error", Coverage::medianError);
        percent(columns, "p90_error", "90th", Coverage::highError);
        return columns;
    }

    private static void percent(
            Columns<Coverage> columns, String name, String heading, Function<Coverage, Double> figure) {
        columns.data(name + "_percent", figure).table(heading + "/%", row -> Columns.rounded(figure.apply(row), 3));
    }

    private static Columns<HeldOut> values() {
        return new Columns<HeldOut>()
                .add("model", HeldOut::model)
                .add("system", HeldOut::system)
                .add("source", row -> row.point().series().source().key())
                .add("point_id", row -> row.point().id())
                .add("quantity", row -> row.prediction().quantity())
                .add("measured", HeldOut::measured)
                .add("predicted", row -> row.prediction().value())
                .add("low", row -> row.prediction().low())
                .add("high", row -> row.prediction().high())
                .add("unit", row -> row.prediction().unit())
                .add("flags", row -> String.join("; ", row.prediction().flags()));
    }
}
