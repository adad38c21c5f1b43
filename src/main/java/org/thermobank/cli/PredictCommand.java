package org.thermobank.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.base.Numbers;
import org.thermobank.base.Words;
import org.thermobank.data.Fit;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Interval;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;
import org.thermobank.data.Version;
import org.thermobank.model.Predictor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Predicts with a model's fitted parameters, or its published ones where there is no fit.",
        footer = {
            "%nExamples:",
            "  thermobank predict solubility.rk-lij CO2 naphthalene --T 45C --P 100bar..300bar:5",
            "  thermobank predict viscosity.mcallister chloroform 2-butanol --T 27C --x 0.3,0.7"
        })
final class PredictCommand extends Subcommand {
    @Mixin
    private final ModelAndSystem subject = new ModelAndSystem();

    @Mixin
    private final StateFlags states = new StateFlags();

    @Mixin
    private final ChoiceFlags choice = new ChoiceFlags();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter, in SI units, such as k12=0.1. Repeatable.")
    private Map<String, Double> overrides = new LinkedHashMap<>();

    @Mixin
    private final Output output = new Output();

    private record Row(State state, Prediction prediction, List<Version> versions) {
        @Nullable
        Object of(Function<Version, Object> part) {
            return versions.isEmpty() ? null : part.apply(versions.get(0));
        }
    }

    @Override
    public Integer call() {
        List<State> all = states.states();
        try (Thermobank bank = read()) {
            Predictor predictor = bank.predictor(subject.model, choice.choice(overrides), subject.names());
            List<Row> rows = new ArrayList<>();
            Map<Long, Version> used = new LinkedHashMap<>();
            for (State state : all) {
                List<Version> versions = predictor.versionsAt(state);
                versions.forEach(version -> used.put(version.id(), version));
                predictor.predict(state).forEach(prediction -> rows.add(new Row(state, prediction, versions)));
            }
            sayWhatWasUsed(predictor, List.copyOf(used.values()));
            output.print(
                    console(),
                    columns(predictor.components(), all.get(0).fractions().size()),
                    rows);
            rows.stream()
                    .flatMap(row -> row.prediction().flagKinds().entrySet().stream())
                    .filter(flag -> flag.getValue() == FlagKind.STALE)
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(stale -> console().warn(stale + ". Run \"thermobank refit\"."));
            return 0;
        }
    }

    private void sayWhatWasUsed(Predictor predictor, List<Version> used) {
        String stored = used.stream()
                .map(version ->
                        (version.fit().origin() == Fit.Origin.FITTED ? "fitted parameters (" : "published parameters (")
                                + version.label()
                                + Optional.ofNullable(version.statistics().aadPercent())
                                        .map(aad -> ", AAD " + Numbers.text(aad, 3) + "%")
                                        .orElse("")
                                + ")")
                .collect(Collectors.joining(" and "));
        String set = overrides.isEmpty() ? "" : " with " + String.join(", ", overrides.keySet()) + " set by hand";
        console()
                .say(predictor.model().name() + " for " + String.join(" + ", predictor.components()) + ", from "
                        + (stored.isEmpty() ? "the preferred constants" : stored) + set + ".");
        FitRows.sayNotes(console(), used);
    }

    /** Returns the component that a quantity such as y2 belongs to. */
    private static @Nullable String subjectOf(Prediction prediction, List<String> components) {
        return IntStream.range(0, components.size())
                .filter(i -> prediction.quantity().equals("y" + (i + 1)))
                .mapToObj(components::get)
                .findFirst()
                .orElse(null);
    }

    private Columns<Row> columns(List<String> components, int fractions) {
        Columns<Row> columns = new Columns<Row>()
                .data("temperature_k", row -> row.state().temperature())
                .table("T/K", row -> row.state().temperature())
                .data("pressure_pa", row -> row.state().pressure())
                .table("P/bar", row -> scaled(row.state().pressure(), 1e-5))
                .data("volume_m3_mol", row -> row.state().volume())
                .table("V/(cm3/mol)", row -> scaled(row.state().volume(), 1e6));
        IntStream.range(0, fractions)
                .forEach(i -> columns.add(
                        "x" + (i + 1), row -> row.state().fractions().get(i)));
        return columns.add("quantity", row -> row.prediction().quantity())
                .add("predicted", row -> row.prediction().value())
                .data("uncertainty", row -> row.prediction().uncertainty())
                .table("low", row -> Columns.bound(row.prediction(), Interval::min))
                .table("high", row -> Columns.bound(row.prediction(), Interval::max))
                .add("unit", row -> row.prediction().unit())
                .add("flags", row -> String.join("; ", row.prediction().flags()))
                .data(
                        "origin",
                        row -> !overrides.isEmpty()
                                ? "set"
                                : row.versions().isEmpty()
                                        ? "constants"
                                        : Words.of(row.versions().get(0).fit().origin()))
                .data("component", row -> subjectOf(row.prediction(), components))
                .data("fit_id", row -> row.of(version -> version.fit().id()))
                .data("version", row -> row.of(Version::number))
                .data("low", row -> row.prediction().low())
                .data("high", row -> row.prediction().high());
    }

    private static @Nullable Double scaled(@Nullable Double number, double factor) {
        return number == null ? null : number * factor;
    }
}
