package org.thermobank.modelling.vapor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.Antoine;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.Interval;
import org.thermobank.data.Measurement;
import org.thermobank.data.Parameter;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Notebook;

class AntoineModelTest {
    private static final FittableModel VAPOR = AntoineModel.VAPOR_PRESSURE;
    private static final Antoine TOLUENE = new Antoine(9.05043, 1327.62, -55.525, 290.0, 410.0);
    private static final List<Species> UNKNOWN = List.of(Species.of("made-up", Map.of()));

    private static Prediction predict(FittableModel model, Map<Quantity, Double> constants, double temperature) {
        return model.equation(List.of(Species.of("made-up", constants)), Parameters.NONE)
                .evaluate(State.at(temperature))
                .get(0);
    }

    /** Fits made-up points on a curve, which are alternately high and low by a fraction. */
    private static Notebook.Result fit(Antoine curve, double from, double to, int count, double scatter) {
        Notebook notebook = new Notebook();
        Series series = new Series(new Source("made up"), List.of("made-up"), Property.VAPOR_PRESSURE);
        for (int i = 0; i < count; i++) {
            double t = from + (to - from) * i / (count - 1);
            double pressure = Math.pow(10, curve.a() - curve.b() / (t + curve.c()));
            notebook.add(
                    series, new Measurement(t, null, List.of(), pressure * (i % 2 == 0 ? 1 + scatter : 1 - scatter)));
        }
        return notebook.fit(VAPOR, UNKNOWN);
    }

    @Test
    void withoutParametersTheComponentsConstantsServeAndFlagTheirRange() {
        Map<Quantity, Double> constants = TOLUENE.amounts(ConstantKind.VAPOR_PRESSURE);
        assertThat(predict(VAPOR, constants, 383.75).orElseThrow()).isCloseTo(101_294, within(0.5));
        assertThat(predict(VAPOR, constants, 383.75).flags()).isEmpty();
        assertThat(predict(VAPOR, constants, 420).flags())
                .containsExactly("extrapolated: the Antoine constants hold from 290 K up to 410 K");
        assertThat(predict(VAPOR, constants, 50).value()).isNull();
    }

    @Test
    void thereIsNoVaporPressureAboveTheCriticalTemperature() {
        Map<Quantity, Double> constants = TOLUENE.amounts(ConstantKind.VAPOR_PRESSURE);
        constants.put(Quantity.TC, 591.75);
        assertThatThrownBy(predict(VAPOR, constants, 600)::orElseThrow)
                .hasMessageContaining("above the critical temperature");
    }

    @Test
    void sublimationAboveTheMeltingPointIsFlagged() {
        Map<Quantity, Double> constants = TOLUENE.amounts(ConstantKind.SUBLIMATION_PRESSURE);
        constants.put(Quantity.MELTING_POINT, 350.0);
        assertThat(predict(AntoineModel.SUBLIMATION_PRESSURE, constants, 349).flags())
                .isEmpty();
        assertThat(predict(AntoineModel.SUBLIMATION_PRESSURE, constants, 351).flags())
                .containsExactly("above the melting point, 350 K");
    }

    @Test
    void aComponentWithoutConstantsIsAnErrorThatNamesThem() {
        assertThatThrownBy(() -> VAPOR.equation(UNKNOWN, Parameters.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("made-up has no Antoine constants for its vapor pressure");
    }

    @ParameterizedTest
    @CsvSource({
        "like helium, 6.68, 8.15, 0.56, 1.9, 4.2",
        "toluene, 9.05043, 1327.62, -55.525, 290, 410",
        "like a metal, 10.5, 24000, -150, 2200, 3400"
    })
    void startsComeFromTheData(String substance, double a, double b, double c, double from, double to) {
        Parameters fitted =
                fit(new Antoine(a, b, c, null, null), from, to, 12, 0).parameters();
        assertThat(fitted.get("a")).as(substance).isCloseTo(a, withinPercentage(1e-4));
        assertThat(fitted.get("b")).isCloseTo(b, withinPercentage(1e-4));
        assertThat(fitted.get("c")).isCloseTo(c, withinPercentage(1e-4));
    }

    /** The expected values are from SciPy's least_squares with an analytic Jacobian. */
    @Test
    void theOptimumAndItsErrorsAreRightDespiteTheCorrelation() {
        List<Parameter> fitted = fit(TOLUENE, 330, 390, 13, 0.002).solution().parameters();
        double[][] expected = {{9.0958484, 0.081879}, {1355.2995, 50.099}, {-52.388612, 5.6375}};
        for (int i = 0; i < 3; i++) {
            assertThat(fitted.get(i).estimate()).isCloseTo(expected[i][0], withinPercentage(1e-3));
            assertThat(fitted.get(i).standardError()).isCloseTo(expected[i][1], withinPercentage(0.1));
        }
    }

    @Test
    void aNarrowRangeHoldsTheThirdConstantAtZeroAndSaysSo() {
        Notebook.Result fit = fit(TOLUENE, 300, 320, 8, 0.01);
        assertThat(fit.problem().fixed().values()).containsExactly(Map.entry("c", 0.0));
        assertThat(fit.problem().notes()).singleElement().asString().contains("cannot determine c");
        assertThat(fit.solution().aadPercent()).isLessThan(1.1);
    }

    @Test
    void aFewPointsOverAWideRangeKeepTheirCurvature() {
        Notebook.Result fit = fit(new Antoine(10.3, 3200, -100, null, null), 300, 450, 4, 0.025);
        assertThat(fit.parameters().get("c")).isCloseTo(-100, within(10.0));
        assertThat(fit.solution().aadPercent()).isLessThan(2.5);
    }

    @Test
    void oneTemperatureOrFallingPressuresGiveNoCurve() {
        assertThatThrownBy(() -> fit(TOLUENE, 300, 300.1, 5, 0)).isInstanceOf(TooFewPointsException.class);
        assertThatThrownBy(() -> fit(new Antoine(1, -500, 0, null, null), 300, 350, 5, 0))
                .hasMessageContaining("do not rise");
    }

    @Test
    void aFitAmountsToConstantsOverItsRange() {
        Parameters fitted = new Parameters(Map.of("a", 9.05043, "b", 1327.62, "c", -55.525));
        assertThat(Antoine.of(ConstantKind.VAPOR_PRESSURE, VAPOR.asConstants(fitted, new Interval(290, 410))))
                .isEqualTo(TOLUENE);
    }
}
