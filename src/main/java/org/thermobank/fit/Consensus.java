package org.thermobank.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitOptions.Objective;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/**
 * The robust fit, in which papers vote. It starts from the least absolute deviations, which gross errors hardly move, and then
 * reweights least squares in rounds: each paper casts a {@link Vote}, and those far from the others are set aside.
 */
final class Consensus {
    private static final int ROUNDS = 6;

    /** A paper is set aside from so many times the scatter between papers. */
    private static final double FAR = 6;

    /** A point is set aside from so many times its paper's noise, where it has about 6% of its weight left. */
    private static final double STRAY = 12;

    /** Fewer papers make no majority. */
    private static final int FEWEST_TO_REJECT = 3;

    /** How many papers the usual scatter between laboratories counts for. */
    private static final int PRIOR_PAPERS = 2;

    /** A point with more leverage could bend the start to itself, and so hide its error. */
    private static final double HIGH_LEVERAGE = 0.5;

    private final FitOptions options;
    private final Predicate<Observation> ignored;

    private Consensus(FitOptions options, Predicate<Observation> ignored) {
        this.options = options;
        this.ignored = ignored;
    }

    /** Fits a problem, in which the ignored observations have no weight. */
    static Trial of(Problem problem, FitOptions options, Predicate<Observation> ignored) {
        return new Consensus(options, ignored).find(problem.inLogarithms().with(Problem.Trait.MAY_LEAVE_OUT));
    }

    private Trial find(Problem problem) {
        Trial trial = start(problem);
        List<Paper> papers = papers(trial.problem());
        for (int round = 0; round < ROUNDS; round++) {
            // The first round sets nothing aside, so that a good paper beyond the others' range can draw the curve to
            // itself.
            trial = next(trial, papers, round > 0);
        }
        Trial last = trial;
        return last.freed(Objective.ROBUST)
                .or(() -> LostPoints.without(last.problem(), last.estimate().x()))
                .map(this::find)
                .orElse(last);
    }

    /** Vague points count only where there is too little else. */
    private List<Paper> papers(Problem problem) {
        List<Paper> papers = Paper.of(problem, one -> !ignored.test(one) && !one.isVague());
        return isEnough(problem, papers.stream().mapToInt(Paper::states).sum())
                ? papers
                : Paper.of(problem, ignored.negate());
    }

    private static boolean isEnough(Problem problem, long points) {
        return points > problem.openUnknowns();
    }

    /** Where a point has high leverage h, all are weighted by 1 - h, as in Mallows' estimator. */
    private Trial start(Problem problem) {
        Trial trial = Trial.of(problem, this::equalVotes, Objective.ABSOLUTE);
        if (!(trial.problem().method() instanceof Problem.Search)
                || problem.unknowns().isEmpty()) {
            return trial;
        }
        double[] x = trial.estimate().x();
        double[] votes = trial.weights().all();
        Residuals rooted = new Residuals(
                trial.problem(),
                trial.problem().calculation(),
                Arrays.stream(votes).map(Math::sqrt).toArray());
        RealMatrix jacobian = rooted.slopes(x, requireNonNull(rooted.at(x))).jacobian();
        Sensitivity sensitivity = new Sensitivity(jacobian);
        double[] leverages = IntStream.range(0, votes.length)
                .mapToDouble(i -> sensitivity.leverage(jacobian.getRowVector(i)))
                .toArray();
        if (StatUtils.max(leverages) < HIGH_LEVERAGE) {
            return trial;
        }
        Arrays.setAll(votes, i -> votes[i] * Math.max(1 - leverages[i], 1e-3));
        Estimator estimator = new Estimator(trial.problem(), votes);
        return new Trial(
                trial.problem(), trial.weights(), estimator.residuals(), estimator.refine(x, Objective.ABSOLUTE));
    }

    private Weights equalVotes(Problem problem) {
        double[] votes = new double[problem.observations().size()];
        for (Paper paper : papers(problem)) {
            for (int k = 0; k < paper.members().size(); k++) {
                votes[paper.members().get(k)] = paper.shares().get(k) / paper.states();
            }
        }
        return Weights.of(problem, options).times(votes);
    }

    private Trial next(Trial last, List<Paper> papers, boolean rejecting) {
        Problem problem = last.problem();
        Weights stated = Weights.of(problem, options);
        double[] deviations = MathArrays.ebeMultiply(last.deviations(), stated.all());
        double usual = problem.observations()
                .get(papers.get(0).members().get(0))
                .reproducibility()
                .scatter();
        ToDoubleFunction<Paper> distance = paper -> Paper.medianMagnitude(paper.pick(deviations));
        double typical = Paper.median(papers.stream().mapToDouble(distance).toArray());
        double scatter = scatter(typical, papers.size(), usual);
        // A model that misses every paper must not blame one for that.
        double far = FAR * Math.max(typical, Math.max(scatter, usual));

        double[] alone = new double[deviations.length];
        double[] shared = new double[deviations.length];
        List<Consumer<double[]>> whitenings = new ArrayList<>();
        for (Paper paper : papers) {
            if (!rejecting || papers.size() < FEWEST_TO_REJECT || distance.applyAsDouble(paper) <= far) {
                Vote vote = new Vote(problem, paper, deviations, scatter, usual);
                if (rejecting) {
                    vote.dropStrays(STRAY, FAR * usual);
                }
                vote.fill(alone, shared);
                whitenings.add(vote.whitening());
            }
        }
        if (rejecting
                && !isEnough(
                        problem,
                        Arrays.stream(alone).filter(factor -> factor > 0).count())) {
            return next(last, papers, false);
        }
        Weights weights = stated.times(shared);
        Estimator estimator = problem.has(Problem.Trait.PAPER_OFFSETS)
                ? new Estimator(
                        problem,
                        stated.times(alone).all(),
                        residuals -> whitenings.forEach(one -> one.accept(residuals)))
                : new Estimator(problem, weights.all());
        // From an edge there may be no slope to follow.
        Minimum estimate = last.estimate().stop() == Minimum.Stop.EDGE
                ? estimator.estimate(Objective.ROBUST, last.estimate().x())
                : estimator.refine(last.estimate().x(), Objective.ROBUST);
        return new Trial(problem, weights, estimator.residuals(), estimate);
    }

    /** Returns the standard deviation between papers: a geometric mean of the usual one and the one that these papers show. */
    private static double scatter(double typicalDistance, int papers, double usual) {
        if (papers == 1) {
            return usual;
        }
        double shown = Math.max(
                Vote.FINEST * usual, Vote.SIGMA_PER_MEDIAN * typicalDistance * Math.sqrt(papers / (papers - 1.0)));
        return Math.exp(
                (PRIOR_PAPERS * Math.log(usual) + (papers - 1) * Math.log(shown)) / (PRIOR_PAPERS + papers - 1));
    }
}
