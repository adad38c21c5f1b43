package org.thermobank.fit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.thermobank.fit.MadeUpProblems.calculation;
import static org.thermobank.fit.MadeUpProblems.constant;
import static org.thermobank.fit.MadeUpProblems.free;
import static org.thermobank.fit.MadeUpProblems.line;
import static org.thermobank.fit.MadeUpProblems.point;
import static org.thermobank.fit.MadeUpProblems.points;
import static org.thermobank.fit.MadeUpProblems.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.thermobank.data.Covariance;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Parameter;
import org.thermobank.data.Parameter.Status;
import org.thermobank.data.Point;
import org.thermobank.data.Suspect;
import org.thermobank.data.ThermobankException;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

class RegressionTest {
    private static final FitOptions SQUARES = FitOptions.DEFAULT;
    private static final FitOptions ABSOLUTE = SQUARES.withObjective(FitOptions.Objective.ABSOLUTE);
    private static final List<Point> RISING = points(3.1, 4.8, 7.3, 8.8, 11.4, 12.7);

    @Test
    void squaresAgreeWithLinearRegressionOnRelativeDeviations() {
        OLSMultipleLinearRegression expected = new OLSMultipleLinearRegression();
        expected.setNoIntercept(true);
        expected.newSampleData(
                new double[] {1, 1, 1, 1, 1, 1},
                RISING.stream()
                        .map(p -> new double[] {1 / p.value(), p.temperature() / p.value()})
                        .toArray(double[][]::new));
        Solution solution = Regression.solve(line(RISING), SQUARES);
        for (int j = 0; j < 2; j++) {
            Parameter parameter = solution.parameters().get(j);
            assertThat(parameter.estimate()).isCloseTo(expected.estimateRegressionParameters()[j], within(1e-7));
            assertThat(parameter.standardError())
                    .isCloseTo(expected.estimateRegressionParametersStandardErrors()[j], within(1e-7));
        }
        assertThat(solution.covariance().get(0, 1))
                .isCloseTo(
                        expected.estimateRegressionParametersVariance()[0][1] * expected.estimateErrorVariance(),
                        within(1e-8));
        assertThat(solution.stopReason()).startsWith("converged");
        assertThat(solution.notes()).isEmpty();
    }

    @Test
    void absoluteFindsTheBestOfAllParabolasThroughThreePoints() {
        Random random = new Random(1);
        MadeUpProblems.Curve parabola = (x, t) -> x[0] + x[1] * t + x[2] * t * t;
        for (int trial = 0; trial < 100; trial++) {
            // Whole numbers make many points collinear, which is the hard case.
            double[] y =
                    random.ints(9, 5, trial % 2 == 0 ? 9 : 500).asDoubleStream().toArray();
            double best = Double.POSITIVE_INFINITY;
            for (int mask = 0; mask < 512; mask++) {
                int[] through = BitSet.valueOf(new long[] {mask}).stream().toArray();
                if (through.length == 3) {
                    double[][] rows = Arrays.stream(through)
                            .mapToObj(i -> new double[] {1, i + 1, Math.pow(i + 1, 2)})
                            .toArray(double[][]::new);
                    double[] x = new LUDecomposition(MatrixUtils.createRealMatrix(rows))
                            .getSolver()
                            .getInverse()
                            .operate(Arrays.stream(through)
                                    .mapToDouble(i -> y[i])
                                    .toArray());
                    best = Math.min(
                            best,
                            IntStream.range(0, 9)
                                    .mapToDouble(i -> Math.abs(parabola.at(x, i + 1) / y[i] - 1))
                                    .sum());
                }
            }
            Solution solution = Regression.solve(
                    problem(points(y), parabola, List.of(free("a"), free("b"), free("c")), 1, 0, 0), ABSOLUTE);
            assertThat(solution.aadPercent()).isCloseTo(100 * best / 9, within(1e-6));
            assertThat(solution.covariance()).isEqualTo(Covariance.NONE);
        }
    }

    @Test
    void bothObjectivesFollowANarrowCurvedValley() {
        MadeUpProblems.Curve antoine = (x, t) -> Math.pow(10, x[0] - x[1] / (350 + 3 * t + x[2]));
        double[] truth = {9.05, 1327, -55};
        List<Point> points = points(IntStream.rangeClosed(1, 10)
                .mapToDouble(t -> antoine.at(truth, t))
                .toArray());
        List<Problem.Unknown> unknowns =
                List.of(free("a"), new Problem.Unknown("b", 0, 1e5, 500), new Problem.Unknown("c", -300, 300, 50));
        for (FitOptions options : List.of(SQUARES, ABSOLUTE)) {
            Solution solution = Regression.solve(problem(points, antoine, unknowns, 10, 1900, 0), options);
            assertThat(solution.values().get("c")).isCloseTo(-55, within(1e-3));
        }
    }

    @Test
    void aParameterThatRunsAwayIsHeldAtItsBoundAndSaid() {
        Problem problem = problem(
                RISING, (x, t) -> x[0] + x[1] * t, List.of(free("a"), new Problem.Unknown("b", -1, 1.5, 1)), 1, 0);
        Problem held = problem(RISING, (x, t) -> x[0] + 1.5 * t, List.of(free("a")), 1);
        for (FitOptions options : List.of(SQUARES, ABSOLUTE)) {
            Solution solution = Regression.solve(problem, options);
            assertThat(solution.parameters().get(1)).isEqualTo(new Parameter("b", 1.5, null, Status.AT_BOUND));
            assertThat(solution.values().get("a"))
                    .isCloseTo(Regression.solve(held, options).values().get("a"), within(1e-6));
            assertThat(solution.notes()).singleElement().asString().startsWith("b is held at its upper bound, 1.5");
        }
    }

    @Test
    void theBestOfSeveralStartsWinsAndTheGuideGivesOneMore() {
        MadeUpProblems.Curve twoValleys = (x, t) -> 2 + Math.pow(x[0] * x[0] - 4, 2) + 0.1 * Math.pow(x[0] - 2, 2);
        List<Point> points = points(1, 1, 1);
        double[] poor = {-2};
        for (Problem.Search search : List.of(
                new Problem.Search(() -> List.of(poor, new double[] {3}), null),
                new Problem.Search(() -> List.of(poor), calculation(points, (x, t) -> x[0] - 1.5)))) {
            assertThat(Regression.solve(problem(points, twoValleys, List.of(free("a")), search), SQUARES)
                            .values()
                            .get("a"))
                    .isCloseTo(2, within(1e-3));
        }
    }

    @Test
    void parametersThatOnlyActTogetherHaveNoErrorEvenOnExactData() {
        Problem problem = problem(
                points(3, 5, 7, 9, 11),
                (x, t) -> x[0] * x[1] + x[2] * t,
                List.of(free("a"), free("b"), free("c"), free("unused")),
                0.5,
                0.7,
                1,
                4);
        Solution solution = Regression.solve(problem, SQUARES);
        assertThat(solution.parameters())
                .extracting(Parameter::status)
                .containsExactly(Status.UNDETERMINED, Status.UNDETERMINED, Status.FITTED, Status.UNDETERMINED);
        assertThat(solution.covariance().names()).containsExactly("c");
        assertThat(solution.parameters().get(0).standardError()).isNull();
        assertThat(solution.values().get("unused")).isEqualTo(4);
        assertThat(solution.aadPercent()).isLessThan(1e-6);
    }

    @Test
    void anErrorAboveTheScaleMeansUndetermined() {
        Solution solution = Regression.solve(
                problem(
                        points(1, 1.1, 0.9, 1.05),
                        (x, t) -> x[0] + 1e-3 * x[1] * t,
                        List.of(free("a"), free("b")),
                        1,
                        0),
                SQUARES);
        assertThat(solution.parameters().get(1).status()).isEqualTo(Status.UNDETERMINED);
        assertThat(solution.parameters().get(1).standardError()).isGreaterThan(10);
        assertThat(solution.notes()).singleElement().asString().startsWith("the data do not determine b");
    }

    @Test
    void anOptimumBeyondTheSolvableRegionEndsAtTheBestPointOfItsEdge() {
        Solution solution = Regression.solve(
                problem(
                        RISING,
                        (x, t) -> x[0] + 6 * x[1] > 10 ? Double.NaN : x[0] + x[1] * t,
                        List.of(free("a"), free("b")),
                        12,
                        0),
                SQUARES);
        Solution alongEdge =
                Regression.solve(problem(RISING, (x, t) -> 10 + x[0] * (t - 6), List.of(free("b")), 0), SQUARES);
        assertThat(solution.values().get("b")).isCloseTo(alongEdge.values().get("b"), within(1e-3));
        assertThat(solution.notes()).first().asString().contains("edge", "no made-up solution");
        assertThat(solution.covariance()).isEqualTo(Covariance.NONE);
    }

    @Test
    void thePointsThatHoldAFitAtTheEdgeAreNamedWithTheFitWithoutThem() {
        Problem problem = problem(
                points(9, 9, 9, 9, 9, 9), (x, t) -> t > 4 && x[0] > t ? Double.NaN : x[0], List.of(free("a")), 1);
        Solution solution = Regression.solve(problem, SQUARES);
        assertThat(solution.values().get("a")).isCloseTo(5, within(1e-6));
        assertThat(solution.notes()).last().asString().endsWith("points 5, 6; without them, a = 9");
        assertThat(Screening.screen(problem, SQUARES))
                .extracting(Suspect::pointId, Suspect::calculated)
                .containsExactly(tuple(5L, null), tuple(6L, null));
    }

    @Test
    void aFitThatCannotSolveEveryPointFailsAndNamesThem() {
        MadeUpProblems.Curve partial = (x, t) -> t > 4 ? Double.NaN : 1;
        for (Problem problem :
                List.of(problem(RISING, partial, List.of(free("a")), 1), problem(RISING, partial, List.of()))) {
            assertThatThrownBy(() -> Regression.solve(problem, SQUARES))
                    .isInstanceOf(ThermobankException.class)
                    .hasMessageContaining("no made-up solution at points 5, 6.");
        }
    }

    @Test
    void withoutUnknownsTheModelIsOnlyCompared() {
        Solution solution = Regression.solve(problem(points(1, 4), (x, t) -> 2, List.of()), SQUARES);
        assertThat(List.of(solution.aadPercent(), solution.biasPercent(), solution.maxDeviationPercent()))
                .containsExactly(75.0, 25.0, 100.0);
    }

    @Test
    void anchorsCountInTheDeviationsButNotInTheRegression() {
        List<Point> points = points(4, 2, 2, 2);
        List<Observation> observations = IntStream.range(0, 4)
                .mapToObj(i -> Observation.of(points.get(i), Math.min(i, 2), i == 0))
                .toList();
        Problem plain = constant(points);
        Solution solution = Regression.solve(
                new Problem(
                        plain.unknowns(),
                        observations,
                        plain.calculation(),
                        plain.method(),
                        Parameters.NONE.with("end", 4),
                        "none",
                        List.of("a remark")),
                SQUARES);
        assertThat(solution.values().get("a")).isCloseTo(2, within(1e-8));
        assertThat(solution.parameters().get(1)).isEqualTo(new Parameter("end", 4, null, Status.FIXED));
        assertThat(solution.aadPercent()).isCloseTo(12.5, within(1e-6));
        assertThat(solution.states()).isEqualTo(3);
        assertThat(solution.notes()).containsExactly("a remark");
    }

    @Test
    void aRecipeTakesThePlaceOfTheSearch() {
        Solution solution = Regression.solve(
                problem(RISING, (x, t) -> x[0], List.of(free("a")), new Problem.Recipe(weights ->
                        new double[] {Arrays.stream(weights).sum()})),
                SQUARES);
        assertThat(solution.parameters()).containsExactly(new Parameter("a", 6, null, Status.FITTED));
    }

    @Test
    void weightsComeFromUncertaintiesAndAPointWithoutOneTakesTheMedian() {
        List<Point> points = List.of(point(1, 1, 1, 10, 0.1), point(2, 1, 2, 20, 0.6), point(3, 1, 3, 15, null));
        Solution solution = Regression.solve(constant(points), SQUARES.withWeighted(true));
        double weightedMean = (10 / 0.01 + 20 / 0.36 + 15 / 0.09) / (1 / 0.01 + 1 / 0.36 + 1 / 0.09);
        assertThat(solution.values().get("a")).isCloseTo(weightedMean, within(1e-6));
        assertThat(solution.notes()).first().asString().contains("1 of 3 points", "2%");
    }

    @Test
    void intervalsOf95PercentCoverTheTruthInASimulation() {
        Random random = new Random(2);
        MadeUpProblems.Curve curve = (x, t) -> x[0] * Math.exp(x[1] * t);
        double[] truth = {2, 0.3};
        double t95 = new TDistribution(12 - 2).inverseCumulativeProbability(0.975);
        int[] covered = new int[2];
        for (int trial = 0; trial < 500; trial++) {
            List<Point> points = points(IntStream.rangeClosed(1, 12)
                    .mapToDouble(t -> curve.at(truth, t) * (1 + 0.03 * random.nextGaussian()))
                    .toArray());
            Solution solution =
                    Regression.solve(problem(points, curve, List.of(free("a"), free("b")), 1, 0.1), SQUARES);
            for (int j = 0; j < 2; j++) {
                Parameter found = solution.parameters().get(j);
                covered[j] +=
                        Math.abs(found.estimate() - truth[j]) <= t95 * requireNonNull(found.standardError()) ? 1 : 0;
            }
        }
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(460, 490));
    }
}
