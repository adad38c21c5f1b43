package org.thermobank.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thermobank.fit.MadeUpProblems.constant;
import static org.thermobank.fit.MadeUpProblems.free;
import static org.thermobank.fit.MadeUpProblems.point;
import static org.thermobank.fit.MadeUpProblems.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitResult;
import org.thermobank.data.Interval;
import org.thermobank.data.Measurement;
import org.thermobank.data.Parameter;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Problem;

/** The robust objective, on made-up densities, whose usual scatter between laboratories is 0.05%. */
class ConsensusTest {
    private static final FitOptions ROBUST = FitOptions.DEFAULT.withObjective(FitOptions.Objective.ROBUST);

    private final Random random = new Random(13);
    private long ids;

    private static double truth(double t) {
        return 1000 * Math.exp(-0.001 * (t - 300));
    }

    private List<Point> paper(int number, int count, double from, double to, double offset) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double t = from + (to - from) * i / Math.max(1, count - 1);
                    return point(++ids, number, t, truth(t) * (1 + offset + 2e-5 * random.nextGaussian()), null);
                })
                .toList();
    }

    private static Problem curve(List<Point> points) {
        return problem(
                        points,
                        (x, t) -> 1000 * Math.exp(x[0] + x[1] * (t - 300) / 100),
                        List.of(free("a"), free("b")),
                        0,
                        0)
                .with(Problem.Trait.PAPER_OFFSETS);
    }

    private static FitResult result(Solution solution) {
        return solution.result(new FitInputs(List.of(), List.of(), Parameters.NONE, ROBUST));
    }

    private static double estimate(Solution solution, int index) {
        return solution.parameters().get(index).estimate();
    }

    @Test
    void oneHugePaperThatIsOffMovesNothingAndIsNamed() {
        List<Point> points = new ArrayList<>();
        IntStream.rangeClosed(1, 20)
                .forEach(number -> points.addAll(paper(number, 5, 290, 330, 3e-4 * random.nextGaussian())));
        Solution good = Regression.solve(curve(points), ROBUST);
        points.addAll(paper(21, 5000, 280, 360, 0.01));
        Solution all = Regression.solve(curve(points), ROBUST);

        assertThat(estimate(all, 0)).isCloseTo(estimate(good, 0), within(1e-4));
        assertThat(estimate(all, 1)).isCloseTo(estimate(good, 1), within(1e-4));
        assertThat(estimate(Regression.solve(curve(points), FitOptions.DEFAULT), 0))
                .isGreaterThan(0.009);
        assertThat(result(all).notes()).containsExactly("set aside, far from the other papers: made-up 21 (1% above)");
        assertThat(result(all).range().temperatures()).isEqualTo(new Interval(290, 330));
        assertThat(all.weights().subList(100, 5100)).containsOnly(0.0);
        assertThat(all.weights().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void papersVoteAndNotPoints() {
        List<Point> points = new ArrayList<>();
        IntStream.range(0, 200).forEach(i -> points.add(point(++ids, 1, 300 + i, 1000.4, null)));
        IntStream.range(0, 10).forEach(i -> points.add(point(++ids, 2, 300 + i, 999.6, null)));
        assertThat(estimate(Regression.solve(constant(points), ROBUST), 0)).isCloseTo(1000, within(0.05));
    }

    /** A pooled line through two ranges takes the step between them for a slope. */
    @Test
    void anOffsetBetweenPapersIsNotTakenForASlope() {
        List<Point> points = new ArrayList<>(paper(1, 10, 280, 320, -0.001));
        points.addAll(paper(2, 10, 290, 330, 0.001));
        points.addAll(paper(3, 10, 285, 325, 0));
        double pooled = estimate(Regression.solve(curve(points), FitOptions.DEFAULT), 1) + 0.1;
        assertThat(pooled).isGreaterThan(1.5e-3);
        assertThat(estimate(Regression.solve(curve(points), ROBUST), 1)).isCloseTo(-0.1, within(pooled / 5));
    }

    /** A lone paper's offset has the variance 3/4 s0², however many points it has. */
    @Test
    void theErrorOfTheLevelComesFromThePapersAndNotFromTheirPoints() {
        Solution one = Regression.solve(curve(paper(1, 400, 280, 320, 0)), ROBUST);
        assertThat(one.parameters().get(0).standardError()).isCloseTo(5e-4 * Math.sqrt(0.75), withinPercentage(2));
    }

    @Test
    void aPointWithAnUncertaintyAsLargeAsItsValueHasNoWeight() {
        List<Point> points = new ArrayList<>(paper(1, 4, 290, 300, 0));
        points.add(point(99, 2, 400, 500, 400.0));
        Solution solution = Regression.solve(curve(points), ROBUST);
        assertThat(estimate(solution, 1)).isCloseTo(-0.1, within(1e-3));
        assertThat(result(solution).notes())
                .containsExactly("set aside, with an uncertainty as large as the value: point 99");
    }

    @Test
    void vaguePointsCountWhereThereAreNoOthers() {
        List<Point> points = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> point(i, 1, 300 + 10 * i, 5, 5.0))
                .toList();
        assertThat(estimate(Regression.solve(constant(points), ROBUST), 0)).isCloseTo(5, within(1e-6));
    }

    @Test
    void aPaperAtWhichTheOthersFitHasNoSolutionIsLeftOutByName() {
        List<Point> points = new ArrayList<>();
        IntStream.rangeClosed(1, 3).forEach(number -> points.addAll(paper(number, 5, 290, 310, 0)));
        points.add(point(99, 4, 500, 400, null));
        Problem limited = problem(
                points,
                (x, t) -> t > 400 && x[0] > 600 ? Double.NaN : x[0] * truth(t) / 1000,
                List.of(new Problem.Unknown("a", 0, 1e4, 100)),
                500);
        Solution solution = Regression.solve(limited, ROBUST);
        assertThat(estimate(solution, 0)).isCloseTo(1000, within(0.1));
        assertThat(solution.notes()).singleElement().asString().contains("left out", "point 99");
    }

    /** Least squares goes from 0.031 to as much as 0.09. */
    @Test
    void anyOneOfTheSolubilitiesOfNaphthaleneTenTimesTooLowMovesK12ByLessThanItsError() {
        List<Point> points;
        List<Species> species;
        try (Thermobank bank = TestBanks.open(TestBanks.fitted())) {
            Version version =
                    bank.parameters("solubility.rk", "CO2", "naphthalene").get(0);
            points = bank.residuals(version).stream().map(Residual::point).toList();
            species = version.species();
        }
        BiFunction<List<Point>, FitOptions, Parameter> k12 = (data, options) -> Regression.solve(
                        ModelRegistry.named("solubility.rk")
                                .problem(new FitInputs(species, data, Parameters.NONE, options)),
                        options)
                .parameters()
                .get(0);
        Parameter clean = k12.apply(points, ROBUST);
        double worstSquares = 0;
        assertThat(points).hasSize(42);
        for (int i = 0; i < points.size(); i++) {
            Point right = points.get(i);
            List<Point> spoilt = new ArrayList<>(points);
            spoilt.set(
                    i,
                    new Point(
                            right.id(),
                            right.dataSetId(),
                            right.series(),
                            new Measurement(right.temperature(), right.pressure(), List.of(), right.value() / 10)));
            assertThat(k12.apply(spoilt, ROBUST).estimate())
                    .as("point %d", i)
                    .isCloseTo(clean.estimate(), within(clean.standardError()));
            worstSquares =
                    Math.max(worstSquares, k12.apply(spoilt, FitOptions.DEFAULT).estimate());
        }
        assertThat(worstSquares).isGreaterThan(0.09);
    }
}
