package org.thermobank.modelling.pvt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.pvt.PvtAnalysis;
import org.thermobank.modelling.Notebook;

class PvtAnalysisTest {
    private static PvtAnalysis analysis(String model) {
        return PvtAnalysis.of(MartinsFluids.equation(model, "argon"), List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "vdw, 0.3750, 0.6719", "rk, 0.3333, 0.6742", "srk, 0.3333, 0.6742",
        "icl, 0.3152, 0.6736", "pr, 0.3074, 0.6868", "martin, 0.3100, 0.6719"
    })
    void givesTablesOneAndTwoAndAPossibleCriticalIsotherm(String model, double zc, double sum) {
        PvtAnalysis analysis = analysis(model);

        assertThat(analysis.conditions().compressibility()).isCloseTo(zc, within(0.00005));
        assertThat(analysis.conditions().zChartSum()).isCloseTo(sum, within(0.00005));
        assertThat(analysis.criticalIsotherm().impossible()).isFalse();
        assertThat(analysis.criticalIsotherm().reducedPressure()).isCloseTo(1, within(0.1));
    }

    @Test
    void theCriticalConditionsGiveEquationsTwoToFourAndEightFromAnyConstants() {
        Equation equation = new IclModel().equation(List.of(Notebook.species("argon")), MartinsFluids.icl(0.4, 0.12));

        PvtAnalysis.CriticalConditions conditions =
                PvtAnalysis.of(equation, List.of()).conditions();

        assertThat(conditions.omegaA()).isCloseTo(0.467123, within(5e-7));
        assertThat(conditions.omegaB()).isCloseTo(0.108762, within(5e-7));
        assertThat(conditions.compressibility()).isCloseTo(0.315206, within(5e-7));
        assertThat(conditions.zChartSum()).isCloseTo(0.673567, within(5e-7));
    }

    @Test
    void equationsTwelveAndThirteenGiveAnImpossibleCriticalIsotherm() {
        Equation equation =
                new IclModel().equation(List.of(Notebook.species("argon")), MartinsFluids.icl(0.45345, 0.10425));

        assertThat(PvtAnalysis.of(equation, List.of()).criticalIsotherm().impossible())
                .isTrue();
        assertThat(equation.evaluate(State.at(150.9, 5e6)).get(0).flags())
                .singleElement()
                .asString()
                .contains("impossible");
    }

    @Test
    void onlyMartinAndPengRobinsonNeedATranslationToBeEquationFive() {
        assertThat(Stream.of("vdw", "rk", "srk", "pr", "martin", "icl")
                        .filter(model -> analysis(model).form().translation() != 0))
                .containsExactly("pr", "martin");
    }

    @Test
    void comparesEachKindOfPointAndCountsThoseWithoutAValue() {
        List<Point> points = new ArrayList<>(Notebook.seeded("argon").all());
        points.add(MartinsFluids.madeUp(Property.DENSITY, Phases.CRYSTAL, 20, 1e5, 1760));

        List<PvtAnalysis.Deviation> deviations =
                PvtAnalysis.of(MartinsFluids.equation("vdw", "argon"), points).deviations();

        // Five saturated liquids are denser than van der Waals's b = R Tc/(8 Pc) = 32.01 cm3/mol allows.
        assertThat(deviations)
                .extracting(PvtAnalysis.Deviation::points, PvtAnalysis.Deviation::unsolved)
                .containsExactly(
                        tuple(14, 0),
                        tuple(105, 0),
                        tuple(9, 5),
                        tuple(14, 0),
                        tuple(105, 0),
                        tuple(14, 0),
                        tuple(14, 0),
                        tuple(14, 0));
    }

    @Test
    void aDeviationIsThatOfThePrediction() {
        Equation equation = MartinsFluids.equation("pr", "argon");
        double pressure =
                equation.evaluate(State.at(200).withVolume(1e-4)).get(0).orElseThrow();
        Point point = MartinsFluids.madeUp(Property.MOLAR_VOLUME, Phases.FLUID, 200, pressure / 0.9, 1e-4);

        assertThat(PvtAnalysis.of(equation, List.of(point)).deviations().get(0).biasPercent())
                .isCloseTo(-10, within(1e-9));
    }

    @Test
    void refusesAnEquationThatIsNoCubic() {
        assertThatThrownBy(() -> analysis("ism"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("volume.pr");
    }
}
