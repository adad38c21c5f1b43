package org.thermobank.report.papers;

import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.model.pvt.PvtAnalysis;
import org.thermobank.model.pvt.PvtAnalysis.CriticalConditions;
import org.thermobank.modelling.ModelRegistry;

/** Martin's analysis of the Ishikawa-Chung-Lu equation. */
final class Martin {
    static final String KEY = "Martin 1983";

    private static final String ARGON = "argon";
    private static final String ISOPENTANE = "isopentane";

    private final Originals originals;
    /** Stand-ins for the coefficients of Eqs. 10 and 11, which the paper does not print. */
    private final Parameters argonIcl;

    private final Parameters isopentaneIcl;

    Martin(Originals originals) {
        this.originals = originals;
        argonIcl = originals.fit("volume.icl", List.of(ARGON), null).values();
        isopentaneIcl = originals.fit("volume.icl", List.of(ISOPENTANE), null).values();
    }

    List<Section> sections() {
        State liquid = State.at(398.15).withVolume(142.27e-6);
        return List.of(
                new Section(
                        "Critical conditions",
                        "Each equation is solved for the point at which dP/dV and d2P/dV2 vanish. No printed constant enters the result.",
                        criticalConditions()),
                new Section(
                        "Ishikawa-Chung-Lu coefficients",
                        "Eqs. 10 and 11 are fitted to vapor pressures and saturated liquid volumes from argon's reference"
                                + " equation of state, which are not the authors' data, and evaluated at Tc.",
                        List.of(
                                printed("a Pc/(R2 Tc^2.5), argon at Tc").against(atCriticalTemperature("a")),
                                printed("b Pc/(R Tc), argon at Tc").against(atCriticalTemperature("b")))),
                new Section(
                        "Critical isotherm",
                        "It is impossible if the pressure falls with rising density, by more than the 0.01% of Pc that rounded constants can cause.",
                        List.of(
                                isotherm("argon, Eqs. 2 and 3", "icl", ARGON, icl("a Pc/(R2 Tc^2.5)", "b Pc/(R Tc)")),
                                isotherm(
                                        "argon, Eqs. 12 and 13",
                                        "icl",
                                        ARGON,
                                        icl("a Pc/(R2 Tc^2.5), argon at Tc", "b Pc/(R Tc), argon at Tc")),
                                isotherm("argon, Eq. 15", "martin", ARGON, published(ARGON)),
                                isotherm("isopentane, Eqs. 10 and 11", "icl", ISOPENTANE, isopentaneIcl))),
                new Section(
                        "Liquid isopentane at 398.15 K and 142.27 cm3/mol",
                        "With the paper's Tc and Pc. It gives the measured pressure as 35.563 atm.",
                        List.of(
                                pressure(
                                        "pressure, Martin",
                                        equation("martin", ISOPENTANE, published(ISOPENTANE)),
                                        liquid),
                                pressure(
                                        "pressure, Ishikawa-Chung-Lu",
                                        equation("icl", ISOPENTANE, isopentaneIcl),
                                        liquid))),
                Papers.outOfReach(
                        Printed.notReproducible("Eqs. 10 and 11", "the authors' coefficients", "They are not printed."),
                        Printed.notReproducible(
                                "Text",
                                "the comparisons with PVT and saturation data",
                                "They were deposited apart from the paper. \"thermobank analyze\" makes them on the bank's points.")));
    }

    private List<Figure> criticalConditions() {
        CriticalConditions icl = conditions("icl", argonIcl);
        Map<String, CriticalConditions> cubics = new LinkedHashMap<>();
        cubics.put("van der Waals", conditions("vdw", Parameters.NONE));
        cubics.put("Redlich-Kwong", conditions("rk", Parameters.NONE));
        cubics.put("Ishikawa-Chung-Lu", icl);
        cubics.put("Peng-Robinson", conditions("pr", Parameters.NONE));
        CriticalConditions untranslated = translated(1.0 / 8);
        CriticalConditions halfway = translated(1.0 / 16);

        List<Figure> figures = new ArrayList<>();
        cubics.forEach((name, found) -> figures.add(printed("Zc, " + name).against(found.compressibility())));
        figures.add(
                printed("Zc, Martin, lowest").against(2 * halfway.compressibility() - untranslated.compressibility()));
        figures.add(printed("Zc, Martin, highest").against(untranslated.compressibility()));
        cubics.put("Martin", halfway);
        cubics.forEach(
                (name, found) -> figures.add(printed("Z-chart sum, " + name).against(found.zChartSum())));
        figures.add(printed("a Pc/(R2 Tc^2.5)").against(icl.omegaA()));
        figures.add(printed("b Pc/(R Tc)").against(icl.omegaB()));
        figures.add(printed("Zc").against(icl.compressibility()));
        figures.add(printed("Z-chart sum").against(icl.zChartSum()));
        return figures;
    }

    private CriticalConditions translated(double covolume) {
        return conditions("martin", published(ARGON).with("b0", covolume).with("b1", 0));
    }

    private CriticalConditions conditions(String model, Parameters parameters) {
        return PvtAnalysis.of(equation(model, ARGON, parameters), List.of()).conditions();
    }

    private double atCriticalTemperature(String constant) {
        return IntStream.range(0, 4)
                .mapToDouble(power -> argonIcl.get(constant + power))
                .sum();
    }

    private Figure isotherm(String name, String model, String fluid, Parameters parameters) {
        boolean impossible = PvtAnalysis.of(equation(model, fluid, parameters), List.of())
                .criticalIsotherm()
                .impossible();
        return printed(name).againstStatement(impossible ? "impossible" : "possible");
    }

    private static Figure pressure(String name, Equation equation, State state) {
        return printed(name).against(equation.evaluate(state).get(0).orElseThrow() / ATMOSPHERE);
    }

    private Equation equation(String model, String fluid, Parameters parameters) {
        return ModelRegistry.named("volume." + model).equation(List.of(originals.species(fluid)), parameters);
    }

    private Parameters published(String fluid) {
        return new Parameters(originals.published(KEY).stream()
                .filter(row -> row.components().contains(fluid))
                .findFirst()
                .orElseThrow()
                .parameters());
    }

    /** Returns coefficients that give two printed constants at every temperature. */
    private static Parameters icl(String a, String b) {
        return new Parameters(Map.of(
                "a0",
                printed(a).number(),
                "a1",
                0.0,
                "a2",
                0.0,
                "a3",
                0.0,
                "b0",
                printed(b).number(),
                "b1",
                0.0,
                "b2",
                0.0,
                "b3",
                0.0));
    }

    private static Printed printed(String name) {
        return Printed.listed(KEY, name);
    }
}
