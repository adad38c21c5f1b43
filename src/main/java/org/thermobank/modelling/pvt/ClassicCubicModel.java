package org.thermobank.modelling.pvt;

import java.util.List;
import java.util.stream.Stream;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Problem;

/**
 * {@code volume.vdw}, {@code .rk}, {@code .srk} and {@code .pr} for a pure fluid. They have no parameters, so a fit only
 * measures their deviation from the data.
 */
public final class ClassicCubicModel extends PureFluidModel {
    private final Cubic cubic;

    /** Makes the model of one equation. */
    public ClassicCubicModel(Cubic cubic) {
        this.cubic = cubic;
    }

    @Override
    public ModelInfo info() {
        String attraction = switch (cubic) {
            case VDW -> "a/V^2";
            case RK -> "a/(T^0.5 V (V + b))";
            case SRK -> "a(T)/(V (V + b))";
            case PR -> "a(T)/(V (V + b) + b (V - b))";
        };
        String citation = switch (cubic) {
            case VDW -> "van der Waals, dissertation, Leiden (1873)";
            case RK -> "Redlich and Kwong, Chem. Rev. 44 (1949) 233";
            case SRK -> "Soave, Chem. Eng. Sci. 27 (1972) 1197";
            case PR -> "Peng and Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59";
        };
        return describe(
                cubic.key(),
                cubic.title() + ": P = RT/(V - b) - " + attraction,
                "none",
                cubic.constants().contains(Quantity.OMEGA) ? "Tc, Pc and omega" : "Tc and Pc",
                citation);
    }

    @Override
    public List<Quantity> constants(int position, int size) {
        return Stream.concat(Stream.of(Quantity.MOLAR_MASS), cubic.constants().stream())
                .toList();
    }

    @Override
    public List<String> parameterNames(int size) {
        return List.of();
    }

    @Override
    public Problem problem(FitInputs inputs) {
        return problem(inputs, List.of(), new Problem.Recipe(weights -> new double[0]));
    }

    @Override
    EquationError error() {
        return switch (cubic) {
            case VDW -> new EquationError(0.75, 1.7, 0.45);
            case RK -> new EquationError(0.4, 0.9, 0.17);
            case SRK -> new EquationError(0.3, 0.07, 0.003);
            case PR -> new EquationError(0.2, 0.07, 0.003);
        };
    }

    @Override
    CubicFluid.Form form(Species species, Parameters parameters) {
        CubicMixture pure = CubicMixture.of(cubic, List.of(species));
        return (temperature, attraction) -> {
            CubicIsotherm isotherm = pure.at(temperature);
            double b = isotherm.covolume(0, 0);
            return GeneralCubic.twoTerm(
                    temperature, attraction * isotherm.attraction(0, 0), b, cubic.delta1() * b, cubic.delta2() * b);
        };
    }
}
