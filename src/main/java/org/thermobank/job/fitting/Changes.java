package org.thermobank.job.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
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

/** Says in words how a fit's inputs differ from those of a version. */
final class Changes {
    /** More changes of one kind than this are counted, not listed. */
    private static final int LISTED = 3;

    private Changes() {}

    static String between(Session session, Version version, FitInputs now) {
        FitInputs then =
                FitInputs.recorded(version, session.versions().points(version).points());
        int revision = ModelRegistry.named(version.fit().model()).info().revision();
        List<String> changes = new ArrayList<>();
        if (version.modelRevision() != revision) {
            changes.add("model revision " + version.modelRevision() + " -> " + revision);
        }
        points(session, then, now, changes);
        for (int i = 0; i < now.species().size(); i++) {
            constants(then.species().get(i), now.species().get(i), changes);
        }
        for (Version parent : now.parents()) {
            if (then.parents().stream().noneMatch(old -> old.id() == parent.id())) {
                changes.add("builds on new parameters of " + parent.fit().system() + " (" + parent.label() + ")");
            }
        }
        return changes.isEmpty() ? "its recorded inputs were changed outside Thermobank" : String.join("; ", changes);
    }

    private static void points(Session session, FitInputs then, FitInputs now, List<String> changes) {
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
        summarize(edited, "changed", id -> "point " + id + " changed", changes);
        summarize(
                gone.keySet(),
                "excluded or no longer used",
                id -> "point " + id
                        + session.points()
                                .byId(id)
                                .map(point -> point.excluded()
                                        ? " excluded: " + point.measurement().exclusion()
                                        : " no longer used")
                                .orElse(" deleted"),
                changes);
    }

    private static void summarize(
            Collection<Long> ids, String what, Function<Long, String> each, List<String> changes) {
        if (ids.size() > LISTED) {
            changes.add(Numbers.count(ids.size(), "point") + " " + what);
        } else {
            ids.stream().map(each).forEach(changes::add);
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
