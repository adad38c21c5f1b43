package org.thermobank.modelling.viscosity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Problem.Unknown;

/** States the regression of one correlation on one isotherm. */
final class IsothermFit {
    /** A fitted viscosity stays within this factor of the measured ones. */
    private static final double REACH = 1e4;

    private final Correlation correlation;
    private final IsothermData data;
    private final List<Species> species;
    private final PureEnds ends;
    private final List<String> names;
    private final double[] masses;

    /** Every parameter's value, NaN for an unknown. */
    private final double[] known;

    /** The positions of the unknowns among the parameters. */
    private final int[] free;

    /** A reading with its mole fractions, and its value as the kind that is fitted. */
    private static final class Row {
        final Point point;
        final double[] x;
        final double value;
        final boolean pure;

        Row(MeasuredViscosity reading, ViscosityKind kind, List<Species> species) {
            point = reading.point();
            x = species.stream().map(Species::name).mapToDouble(point::fraction).toArray();
            value = reading.as(kind, species);
            pure = species.stream().anyMatch(component -> LiquidPoints.isPure(point, component.name()));
        }
    }

    private final List<Row> rows;
    private final List<Row> mixtures;

    /** Takes the ends and the inherited coefficients as given; the other parameters are the unknowns. */
    IsothermFit(
            Correlation correlation, IsothermData data, List<Species> species, PureEnds ends, Parameters inherited) {
        this.correlation = correlation;
        this.data = data;
        this.species = species;
        this.ends = ends;
        names = correlation.names(data.kind());
        masses = correlation.molarMasses(species);
        Parameters given = inherited.with(ends.values());
        known = names.stream()
                .mapToDouble(name -> given.has(name) ? given.get(name) : Double.NaN)
                .toArray();
        free = IntStream.range(0, known.length)
                .filter(k -> Double.isNaN(known[k]))
                .toArray();
        // A binary's borrowed ends complete its isotherm. A ternary is judged on its own points, as in the paper.
        rows = (species.size() == 2 ? data.readings() : data.own())
                .stream().map(reading -> new Row(reading, data.kind(), species)).toList();
        mixtures = rows.stream().filter(row -> !row.pure).toList();
    }

    Problem problem() {
        if (mixtures.size() <= free.length) {
            throw tooFew("a fit of " + Numbers.count(free.length, "parameter") + " needs at least "
                    + Numbers.count(free.length + 1L, "mixture") + " on the isotherm, and there "
                    + (mixtures.size() == 1 ? "is " : "are ") + mixtures.size() + ".");
        }
        DoubleSummaryStatistics measured =
                rows.stream().mapToDouble(row -> row.value).summaryStatistics();
        Interval viscosities = new Interval(measured.getMin() / REACH, measured.getMax() * REACH);
        double[] start = start(viscosities);
        List<Unknown> unknowns = new ArrayList<>();
        for (int u = 0; u < free.length; u++) {
            String name = names.get(free[u]);
            unknowns.add(
                    correlation.isViscosity(free[u])
                            ? new Unknown(name, viscosities.min(), viscosities.max(), start[u])
                            : new Unknown(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1));
        }
        List<Observation> observations = IntStream.range(0, rows.size())
                .mapToObj(i -> Observation.of(rows.get(i).point, i, rows.get(i).pure))
                .toList();
        Problem.Search search = new Problem.Search(() -> List.of(start.clone()), null);
        return new Problem(
                unknowns, observations, this::calculate, search, ends.values(), "no finite viscosity", notes());
    }

    private double[] calculate(double[] unknowns) {
        double[] p = parameters(unknowns);
        double[] calculated = new double[rows.size()];
        for (int i = 0; i < calculated.length; i++) {
            Row row = rows.get(i);
            double viscosity = Math.exp(correlation.ln(row.x, masses, p));
            calculated[i] = Double.isFinite(viscosity) ? viscosity * (row.point.value() / row.value) : Double.NaN;
        }
        return calculated;
    }

    private double[] parameters(double[] unknowns) {
        double[] p = known.clone();
        for (int u = 0; u < free.length; u++) {
            p[free[u]] = unknowns[u];
        }
        return p;
    }

    /**
     * Returns the least-squares fit of the logarithm, which is a linear problem. A viscosity that it puts out of reach is
     * held at the limit, and the rest are found again.
     */
    private double[] start(Interval viscosities) {
        double[] start = Arrays.stream(free)
                .mapToDouble(k -> correlation.isViscosity(k) ? mixtures.get(0).value : 0)
                .toArray();
        List<Integer> moving = IntStream.range(0, free.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        boolean settled = false;
        while (!settled && !moving.isEmpty()) {
            RealVector steps = linearSteps(start, moving);
            settled = true;
            for (int column = moving.size() - 1; column >= 0; column--) {
                int u = moving.get(column);
                start[u] = stepped(start, u, steps.getEntry(column));
                if (correlation.isViscosity(free[u]) && !viscosities.contains(start[u], 0)) {
                    start[u] = start[u] < viscosities.min() ? viscosities.min() : viscosities.max();
                    moving.remove(column);
                    settled = false;
                }
            }
        }
        return start;
    }

    private RealVector linearSteps(double[] from, List<Integer> moving) {
        RealVector base = logarithms(from);
        RealMatrix design = new Array2DRowRealMatrix(mixtures.size(), moving.size());
        for (int column = 0; column < moving.size(); column++) {
            int u = moving.get(column);
            double[] moved = from.clone();
            moved[u] = stepped(from, u, 1);
            design.setColumnVector(column, logarithms(moved).subtract(base));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(design);
        // Below this, a combination of parameters would have to be enormous to move any point at all.
        if (svd.getSingularValues()[moving.size() - 1] < 1e-9) {
            throw tooFew("the compositions on the isotherm are too few or too close together to determine "
                    + Arrays.stream(free).mapToObj(names::get).collect(Collectors.joining(", ")) + ".");
        }
        double[] measured =
                mixtures.stream().mapToDouble(row -> Math.log(row.value)).toArray();
        return svd.getSolver().solve(new ArrayRealVector(measured).subtract(base));
    }

    private double stepped(double[] unknowns, int u, double step) {
        return correlation.isViscosity(free[u]) ? unknowns[u] * Math.exp(step) : unknowns[u] + step;
    }

    private RealVector logarithms(double[] unknowns) {
        double[] p = parameters(unknowns);
        return new ArrayRealVector(mixtures.stream()
                .mapToDouble(row -> correlation.ln(row.x, masses, p))
                .toArray());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(ends.notes());
        for (int i = 0; i < species.size(); i++) {
            if (Double.isNaN(known[i])) {
                notes.add("the sources give no usable viscosity of pure "
                        + species.get(i).name() + " at this state, so " + names.get(i) + " is fitted");
            }
        }
        if (!data.unconverted().isEmpty()) {
            notes.add("left out: " + missingDensities());
        }
        return notes;
    }

    private TooFewPointsException tooFew(String detail) {
        return new TooFewPointsException(
                data.unconverted().isEmpty()
                        ? detail
                        : "densities are missing: " + missingDensities()
                                + ". Import them under that source; viscosity.sovilj needs none for points of one kind. Without them "
                                + detail);
    }

    private String missingDensities() {
        String sources = data.unconverted().stream()
                .map(point -> point.series().source().key())
                .distinct()
                .collect(Collectors.joining(" and "));
        return Numbers.count(data.unconverted().size(), "point") + " of " + sources + " cannot be converted to "
                + (data.kind() == ViscosityKind.KINEMATIC ? "kinematic" : "dynamic")
                + " viscosity without a density from the same source at the same state";
    }
}
