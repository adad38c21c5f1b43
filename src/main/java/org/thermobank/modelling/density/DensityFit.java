package org.thermobank.modelling.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Point;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.model.Parameters;
import org.thermobank.model.density.CarbonDioxide;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Problem.Unknown;

/** States the regression of a density correlation. */
final class DensityFit {
    /** Over fewer K than this, such as two laboratories' versions of one isotherm, a slope in temperature is only scatter. */
    private static final double LEAST_SPAN = 2;

    /** A parameter's scale is the change in it that would move ln y by this much, before the others make up for it. */
    private static final double SCALE = 10;

    private final DensityCorrelation correlation;
    private final List<Point> points;
    private final double[] densities;
    private final boolean isothermal;

    /** The positions of the unknowns among the parameters. */
    private final int[] free;

    DensityFit(DensityCorrelation correlation, List<Point> points) {
        this.correlation = correlation;
        this.points = points;
        densities = points.stream()
                .mapToDouble(point -> CarbonDioxide.density(point.temperature(), point.pressure()))
                .toArray();
        Interval range = Interval.spanning(points.stream().mapToDouble(Point::temperature));
        isothermal = range == null || range.max() - range.min() < LEAST_SPAN;
        int thermal = correlation.names().indexOf(correlation.thermal());
        free = IntStream.range(0, 3).filter(k -> !isothermal || k != thermal).toArray();
    }

    Problem problem() {
        RealVector base = logarithms(new double[free.length]);
        List<RealVector> columns = new ArrayList<>();
        List<Unknown> unknowns = new ArrayList<>();
        for (int u = 0; u < free.length; u++) {
            double[] unit = new double[free.length];
            unit[u] = 1;
            RealVector column = logarithms(unit).subtract(base);
            double scale = SCALE / column.getLInfNorm();
            columns.add(column.mapMultiply(scale));
            unknowns.add(new Unknown(
                    correlation.names().get(free[u]), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, scale));
        }
        String thermal = correlation.thermal();
        Problem problem = new Problem(
                unknowns,
                Observation.each(points),
                p -> Arrays.stream(solubilities(p))
                        .map(y -> y < 1 ? y : Double.NaN)
                        .toArray(),
                new Problem.Search(() -> List.of(start(unknowns, columns, base)), this::solubilities),
                isothermal ? Parameters.NONE.with(thermal, 0) : Parameters.NONE,
                DensityModel.NO_MOLE_FRACTION,
                isothermal
                        ? List.of("one isotherm cannot determine " + thermal
                                + ", so it is held at 0 and the fit says nothing about other temperatures")
                        : List.of());
        if (decomposed(columns).getInverseConditionNumber() < 1e-9) {
            throw new TooFewPointsException("the points lie at too few different states to determine "
                    + Numbers.count(free.length, "parameter") + ". Add some at other pressures.");
        }
        return problem.with(Problem.Trait.PAPER_OFFSETS);
    }

    /** Returns the least-squares fit of the logarithm, which is a linear problem. */
    private double[] start(List<Unknown> unknowns, List<RealVector> columns, RealVector base) {
        double[] measured =
                points.stream().mapToDouble(Point::value).map(correlation::lnOf).toArray();
        RealVector scaled = decomposed(columns).getSolver().solve(new ArrayRealVector(measured).subtract(base));
        return IntStream.range(0, free.length)
                .mapToDouble(u -> scaled.getEntry(u) * unknowns.get(u).scale())
                .toArray();
    }

    private static SingularValueDecomposition decomposed(List<RealVector> columns) {
        RealMatrix transposed = new Array2DRowRealMatrix(
                columns.stream().map(RealVector::toArray).toArray(double[][]::new));
        return new SingularValueDecomposition(transposed.transpose());
    }

    private double[] solubilities(double[] unknowns) {
        return logarithms(unknowns).map(correlation::solubility).toArray();
    }

    private RealVector logarithms(double[] unknowns) {
        double[] p = new double[3];
        for (int u = 0; u < free.length; u++) {
            p[free[u]] = unknowns[u];
        }
        double[] ln = new double[points.size()];
        Arrays.setAll(
                ln,
                i -> correlation.ln(
                        p, points.get(i).temperature(), points.get(i).pressure(), densities[i]));
        return new ArrayRealVector(ln, false);
    }
}
