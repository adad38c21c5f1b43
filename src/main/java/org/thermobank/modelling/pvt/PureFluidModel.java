package org.thermobank.modelling.pvt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.TooFewPointsException;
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

/** What the cubic models of a pure fluid have in common: their constants, their data and their residuals. */
abstract class PureFluidModel implements FittableModel {
    static final String MARTIN = "Martin, AIChE J. (1983) 369";
    static final String NO_SOLUTION = "no fluid volume or vapor pressure";

    /** Returns the equation with these parameters. */
    abstract CubicFluid.Form form(Species species, Parameters parameters);

    /** Returns how far the equation is from real fluids. */
    abstract EquationError error();

    /** Returns the points that a fit takes, of those that any equation could use. */
    List<Point> choose(List<Point> usable) {
        return usable;
    }

    static ModelInfo describe(String name, String equation, String parameters, String needs, String citation) {
        return new ModelInfo(
                "volume." + name,
                1,
                List.of(Property.MOLAR_VOLUME, Property.DENSITY, Property.VAPOR_PRESSURE),
                1,
                1,
                ModelInfo.Scope.OVERALL,
                equation,
                parameters,
                needs + "; T and P, T and V, or T alone for saturation",
                citation);
    }

    @Override
    public List<Quantity> constants(int position, int size) {
        return List.of(Quantity.MOLAR_MASS, Quantity.TC, Quantity.PC);
    }

    @Override
    public List<Quantity> limits() {
        return Stream.of(Quantity.MELTING_POINT, Quantity.VC, Quantity.OMEGA)
                .filter(quantity -> !constants(0, 1).contains(quantity))
                .toList();
    }

    @Override
    public List<Selection> select(List<String> components, PointSource source, boolean perIsotherm) {
        List<Point> points = choose(PvtPoints.ofPureFluid(components, source));
        return points.stream().allMatch(PvtPoints::isVaporPressure) ? List.of() : Selection.of(points, false);
    }

    @Override
    public Equation equation(List<Species> species, Parameters parameters) {
        Species fluid = only(species);
        return new CubicFluid(fluid, form(fluid, parameters));
    }

    @Override
    public Allowance.Rule allowances(List<Species> species, Parameters parameters) {
        CubicFluid.Form form = form(only(species), parameters);
        return error().rule(species, state -> form.at(state.temperature(), 1));
    }

    /** Whatever its parameters, the equation passes through the critical point and becomes an ideal gas. */
    @Override
    public boolean isConfined() {
        return true;
    }

    @Override
    public List<Probe> probes(List<Species> species, PointSource source) {
        return PvtPoints.probes(
                choose(PvtPoints.ofPureFluid(List.of(only(species).name()), source)), species);
    }

    Species only(List<Species> species) {
        if (species.size() != 1) {
            throw new BadInputException(info().name() + " is for a pure fluid. For a mixture use volume.ism.");
        }
        return species.get(0);
    }

    /** States the regression on those of the points that can exist with the fluid's critical temperature. */
    Problem problem(FitInputs inputs, List<Problem.Unknown> unknowns, Problem.Method method) {
        Species fluid = only(inputs.species());
        List<Point> points = inputs.points().stream()
                .filter(point -> CubicFluid.exists(point, fluid))
                .toList();
        if (points.stream().allMatch(PvtPoints::isVaporPressure)) {
            throw new TooFewPointsException(
                    info().name() + " needs volumes or densities with a pressure, or of a liquid below Tc.");
        }
        int dropped = inputs.points().size() - points.size();
        return new Problem(
                unknowns,
                Observation.each(points),
                calculation(fluid, points),
                method,
                Parameters.NONE,
                NO_SOLUTION,
                dropped == 0
                        ? List.of()
                        : List.of("left out " + Numbers.count(dropped, "point")
                                + " of saturation or of a liquid above the critical temperature"));
    }

    Problem.Calculation calculation(Species fluid, List<Point> points) {
        List<String> names = parameterNames(1);
        return unknowns -> {
            Map<String, Double> values = new LinkedHashMap<>();
            for (int i = 0; i < unknowns.length; i++) {
                values.put(names.get(i), unknowns[i]);
            }
            return new CubicFluid(fluid, form(fluid, new Parameters(values))).calculated(points);
        };
    }
}
