package org.thermobank.modelling.ism;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.model.Equation;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Allowance;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.PointSource;
import org.thermobank.modelling.Probe;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Selection;
import org.thermobank.modelling.pvt.Branches;
import org.thermobank.modelling.pvt.EquationError;
import org.thermobank.modelling.pvt.PvtPoints;
import org.thermobank.modelling.pvt.PvtPredictions;

/**
 * {@code volume.ism}: the Ihm-Song-Mason equation for any number of components, as Haghighi et al. (2009) apply it.
 * Its parameters are each component's Lennard-Jones {@code sigma} (m) and {@code epsilon} (K). One that is not given
 * is the component's own constant.
 */
public final class IsmModel implements FittableModel {
    private static final List<String> NAMES = List.of("sigma", "epsilon");
    private static final List<Quantity> POTENTIAL = List.of(Quantity.LJ_SIGMA, Quantity.LJ_EPSILON);

    private static final EquationError ERROR = new EquationError(0.1, 0.1, 0.01);

    /** Makes the model. */
    public IsmModel() {}

    @Override
    public ModelInfo info() {
        return new ModelInfo(
                "volume.ism",
                1,
                List.of(Property.MOLAR_VOLUME, Property.DENSITY),
                1,
                Integer.MAX_VALUE,
                ModelInfo.Scope.OVERALL,
                "Z = 1 + rho sum x_i x_j [(B_ij - alpha_ij) F_ij + alpha_ij G_ij], on the Lennard-Jones potential",
                "sigma1 (m), epsilon1 (K), sigma2, ...; without a fit, the components' own",
                "Lennard-Jones sigma and epsilon, and lambda, of each component; T, x, and P or V",
                "Haghighi, Ghasemi, Niafari and Papari, Asian J. Chem. 21 (2009), Eqs. 2 to 11");
    }

    @Override
    public List<Quantity> constants(int position, int size) {
        return List.of(Quantity.MOLAR_MASS, Quantity.LJ_SIGMA, Quantity.LJ_EPSILON, Quantity.ISM_LAMBDA);
    }

    @Override
    public List<Quantity> limits() {
        return List.of(Quantity.MELTING_POINT, Quantity.TC, Quantity.PC, Quantity.OMEGA);
    }

    @Override
    public List<Selection> select(List<String> components, PointSource source, boolean perIsotherm) {
        return Selection.of(PvtPoints.volumes(components, source), false);
    }

    @Override
    public Problem problem(FitInputs inputs) {
        List<Species> species = inputs.species();
        List<Point> points = inputs.points();
        double[] lambda = lambdas(species);
        double[] start = potentials(species, Parameters.NONE);
        List<Problem.Unknown> unknowns = IntStream.range(0, start.length)
                .mapToObj(i -> i % 2 == 0
                        ? new Problem.Unknown(name(i), start[i] / 2, start[i] * 2, start[i] / 20)
                        : new Problem.Unknown(name(i), start[i] / 4, start[i] * 4, start[i] / 5))
                .toList();
        return new Problem(
                unknowns,
                Observation.each(points),
                potentials -> points.stream()
                        .mapToDouble(point -> calculated(point, species, potentials, lambda))
                        .toArray(),
                new Problem.Search(() -> List.of(start.clone()), null),
                Parameters.NONE,
                "no fluid volume",
                List.of());
    }

    @Override
    public List<String> parameterNames(int size) {
        return IntStream.range(0, 2 * size).mapToObj(IsmModel::name).toList();
    }

    @Override
    public Equation equation(List<Species> species, Parameters parameters) {
        List<Species> components = List.copyOf(species);
        double[] potentials = potentials(components, parameters);
        double[] lambda = lambdas(components);
        return state -> {
            double[] x = state.requireFractions(lambda.length);
            return PvtPredictions.at(state, IsmCurve.of(state.temperature(), potentials, lambda, x), components);
        };
    }

    @Override
    public Allowance.Rule allowances(List<Species> species, Parameters parameters) {
        double[] potentials = potentials(species, parameters);
        double[] lambda = lambdas(species);
        return ERROR.rule(
                species,
                state -> IsmCurve.of(state.temperature(), potentials, lambda, state.requireFractions(lambda.length)));
    }

    @Override
    public List<Probe> probes(List<Species> species, PointSource source) {
        return PvtPoints.probes(
                PvtPoints.volumes(species.stream().map(Species::name).toList(), source), species);
    }

    @Override
    public Parameters reorder(Parameters parameters, List<Integer> order) {
        Map<String, Double> moved = new LinkedHashMap<>();
        for (int i = 0; i < 2 * order.size(); i++) {
            String from = name(2 * order.get(i / 2) + i % 2);
            if (parameters.has(from)) {
                moved.put(name(i), parameters.get(from));
            }
        }
        return new Parameters(moved);
    }

    private static double calculated(Point point, List<Species> species, double[] potentials, double[] lambda) {
        double[] x =
                species.stream().mapToDouble(one -> point.fraction(one.name())).toArray();
        return Branches.of(IsmCurve.of(point.temperature(), potentials, lambda, x))
                .map(branches -> PvtPoints.atPressure(point, branches, species))
                .orElse(Double.NaN);
    }

    private static String name(int index) {
        return NAMES.get(index % 2) + (index / 2 + 1);
    }

    private static double[] potentials(List<Species> species, Parameters parameters) {
        double[] potentials = new double[2 * species.size()];
        for (int i = 0; i < potentials.length; i++) {
            double value = parameters.has(name(i))
                    ? parameters.get(name(i))
                    : species.get(i / 2).get(POTENTIAL.get(i % 2));
            boolean possible = i % 2 == 0 ? value > 1e-11 && value < 1e-8 : value > 0;
            if (!possible) {
                throw new BadInputException(name(i) + " cannot be " + Numbers.text(value)
                        + ". Give sigma in m and epsilon in K, such as 3.405e-10 and 119.8.");
            }
            potentials[i] = value;
        }
        return potentials;
    }

    private static double[] lambdas(List<Species> species) {
        for (Species one : species) {
            // At 1/4 the pole of G_ij would pass that of the packing fraction.
            if (one.get(Quantity.ISM_LAMBDA) <= 0.25) {
                throw new BadInputException("the Ihm-Song-Mason lambda of " + one.name() + " is "
                        + Numbers.text(one.get(Quantity.ISM_LAMBDA)) + ", and must be above 0.25. Argon's is 0.42.");
            }
        }
        return species.stream().mapToDouble(one -> one.get(Quantity.ISM_LAMBDA)).toArray();
    }
}
