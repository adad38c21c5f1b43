package org.thermobank.modelling.viscosity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.fit.CrossValidation;
import org.thermobank.fit.Solution;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

class SoviljTest {
    private static final Notebook SEEDED = Notebook.seeded("sovilj");
    private static final Map<String, Double> MOLAR_MASS =
            Map.of("chloroform", 0.11937764, "2-propanol", 0.06009502, "2-butanol", 0.0741216);

    private static List<Species> species(String system) {
        return Arrays.stream(system.split(" \\+ "))
                .map(name -> Species.of(name, Map.of(Quantity.MOLAR_MASS, MOLAR_MASS.get(name))))
                .toList();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/viscosity-fits.csv", numLinesToSkip = 1)
    void binaryFitsMatchTheReferenceInEitherOrder(
            String model, String system, double temperature, double aad, double leaveOneOut) {
        List<Species> pair = species(system);
        for (List<Species> order : List.of(pair, List.of(pair.get(1), pair.get(0)))) {
            Notebook.Result fit = SEEDED.fit(ModelRegistry.named(model), order, temperature);
            assertThat(fit.selection().points()).hasSize(11);
            assertThat(fit.solution().aadPercent()).isCloseTo(aad, within(0.001));
            assertThat(CrossValidation.percent(fit.problem(), FitOptions.DEFAULT, fit.solution()))
                    .isCloseTo(leaveOneOut, within(0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "viscosity.vijayaraghavan, 19.82, 13.83, 16.28, 16.02",
        "viscosity.al-besharah, 3.66, 3.60, 3.42, 3.67",
        "viscosity.iulian, 2.53, 3.64, 2.58, 2.56"
    })
    void ternaryFitsMatchTheReferenceInEveryOrder(String model, double at20, double at25, double at30, double at35) {
        double[] expected = {at20, at25, at30, at35};
        List<Species> three = species("chloroform + 2-propanol + 2-butanol");
        for (String digits : List.of("012", "021", "102", "120", "201", "210")) {
            List<Species> order =
                    digits.chars().mapToObj(c -> three.get(c - '0')).toList();
            for (int i = 0; i < expected.length; i++) {
                Solution solution = SEEDED.fit(ModelRegistry.named(model), order, 293.15 + 5 * i)
                        .solution();
                assertThat(solution.calculated()).hasSize(11);
                assertThat(solution.aadPercent()).isCloseTo(expected[i], within(0.005));
            }
        }
    }

    @Test
    void mcAllisterGivesOneViscosityWhicheverComponentIsFirst() {
        FittableModel model = ModelRegistry.named("viscosity.mcallister");
        Parameters fitted =
                SEEDED.fit(model, species("chloroform + 2-butanol"), 298.15).parameters();
        Equation forward = model.equation(species("chloroform + 2-butanol"), fitted);
        Equation backward = model.equation(species("2-butanol + chloroform"), model.reorder(fitted, List.of(1, 0)));

        double nu = forward.evaluate(State.at(298.15).withFractions(0.2101, 0.7899))
                .get(0)
                .orElseThrow();

        assertThat(nu).isCloseTo(2.348e-6, withinPercentage(3));
        assertThat(backward.evaluate(State.at(298.15).withFractions(0.7899, 0.2101))
                        .get(0)
                        .orElseThrow())
                .isCloseTo(nu, withinPercentage(1e-10));
    }

    @Test
    void theTernaryEndsAreTheBinaryIsothermsNotTableOnes() {
        Parameters fitted = SEEDED.fit(
                        ModelRegistry.named("viscosity.al-besharah"),
                        species("chloroform + 2-propanol + 2-butanol"),
                        308.15)
                .parameters();
        assertThat(fitted.get("nu2")).isCloseTo(2.023e-6, within(1e-15));
    }

    @Test
    void grunbergNissanSaysThatTheMixturesHaveNoDensities() {
        assertThatThrownBy(() -> SEEDED.fit(
                        ModelRegistry.named("viscosity.grunberg-nissan"), species("chloroform + 2-butanol"), 298.15))
                .isInstanceOf(TooFewPointsException.class)
                .hasMessageContaining("densities are missing: 9 points of Sovilj 1995");
    }
}
