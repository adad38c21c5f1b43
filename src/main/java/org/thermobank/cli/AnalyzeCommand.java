package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.model.pvt.PvtAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Judges a cubic equation for a pure fluid by the criteria of Martin (1983).",
        footer = {"%nExample:", "  thermobank analyze volume.icl argon"})
final class AnalyzeCommand extends Subcommand {
    @Mixin
    private final ModelAndSystem subject = new ModelAndSystem();

    @Mixin
    private final ChoiceFlags choice = new ChoiceFlags();

    @Mixin
    private final Output output = new Output();

    private record Row(
            String criterion,
            @Nullable Double amount,
            String unit,
            @Nullable Integer points,
            @Nullable String note) {
        Row(String criterion, @Nullable Double amount, String unit) {
            this(criterion, amount, unit, null, null);
        }
    }

    @Override
    public Integer call() {
        if (subject.components.size() != 1) {
            throw new BadInputException("the analysis is for one pure fluid.");
        }
        try (Thermobank bank = read()) {
            output.print(
                    console(),
                    new Columns<Row>()
                            .add("criterion", Row::criterion)
                            .add("amount", Row::amount)
                            .add("unit", Row::unit)
                            .add("n_points", Row::points)
                            .add("note", Row::note),
                    rows(bank.analyze(subject.model, choice.choice(Map.of()), subject.components.get(0))));
            return 0;
        }
    }

    private static List<Row> rows(PvtAnalysis analysis) {
        PvtAnalysis.CriticalIsotherm isotherm = analysis.criticalIsotherm();
        GeneralCubic form = analysis.form();
        List<Row> rows = new ArrayList<>(List.of(
                new Row("Zc", analysis.conditions().compressibility(), "1"),
                new Row("Z-chart sum", analysis.conditions().zChartSum(), "1", null, "about 0.62 for real fluids"),
                new Row(
                        "Omega a from the critical conditions",
                        analysis.conditions().omegaA(),
                        "1"),
                new Row(
                        "Omega b from the critical conditions",
                        analysis.conditions().omegaB(),
                        "1"),
                new Row("Eq. 5 at Tc: alpha", form.alpha(), "Pa*m6/mol2"),
                new Row("Eq. 5 at Tc: beta", form.beta(), "m3/mol"),
                new Row("Eq. 5 at Tc: gamma", form.gamma(), "m3/mol"),
                new Row("Eq. 5 at Tc: delta", form.delta(), "Pa*m9/mol3"),
                new Row("Eq. 5 at Tc: translation of V", form.translation(), "m3/mol"),
                new Row("P/Pc at Tc and Vc", isotherm.reducedPressure(), "1"),
                new Row(
                        "fall of P/Pc along the critical isotherm",
                        isotherm.loopHeight(),
                        "1",
                        null,
                        isotherm.impossible() ? "impossible: the pressure falls as the density rises" : "possible")));
        analysis.deviations()
                .forEach(deviation -> rows.add(new Row(
                        "AAD of " + deviation.comparison(),
                        deviation.aadPercent(),
                        "%",
                        deviation.points(),
                        deviation.unsolved() == 0
                                ? null
                                : "no value at " + Numbers.count(deviation.unsolved(), "more point"))));
        return rows;
    }
}
