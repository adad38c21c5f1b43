package org.thermobank.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Measurement;
import org.thermobank.data.Parameter;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Observation;
import org.thermobank.modelling.Problem;

/** Made-up points on y = 2x. The made-up model has no solution for the last one once its slope passes a limit. */
class LostPointsTest {
    private static Problem problem(double limit, boolean mayLeaveOut) {
        Series series = new Series(new Source("Made-up"), List.of("a"), Property.DENSITY);
        List<Point> points = IntStream.rangeClosed(1, 10)
                .mapToObj(x -> new Point(x, 1, series, new Measurement(300.0, null, List.of(), 2.0 * x)))
                .toList();
        Problem problem = new Problem(
                List.of(new Problem.Unknown("slope", 0, 10, 1)),
                Observation.each(points),
                p -> IntStream.rangeClosed(1, 10)
                        .mapToDouble(x -> x == 10 && p[0] > limit ? Double.NaN : p[0] * x)
                        .toArray(),
                new Problem.Search(() -> List.of(new double[] {0.5}), null),
                Parameters.NONE,
                "no made-up solution",
                List.of());
        return mayLeaveOut ? problem.with(Problem.Trait.MAY_LEAVE_OUT) : problem;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aPointThatWouldRuinTheFitIsLeftOutAndNamed(double limit) {
        Solution solution = Regression.solve(problem(limit, true), FitOptions.DEFAULT);
        assertThat(solution.values().get("slope")).isCloseTo(2, within(1e-6));
        assertThat(solution.states()).isEqualTo(9);
        assertThat(solution.notes()).singleElement().asString().contains("left out", "point 10");
    }

    /** Ten deviations of 5% cost less than one of 100%. */
    @ParameterizedTest
    @CsvSource({"1.9, true", "1, false"})
    void otherwiseTheFitIsHeldAtTheEdgeAndItsParametersSaySo(double limit, boolean mayLeaveOut) {
        Solution solution = Regression.solve(problem(limit, mayLeaveOut), FitOptions.DEFAULT);
        assertThat(solution.values().get("slope")).isCloseTo(limit, within(1e-3));
        assertThat(solution.states()).isEqualTo(10);
        assertThat(solution.parameters().get(0).status()).isEqualTo(Parameter.Status.AT_EDGE);
    }
}
