package org.thermobank.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thermobank.fit.MadeUpProblems.line;
import static org.thermobank.fit.MadeUpProblems.point;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Suspect;
import org.thermobank.modelling.Problem;

class ScreeningTest {
    private final Random random = new Random(5);

    /** Returns made-up points on 10 + t for t from 1, with ids from 100 times the laboratory's number plus 1. */
    private List<Point> laboratory(int number, int count, double noise, IntToDoubleFunction factor) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(t -> point(
                        100L * number + t,
                        number,
                        t,
                        (10 + t) * factor.applyAsDouble(t) * (1 + noise * random.nextGaussian()),
                        null))
                .toList();
    }

    private static List<Suspect> screen(List<List<Point>> laboratories) {
        return Screening.screen(line(laboratories.stream().flatMap(List::stream).toList()), FitOptions.DEFAULT);
    }

    @Test
    void aGrossErrorNeitherHidesASmallerOneNorAccusesItsNeighbours() {
        List<Suspect> suspects = screen(List.of(laboratory(1, 15, 0.005, t -> t == 1 ? 0.001 : t == 15 ? 1.08 : 1)));
        assertThat(suspects).extracting(Suspect::pointId).containsExactly(101L, 115L);
        assertThat(suspects.get(0).calculated()).isCloseTo(11, withinPercentage(1));
        assertThat(suspects.get(0).reason()).containsPattern("a factor of (990|1000) below");
    }

    @Test
    void aRemotePointThatDragsTheFitToItselfIsStillFound() {
        assertThat(screen(List.of(laboratory(1, 8, 0.003, t -> 1), List.of(point(200, 1, 60, 140, null)))))
                .extracting(Suspect::pointId)
                .containsExactly(200L);
    }

    @Test
    void aDeviationWithinThePointsUncertaintyIsNeverSuspect() {
        List<Point> precise = laboratory(1, 20, 1e-5, t -> t == 7 ? 1.009 : 1);
        assertThat(screen(List.of(precise, List.of(point(200, 1, 10, 21, 0.6), point(201, 1, 10, 20.1, 0.01)))))
                .extracting(Suspect::pointId)
                .containsExactly(201L);
    }

    @Test
    void ordinaryScatterRarelyRaisesAnAlarm() {
        long alarms = IntStream.range(0, 600)
                .filter(trial -> !screen(List.of(laboratory(1, 12, 0.05, t -> 1), laboratory(2, 10, 0.05, t -> 1)))
                        .isEmpty())
                .count();
        assertThat(alarms).isLessThanOrEqualTo(60);
    }

    @Test
    void aLaboratoryThatDisagreesIsFoundEvenIfItHasMostOfThePoints() {
        List<Point> points = Stream.of(
                        laboratory(1, 8, 0.004, t -> 1),
                        laboratory(2, 30, 0.002, t -> 1.1),
                        laboratory(3, 8, 0.004, t -> 1))
                .flatMap(List::stream)
                .toList();
        List<Suspect> suspects = Screening.screen(line(points).with(Problem.Trait.PAPER_OFFSETS), FitOptions.DEFAULT);
        assertThat(suspects).hasSize(30).allSatisfy(suspect -> {
            assertThat(suspect.source()).isEqualTo("made-up 2");
            assertThat(suspect.reason()).endsWith("above the 2 other laboratories");
        });
    }

    @Test
    void ofTwoLaboratoriesEitherMayBeWrong() {
        assertThat(screen(List.of(laboratory(1, 12, 0.002, t -> 1), laboratory(2, 8, 0.002, t -> 0.9))))
                .hasSize(8)
                .allSatisfy(suspect -> assertThat(suspect.reason()).contains("10% below", "either may be wrong"));
    }
}
