package org.thermobank.modelling.viscosity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.model.ModelInfo;
import org.thermobank.modelling.Dependency;
import org.thermobank.modelling.FittableModel;

/** The correlations that Sovilj (1995) compares, and Grunberg and Nissan's. */
public final class ViscosityModels {
    private static final String SOVILJ = "Sovilj, J. Chem. Eng. Data (1995), doi:10.1021/je00021a006, ";
    private static final String IDEAL = "ln(nu M) = sum x_i ln(nu_i M_i)";
    private static final String NEEDS =
            "molar masses; kinematic viscosities on an isotherm, or dynamic ones with densities; T and x";
    private static final List<ViscosityKind> KINEMATIC = List.of(ViscosityKind.KINEMATIC);

    /** The factor in Eqs. 3 and 6, as printed. */
    private static final double DECADIC = -2.303;

    private ViscosityModels() {}

    /** Returns the models. Their pure viscosities are parameters: nu1, nu2, nu3 in m²/s, or eta1, eta2 in Pa s. */
    public static List<FittableModel> all() {
        return List.of(
                mcAllister(),
                hericBrewer(),
                krishnanLaddha(),
                iulian(),
                sovilj(),
                grunbergNissan(),
                vijayaraghavan(),
                alBesharah());
    }

    private static FittableModel mcAllister() {
        return new Entry("mcallister", KINEMATIC, List.of(new McAllister()), List.of())
                .described(
                        "ln(nu M) = x1^3 ln(nu1 M1) + 3 x1^2 x2 ln(nu12 M12) + 3 x1 x2^2 ln(nu21 M21) + x2^3 ln(nu2 M2),"
                                + " Mij = (2 Mi + Mj)/3",
                        "nu12, nu21; nu1, nu2",
                        NEEDS,
                        "McAllister, AIChE J. 6, 427 (1960), as in " + SOVILJ + "Eq. 1");
    }

    private static FittableModel hericBrewer() {
        return new Entry("heric-brewer", KINEMATIC, List.of(binary(true, 1, "A", "B", "C")), List.of())
                .described(
                        IDEAL + " + x1 x2 [A + B (x1 - x2) + C (x1 - x2)^2]",
                        "A, B, C; nu1, nu2",
                        NEEDS,
                        "Heric and Brewer, J. Chem. Eng. Data 12, 574 (1967), as in " + SOVILJ + "Eq. 2");
    }

    private static FittableModel krishnanLaddha() {
        return new Entry("krishnan-laddha", KINEMATIC, List.of(binary(true, DECADIC, "B12", "C12", "D12")), List.of())
                .described(
                        IDEAL + " - 2.303 x1 x2 [B12 + C12 (x1 - x2) + D12 (x1 - x2)^2]",
                        "B12, C12, D12; nu1, nu2",
                        NEEDS,
                        "Krishnan and Laddha (1968), as in " + SOVILJ + "Eq. 3");
    }

    private static FittableModel iulian() {
        List<List<String>> pairs = List.of(
                List.of("A0", "A1", "A2", "A3"), List.of("B0", "B1", "B2", "B3"), List.of("C0", "C1", "C2", "C3"));
        ExcessSeries ternary = new ExcessSeries(true, 1, pairs, "gamma");
        List<Correlation> forms = List.of(binary(true, 1, "A0", "A1", "A2", "A3"), ternary);
        return new Entry("iulian", KINEMATIC, forms, binaries("viscosity.iulian", ternary))
                .described(
                        IDEAL + " + x1 x2 sum A_k (x1 - x2)^k; with three components the same for 23 and 31,"
                                + " and + gamma x1 x2 x3",
                        "A0 to A3; nu1, nu2. With three components: gamma, on the binary fits",
                        NEEDS,
                        "Iulian, Iliuta and Jinescu, CHISA'93, paper F2-386, as in " + SOVILJ + "Eqs. 4 and 8");
    }

    private static FittableModel sovilj() {
        List<Correlation> forms = List.of(binary(false, 1, "b0", "b1", "b2", "b3", "b4"));
        return new Entry("sovilj", List.of(ViscosityKind.values()), forms, List.of())
                .described(
                        "ln nu = x1 ln nu1 + x2 ln nu2 + x1 x2 sum b_j (x1 - x2)^j, or the same in eta",
                        "b0 to b4; nu1, nu2 or eta1, eta2",
                        "kinematic or dynamic viscosities on an isotherm; T and x",
                        SOVILJ + "Eq. 5");
    }

    private static FittableModel grunbergNissan() {
        return new Entry("grunberg-nissan", List.of(ViscosityKind.DYNAMIC), List.of(binary(false, 1, "G12")), List.of())
                .described(
                        "ln eta = x1 ln eta1 + x2 ln eta2 + x1 x2 G12",
                        "G12; eta1, eta2",
                        "dynamic viscosities on an isotherm, or kinematic ones with densities; T and x",
                        "Grunberg and Nissan, Nature 164, 799 (1949)");
    }

    private static FittableModel vijayaraghavan() {
        List<List<String>> pairs =
                List.of(List.of("B12", "C12", "D12"), List.of("B23", "C23", "D23"), List.of("B31", "C31", "D31"));
        ExcessSeries ternary = new ExcessSeries(true, DECADIC, pairs, null);
        return new Entry("vijayaraghavan", KINEMATIC, List.of(ternary), binaries("viscosity.krishnan-laddha", ternary))
                .described(
                        IDEAL + " - 2.303 sum xi xj [Bij + Cij (xi - xj) + Dij (xi - xj)^2] over the pairs 12, 23, 31",
                        "none of its own",
                        "viscosity.krishnan-laddha fits of the three pairs; " + NEEDS,
                        "Vijayaraghavan, Krishnan and Laddha, Indian J. Technol. 14, 282 (1976), as in " + SOVILJ
                                + "Eq. 6");
    }

    private static FittableModel alBesharah() {
        ExcessSeries ternary =
                new ExcessSeries(false, 1, List.of(List.of("a12"), List.of("a23"), List.of("a13")), null);
        return new Entry("al-besharah", KINEMATIC, List.of(ternary), List.of())
                .described(
                        "ln nu = sum x_i ln nu_i + a12 x1 x2 + a23 x2 x3 + a13 x1 x3",
                        "a12, a23, a13; nu1, nu2, nu3",
                        "kinematic viscosities on an isotherm, or dynamic ones with densities; T and x",
                        "Al-Besharah, Salman and Akashah, Ind. Eng. Chem. Res. 26, 2445 (1987), as in " + SOVILJ
                                + "Eq. 7");
    }

    private static Correlation binary(boolean usesMolarMass, double factor, String... coefficients) {
        return new ExcessSeries(usesMolarMass, factor, List.of(List.of(coefficients)), null);
    }

    /** Returns the fits of the pairs 12, 23 and 31 by a binary model whose coefficients are named as those of pair 12. */
    private static List<Dependency.OnFit> binaries(String model, ExcessSeries ternary) {
        List<Dependency.OnFit> binaries = new ArrayList<>();
        for (int i = 0; i < ternary.size(); i++) {
            int j = ternary.partner(i);
            Map<String, String> names = new HashMap<>();
            names.put(ViscosityKind.KINEMATIC.end(0), PureEnds.inheritedName(i, j));
            names.put(ViscosityKind.KINEMATIC.end(1), PureEnds.inheritedName(j, i));
            List<String> pair = ternary.pairs().get(i);
            for (int k = 0; k < pair.size(); k++) {
                names.put(ternary.pairs().get(0).get(k), pair.get(k));
            }
            binaries.add(new Dependency.OnFit(model, List.of(i, j), names));
        }
        return List.copyOf(binaries);
    }

    private record Entry(
            String name, List<ViscosityKind> kinds, List<Correlation> forms, List<Dependency.OnFit> binaries) {
        FittableModel described(String equation, String parameters, String needs, String citation) {
            ModelInfo info = new ModelInfo(
                    "viscosity." + name,
                    1,
                    List.of(kinds.get(0).property(), kinds.get(0).other().property()),
                    forms.get(0).size(),
                    forms.get(forms.size() - 1).size(),
                    ModelInfo.Scope.ISOTHERMAL,
                    equation,
                    parameters,
                    needs,
                    citation);
            return new ViscosityModel(info, kinds, forms, binaries);
        }
    }
}
