package org.thermobank.modelling.ism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.format.PublishedFit;
import org.thermobank.model.Parameters;
import org.thermobank.model.pvt.PvtCurve;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Notebook;
import org.thermobank.modelling.Problem;

class IsmModelTest {
    private static final FittableModel MODEL = new IsmModel();
    private static final Species ARGON = Notebook.species("argon");
    private static final Species KRYPTON = Notebook.species("krypton");
    private static final Species XENON = Notebook.species("xenon");

    private static Prediction predict(List<Species> species, State state) {
        return MODEL.equation(species, Parameters.NONE).evaluate(state).get(0);
    }

    private static double volume(List<Species> species, double temperature, double pressure, double... x) {
        return 1e6
                * predict(species, State.at(temperature, pressure).withFractions(x))
                        .orElseThrow();
    }

    @Test
    void givesTheCheckValuesFromTheComponentsOwnConstants() {
        assertThat(volume(List.of(ARGON, KRYPTON), 129.32, 21.47e6, 0.485, 0.515))
                .isCloseTo(32.0699, within(1e-4));
        assertThat(volume(List.of(KRYPTON, XENON), 190.01, 41.88e6, 0.556, 0.444))
                .isCloseTo(42.0641, within(1e-4));
        assertThat(volume(List.of(ARGON), 120, 10e6)).isCloseTo(32.1198, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"argon, krypton, 86, 0.09", "krypton, xenon, 31, 0.17"})
    void fitsThePapersVolumes(String first, String second, int points, double aad) {
        List<Species> species = List.of(Notebook.species(first), Notebook.species(second));
        Problem problem = Notebook.seeded("haghighi-" + first + "-" + second).problem(MODEL, species);

        Solution solution = Regression.solve(problem, FitOptions.DEFAULT);
        double[] tabulated = species.stream()
                .flatMapToDouble(one -> DoubleStream.of(one.get(Quantity.LJ_SIGMA), one.get(Quantity.LJ_EPSILON)))
                .toArray();

        assertThat(problem.observations()).hasSize(points);
        assertThat(solution.aadPercent()).isCloseTo(aad, within(0.005));
        assertThat(Notebook.deviations(problem, tabulated).average().orElseThrow())
                .isCloseTo(3.2, within(0.05));
    }

    @Test
    void thePapersOwnDeviationsAverageOneAndAHalfPercent() {
        List<PublishedFit> records = Notebook.published("haghighi");

        assertThat(Notebook.seeded("haghighi").all()).hasSize(118);
        assertThat(records.stream()
                                .mapToDouble(fit -> fit.aadPercent() * fit.points())
                                .sum()
                        / 118)
                .isCloseTo(1.5, within(0.05));
    }

    @Test
    void aThirdComponentThatIsAbsentOrTheSameChangesNothing() {
        double binary = volume(List.of(ARGON, KRYPTON), 130, 20e6, 0.4, 0.6);

        assertThat(volume(List.of(KRYPTON, XENON, ARGON), 130, 20e6, 0.6, 0, 0.4))
                .isCloseTo(binary, within(1e-9));
        assertThat(volume(List.of(ARGON, KRYPTON, ARGON), 130, 20e6, 0.1, 0.6, 0.3))
                .isCloseTo(binary, within(1e-9));
    }

    @Test
    void parametersFollowTheirComponents() {
        Parameters fitted = new Parameters(Map.of("sigma1", 3.4e-10, "epsilon1", 118.0, "epsilon2", 165.0));

        assertThat(MODEL.reorder(fitted, List.of(2, 0, 1)).values())
                .isEqualTo(Map.of("sigma2", 3.4e-10, "epsilon2", 118.0, "epsilon3", 165.0));
    }

    @Test
    void slopeAndHelmholtzEnergyAgreeWithThePressure() {
        IsmCurve curve = IsmCurve.of(
                130, new double[] {3.4e-10, 120, 4.1e-10, 221}, new double[] {0.42, 0.45}, new double[] {0.3, 0.7});
        for (double v : new double[] {35e-6, 60e-6, 2e-3}) {
            double h = 1e-5 * v;
            assertThat((curve.pressure(v + h) - curve.pressure(v - h)) / (2 * h))
                    .isCloseTo(curve.slope(v), withinPercentage(1e-4));
            assertThat((curve.helmholtz(v - h) - curve.helmholtz(v + h)) / (2 * h))
                    .isCloseTo(curve.pressure(v), withinPercentage(1e-4));
        }
    }

    @Test
    void takesTheStablePhaseAndFlagsWhatMaySplit() {
        List<Species> pair = List.of(ARGON, KRYPTON);
        State mixture = State.at(130, 0.8e6).withFractions(0.5, 0.5);

        assertThat(volume(List.of(ARGON), 120, 1e5)).isCloseTo(1e6 * PvtCurve.R * 120 / 1e5, withinPercentage(2));
        assertThat(predict(List.of(ARGON), State.at(120).withVolume(32.1198e-6)).value())
                .isCloseTo(10e6, within(1e3));
        assertThat(predict(pair, mixture).flags()).singleElement().asString().contains("may split");
        assertThat(predict(pair, mixture.withVolume(80e-6)).flags())
                .singleElement()
                .asString()
                .contains("unstable");
        assertThat(predict(List.of(ARGON), State.at(0.1, 1e5)).value()).isNull();
    }

    @Test
    void badInputSaysWhatIsWrong() {
        Species bare = Species.of("neon", Map.of(Quantity.LJ_SIGMA, 2.8e-10, Quantity.LJ_EPSILON, 35.0));

        assertThatThrownBy(() -> MODEL.equation(List.of(bare), Parameters.NONE))
                .hasMessageContaining("neon has no Ihm");
        assertThatThrownBy(() -> MODEL.equation(List.of(ARGON), Parameters.NONE.with("sigma1", 3.405)))
                .hasMessageContaining("sigma in m");
        assertThatThrownBy(() -> predict(List.of(ARGON, KRYPTON), State.at(130).withFractions(0.5, 0.5)))
                .hasMessageContaining("needs a pressure");
    }
}
