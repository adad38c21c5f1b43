package org.thermobank.job.curating;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Point;
import org.thermobank.data.Portion;
import org.thermobank.format.check.Plausibility;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Store;
import org.thermobank.store.ledger.DecisionRepository;

/** The user's decisions about data: which points count, and which constants. */
public final class Curation {
    private final Store store;

    public Curation(Store store) {
        this.store = store;
    }

    /** Takes points out of fits. Returns those that were in use. */
    public List<Point> exclude(List<Long> ids, String reason) {
        return exclude(groups -> ids.stream().distinct().map(groups::point).toList(), reason, null);
    }

    /** As above, for all points of a portion. */
    public List<Point> exclude(Portion portion, String reason) {
        return exclude(groups -> groups.points(portion), reason, portion.toString());
    }

    private List<Point> exclude(Function<PointGroups, List<Point>> chosen, String reason, @Nullable String scope) {
        String why = checkedReason(reason);
        return store.write(session -> {
            List<Point> inUse = chosen.apply(new PointGroups(session)).stream()
                    .filter(point -> !point.excluded())
                    .toList();
            inUse.forEach(point -> session.decisions().setExclusion(point, why, scope));
            return inUse;
        });
    }

    /** Puts points back into fits, with their copies from other routes. Returns those that were excluded. */
    public List<Point> include(List<Long> ids) {
        return store.write(session -> {
            PointGroups groups = new PointGroups(session);
            List<Point> excluded =
                    excludedWithTwins(groups, ids.stream().map(groups::point).toList());
            for (Point point : excluded) {
                if (!isPossible(point)) {
                    throw new BadInputException("point " + point.id() + " cannot be included, since it is impossible: "
                            + point.measurement().exclusion());
                }
                groups.checkCountsAlone(point);
                session.decisions().setExclusion(point, null, null);
            }
            return excluded;
        });
    }

    /**
     * Takes back the exclusion of a whole portion, which leaves out what was excluded before it. Where there was none, it includes
     * every point that is possible and has not been corrected. Returns the points that were excluded.
     */
    public List<Point> include(Portion portion) {
        return store.write(session -> {
            PointGroups groups = new PointGroups(session);
            List<Point> excluded =
                    groups.points(portion).stream().filter(Point::excluded).toList();
            Map<Long, DecisionRepository.Decision> decisions =
                    session.decisions().excluding(excluded);
            List<Point> together = excluded.stream()
                    .filter(point -> decisions.containsKey(point.id())
                            && portion.toString()
                                    .equalsIgnoreCase(decisions.get(point.id()).scope()))
                    .toList();
            List<Point> wanted = !together.isEmpty()
                    ? together
                    : excludedWithTwins(groups, excluded).stream()
                            .filter(point -> isPossible(point)
                                    && groups.corrections(point).isEmpty())
                            .toList();
            List<Point> included = new ArrayList<>();
            for (Point point : wanted) {
                if (groups.rival(point).isEmpty()) {
                    session.decisions().setExclusion(point, null, portion.toString());
                    included.add(point);
                }
            }
            return List.copyOf(included);
        });
    }

    private static List<Point> excludedWithTwins(PointGroups groups, List<Point> points) {
        Map<Long, Point> excluded = new TreeMap<>();
        points.stream()
                .flatMap(point -> Stream.concat(Stream.of(point), groups.twins(point).stream()))
                .filter(Point::excluded)
                .forEach(point -> excluded.put(point.id(), point));
        return List.copyOf(excluded.values());
    }

    private static boolean isPossible(Point point) {
        return Plausibility.isPossible(point.property(), point.measurement());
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
            // The latest choice of a vapor pressure answers, be it a curve or Antoine's constants.
            CurveChoice.forget(
                    session,
                    component,
                    model -> chosen.keySet().stream()
                            .anyMatch(kind -> kind.key().equals(model.info().family())));
            return session.components().byId(component.id()).constantSets().stream()
                    .filter(set -> set.preferred() && chosen.containsKey(set.kind()))
                    .toList();
        });
    }

    /** Returns a reason without the spaces around it, and refuses an empty one. */
    static String checkedReason(String reason) {
        if (reason.isBlank()) {
            throw new BadInputException("give a reason, so that others can judge the decision.");
        }
        return reason.strip();
    }
}
