package org.thermobank.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.data.FitOptions.Objective;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * A least-squares fit to the points that agree with each other. It starts from the least absolute deviations, which
 * gross errors hardly move, and then judges each point by a fit without it.
 *
 * <p>Its deviations are ln(calculated/measured), unless a value may be zero. A relative deviation would let a value that is 1,000 times too small
 * outweigh all the others.
 */
final class RobustFit {
    /** The chance of accusing any point of a set whose errors are normal. */
    private static final double FALSE_ALARM = 0.05;
    /** A normal distribution's standard deviation over its median magnitude. */
    static final double SIGMA_PER_MEDIAN = 1.4826;

    /** The relative uncertainty of a point that states none. */
    private static final double UNSTATED = 0.01;

    private final Problem problem;
    private final Weights weights;
    private final BitSet ignored;
    private final BitSet outliers = new BitSet();
    /** A point that its wide uncertainty excuses is set aside from this deviation on, or it would hide the errors of better ones. */
    private final double negligible;

    private Minimum estimate;
    private double[] deviations;

    /** Fits the observations other than the ignored ones, whose deviations it still gives. */
    RobustFit(Problem original, Weights weights, BitSet ignored) {

        this.problem = logarithmic(original);
        this.weights = weights;
        this.ignored = ignored;
        this.negligible = original.observations().stream()
                .mapToDouble(RobustFit::allowance)
                .reduce(UNSTATED, Math::min);
        double[] factors = weights.without(ignored::get);
        Edge edge = Edge.release(
                problem, factors, new Estimator(problem, factors).estimate(Objective.ABSOLUTE), Objective.ABSOLUTE);
        edge.holding().forEach(outliers::set);
        estimate = edge.released();
        deviations = deviationsAt(estimate.x());
        setAsideTheDistant();
        int rounds = 20;
        do {
            estimate = estimator().refine(estimate.x(), Objective.SQUARES);
            deviations = deviationsAt(estimate.x());
            rounds--;
        } while (rounds > 0 && reconsider());
    }

    /** Returns the fraction by which a point may deviate without suspicion: two standard uncertainties, or 1%. */
    private static double allowance(Observation observation) {
        return 2 * observation.relativeUncertainty(UNSTATED / 2);
    }

    double[] calculated() {
        return problem.calculation().at(estimate.x());
    }

    /** Returns ln(calculated/measured) of an observation; NaN where the fit has no solution for it. */
    double deviation(int i) {
        return deviations[i];
    }

    boolean isOutlier(int i) {
        return outliers.get(i) && beyondUncertainty(i);
    }

    /** Tells whether the deviation exceeds the point's allowance, as a fraction of either value. */
    boolean beyondUncertainty(int i) {
        return Double.isNaN(deviations[i])
                || -Math.expm1(-Math.abs(deviations[i]))
                        > allowance(problem.observations().get(i));
    }

    private Estimator estimator() {
        return new Estimator(problem, weights.without(i -> ignored.get(i) || outliers.get(i)));
    }

    private IntStream candidates() {
        return IntStream.range(0, deviations.length)
                .filter(i -> !ignored.get(i) && weights.factors().get(i) > 0);
    }

    private double weighted(int i) {
        return Math.abs(deviations[i]) * weights.factors().get(i);
    }

    private void setAsideTheDistant() {
        // A fit of least absolute deviations passes through as many points as it has unknowns. They tell nothing of the
        // scatter.
        double[] magnitudes = candidates()
                .mapToDouble(this::weighted)
                .sorted()
                .skip(problem.unknowns().size())
                .toArray();
        double sigma = SIGMA_PER_MEDIAN * new Median().evaluate(magnitudes);
        candidates()
                .filter(i -> weighted(i) > 3 * sigma && Math.abs(deviations[i]) > negligible)
                .forEach(outliers::set);
    }

    /**
     * Takes back the outliers that the fit predicts well enough, or else sets aside the point that the others predict
     * worst. Returns whether anything changed.
     */
    private boolean reconsider() {
        double[] x = estimate.x();
        Residuals kept = estimator().residuals();
        double[] residuals = kept.at(x);
        int freedom = kept.count() - x.length;
        if (residuals == null || freedom < 2) {
            return false;
        }
        double squares = StatUtils.sumSq(residuals);
        double[] leverages = leverages(kept, x, residuals);
        double confidence = 1 - FALSE_ALARM / (2 * candidates().count());
        double outside = new TDistribution(null, freedom).inverseCumulativeProbability(confidence);
        int[] cleared = outliers.stream()
                .filter(i -> weighted(i) <= outside * Math.sqrt(squares / freedom * (1 + leverages[i])))
                .toArray();
        if (cleared.length > 0) {
            Arrays.stream(cleared).forEach(outliers::clear);
            return true;
        }
        double highest = new TDistribution(null, freedom - 1).inverseCumulativeProbability(confidence);
        int worst = -1;
        for (int i : candidates()
                .filter(i -> !outliers.get(i) && leverages[i] < 1 - 1e-6)
                .toArray()) {
            double share = residuals[i] * residuals[i] / (1 - leverages[i]);
            double studentized = Math.sqrt(share * (freedom - 1) / Math.max(squares - share, 0));
            if (studentized > highest && Math.abs(deviations[i]) / (1 - leverages[i]) > negligible) {
                highest = studentized;
                worst = i;
            }
        }
        if (worst >= 0) {
            outliers.set(worst);
        }
        return worst >= 0;
    }

    private double[] leverages(Residuals kept, double[] x, double[] residuals) {
        double[] leverages = new double[residuals.length];
        Residuals all =
                new Residuals(problem, problem.calculation(), weights.without(i -> !Double.isFinite(deviations[i])));
        double[] everywhere = all.at(x);
        if (x.length > 0 && everywhere != null) {
            Sensitivity sensitivity = new Sensitivity(kept.slopes(x, residuals).jacobian());
            RealMatrix jacobian = all.slopes(x, everywhere).jacobian();
            Arrays.setAll(leverages, i -> sensitivity.leverage(jacobian.getRowVector(i)));
        }
        return leverages;
    }

    private double[] deviationsAt(double[] x) {
        double[] values = problem.calculation().at(x);
        Arrays.setAll(values, i -> problem.observations().get(i).residual(values[i]));
        return values;
    }

    private static Problem logarithmic(Problem problem) {
        return new Problem(
                problem.unknowns(),
                problem.observations().stream().map(Observation::inLogarithms).toList(),
                problem.calculation(),
                problem.method(),
                problem.fixed(),
                problem.noSolution(),
                problem.notes());
    }
}
