package org.thermobank.modelling.viscosity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thermobank.data.Property.DENSITY;
import static org.thermobank.data.Property.KINEMATIC_VISCOSITY;
import static org.thermobank.data.Property.MOLAR_VOLUME;
import static org.thermobank.data.Property.VISCOSITY;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Selection;

/** How measurements become a fit's data. All points are made up, and follow Grunberg and Nissan's law with G12 = 0.5. */
class ViscosityDataTest {
    private static final double T = 300;
    private static final double RHO = 800;
    private static final double[] MIXTURES = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};
    private static final List<Species> PAIR = List.of(
            Species.of("a", Map.of(Quantity.MOLAR_MASS, 0.05)), Species.of("b", Map.of(Quantity.MOLAR_MASS, 0.1)));
    private static final FittableModel SOVILJ = ModelRegistry.named("viscosity.sovilj");
    private static final FittableModel MCALLISTER = ModelRegistry.named("viscosity.mcallister");
    private static final FittableModel GRUNBERG_NISSAN = ModelRegistry.named("viscosity.grunberg-nissan");

    private final Notebook notebook = new Notebook();

    private static double madeUp(Property property, double x) {
        double eta = Math.pow(1e-3, x) * Math.pow(4e-3, 1 - x) * Math.exp(0.5 * x * (1 - x));
        return Map.of(
                        VISCOSITY,
                        eta,
                        KINEMATIC_VISCOSITY,
                        eta / RHO,
                        DENSITY,
                        RHO,
                        MOLAR_VOLUME,
                        (0.05 * x + 0.1 * (1 - x)) / RHO)
                .get(property);
    }

    private void addAt(String source, Property property, double t, @Nullable Double p, double... fractions) {
        Series series = new Series(new Source(source), List.of("a", "b"), property);
        for (double x : fractions) {
            notebook.add(series, new Measurement(t, p, List.of(x, 1 - x), madeUp(property, x)));
        }
    }

    private void addIsotherm(String source, Property property) {
        addAt(source, property, T, null, MIXTURES);
        addAt(source, property, T, null, 0, 1);
    }

    private Point addPure(String source, String component, Property property, double t, double value) {
        return notebook.add(
                new Series(new Source(source), List.of(component), property),
                new Measurement(t, null, List.of(), value));
    }

    @Test
    void anIsothermIsOneTemperatureAndOnePressure() {
        addAt("lab", VISCOSITY, 300, null, 0.1);
        addAt("lab", VISCOSITY, 300.2, 85e3, 0.2);
        addAt("lab", VISCOSITY, 300, 101325.0, 0.3);
        addAt("lab", VISCOSITY, 300, 1e7, 0.1, 0.2);
        addAt("lab", VISCOSITY, 300, 2e7, 0.1);
        addAt("lab", VISCOSITY, 301, null, 0.1);

        assertThat(notebook.select(SOVILJ, PAIR))
                .extracting(Selection::isotherm, selection -> selection.points().size())
                .containsExactly(
                        tuple(new Isotherm(300, null), 3),
                        tuple(new Isotherm(301, null), 1),
                        tuple(new Isotherm(300, 1e7), 2),
                        tuple(new Isotherm(300, 2e7), 1));
    }

    @Test
    void gasesStayOut() {
        notebook.add(
                new Series(
                        new Source("lab"),
                        List.of("a", "b"),
                        VISCOSITY,
                        null,
                        Phases.GAS,
                        UncertaintyKind.STANDARD,
                        List.of(),
                        null),
                new Measurement(T, null, List.of(0.5, 0.5), 1e-5));
        assertThat(notebook.select(SOVILJ, PAIR)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDensityOrAMolarVolumeConvertsAndResultsKeepThePointsUnit(boolean density) {
        addIsotherm("lab", KINEMATIC_VISCOSITY);
        addIsotherm("lab", density ? DENSITY : MOLAR_VOLUME);
        addAt("lab", DENSITY, T, null, 0.55);
        addAt("lab", DENSITY, T + 5, null, MIXTURES);

        Notebook.Result fit = notebook.fit(GRUNBERG_NISSAN, PAIR, T);

        assertThat(fit.selection().points()).hasSize(22);
        assertThat(fit.parameters().get("G12")).isCloseTo(0.5, within(1e-9));
        assertThat(fit.parameters().get("eta2")).isCloseTo(4e-3, within(1e-15));
        assertThat(fit.solution().calculated().get(0))
                .isCloseTo(madeUp(KINEMATIC_VISCOSITY, 0.1), withinPercentage(1e-7));
    }

    @Test
    void aDensityFromAnotherSourceOrStateConvertsNothing() {
        addIsotherm("lab", VISCOSITY);
        addIsotherm("other lab", DENSITY);
        addAt("lab", DENSITY, T, 1e7, MIXTURES);
        assertThatThrownBy(() -> notebook.fit(MCALLISTER, PAIR, T))
                .isInstanceOf(TooFewPointsException.class)
                .hasMessageContaining("11 points of lab cannot be converted to kinematic viscosity without a density");
    }

    @Test
    void aStateReportedInBothKindsCountsOnce() {
        addIsotherm("lab", VISCOSITY);
        addIsotherm("lab", KINEMATIC_VISCOSITY);
        addIsotherm("lab", DENSITY);
        for (FittableModel model : List.of(SOVILJ, MCALLISTER, GRUNBERG_NISSAN)) {
            assertThat(notebook.fit(model, PAIR, T).selection().points())
                    .hasSize(11)
                    .allMatch(point ->
                            point.property().equals(model.info().properties().get(0)));
        }
    }

    @Test
    void soviljKeepsToTheKindThatWasMeasured() {
        addIsotherm("lab", VISCOSITY);
        addIsotherm("lab", DENSITY);

        Notebook.Result fit = notebook.fit(SOVILJ, PAIR, T);

        assertThat(fit.selection().points()).hasSize(11);
        assertThat(SOVILJ.equation(PAIR, fit.parameters()).evaluate(State.at(T).withFractions(1, 0)))
                .extracting(Prediction::quantity, Prediction::unit)
                .containsExactly(tuple("viscosity", "Pa*s"));
    }

    @Test
    void soviljPoolsBothKindsAndKeepsToOneOverItsIsotherms() {
        addIsotherm("lab", KINEMATIC_VISCOSITY);
        for (Property property : List.of(VISCOSITY, DENSITY)) {
            addIsotherm("other lab", property);
            addAt("other lab", property, T + 10, null, MIXTURES);
        }
        Notebook.Result pooled = notebook.fit(SOVILJ, PAIR, T);

        assertThat(pooled.problem().observations()).hasSize(22);
        assertThat(pooled.problem().notes()).isEmpty();
        assertThat(notebook.fit(SOVILJ, PAIR, T + 10).parameters().get("nu1"))
                .isCloseTo(1e-3 / RHO, withinPercentage(1e-6));
    }

    @Test
    void whatCannotBePooledIsLeftOutAndSaid() {
        addIsotherm("lab", KINEMATIC_VISCOSITY);
        addAt("other lab", VISCOSITY, T, null, 0.5);
        assertThat(notebook.fit(SOVILJ, PAIR, T).problem().notes())
                .singleElement()
                .asString()
                .startsWith("left out: 1 point of other lab");
    }

    @Test
    void aMissingEndComesFromTheSameSourcesPureDataOrIsFitted() {
        addAt("lab", VISCOSITY, T, null, MIXTURES);
        Point own = addPure("lab", "a", VISCOSITY, T, 1e-3);
        addPure("lab", "a", VISCOSITY, T + 5, 0.9e-3);
        addPure("other lab", "b", VISCOSITY, T, 5e-3);

        Notebook.Result fit = notebook.fit(GRUNBERG_NISSAN, PAIR, T);

        assertThat(fit.selection().points()).hasSize(10).contains(own);
        assertThat(fit.problem().observations())
                .filteredOn(Observation::anchor)
                .extracting(Observation::point)
                .containsExactly(own);
        assertThat(fit.problem().fixed().values()).containsOnlyKeys("eta1");
        assertThat(fit.parameters().get("eta2")).isCloseTo(4e-3, withinPercentage(1e-6));
        assertThat(fit.problem().notes()).singleElement().asString().endsWith("so eta2 is fitted");
    }

    @Test
    void theIsothermsOwnEndsComeBeforePureData() {
        addIsotherm("lab", VISCOSITY);
        Point unused = addPure("lab", "a", VISCOSITY, T, 2e-3);
        assertThat(notebook.select(GRUNBERG_NISSAN, PAIR).get(0).points())
                .hasSize(11)
                .doesNotContain(unused);
    }

    @Test
    void pooledEndsAreTheMeanOfTheSourcesAndADisagreementIsSaid() {
        addIsotherm("lab", VISCOSITY);
        addAt("lab", VISCOSITY, T, 1e5, 0);
        addAt("other lab", VISCOSITY, T, null, 0.5);
        addPure("other lab", "b", VISCOSITY, T, 3e-3);

        Problem problem = notebook.fit(GRUNBERG_NISSAN, PAIR, T).problem();

        assertThat(problem.fixed().get("eta2")).isCloseTo(3.5e-3, within(1e-15));
        assertThat(problem.notes()).singleElement().asString().contains("pure b disagree by 33%");
    }

    @Test
    void replicatesOfOneMixtureDetermineNoCurve() {
        addAt("lab", VISCOSITY, T, null, 0, 1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
        assertThatThrownBy(() -> notebook.fit(SOVILJ, PAIR, T))
                .isInstanceOf(TooFewPointsException.class)
                .hasMessageContaining("too few or too close together");
    }

    @Test
    void endsOfBothKindsOrBelowZeroAreRefused() {
        addIsotherm("lab", VISCOSITY);
        Parameters fitted = notebook.fit(SOVILJ, PAIR, T).parameters();
        assertThatThrownBy(() -> SOVILJ.equation(PAIR, fitted.with("nu1", 1e-6)))
                .hasMessageContaining("one kind");
        assertThatThrownBy(() -> SOVILJ.equation(PAIR, fitted.with("eta1", -1))).hasMessageContaining("above 0");
    }
}
