package org.thermobank.job;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.PointSource;
import org.thermobank.property.MeasurementKey;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;
import org.thermobank.store.Session;

/** The points that fits may use: not excluded, and each measurement once however many routes it came by. */
public final class UsablePoints {
    /** How many points are kept, about 60 MB. Many systems ask for the same pure liquids. */
    private static final int REMEMBERED = 300_000;

    /** The order in which fits take points, so that the order of imports cannot change a result. */
    public static final Comparator<Point> BY_CONTENT = Comparator.<Point>comparingDouble(
                    point -> Objects.requireNonNullElse(point.measurement().temperature(), 0.0))
            .thenComparingDouble(point -> point.hasPressure() ? point.pressure() : 0)
            .thenComparing(point -> point.measurement().fractions(), UsablePoints::compare)
            .thenComparingDouble(Point::value)
            .thenComparingLong(Point::id);

    private final Session session;
    private final ComponentResolver resolver;
    /** In the order of their last use. */
    private final Map<Key, List<Point>> recent = new LinkedHashMap<>(16, 0.75f, true);

    private int remembered;

    private final Map<Set<String>, Map<Long, Series>> dataSets = new HashMap<>();

    private record Key(
            Set<String> components,
            Property property,
            @Nullable String source) {}

    /** Equal rows within one data set are replicates, which all count; this is the nth of them. */
    private record Replicate(MeasurementKey twin, int nth) {}

    public UsablePoints(Session session, ComponentResolver resolver) {
        this.session = session;
        this.resolver = resolver;
    }

    /** Reads the descriptions of these systems' data sets in a few queries. */
    public void load(Stream<List<String>> systems) {
        List<List<String>> unread = systems.filter(
                        names -> dataSets.putIfAbsent(Set.copyOf(names), new TreeMap<>()) == null)
                .toList();
        session.dataSets()
                .ofAny(unread.stream().map(resolver::find).toList(), ModelRegistry::uses)
                .forEach((id, series) -> requireNonNull(dataSets.get(Set.copyOf(series.components())))
                        .put(id, series));
    }

    /** Returns the points of one source, or of all for null. */
    public PointSource from(@Nullable String source) {
        return (components, property) -> {
            Key key = new Key(Set.copyOf(components), property, source);
            List<Point> points = recent.get(key);
            if (points == null) {
                for (Iterator<List<Point>> oldest = recent.values().iterator();
                        remembered > REMEMBERED;
                        oldest.remove()) {
                    remembered -= oldest.next().size();
                }
                points = read(components, property, source);
                recent.put(key, points);
                remembered += points.size();
            }
            return points;
        };
    }

    private List<Point> read(List<String> components, Property property, @Nullable String source) {
        List<String> names = ComponentResolver.names(resolver.find(components));
        load(Stream.of(names));
        Map<Long, Series> sets = new TreeMap<>(requireNonNull(dataSets.get(Set.copyOf(names))));
        sets.values().removeIf(series -> !series.property().equals(property));
        PropertyRow row = PropertyTable.of(property);
        List<Point> stored = session.points().of(sets).stream()
                .filter(point -> row.allows(point.value()) && !row.lacksTemperature(point.measurement()))
                .map(row::withTemperature)
                .toList();
        Map<String, Long> setsOfPaper = sets.values().stream()
                .collect(Collectors.groupingBy(series -> series.source().paper(), Collectors.counting()));
        Predicate<Point> wanted = point -> !point.excluded()
                && (source == null || source.equals(point.series().source().key()));

        List<Point> usable = new ArrayList<>();
        Map<Replicate, List<Point>> copies = new HashMap<>();
        Map<Long, Map<MeasurementKey, Integer>> seen = new HashMap<>();
        for (Point point : stored) {
            if (setsOfPaper.getOrDefault(point.series().source().paper(), 0L) > 1) {
                MeasurementKey twin = MeasurementKey.of(point);
                int nth = seen.computeIfAbsent(point.dataSetId(), id -> new HashMap<>())
                        .merge(twin, 1, Integer::sum);
                copies.computeIfAbsent(new Replicate(twin, nth), key -> new ArrayList<>(2))
                        .add(point);
            } else if (wanted.test(point)) {
                usable.add(point);
            }
        }
        // The first copy stands for the measurement, and excluding any copy excludes it.
        for (List<Point> same : copies.values()) {
            if (same.stream().noneMatch(Point::excluded)) {
                same.stream().filter(wanted).findFirst().ifPresent(usable::add);
            }
        }
        usable.sort(BY_CONTENT);
        return List.copyOf(usable);
    }

    private static int compare(List<Double> a, List<Double> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = Double.compare(a.get(i), b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }
}
