package org.thermobank.job.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Constant;
import org.thermobank.data.Point;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.store.Session;
import org.thermobank.store.ledger.Amendment;
import org.thermobank.store.ledger.AmendmentRepository;
import org.thermobank.store.repository.ItemKind;

/** Says in words how a fit's inputs differ from those of a version. */
final class Changes {
    /** More changes of one kind than this are counted, not listed. */
    private static final int LISTED = 3;

    private final Session session;
    private final Version version;
    private final FitInputs then;
    private final FitInputs now;

    Changes(Session session, Version version, FitInputs now) {
        this.session = session;
        this.version = version;
        this.then =
                FitInputs.recorded(version, session.versions().points(version).points());
        this.now = now;
    }

    /** Tells whether any of the version's points or constants is no longer there to use. */
    boolean lostAny() {
        Set<Long> points = now.points().stream().map(Point::id).collect(Collectors.toSet());
        return then.points().stream().anyMatch(point -> !points.contains(point.id()))
                || IntStream.range(0, now.species().size())
                        .anyMatch(i -> !now.species()
                                .get(i)
                                .constants()
                                .keySet()
                                .containsAll(then.species().get(i).constants().keySet()));
    }

    @Override
    public String toString() {
        int revision = ModelRegistry.named(version.fit().model()).info().revision();
        List<String> changes = new ArrayList<>();
        if (version.modelRevision() != revision) {
            changes.add("model revision " + version.modelRevision() + " -> " + revision);
        }
        points(changes);
        for (int i = 0; i < now.species().size(); i++) {
            constants(then.species().get(i), now.species().get(i), changes);
        }
        for (Version parent : now.parents()) {
            if (then.parents().stream().noneMatch(old -> old.id() == parent.id())) {
                changes.add("builds on new parameters of " + parent.fit().system() + " (" + parent.label() + ")");
            }
        }
        if (now.parents().size() < then.parents().size() && changes.isEmpty()) {
            changes.add("a fit that it builds on no longer answers");
        }
        return changes.isEmpty() ? "its recorded inputs were changed outside Thermobank" : String.join("; ", changes);
    }

    private void points(List<String> changes) {
        Map<Long, Point> gone = new TreeMap<>();
        then.points().forEach(point -> gone.put(point.id(), point));
        Map<String, Integer> added = new TreeMap<>();
        List<Long> edited = new ArrayList<>();
        for (Point point : now.points()) {
            Point old = gone.remove(point.id());
            if (old == null) {
                added.merge(point.series().source().key(), 1, Integer::sum);
            } else if (!Fingerprint.of(old, now.options()).equals(Fingerprint.of(point, now.options()))) {
                edited.add(point.id());
            }
        }
        if (!added.isEmpty()) {
            changes.add(Numbers.count(
                            added.values().stream().mapToInt(Integer::intValue).sum(), "point") + " added ("
                    + (added.size() > LISTED ? added.size() + " sources" : String.join(", ", added.keySet())) + ")");
        }
        summarize(edited, id -> "changed", changes);
        withdrawals(gone, changes);
        summarize(gone.keySet(), this::fate, changes);
    }

    private String fate(long id) {
        return session.points()
                .byId(id)
                .map(point ->
                        point.excluded() ? "excluded: " + point.measurement().exclusion() : "no longer used")
                .orElse("deleted");
    }

    /** Takes the withdrawn points out of those that are gone, and says why they were withdrawn. */
    private void withdrawals(Map<Long, Point> gone, List<String> changes) {
        if (gone.isEmpty()) {
            return;
        }
        AmendmentRepository amendments = session.amendments();
        Set<Long> singly = amendments.withdrawn(ItemKind.POINT);
        Map<Long, Optional<Amendment>> ofSets = new HashMap<>();
        Map<String, Integer> counts = new TreeMap<>();
        for (Point point : List.copyOf(gone.values())) {
            (singly.contains(point.id())
                            ? amendments.causeOf(ItemKind.POINT, point.id())
                            : ofSets.computeIfAbsent(point.dataSetId(), id -> amendments.causeOf(ItemKind.DATASET, id)))
                    .ifPresent(cause -> {
                        gone.remove(point.id());
                        counts.merge(cause.describe(), 1, Integer::sum);
                    });
        }
        counts.forEach((why, count) -> changes.add(Numbers.count(count, "point") + " " + why));
    }

    private static void summarize(Collection<Long> ids, Function<Long, String> fate, List<String> changes) {
        if (ids.size() > LISTED) {
            List<String> fates = ids.stream().map(fate).distinct().limit(2).toList();
            changes.add(Numbers.count(ids.size(), "point") + " "
                    + (fates.size() == 1 ? fates.get(0) : "excluded or no longer used"));
        } else {
            ids.forEach(id -> changes.add("point " + id + " " + fate.apply(id)));
        }
    }

    private static void constants(Species then, Species now, List<String> changes) {
        Map<String, List<String>> bySource = new LinkedHashMap<>();
        for (Quantity quantity : Quantity.values()) {
            if (!Objects.equals(then.find(quantity), now.find(quantity))) {
                Constant constant = now.constants().get(quantity);
                bySource.computeIfAbsent(constant == null ? "missing" : constant.source(), source -> new ArrayList<>())
                        .add(quantity.key() + " " + text(then.find(quantity)) + " -> " + text(now.find(quantity)));
            }
        }
        bySource.forEach((source, moves) ->
                changes.add("constants of " + now.name() + " changed (" + source + "): " + String.join(", ", moves)));
    }

    private static String text(@Nullable Double amount) {
        return amount == null ? "none" : Numbers.text(amount, 7);
    }
}
