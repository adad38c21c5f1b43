package org.thermobank.modelling.pvt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.model.pvt.GeneralCubic;
import org.thermobank.model.pvt.PvtCurve;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * {@code volume.icl}: the equation of Ishikawa, Chung and Lu, as Eqs. 1, 10 and 11 of Martin (1983),
 *
 * <pre>P = RT (2V + b)/(V (2V - b)) - a/(sqrt(T) V (V + b))</pre>
 *
 * <p>with a Pc/(R² Tc^2.5) and b Pc/(R Tc) cubic in T_R. The coefficients are found as its authors found them: at each
 * temperature a and b match the vapor pressure and the saturated liquid's volume, and the cubics are fitted to those.
 */
public final class IclModel extends PureFluidModel {
    private static final List<String> NAMES = List.of("a0", "a1", "a2", "a3", "b0", "b1", "b2", "b3");
    private static final int TERMS = 4;

    /** A vapor pressure belongs to a volume within so many K, over which it changes by some 0.03%. */
    private static final double SAME_TEMPERATURE = 0.005;

    /** The range of a/(b R T^1.5), from just inside the critical point to far below any triple point. */
    private static final Interval COHESION = new Interval(4.295, 60);

    /** Makes the model. */
    public IclModel() {}

    /** The reduced a and b that match one saturated state. */
    private record Match(double reducedTemperature, double a, double b) {}

    @Override
    public ModelInfo info() {
        return describe(
                "icl",
                "P = RT (2V + b)/(V (2V - b)) - a/(T^0.5 V (V + b)), with reduced a and b cubic in Tr",
                "a0, a1, a2, a3, b0, b1, b2, b3",
                "Tc and Pc; to fit, saturated liquid volumes with their vapor pressures",
                "Ishikawa, Chung and Lu, AIChE J. 26 (1980) 372, as in " + MARTIN + ", Eqs. 1, 10 and 11");
    }

    @Override
    public List<String> parameterNames(int size) {
        return NAMES;
    }

    /** Takes the saturated liquids whose pressure is known, and the vapor pressure that goes with each. */
    @Override
    List<Point> choose(List<Point> usable) {
        Set<Point> chosen = new LinkedHashSet<>();
        states(usable).forEach(chosen::addAll);
        return List.copyOf(chosen);
    }

    @Override
    public Problem problem(FitInputs inputs) {
        Species fluid = only(inputs.species());
        List<List<Point>> all = states(inputs.points());
        List<List<Point>> states =
                all.stream().filter(state -> canMatch(state, fluid)).toList();
        long temperatures = states.stream()
                .mapToDouble(state -> state.get(0).temperature())
                .distinct()
                .count();
        if (temperatures <= TERMS) {
            throw new TooFewPointsException("volume.icl needs the saturated liquid's volume and vapor pressure at "
                    + (TERMS + 1) + " temperatures below Tc, and has them at " + temperatures + ".");
        }
        Map<Point, Observation> unique = new LinkedHashMap<>();
        int[] liquids = new int[states.size()];
        for (int i = 0; i < liquids.length; i++) {
            liquids[i] = unique.size();
            for (Point point : states.get(i)) {
                unique.putIfAbsent(point, Observation.of(point, i, false));
            }
        }
        List<Match> matches = states.stream().map(state -> match(state, fluid)).toList();
        int dropped = all.size() - states.size();
        return new Problem(
                NAMES.stream()
                        .map(name -> new Problem.Unknown(
                                name,
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                name.startsWith("a") ? 2 : 0.5))
                        .toList(),
                List.copyOf(unique.values()),
                calculation(fluid, List.copyOf(unique.keySet())),
                new Problem.Recipe(weights -> cubics(
                        matches,
                        Arrays.stream(liquids).mapToDouble(i -> weights[i]).toArray())),
                Parameters.NONE,
                NO_SOLUTION,
                dropped == 0
                        ? List.of()
                        : List.of("left out " + Numbers.count(dropped, "saturated state")
                                + " above the critical temperature, or that no a and b can match"));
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
        double[] c = NAMES.stream().mapToDouble(parameters::get).toArray();
        return (temperature, attraction) -> {
            double tr = temperature / tc;
            double a = c[0] + tr * (c[1] + tr * (c[2] + tr * c[3])); // Eq. 10
            double b = c[4] + tr * (c[5] + tr * (c[6] + tr * c[7])); // Eq. 11
            // Far from their data the cubics can change sign.
            return GeneralCubic.ishikawaChungLu(
                    temperature,
                    attraction * a * pc * unit * unit / Math.sqrt(tr),
                    a > 0 && b > 0 ? b * unit : Double.NaN);
        };
    }

    /** Returns each saturated liquid whose pressure is known, followed by its vapor pressure's point if there is one. */
    private static List<List<Point>> states(List<Point> points) {
        List<Point> pressures =
                points.stream().filter(PvtPoints::isVaporPressure).toList();
        List<List<Point>> states = new ArrayList<>();
        for (Point liquid : points) {
            if (PvtPoints.isVaporPressure(liquid) || !PvtPoints.isIn(liquid, Phases.SATURATED_LIQUID)) {
                continue;
            }
            Optional<Point> pressure = pressures.stream()
                    .filter(point -> Math.abs(point.temperature() - liquid.temperature()) <= SAME_TEMPERATURE)
                    .min(Comparator.comparing(point ->
                            !point.series().source().equals(liquid.series().source())));
            if (pressure.isPresent()) {
                states.add(List.of(liquid, pressure.get()));
            } else if (liquid.hasPressure()) {
                states.add(List.of(liquid));
            }
        }
        return states;
    }

    private static boolean canMatch(List<Point> state, Species fluid) {
        double z = liquidZ(state, fluid);
        return state.stream().allMatch(point -> CubicFluid.exists(point, fluid))
                && z < liquidZ(COHESION.min())
                && z > liquidZ(COHESION.max());
    }

    /** The saturated liquid's Z depends only on a/(b R T^1.5), so one equation gives that, and the volume gives b. */
    private static Match match(List<Point> state, Species fluid) {
        double z = liquidZ(state, fluid);
        double cohesion =
                new BrentSolver(1e-12).solve(200, c -> Math.log(liquidZ(c) / z), COHESION.min(), COHESION.max());
        double tr = state.get(0).temperature() / fluid.get(Quantity.TC);
        double b = PvtPoints.molarVolume(state.get(0), List.of(fluid))
                / saturation(cohesion).liquidVolume()
                * fluid.get(Quantity.PC)
                / (PvtCurve.R * fluid.get(Quantity.TC));
        return new Match(tr, cohesion * b * Math.pow(tr, 1.5), b);
    }

    private static double liquidZ(List<Point> state, Species fluid) {
        Point liquid = state.get(0);
        double pressure = state.size() > 1 ? state.get(1).value() : liquid.pressure();
        return pressure * PvtPoints.molarVolume(liquid, List.of(fluid)) / (PvtCurve.R * liquid.temperature());
    }

    private static double liquidZ(double cohesion) {
        Saturation saturation = saturation(cohesion);
        return saturation.pressure() * saturation.liquidVolume();
    }

    /** In units that make RT and b equal to 1. */
    private static Saturation saturation(double cohesion) {
        return Branches.of(GeneralCubic.ishikawaChungLu(1 / PvtCurve.R, cohesion, 1))
                .orElseThrow()
                .saturation();
    }

    private static double[] cubics(List<Match> matches, double[] weights) {
        double[][] powers = new double[weights.length][TERMS];
        for (int i = 0; i < weights.length; i++) {
            for (int k = 0; k < TERMS; k++) {
                powers[i][k] = Math.sqrt(weights[i]) * Math.pow(matches.get(i).reducedTemperature(), k);
            }
        }
        var solver = new QRDecomposition(new Array2DRowRealMatrix(powers)).getSolver();
        return Stream.<ToDoubleFunction<Match>>of(Match::a, Match::b)
                .map(constant -> IntStream.range(0, weights.length)
                        .mapToDouble(i -> Math.sqrt(weights[i]) * constant.applyAsDouble(matches.get(i)))
                        .toArray())
                .flatMapToDouble(values ->
                        Arrays.stream(solver.solve(new ArrayRealVector(values)).toArray()))
                .toArray();
    }
}
