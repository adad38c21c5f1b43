package org.thermobank.modelling.pvt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.cubic.Root;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.model.pvt.PvtCurve;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

class CubicFluidTest {
    private static final double ATM = 101_325;

    private static Prediction first(Equation equation, State state) {
        return equation.evaluate(state).get(0);
    }

    @Test
    void martinGivesThePapersPressureForIsopentane() {
        Prediction pressure = first(
                MartinsFluids.equation("martin", "isopentane"), State.at(398.15).withVolume(142.27e-6));

        assertThat(pressure.value() / ATM).isCloseTo(30.612, within(0.05));
        assertThat(flags(pressure)).isEmpty();
    }

    @Test
    void theGeneralCubicIsTheEquationThatItWasMadeFrom() {
        double rt = PvtCurve.R * 300;
        double v = 1e-4;
        double b = 3e-5;

        assertThat(GeneralCubic.ishikawaChungLu(300, 0.4, b).pressure(v))
                .isCloseTo(rt * (2 * v + b) / (v * (2 * v - b)) - 0.4 / (v * (v + b)), within(1e-6));
        for (double[] poles : new double[][] {{0, 0}, {0, b}, {2.4 * b, -0.4 * b}, {b, b}}) {
            assertThat(GeneralCubic.twoTerm(300, 0.4, b, poles[0], poles[1]).pressure(v))
                    .isCloseTo(rt / (v - b) - 0.4 / ((v + poles[0]) * (v + poles[1])), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vdw", "rk", "srk", "pr", "martin", "icl", "ism"})
    void saturationHasEqualAreasAndDividesThePhases(String model) {
        Equation equation = MartinsFluids.equation(model, "argon");
        for (double t : new double[] {50, 90, 130, 150.5}) {
            List<Prediction> saturation = equation.evaluate(State.at(t));
            double pressure = saturation.get(0).orElseThrow();
            double liquid = saturation.get(1).orElseThrow();
            double vapor = saturation.get(2).orElseThrow();

            double area = new IterativeLegendreGaussIntegrator(16, 1e-8, 0)
                    .integrate(
                            100_000,
                            lnV -> Math.exp(lnV)
                                    * first(equation, State.at(t).withVolume(Math.exp(lnV)))
                                            .orElseThrow(),
                            Math.log(liquid),
                            Math.log(vapor));

            assertThat(area).isCloseTo(pressure * (vapor - liquid), withinPercentage(1e-5));
            assertThat(first(equation, State.at(t, pressure * (1 + 1e-7))).value())
                    .isCloseTo(liquid, withinPercentage(0.01));
            assertThat(first(equation, State.at(t, pressure * (1 - 1e-7))).value())
                    .isCloseTo(vapor, withinPercentage(0.01));
            assertThat(flags(first(equation, State.at(t).withVolume(liquid)))).isEmpty();
            assertThat(flags(first(equation, State.at(t).withVolume(liquid * 1.001))))
                    .singleElement()
                    .asString()
                    .contains("metastable");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vdw", "rk", "srk", "pr", "martin", "icl", "ism"})
    void theVolumeAtAnyStateGivesItsPressureBackUnflagged(String model) {
        Equation equation = MartinsFluids.equation(model, "argon");
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double t = i % 4 == 0 ? 150.86 + random.nextGaussian() * 0.01 : 40 * Math.pow(50, random.nextDouble());
            double p =
                    i % 8 == 0 ? 48.34 * ATM + 1e3 * random.nextGaussian() : Math.pow(10, 10 * random.nextDouble() - 1);

            Prediction back = first(
                    equation,
                    State.at(t).withVolume(first(equation, State.at(t, p)).orElseThrow()));

            assertThat(back.value()).isCloseTo(p, within(1e-9 * p + 0.01));
            assertThat(flags(back)).as("%s K, %s Pa", t, p).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"srk", "pr"})
    void theVaporPressureGivesTheAcentricFactorBack(String model) {
        double pressure = first(MartinsFluids.equation(model, "isopentane"), State.at(0.7 * 460.39))
                .orElseThrow();

        assertThat(-Math.log10(pressure / (33.37 * ATM)) - 1).isCloseTo(0.2274, within(0.003));
    }

    @Test
    void volumesAgreeWithTheClosedFormOfTheCubic() {
        Random random = new Random(5);
        for (Cubic cubic : Cubic.values()) {
            Equation equation = MartinsFluids.equation(cubic.key(), "isopentane");
            CubicMixture closedForm = CubicMixture.of(cubic, List.of(Notebook.species("isopentane")));
            for (int i = 0; i < 500; i++) {
                double t = 150 + 500 * random.nextDouble();
                double p = Math.pow(10, 9 * random.nextDouble());
                assertThat(first(equation, State.at(t, p)).value())
                        .isCloseTo(closedForm.at(t).volume(p, new double[] {1}, Root.STABLE), withinPercentage(1e-7));
            }
        }
    }

    @Test
    void methanolAtAmbientConditionsIsALiquid() {
        Species methanol = Species.of(
                "methanol",
                Map.of(Quantity.TC, 512.6, Quantity.PC, 81e5, Quantity.OMEGA, 0.56, Quantity.MOLAR_MASS, 0.03204));

        List<Prediction> predictions = ModelRegistry.named("volume.pr")
                .equation(List.of(methanol), Parameters.NONE)
                .evaluate(State.at(300, ATM));

        assertThat(predictions).extracting(Prediction::quantity).containsExactly("molar volume", "density");
        assertThat(predictions.get(1).value()).isBetween(600.0, 800.0);
    }

    @Test
    void whatHasNoAnswerSaysWhy() {
        Equation equation = MartinsFluids.equation("pr", "argon");
        Equation runaway = new IclModel()
                .equation(
                        List.of(Notebook.species("argon")),
                        MartinsFluids.icl(0.46, 0.1).with("b3", -0.02));

        assertThat(equation.evaluate(State.at(151))).hasSize(3).allMatch(prediction -> prediction.value() == null);
        assertThat(first(equation, State.at(151)).flags().get(0)).contains("critical temperature, 150.86 K");
        assertThat(first(equation, State.at(120).withVolume(1e-5)).flags().get(0))
                .contains("needs a volume above");
        assertThat(first(equation, State.at(120).withVolume(7e-5)).flags().get(0))
                .contains("unstable");
        assertThat(first(MartinsFluids.equation("ism", "argon"), State.at(151)).value())
                .isNull();
        assertThat(first(equation, State.at(2)).value()).isNull();
        assertThat(first(runaway, State.at(400, 1e5)).flags().get(0)).contains("no fluid");
    }

    @Test
    void aPhaseThatRestsOnADoubtfulVaporPressureIsFlagged() {
        // Isopentane boils at 1.09 bar here. Martin's constants, which were not meant for equal areas, give far less.
        Equation martin = MartinsFluids.equation("martin", "isopentane");

        assertThat(flags(first(martin, State.at(303.15, 0.9e5))))
                .singleElement()
                .asString()
                .contains("wrong phase");
        assertThat(first(martin, State.at(303.15)).flags())
                .singleElement()
                .asString()
                .contains("Peng-Robinson");
        assertThat(flags(first(martin, State.at(303.15, 2e5)))).isEmpty();
        assertThat(first(MartinsFluids.equation("srk", "isopentane"), State.at(303.15))
                        .flags())
                .isEmpty();
    }

    @Test
    void aFluidBelowItsMeltingPointIsFlagged() {
        Species argon =
                Species.of("argon", Map.of(Quantity.TC, 150.86, Quantity.PC, 49e5, Quantity.MELTING_POINT, 83.81));
        Equation equation = ModelRegistry.named("volume.rk").equation(List.of(argon), Parameters.NONE);

        assertThat(flags(first(equation, State.at(80, 1e6))))
                .singleElement()
                .asString()
                .contains("melting point");
    }

    /** Returns the flags other than the one that every liquid has. */
    private static List<String> flags(Prediction prediction) {
        return prediction.flags().stream()
                .filter(flag -> !flag.contains("only roughly"))
                .toList();
    }
}
