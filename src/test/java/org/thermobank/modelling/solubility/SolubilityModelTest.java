package org.thermobank.modelling.solubility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.Component;
import org.thermobank.data.Constant;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Identity;
import org.thermobank.data.Parameter;
import org.thermobank.data.Point;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.fit.Solution;
import org.thermobank.format.PublishedFit;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.cubic.Root;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

class SolubilityModelTest {
    private static final List<Point> SEED = Notebook.seeded("co2-").all();
    private static final List<Point> EXAMPLE =
            new Notebook().read(Path.of("examples"), "co2-naphthalene-sahihi").all();
    private static final String BINARY = "carbon dioxide + naphthalene";
    private static final String TERNARY = BINARY + " + phenanthrene";
    private static final FittableModel RK = ModelRegistry.named("solubility.rk");

    private static List<Species> species(String system) {
        return Arrays.stream(system.split(" \\+ ")).map(Notebook::species).toList();
    }

    private static Solution fit(FittableModel model, List<Species> species, List<Point> points, FitOptions options) {
        return Notebook.of(points).fit(model, species, options).solution();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/solubility-values.csv", numLinesToSkip = 1)
    void predictsTheReferenceValues(
            String model,
            String system,
            double t,
            double bar,
            Double k12,
            Double l12,
            Double k13,
            Double k23,
            String y2,
            Double y3) {
        Parameters parameters = Parameters.NONE.with("k12", k12);
        parameters = l12 == null ? parameters : parameters.with("l12", l12);
        parameters = k23 == null ? parameters : parameters.with("k13", k13).with("k23", k23);
        List<Prediction> found =
                ModelRegistry.named(model).equation(species(system), parameters).evaluate(State.at(t, bar * 1e5));
        if (y2.startsWith("no")) {
            assertThat(found).containsExactly(Prediction.none("y2", "mol/mol", y2));
        } else {
            assertThat(found.get(0).value()).isCloseTo(Double.parseDouble(y2), withinPercentage(1e-3));
        }
        if (y3 != null) {
            assertThat(found.get(1).value()).isCloseTo(y3, withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/solubility-fits.csv", numLinesToSkip = 1)
    void reproducesTheReferenceFits(
            String model,
            String system,
            String data,
            String objective,
            String fugacityAt,
            int count,
            Double k12,
            Double error,
            Double l12,
            Double k23,
            double aad) {
        FitOptions options = FitOptions.DEFAULT
                .withObjective(FitOptions.Objective.valueOf(objective.toUpperCase(Locale.ROOT)))
                .withFugacityAt(FitOptions.FugacityAt.valueOf(fugacityAt.toUpperCase(Locale.ROOT)));
        List<Point> points = data.equals("seed")
                ? SEED
                : Stream.concat(SEED.stream(), EXAMPLE.stream()).toList();
        Solution solution = fit(ModelRegistry.named(model), species(system), points, options);
        assertThat(solution.states()).isEqualTo(count);
        assertThat(solution.aadPercent()).isCloseTo(aad, within(0.05));
        assertThat(solution.notes()).isEmpty();
        Parameter first = solution.parameters().get(0);
        assertThat(first.estimate()).isCloseTo(k23 == null ? k12 : k23, within(k23 == null ? 2e-4 : 2e-3));
        if (l12 != null) {
            assertThat(solution.values().get("l12")).isCloseTo(l12, within(2e-4));
        }
        if (error != null) {
            assertThat(first.standardError()).isCloseTo(error, within(1e-5));
        }
    }

    @Test
    void findsTheSmallestRootThatAFineScanFinds() {
        List<Species> species = species(BINARY);
        Solid solid = Solid.of(species.get(1));
        Random random = new Random(6);
        int none = 0;
        for (int trial = 0; trial < 400; trial++) {
            double t = 295 + 50 * random.nextDouble();
            double p = 1e5 * (trial % 2 == 0 ? 60 + 40 * random.nextDouble() : 400 * random.nextDouble());
            double k12 = 0.02 + 0.1 * random.nextDouble();
            CubicIsotherm fluid =
                    CubicMixture.of(Cubic.PR, species).withK(0, 1, k12).at(t);
            double y = 1e-6;
            while (y < 0.25
                    && y
                            < solid.idealSolubility(t, p)
                                    * Math.exp(-fluid.lnPhi(1, p, new double[] {1 - y, y}, Root.STABLE))) {
                y *= 1.002;
            }
            Double found = ModelRegistry.named("solubility.pr")
                    .equation(species, Parameters.NONE.with("k12", k12))
                    .evaluate(State.at(t, p))
                    .get(0)
                    .value();
            if (y < 0.25) {
                assertThat(found).isBetween(y / 1.002, y);
            } else {
                assertThat(found).isNull();
                none++;
            }
        }
        assertThat(none).isBetween(20, 380);
    }

    @Test
    void twoSolidsGiveSelectivityAndEnhancementInEitherOrder() {
        Parameters parameters =
                Parameters.NONE.with("k12", 0.03504).with("k13", 0.02127).with("k23", -0.19519);
        State state = State.at(308.15, 200e5);
        List<Prediction> found = RK.equation(species(TERNARY), parameters).evaluate(state);
        assertThat(found)
                .extracting(Prediction::quantity)
                .containsExactly("y2", "y3", "selectivity y2/y3", "enhancement y2", "enhancement y3");
        assertThat(found.get(2).value()).isCloseTo(0.0191595 / 0.002677985, withinPercentage(1e-3));
        assertThat(found.get(3).value()).isCloseTo(0.0191595 / 0.01728477, withinPercentage(1e-3));
        List<Prediction> swapped = RK.equation(
                        species("carbon dioxide + phenanthrene + naphthalene"),
                        RK.reorder(parameters, List.of(0, 2, 1)))
                .evaluate(state);
        assertThat(swapped.get(1).value()).isCloseTo(found.get(0).value(), withinPercentage(1e-8));
    }

    @Test
    void threeSolidsEachHaveTheirSolidsFugacity() {
        List<Species> species = species(TERNARY + " + anthracene");
        Parameters parameters = new Parameters(RK.parameterNames(4).stream()
                .collect(Collectors.toMap(name -> name, name -> name.startsWith("k1") ? 0.03 : -0.3)));
        List<Prediction> found = RK.equation(species, parameters).evaluate(State.at(313, 250e5));
        double[] y = {
            1,
            found.get(0).orElseThrow(),
            found.get(1).orElseThrow(),
            found.get(2).orElseThrow()
        };
        y[0] -= y[1] + y[2] + y[3];
        CubicIsotherm fluid = CubicMixture.of(Cubic.RK, species)
                .withK(0, 1, 0.03)
                .withK(0, 2, 0.03)
                .withK(0, 3, 0.03)
                .withK(1, 2, -0.3)
                .withK(1, 3, -0.3)
                .withK(2, 3, -0.3)
                .at(313);
        for (int i = 1; i < 4; i++) {
            assertThat(y[i] * Math.exp(fluid.lnPhi(i, 250e5, y, Root.STABLE)))
                    .isCloseTo(Solid.of(species.get(i)).idealSolubility(313, 250e5), withinPercentage(1e-8));
        }
    }

    @Test
    void onlyStatesWithEverySoluteAndTheRightSolventCount() {
        List<String> names = List.of(TERNARY.split(" \\+ "));
        List<Point> ternary = SEED.stream()
                .filter(point -> point.series().components().equals(names))
                .skip(1)
                .toList();
        assertThat(RK.select(names, (components, property) -> ternary, false)
                        .get(0)
                        .points())
                .hasSize(10);
        assertThat(RK.select(
                        List.of(names.get(1), names.get(0), names.get(2)), (components, property) -> ternary, false))
                .isEmpty();
    }

    @Test
    void theSolventGoesFirstEvenBesideASolidWithoutConstants() {
        Component solid = new Component(1, Identity.named("made-up solid"), null, List.of());
        Component solvent = new Component(
                2,
                Identity.named("made-up gas"),
                null,
                List.of(new ConstantSet(
                        ConstantKind.CRITICAL, Map.of(Quantity.TC, 300.0), new Source("made-up"), null, null)));
        assertThat(RK.arrange(List.of(solid, solvent))).containsExactly(solvent, solid);
    }

    @Test
    void aMeltedSolidAndAnExtrapolatedSublimationCurveAreFlagged() {
        Map<Quantity, Constant> constants =
                new EnumMap<>(Notebook.species("naphthalene").constants());
        constants.put(Quantity.SUBLIMATION_T_MAX, new Constant(Quantity.SUBLIMATION_T_MAX, 340, "made-up", null));
        Equation equation = RK.equation(
                List.of(Notebook.species("carbon dioxide"), new Species("naphthalene", constants)),
                Parameters.NONE.with("k12", 0.035));
        assertThat(equation.evaluate(State.at(330, 100e5)).get(0).flags()).isEmpty();
        assertThat(equation.evaluate(State.at(360, 100e5)).get(0).flags())
                .containsExactly(
                        "above the melting point of naphthalene (353.37 K)",
                        "outside the range of the sublimation curve of naphthalene");
    }

    @Test
    void aMissingParameterOrConstantIsNamed() {
        assertThatThrownBy(() -> RK.equation(species(BINARY), Parameters.NONE)).hasMessageContaining("no k12");
        assertThatThrownBy(() -> RK.equation(species("carbon dioxide + toluene"), Parameters.NONE.with("k12", 0)))
                .hasMessageContaining("toluene has no Antoine constants");
    }

    @ParameterizedTest
    @CsvSource({"rk, 17.33", "srk, 22.92", "pr, 23.82", "rk-lij, 12.55", "srk-lij, 15.57", "pr-lij, 13.71"})
    void theSeededDeviationsOfPartOneAverageToItsAbstract(String model, double mean) {
        // The abstract has 22.93 for PR with one parameter, which its own table does not give.
        List<PublishedFit> rows = published("lee-1")
                .filter(row -> row.model().equals("solubility." + model))
                .toList();
        assertThat(rows).hasSize(35);
        assertThat(rows.stream().mapToDouble(PublishedFit::aadPercent).average().orElseThrow())
                .isCloseTo(mean, within(0.01));
    }

    @Test
    void theSixSeededParameterSetsOfEachSystemAgree() {
        published("lee-1")
                .collect(Collectors.groupingBy(PublishedFit::components))
                .forEach((names, rows) -> {
                    DoubleSummaryStatistics y = rows.stream()
                            .mapToDouble(row -> ModelRegistry.named(row.model())
                                    .equation(
                                            names.stream()
                                                    .map(Notebook::species)
                                                    .toList(),
                                            new Parameters(row.parameters()))
                                    .evaluate(State.at(row.temperatures().min(), 180e5))
                                    .get(0)
                                    .orElseThrow())
                            .summaryStatistics();
                    assertThat(y.getMax() / y.getMin()).as("%s", names).isLessThan(3);
                });
    }

    private static Stream<PublishedFit> published(String prefix) {
        return Notebook.published(prefix).stream();
    }
}
