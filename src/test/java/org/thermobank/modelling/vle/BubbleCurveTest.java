package org.thermobank.modelling.vle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.cubic.Root;

class BubbleCurveTest {
    private static final Map<String, Species> FLUIDS = Map.of(
            "CO2", species(304.128, 73.773, 0.2239),
            "propane", species(369.89, 42.512, 0.1521),
            "ethane", species(305.322, 48.722, 0.0990),
            "methane", species(190.564, 45.992, 0.0114),
            "hydrogen", species(33.145, 12.964, -0.2190),
            "decane", species(617.7, 21.03, 0.4884),
            "water", species(647.096, 220.64, 0.3443));
    private static final VleModel PR = new VleModel(Cubic.PR);

    private static Species species(double tc, double pcBar, double omega) {
        return Species.of("fluid", Map.of(Quantity.TC, tc, Quantity.PC, pcBar * 1e5, Quantity.OMEGA, omega));
    }

    private static List<Species> pair(String first, String second) {
        return Stream.of(first, second).map(FLUIDS::get).toList();
    }

    private static BubbleCurve curve(String first, String second, double k12) {
        return PR.equation(pair(first, second), Parameters.NONE.with("k12", k12));
    }

    private static double gibbs(CubicIsotherm fluid, double pressure, double w1, double[] tangent) {
        double[] w = {w1, 1 - w1};
        return IntStream.range(0, 2)
                .mapToDouble(i -> w[i] * (Math.log(w[i]) + fluid.lnPhi(i, pressure, w, Root.STABLE) - tangent[i]))
                .sum();
    }

    /** By brute force: the composition furthest below the tangent to the Gibbs energy at x1, or NaN for a stable fluid. */
    private static double newPhase(CubicIsotherm fluid, double pressure, double x1) {
        double[] x = {x1, 1 - x1};
        double[] tangent = IntStream.range(0, 2)
                .mapToDouble(i -> Math.log(x[i]) + fluid.lnPhi(i, pressure, x, Root.STABLE))
                .toArray();
        double lowest = -1e-12;
        double found = Double.NaN;
        for (double logit = -12; logit < 16; logit += 0.005) {
            double w1 = 1 / (1 + Math.exp(-logit));
            double distance = gibbs(fluid, pressure, w1, tangent);
            if (distance < lowest) {
                lowest = distance;
                found = w1;
            }
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource({
        "CO2, propane, 0.125, 260, 0.95",
        "CO2, propane, 0.125, 344, 0.35",
        "CO2, ethane, 0.13, 260, 0.96",
        "methane, decane, 0.04, 400, 0.85",
        "hydrogen, decane, 0.3, 450, 0.4"
    })
    void theLiquidIsStableJustAboveItsBubblePressureAndBoilsJustBelow(
            String first, String second, double k12, double temperature, double richest) {
        CubicIsotherm fluid =
                CubicMixture.of(Cubic.PR, pair(first, second)).withK(0, 1, k12).at(temperature);
        for (int step = 1; step <= 8; step++) {
            double x1 = richest * step / 8;
            List<Prediction> found =
                    curve(first, second, k12).evaluate(State.at(temperature).withFractions(x1, 1 - x1));
            double pressure = found.get(0).orElseThrow();
            assertThat(newPhase(fluid, pressure * 1.0001, x1)).isNaN();
            assertThat(newPhase(fluid, pressure * 0.9999, x1))
                    .isCloseTo(found.get(1).orElseThrow(), within(2e-3));
            assertThat(found.get(0).flags()).isEmpty();
            assertThat(curve(second, first, k12)
                            .bubblePoint(temperature, 1 - x1)
                            .orElseThrow()
                            .pressure())
                    .isCloseTo(pressure, withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CO2, propane, 0.125, 310",
        "CO2, propane, 0.125, 344",
        "CO2, propane, 0.125, 368",
        "methane, decane, 0.04, 550"
    })
    void theCurveRunsWithoutAGapToTheCriticalPointAndEndsThere(
            String first, String second, double k12, double temperature) {
        BubbleCurve curve = curve(first, second, k12);
        int solved = 0;
        double gap = 1;
        for (int step = 1; step < 2000; step++) {
            Optional<BubblePoint> point = curve.bubblePoint(temperature, step / 2000.0);
            if (point.isPresent()) {
                solved++;
                gap = point.get().y1() - step / 2000.0;
                assertThat(solved).isEqualTo(step);
                assertThat(gap).isGreaterThan(1e-6);
            }
        }
        assertThat(gap).isLessThan(2e-3);
        assertThat(curve.evaluate(State.at(temperature).withFractions(0.99, 0.01)))
                .allSatisfy(none -> {
                    assertThat(none.value()).isNull();
                    assertThat(none.flags()).containsExactly("no bubble point");
                });
    }

    @Test
    void anAzeotropeIsNotMistakenForTheTrivialSolution() {
        BubbleCurve curve = curve("CO2", "ethane", 0.13);
        double x1 = new BisectionSolver(1e-12)
                .solve(100, x -> curve.bubblePoint(260, x).orElseThrow().y1() - x, 0.3, 0.9);
        assertThat(curve.bubblePoint(260, x1).orElseThrow().pressure())
                .isGreaterThan(curve.bubblePoint(260, x1 - 0.01).orElseThrow().pressure())
                .isGreaterThan(curve.bubblePoint(260, x1 + 0.01).orElseThrow().pressure());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.5, 0.7, 0.9, 0.99, 0.9999})
    void aPureEndBoilsWhereItsStableRootChanges(double reducedTemperature) {
        double temperature = 617.7 * reducedTemperature;
        double pressure = curve("CO2", "decane", 0.1)
                .bubblePoint(temperature, 0)
                .orElseThrow()
                .pressure();
        CubicIsotherm decane = CubicMixture.of(Cubic.PR, pair("CO2", "decane")).at(temperature);
        double[] x = {0, 1};
        assertThat(decane.volume(pressure * (1 - 1e-8), x, Root.STABLE))
                .isGreaterThan(1.01 * decane.volume(pressure * (1 + 1e-8), x, Root.STABLE));
    }

    @Test
    void aLiquidThatWouldSplitIsFlagged() {
        assertThat(curve("ethane", "decane", 0.25)
                        .evaluate(State.at(230).withFractions(0.7, 0.3))
                        .get(0)
                        .flags())
                .singleElement()
                .asString()
                .contains("two liquids");
    }

    @Test
    void aPressureInTheRequestIsRefusedAndSoIsAMissingK12() {
        assertThatThrownBy(() ->
                        curve("CO2", "water", 0).evaluate(State.at(300, 1e5).withFractions(0.01, 0.99)))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> PR.equation(pair("CO2", "water"), Parameters.NONE))
                .hasMessageContaining("no k12");
    }
}
