package org.thermobank.modelling.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Parameter;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Selection;

class DensityModelTest {
    private static final Notebook SEEDED = Notebook.seeded("");
    private static final FittableModel KUMAR_JOHNSTON = ModelRegistry.named("solubility.kumar-johnston");
    private static final List<Species> NAPHTHALENE = species("carbon dioxide + naphthalene");

    private static List<Species> species(String system) {
        return Arrays.stream(system.split(" \\+ "))
                .map(name -> Species.of(name, Map.of()))
                .toList();
    }

    private static Component component(String name, @Nullable String cas, @Nullable String inchiKey) {
        return new Component(1, new Identity(name, List.of(), cas, inchiKey, null), null, List.of());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/density-correlation-fits.csv", numLinesToSkip = 1)
    void fitsMatchTheReference(String model, String system, int points, double aad) {
        Solution solution =
                SEEDED.fit(ModelRegistry.named(model), species(system)).solution();
        assertThat(solution.states()).isEqualTo(points);
        assertThat(solution.aadPercent()).isCloseTo(aad, within(0.006));
        assertThat(solution.parameters()).allMatch(parameter -> parameter.status() == Parameter.Status.FITTED);
    }

    @ParameterizedTest
    @CsvSource({"chrastil, a", "mendez-santiago-teja, C", "bartle, B", "kumar-johnston, B"})
    void oneIsothermHoldsTheTemperatureTermAtZeroAndSaysSo(String name, String held) {
        FittableModel model = ModelRegistry.named("solubility." + name);
        Selection isotherm = model.select(List.of("carbon dioxide", "naphthalene"), SEEDED, true)
                .get(0);

        Problem problem =
                model.problem(new FitInputs(NAPHTHALENE, isotherm.points(), Parameters.NONE, FitOptions.DEFAULT));

        assertThat(problem.fixed().values()).containsExactly(Map.entry(held, 0.0));
        assertThat(problem.notes()).singleElement().asString().contains("cannot determine " + held);
        assertThat(Regression.solve(problem, FitOptions.DEFAULT).aadPercent()).isLessThan(10);
    }

    @Test
    void carbonDioxideGoesFirstAndOtherSolventsAreRefused() {
        Component solid = component("naphthalene", null, null);
        for (Component solvent :
                List.of(component("R-744", "124-38-9", null), component("CO2", null, "CURLTUGMZLYLDI-UHFFFAOYSA-N"))) {
            assertThat(KUMAR_JOHNSTON.arrange(List.of(solid, solvent))).containsExactly(solvent, solid);
        }
        assertThatThrownBy(() -> KUMAR_JOHNSTON.arrange(List.of(component("ethane", "74-84-0", null), solid)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs carbon dioxide");
    }

    @Test
    void pointsWithAnotherSolventOrNoPressureStayOut() {
        Notebook notebook = new Notebook();
        Source source = new Source("made up");
        notebook.add(
                new Series(source, List.of("naphthalene", "carbon dioxide"), Property.SOLUBILITY),
                new Measurement(310.0, 1e7, List.of(), 0.1));
        notebook.add(
                new Series(source, List.of("carbon dioxide", "naphthalene"), Property.SOLUBILITY),
                new Measurement(310.0, null, List.of(), 0.1));
        assertThat(notebook.select(KUMAR_JOHNSTON, NAPHTHALENE)).isEmpty();
    }

    @Test
    void aMoleFractionAboveOneOrAStateWithoutADensityIsNoAnswer() {
        Equation equation =
                KUMAR_JOHNSTON.equation(NAPHTHALENE, new Parameters(Map.of("A", -5.0, "B", 0.0, "C", 0.01)));
        assertThat(equation.evaluate(State.at(400, 50e5)).get(0).orElseThrow())
                .isCloseTo(Math.exp(-5 + 0.728037), withinPercentage(1e-3));
        assertThat(equation.evaluate(State.at(308.15, 100e5)).get(0).value()).isNull();
        assertThat(equation.evaluate(State.at(200, 100e5)).get(0).value()).isNull();
    }

    @Test
    void aTemperatureAboveTheMeltingPointIsFlagged() {
        List<Species> pair =
                List.of(NAPHTHALENE.get(0), Species.of("naphthalene", Map.of(Quantity.MELTING_POINT, 353.37)));
        Equation equation = KUMAR_JOHNSTON.equation(pair, new Parameters(Map.of("A", -5.0, "B", 0.0, "C", 0.0)));
        assertThat(equation.evaluate(State.at(360, 1e7)).get(0).flags())
                .containsExactly("above the melting point of naphthalene, 353.37 K");
    }
}
