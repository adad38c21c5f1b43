package org.thermobank.modelling.pvt;

import java.util.List;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.model.pvt.PvtCurve;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Problem;

/**
 * {@code volume.martin}: the translated van der Waals equation of Martin (1983), Eqs. 14 to 21,
 *
 * <pre>P_R = T_R/(Zc V_R - b) - 27/(64 T_R^n (Zc V_R + 1/8 - b)²)</pre>
 *
 * <p>Zc V_R is Pc V/(R Tc). The reduced covolume is b = b0 - b1 T_R^m below Tc, and b0 - b1 above it; b1 = 0 gives the
 * plain form of Eqs. 14 and 15. Since b only shifts the volume, the vapor pressure depends on n alone.
 */
public final class MartinModel extends PureFluidModel {
    private static final List<Problem.Unknown> UNKNOWNS = List.of(
            new Problem.Unknown("n", -1, 4, 0.5),
            new Problem.Unknown("b0", 0.01, 0.2, 0.02),
            new Problem.Unknown("b1", -0.1, 0.1, 0.02),
            new Problem.Unknown("m", 0.5, 50, 5));

    /** Makes the model. */
    public MartinModel() {}

    @Override
    public ModelInfo info() {
        return describe(
                "martin",
                "Pr = Tr/(v - b) - 27/(64 Tr^n (v + 1/8 - b)^2), v = Pc V/(R Tc), b = b0 - b1 min(Tr, 1)^m",
                "n, b0, b1, m",
                "Tc and Pc",
                MARTIN + ", Eqs. 14 to 21");
    }

    @Override
    public List<String> parameterNames(int size) {
        return UNKNOWNS.stream().map(Problem.Unknown::name).toList();
    }

    @Override
    public Problem problem(FitInputs inputs) {
        // From simple to heavy or polar fluids: the exponent rises as the covolume falls.
        return problem(
                inputs,
                UNKNOWNS,
                new Problem.Search(
                        () -> List.of(
                                new double[] {0.6, 0.09, 0.03, 8},
                                new double[] {1.1, 0.08, 0.04, 8},
                                new double[] {1.6, 0.06, 0.02, 8}),
                        null));
    }

    @Override
    EquationError error() {
        return new EquationError(0.07, 0.15, 0.006);
    }

    @Override
    CubicFluid.Form form(Species species, Parameters parameters) {
        double tc = species.get(Quantity.TC);
        double pc = species.get(Quantity.PC);
        double unit = PvtCurve.R * tc / pc;
        double n = parameters.get("n");
        double b0 = parameters.get("b0");
        double b1 = parameters.get("b1");
        double m = parameters.get("m");
        return (temperature, attraction) -> {
            double tr = temperature / tc;
            double a = attraction * 27 / (64 * Math.pow(tr, n)) * pc * unit * unit;
            double b = (b0 - b1 * Math.pow(Math.min(tr, 1), m)) * unit;
            return GeneralCubic.twoTerm(temperature, a, b, unit / 8 - b, unit / 8 - b);
        };
    }
}
