package org.thermobank.job.curating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Portion;
import org.thermobank.format.check.Plausibility;
import org.thermobank.store.Store;
import org.thermobank.store.repository.NewDataSet;

/** Stores corrected copies of points beside the originals. */
public final class Corrections {
    private final Store store;

    public Corrections(Store store) {
        this.store = store;
    }

    /** Stores copies of points with their values multiplied by a factor, and excludes the originals. Returns the copies. */
    public List<Point> correct(List<Long> ids, double factor, String reason) {
        return correct(groups -> ids.stream().distinct().map(groups::point).toList(), factor, reason);
    }

    /** As above, for all points of a data set. */
    public List<Point> correctDataSet(long dataSetId, double factor, String reason) {
        return correct(groups -> groups.points(new Portion.OfDataSet(dataSetId)), factor, reason);
    }

    private List<Point> correct(Function<PointGroups, List<Point>> chosen, double factor, String reason) {
        String why = Curation.checkedReason(reason);
        if (!(factor > 0 && Double.isFinite(factor)) || factor == 1) {
            throw new BadInputException("the factor must be a positive number other than 1.");
        }
        return store.write(session -> {
            PointGroups groups = new PointGroups(session);
            List<Point> copies = new ArrayList<>();
            chosen.apply(groups).stream()
                    .collect(Collectors.groupingBy(Point::dataSetId, TreeMap::new, Collectors.toList()))
                    .forEach((dataSetId, originals) -> {
                        DataSet corrected = new DataSet(
                                originals.get(0).series(),
                                originals.stream()
                                        .map(point -> corrected(groups, point, factor, why))
                                        .toList());
                        long id = session.points()
                                .add(List.of(new NewDataSet(
                                        corrected,
                                        session.systems().ofDataSet(dataSetId),
                                        "correction of data set " + dataSetId,
                                        null,
                                        null)))
                                .point();
                        for (Point original : originals) {
                            session.decisions().setExclusion(original, "corrected as point " + id + ": " + why, null);
                            session.decisions().addCorrection(original.id(), id);
                            copies.add(groups.point(id++));
                        }
                    });
            return List.copyOf(copies);
        });
    }

    /** The copy is excluded as the original or a twin was, unless that was only for its value. */
    private static Measurement corrected(PointGroups groups, Point point, double factor, String reason) {
        List<Point> same =
                Stream.concat(Stream.of(point), groups.twins(point).stream()).toList();
        for (Point one : same) {
            if (one.excluded() && !groups.corrections(one).isEmpty()) {
                throw new BadInputException(
                        "point " + one.id() + " is already " + one.measurement().exclusion() + ".");
            }
        }
        Measurement m = point.measurement();
        DoubleUnaryOperator scale = number ->
                BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(factor)).doubleValue();
        Double uncertainty = m.uncertainty();
        Measurement copy = new Measurement(
                m.temperature(),
                m.pressure(),
                m.fractions(),
                scale.applyAsDouble(m.value()),
                uncertainty == null ? null : scale.applyAsDouble(uncertainty),
                m.variables(),
                null,
                "printed " + Numbers.exact(m.value()) + " " + point.property().unit() + " (point " + point.id() + "); "
                        + reason);
        return copy.withExclusion(same.stream()
                .filter(one -> one.excluded() && !Plausibility.isValueDoubted(one.series(), one.measurement()))
                .findFirst()
                .map(one -> one.measurement().exclusion())
                .orElseGet(() -> Plausibility.doubt(point.series(), copy)));
    }
}
