package org.thermobank.modelling.ism;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The three integrals of the Lennard-Jones potential in Haghighi et al. (2009), each divided by 2 pi sigma³/3.
 *
 * @param secondVirial B, Eq. 3
 * @param alpha the repulsive part of B, Eq. 7
 * @param covolume b, Eq. 8
 */
record PairIntegrals(double secondVirial, double alpha, double covolume) {
    private static final double TABLE_MIN = 0.3;
    private static final double TABLE_MAX = 30;
    private static final double STEP = 0.02;

    /** Knots beyond each end of the range, over which the error of a natural spline's ends dies away. */
    private static final int MARGIN = 12;

    /** Where the potential has its minimum, in units of sigma. */
    private static final double R_MIN = Math.pow(2, 1.0 / 6);

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48, 0, 1);
    private static final List<UnivariateFunction> TABLE = tabulate();

    /**
     * Returns the integrals at a reduced temperature kT/epsilon: from a table between 0.3 and 30, where it is within
     * 1e-7 of the quadrature, and by quadrature outside it.
     */
    static PairIntegrals at(double reducedTemperature) {
        if (!(reducedTemperature >= TABLE_MIN && reducedTemperature <= TABLE_MAX)) {
            return integrate(reducedTemperature);
        }
        double lnT = Math.log(reducedTemperature);
        return new PairIntegrals(
                TABLE.get(0).value(lnT), TABLE.get(1).value(lnT), TABLE.get(2).value(lnT));
    }

    static PairIntegrals integrate(double t) {
        // Inside the core u/kT is above 40, and every integrand is 1.
        double core = Math.pow((1 + Math.sqrt(1 + 40 * t)) / 2, -1.0 / 6);
        double inside = core * core * core;
        DoubleUnaryOperator mayer = r -> -Math.expm1(-potential(r) / t);
        DoubleUnaryOperator repulsion = r -> (potential(r) + 1) / t;
        double tail = integral(s -> 3 * mayer.applyAsDouble(1 / s) / (s * s * s * s), 0, 1 / R_MIN);
        return new PairIntegrals(
                inside + shell(mayer, core) + tail,
                inside + shell(repulsion.andThen(u -> -Math.expm1(-u)), core),
                inside + shell(repulsion.andThen(u -> 1 - (1 + u) * Math.exp(-u)), core));
    }

    /** Eq. 9, in units of epsilon and sigma. */
    private static double potential(double r) {
        double cube = r * r * r;
        double attraction = 1 / (cube * cube);
        return 4 * attraction * (attraction - 1);
    }

    private static double shell(DoubleUnaryOperator integrand, double core) {
        // Two panels, since at high temperature the wall is steep beside the whole interval.
        DoubleUnaryOperator weighted = r -> 3 * r * r * integrand.applyAsDouble(r);
        double middle = Math.sqrt(core * R_MIN);
        return integral(weighted, core, middle) + integral(weighted, middle, R_MIN);
    }

    private static double integral(DoubleUnaryOperator integrand, double from, double to) {
        return (to - from) * RULE.integrate(s -> integrand.applyAsDouble(from + s * (to - from)));
    }

    private static List<UnivariateFunction> tabulate() {
        int knots = (int) Math.ceil(Math.log(TABLE_MAX / TABLE_MIN) / STEP) + 2 * MARGIN + 1;
        double[] lnT = new double[knots];
        Arrays.setAll(lnT, i -> Math.log(TABLE_MIN) + (i - MARGIN) * STEP);
        List<PairIntegrals> rows = Arrays.stream(lnT)
                .map(Math::exp)
                .mapToObj(PairIntegrals::integrate)
                .toList();
        return Stream.<ToDoubleFunction<PairIntegrals>>of(
                        PairIntegrals::secondVirial, PairIntegrals::alpha, PairIntegrals::covolume)
                .<UnivariateFunction>map(column -> new SplineInterpolator()
                        .interpolate(lnT, rows.stream().mapToDouble(column).toArray()))
                .toList();
    }
}
