package org.thermobank.modelling.solubility;

import java.util.ArrayList;
import java.util.List;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/** States the regression of a solubility model's own parameters. */
final class SolubilityProblem {
    private final CubicMixture base;
    private final List<Interaction> unknowns;
    private final List<SolutesAtState> states;
    private final double[][] ideal;
    private final double[][] measured;

    /** Takes a mixture that has the inherited parameters already. */
    SolubilityProblem(CubicMixture base, List<Interaction> unknowns, FitInputs inputs) {
        this.base = base;
        this.unknowns = unknowns;
        this.states = SolutesAtState.join(inputs.names(), inputs.points());
        SolubilityEquation solubility = new SolubilityEquation(base, inputs.species());
        this.ideal = states.stream()
                .map(state -> solubility.ideal(state.temperature(), state.pressure()))
                .toArray(double[][]::new);
        this.measured = states.stream().map(SolutesAtState::fractions).toArray(double[][]::new);
    }

    Problem problem(FitOptions.FugacityAt fugacityAt) {
        if (states.size() <= unknowns.size() && base.size() > 2) {
            throw new TooFewPointsException("this fit needs at least " + (unknowns.size() + 1)
                    + " states at which one source measured every solute, and has " + states.size() + ".");
        }
        List<Observation> observations = new ArrayList<>();
        for (int s = 0; s < states.size(); s++) {
            for (Point point : states.get(s).points()) {
                observations.add(Observation.of(point, s, false));
            }
        }
        boolean solved = fugacityAt == FitOptions.FugacityAt.SOLVED;
        return new Problem(
                unknowns.stream().map(Interaction::unknown).toList(),
                observations,
                values -> calculate(values, solved),
                new Problem.Search(() -> List.of(start()), solved ? values -> calculate(values, false) : null),
                Parameters.NONE,
                SaturatedFluid.NO_SOLUTION,
                List.of());
    }

    private double[] calculate(double[] values, boolean solved) {
        CubicMixture mixture = base;
        for (int u = 0; u < values.length; u++) {
            mixture = unknowns.get(u).set(mixture, values[u]);
        }
        int solutes = base.size() - 1;
        double[] calculated = new double[states.size() * solutes];
        CubicIsotherm fluid = null;
        for (int s = 0; s < states.size(); s++) {
            SolutesAtState state = states.get(s);
            if (fluid == null || fluid.temperature() != state.temperature()) {
                fluid = mixture.at(state.temperature());
            }
            double[] y = solved
                    ? SaturatedFluid.solve(fluid, state.pressure(), ideal[s])
                    : SaturatedFluid.at(fluid, state.pressure(), ideal[s], measured[s]);
            System.arraycopy(y, 1, calculated, s * solutes, solutes);
        }
        return calculated;
    }

    /**
     * Scans the first unknown for the best match in ln y. Relative deviations would not do: far from the optimum they
     * level off at -100%.
     */
    private double[] start() {
        double[] best = new double[unknowns.size()];
        double lowest = Double.POSITIVE_INFINITY;
        for (int step = -16; step <= 16; step++) {
            double[] trial = new double[unknowns.size()];
            trial[0] = 0.05 * step;
            double[] calculated = calculate(trial, false);
            int solutes = base.size() - 1;
            double misfit = 0;
            for (int i = 0; i < calculated.length; i++) {
                misfit += Math.abs(Math.log(calculated[i] / measured[i / solutes][1 + i % solutes]));
            }
            if (misfit < lowest) {
                lowest = misfit;
                best = trial;
            }
        }
        return best;
    }
}
