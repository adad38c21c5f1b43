package org.thermobank.modelling.pvt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Parameter;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.model.pvt.PvtAnalysis;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

class PureFluidFitTest {
    private static final List<Species> ARGON = List.of(Notebook.species("argon"));

    private static Solution fit(FittableModel model, String name) {
        return Regression.solve(
                Notebook.seeded(name).problem(model, List.of(Notebook.species(name))), FitOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"argon", "isopentane"})
    void aFitBeatsMartinsConstants(String name) {
        FittableModel model = new MartinModel();
        Problem problem = Notebook.seeded(name).problem(model, List.of(Notebook.species(name)));
        double[] published = model.parameterNames(1).stream()
                .mapToDouble(MartinsFluids.martin(name)::get)
                .toArray();

        Solution solution = fit(model, name);
        assertThat(solution.aadPercent())
                .isLessThan(Notebook.deviations(problem, published).average().orElseThrow());
        double[] fitted =
                solution.parameters().stream().mapToDouble(Parameter::estimate).toArray();
        assertThat(Notebook.deviations(problem, fitted).map(d -> d * d).sum())
                .isLessThan(
                        Notebook.deviations(problem, published).map(d -> d * d).sum());
    }

    @Test
    void theIclRecipeGivesArgonsConstantsAtTheCriticalTemperature() {
        Parameters c = fit(new IclModel(), "argon").values();

        assertThat(c.get("a0") + c.get("a1") + c.get("a2") + c.get("a3")).isCloseTo(0.4532, within(0.00005));
        assertThat(c.get("b0") + c.get("b1") + c.get("b2") + c.get("b3")).isCloseTo(0.1041, within(0.00005));
    }

    @Test
    void theFittedIclEquationRisesTooSlowlyInCompressedIsopentane() {
        FittableModel model = new IclModel();
        Equation equation = model.equation(
                List.of(Notebook.species("isopentane")),
                fit(model, "isopentane").values());

        assertThat(equation.evaluate(State.at(398.15).withVolume(142.27e-6))
                                .get(0)
                                .value()
                        / 101_325)
                .isCloseTo(23.6, within(0.1));
        assertThat(PvtAnalysis.of(equation, List.of()).criticalIsotherm().impossible())
                .isTrue();
    }

    @Test
    void theIclEquationNeedsSaturationData() {
        List<Point> few = Notebook.seeded("argon-saturation").all().stream()
                .filter(point -> point.temperature() < 105)
                .toList();

        assertThat(Notebook.seeded("argon-pvt").select(new IclModel(), ARGON)).isEmpty();
        assertThatThrownBy(() -> Notebook.of(few).problem(new IclModel(), ARGON))
                .isInstanceOf(TooFewPointsException.class)
                .hasMessageContaining("has them at 4");
    }

    @Test
    void takesOnlyThePointsThatItCanUse() {
        FittableModel model = ModelRegistry.named("volume.srk");
        List<Point> usable = List.of(
                MartinsFluids.madeUp(Property.DENSITY, Phases.LIQUID, 86, null, 1400),
                MartinsFluids.madeUp(Property.DENSITY, Phases.LIQUID, 130, null, 1070),
                MartinsFluids.madeUp(Property.DENSITY, Phases.LIQUID, 90, 1e5, 1380),
                MartinsFluids.madeUp(Property.DENSITY, Phases.SATURATED_VAPOR, 120, null, 60),
                MartinsFluids.madeUp(Property.DENSITY, null, 300, 1e5, 1.6));
        List<Point> all = new ArrayList<>(usable);
        all.add(MartinsFluids.madeUp(Property.DENSITY, Phases.CRYSTAL, 20, 1e5, 1760));
        all.add(MartinsFluids.madeUp(Property.DENSITY, Phases.GAS, 300, null, 1.6));
        all.add(MartinsFluids.madeUp(Property.DENSITY, Phases.GAS, 300, 0.0, 1.6));
        all.add(MartinsFluids.madeUp(Property.DENSITY, Phases.SATURATED_LIQUID, 151, null, 600));

        Problem problem = Notebook.of(all).problem(model, ARGON);

        assertThat(problem.observations()).extracting(Observation::point).isEqualTo(usable);
        assertThat(problem.notes()).singleElement().asString().contains("left out 1 point");
        assertThat(Regression.solve(problem, FitOptions.DEFAULT).maxDeviationPercent())
                .isLessThan(10);
    }

    @Test
    void vaporPressuresAloneMakeNoFit() {
        List<Point> points = List.of(MartinsFluids.madeUp(Property.VAPOR_PRESSURE, null, 100, null, 3e5));

        assertThat(Notebook.of(points).select(new MartinModel(), ARGON)).isEmpty();
    }
}
