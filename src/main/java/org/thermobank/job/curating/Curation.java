package org.thermobank.job.curating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.format.check.Plausibility;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.UsablePoints;
import org.thermobank.store.Session;
import org.thermobank.store.Store;
import org.thermobank.store.repository.NewDataSet;
import org.thermobank.store.repository.StoredSystem;

/** The user's decisions about data: which points count, and which constants. */
public final class Curation {

    private final Store store;

    public Curation(Store store) {
        this.store = store;
    }

    /** Takes points out of fits. Returns those that were in use. */
    public List<Point> exclude(List<Long> ids, String reason) {
        checkReason(reason);
        return store.write(session -> {
            List<Point> inUse = ids.stream()
                    .distinct()
                    .map(id -> point(session, id))
                    .filter(point -> !point.excluded())
                    .toList();
            inUse.forEach(point -> session.points().setExclusion(point, reason.strip()));
            return inUse;
        });
    }

    /** Puts points back into fits, with their copies from other routes. Returns those that were excluded. */
    public List<Point> include(List<Long> ids) {
        return store.write(session -> {
            Map<Long, Point> excluded = new TreeMap<>();
            for (long id : ids) {
                Point point = point(session, id);
                List<Point> ofSystem = session.points()
                        .of(session.dataSets()
                                .of(
                                        new ComponentResolver(session)
                                                .find(point.series().components()),
                                        point.property()));
                Stream.concat(Stream.of(point), UsablePoints.twins(point, ofSystem).stream())
                        .filter(Point::excluded)
                        .forEach(one -> excluded.put(one.id(), one));
            }
            for (Point point : excluded.values()) {
                if (!Plausibility.isPossible(point.property(), point.measurement())) {
                    throw new BadInputException("point " + point.id() + " cannot be included, since it is impossible: "
                            + point.measurement().exclusion());
                }
                Optional<Point> copy = session.points().corrections(point).stream()
                        .filter(found -> !found.excluded())
                        .findFirst();
                if (copy.isPresent()) {
                    throw new BadInputException("point " + point.id() + " was corrected as point "
                            + copy.get().id() + ", and both would count. Exclude that one first.");
                }
                session.points().setExclusion(point, null);
            }
            return List.copyOf(excluded.values());
        });
    }

    /** Stores corrected copies of points of one data set, and excludes the originals. Returns the copies. */
    public List<Point> correct(List<Long> ids, double factor, String reason) {
        return store.write(session -> correct(
                session, ids.stream().distinct().map(id -> point(session, id)).toList(), factor, reason));
    }

    /** As above, for all points of a data set. */
    public List<Point> correctDataSet(long dataSetId, double factor, String reason) {
        return store.write(session -> {
            List<Point> points = session.points().of(session.dataSets().byIds(List.of(dataSetId)));
            if (points.isEmpty()) {
                throw new BadInputException(
                        "there is no data set " + dataSetId + ". v_point and v_dataset have the ids.");
            }
            return correct(session, points, factor, reason);
        });
    }

    private static List<Point> correct(Session session, List<Point> points, double factor, String reason) {
        checkReason(reason);
        if (!(factor > 0 && Double.isFinite(factor)) || factor == 1) {
            throw new BadInputException("the factor must be a positive number other than 1.");
        }
        List<Point> copies = new ArrayList<>();
        for (List<Point> ofSet : points.stream()
                .collect(Collectors.groupingBy(Point::dataSetId, TreeMap::new, Collectors.toList()))
                .values()) {
            Series series = ofSet.get(0).series();
            List<Measurement> corrected = ofSet.stream()
                    .map(point -> corrected(session, point, factor, reason.strip()))
                    .toList();
            StoredSystem system =
                    session.systems().of(new ComponentResolver(session).find(series.components())).stream()
                            .filter(found -> found.components().equals(series.components()))
                            .findFirst()
                            .orElseThrow();
            long id = session.points()
                    .add(List.of(new NewDataSet(
                            new DataSet(series, corrected),
                            system,
                            "correction of data set " + ofSet.get(0).dataSetId(),
                            null,
                            null)));
            for (Point original : ofSet) {
                session.points().setExclusion(original, "corrected as point " + id + ": " + reason.strip());
                session.points().addCorrection(original.id(), id);
                copies.add(point(session, id++));
            }
        }
        return List.copyOf(copies);
    }

    private static Measurement corrected(Session session, Point point, double factor, String reason) {
        Measurement m = point.measurement();
        if (point.excluded() && !session.points().corrections(point).isEmpty()) {
            throw new BadInputException("point " + point.id() + " is already " + m.exclusion() + ".");
        }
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
        return copy.withExclusion(Plausibility.doubt(point.series(), copy));
    }

    /**
     * Prefers a source's constants for a component, and returns the sets that are now preferred. Of several sets of one
     * kind from the source it takes the latest.
     *
     * @param wanted tells the sets that the user means
     */
    public List<ConstantSet> prefer(String name, Predicate<ConstantSet> wanted) {
        return store.write(session -> {
            Component component = new ComponentResolver(session).find(name);
            Map<ConstantKind, ConstantSet> chosen = new EnumMap<>(ConstantKind.class);
            component.constantSets().stream().filter(wanted).forEach(set -> chosen.put(set.kind(), set));
            if (chosen.isEmpty()) {
                throw new BadInputException(component.name() + " has no such constants. It has:"
                        + component.constantSets().stream()
                                .map(set -> "\n  set " + set.id() + ": "
                                        + set.kind().key() + " from \""
                                        + set.source().key() + "\"" + (set.preferred() ? " (preferred)" : ""))
                                .collect(Collectors.joining()));
            }
            chosen.values().forEach(set -> session.constants().prefer(component.id(), set));
            return session.components().byId(component.id()).constantSets().stream()
                    .filter(set -> set.preferred() && chosen.containsKey(set.kind()))
                    .toList();
        });
    }

    private static Point point(Session session, long id) {
        return session.points()
                .byId(id)
                .orElseThrow(() -> new BadInputException(
                        "there is no point " + id + ". The point_id column of v_point has the ids."));
    }

    private static void checkReason(String reason) {
        if (reason.isBlank()) {
            throw new BadInputException("give a reason, so that others can judge the decision.");
        }
    }
}
