package org.thermobank.job.curating;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Point;
import org.thermobank.data.Portion;
import org.thermobank.data.Source;
import org.thermobank.job.ComponentResolver;
import org.thermobank.property.MeasurementKey;
import org.thermobank.store.Session;

/** Finds the points that a decision on one point bears on: its twins in other data sets, and its corrected copies. For one transaction. */
final class PointGroups {
    private final Session session;
    private final Map<Long, Long> originals;
    private final Map<Long, List<Long>> copies = new HashMap<>();
    private final Map<List<Object>, Map<MeasurementKey, List<Point>>> bySystem = new HashMap<>();

    PointGroups(Session session) {
        this.session = session;
        originals = session.decisions().originals();
        originals.forEach((copy, original) ->
                copies.computeIfAbsent(original, id -> new ArrayList<>()).add(copy));
    }

    /** Returns a point that is in use, or says why there is none. */
    Point point(long id) {
        return session.points()
                .byId(id)
                .orElseThrow(
                        () -> new BadInputException(
                                "there is no point " + id
                                        + " in use. The point_id column of v_point has the ids, and v_withdrawn_point those that are withdrawn."));
    }

    /** Returns the points of a portion, of which there must be some. */
    List<Point> points(Portion portion) {
        List<Point> points;
        if (portion instanceof Portion.OfDataSet set) {
            points = session.points().of(session.dataSets().byIds(List.of(set.id())));
        } else if (portion instanceof Portion.OfSource source) {
            points = session.points()
                    .of(session.dataSets()
                            .from(session.sources()
                                    .byKeyInAnyCase(source.key())
                                    .map(Source::key)
                                    .orElse(source.key())));
        } else {
            long id = ((Portion.OfImport) portion).id();
            List<Point> all = session.points()
                    .of(session.dataSets().byIds(session.imports().dataSets(id)));
            Map<Long, Long> owners = session.imports().owners(all);
            points = all.stream()
                    .filter(point -> owners.getOrDefault(point.id(), 0L) == id)
                    .toList();
        }
        if (points.isEmpty()) {
            throw new BadInputException(
                    "there is no " + portion + " with points in use. v_dataset has the ids and the sources.");
        }
        return points;
    }

    /** Returns the point's twins in other data sets of its paper, as they were when its system was first asked for. */
    List<Point> twins(Point point) {
        List<String> names = point.series().components();
        return bySystem
                .computeIfAbsent(
                        List.of(Set.copyOf(names), point.property()),
                        key -> session
                                .points()
                                .of(session.dataSets().of(new ComponentResolver(session).find(names), point.property()))
                                .stream()
                                .collect(Collectors.groupingBy(MeasurementKey::of)))
                .getOrDefault(MeasurementKey.of(point), List.of())
                .stream()
                .filter(other -> other.dataSetId() != point.dataSetId())
                .toList();
    }

    /** Returns the corrected copies of a point that are not withdrawn. */
    List<Point> corrections(Point point) {
        return copies.getOrDefault(point.id(), List.of()).stream()
                .sorted()
                .flatMap(id -> session.points().byId(id).stream())
                .toList();
    }

    Optional<Point> original(Point copy) {
        return Optional.ofNullable(originals.get(copy.id())).flatMap(session.points()::byId);
    }

    /** Returns another value of the same measurement that counts: an original, or a copy through any number of corrections. */
    Optional<Point> rival(Point point) {
        long root = point.id();
        while (originals.containsKey(root)) {
            root = originals.get(root);
        }
        List<Long> family = new ArrayList<>(List.of(root));
        for (int i = 0; i < family.size(); i++) {
            family.addAll(copies.getOrDefault(family.get(i), List.of()));
        }
        return family.stream()
                .filter(id -> id != point.id())
                .flatMap(id -> session.points().byId(id).stream())
                .filter(other -> !other.excluded())
                .findFirst();
    }

    /** Refuses a point that counts beside another value of the same measurement. */
    void checkCountsAlone(Point point) {
        rival(point).ifPresent(other -> {
            throw new BadInputException("point " + Math.min(point.id(), other.id()) + " was corrected as point "
                    + Math.max(point.id(), other.id()) + ", and both would count. Exclude point " + other.id()
                    + " first.");
        });
    }
}
