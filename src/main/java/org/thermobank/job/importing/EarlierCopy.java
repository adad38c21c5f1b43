package org.thermobank.job.importing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.Component;
import org.thermobank.data.Constant;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.data.Version;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.property.MeasurementKey;
import org.thermobank.store.Session;
import org.thermobank.store.fits.Definition;
import org.thermobank.store.ledger.Identifier;
import org.thermobank.store.repository.ItemKind;

/**
 * What earlier imports of a table have left in use. An import counts as one of the table if at least half of what it holds is
 * at states that the table has, or if it came from the same path and has a source or a system in common with it.
 *
 * @param constants by the name of their component
 */
record EarlierCopy(
        List<Long> imports,
        List<Point> points,
        Map<String, List<ConstantSet>> constants,
        List<Identifier> identifiers,
        List<Version> published,
        List<Definition> standing) {
    static final EarlierCopy NONE = new EarlierCopy(List.of(), List.of(), Map.of(), List.of(), List.of(), List.of());

    /** What a row is about, whatever its values. */
    record Topic(String source, Set<String> system, Object what) {
        static Topic of(Series series, Measurement row) {
            MeasurementKey key = MeasurementKey.of(series, row);
            return new Topic(
                    series.source().key(),
                    Set.copyOf(series.components()),
                    Arrays.asList(key.property(), key.subject(), series.phase(), key.state()));
        }
    }

    static EarlierCopy find(Session session, Document document, String name, String path) {
        TableInBankNames table = new TableInBankNames(session, document);
        List<Long> samePath = session.imports().tablesAt(name, path);
        Set<Long> candidates = new TreeSet<>(samePath);
        document.sources()
                .flatMap(source -> session.sources().id(table.source(source).key()).stream())
                .distinct()
                .forEach(source -> candidates.addAll(session.imports().tablesFrom(source)));
        if (candidates.isEmpty()) {
            return NONE;
        }
        Set<Topic> topics = topics(table, document);
        Set<String> sources = topics.stream().map(Topic::source).collect(Collectors.toSet());
        Set<Set<String>> systems = topics.stream().map(Topic::system).collect(Collectors.toSet());
        candidates.removeIf(id -> {
            List<Topic> held = of(session, List.of(id)).topics().toList();
            boolean related = held.isEmpty()
                    || held.stream().anyMatch(one -> sources.contains(one.source()) || systems.contains(one.system()));
            boolean mostlyHere = !held.isEmpty()
                    && 2 * held.stream().filter(topics::contains).count() >= held.size();
            return !(mostlyHere || (related && samePath.contains(id)));
        });
        return of(session, List.copyOf(candidates));
    }

    private static EarlierCopy of(Session session, List<Long> imports) {
        Function<ItemKind, List<Long>> items = kind -> imports.stream()
                .flatMap(id -> session.imports().items(id, kind).stream())
                .distinct()
                .toList();
        List<Point> points = session.points()
                .of(session.dataSets()
                        .byIds(imports.stream()
                                .flatMap(id -> session.imports().dataSets(id).stream())
                                .distinct()
                                .toList()));
        Map<Long, Long> owners = session.imports().owners(points);
        Set<Long> listed = Set.copyOf(items.apply(ItemKind.POINT));
        Set<Long> sets = Set.copyOf(items.apply(ItemKind.CONSTANT_SET));
        Map<String, List<ConstantSet>> constants = new TreeMap<>();
        for (Component component : session.components()
                .named(session.components().names(session.constants().owners(sets)))) {
            constants.put(
                    component.name(),
                    component.constantSets().stream()
                            .filter(set -> sets.contains(set.id())
                                    && !set.source().key().equals(Constant.FORMULA))
                            .toList());
        }
        return new EarlierCopy(
                imports,
                points.stream()
                        .filter(point ->
                                listed.contains(point.id()) || imports.contains(owners.getOrDefault(point.id(), 0L)))
                        .toList(),
                constants,
                imports.stream()
                        .flatMap(id -> session.identifiers().from(id).stream())
                        .filter(Identifier::holds)
                        .toList(),
                session.versions().byIds(items.apply(ItemKind.VERSION)),
                session.fits().byIds(items.apply(ItemKind.DEFINITION)));
    }

    private Stream<Topic> topics() {
        return Stream.of(
                        points.stream().map(point -> Topic.of(point.series(), point.measurement())),
                        constants.entrySet().stream()
                                .flatMap(own -> own.getValue().stream()
                                        .map(set -> new Topic(set.source().key(), Set.of(own.getKey()), set.kind()))),
                        published.stream()
                                .map(Version::fit)
                                .map(fit -> new Topic(
                                        String.valueOf(fit.source()),
                                        Set.copyOf(fit.components()),
                                        Arrays.asList(fit.model(), fit.isotherm()))))
                .flatMap(topics -> topics);
    }

    private static Set<Topic> topics(TableInBankNames table, Document document) {
        Set<Topic> topics = new HashSet<>();
        table.dataSets().forEach(data -> data.measurements().forEach(row -> topics.add(Topic.of(data.series(), row))));
        table.entries()
                .forEach((name, entries) -> entries.stream()
                        .flatMap(entry -> entry.constants().stream())
                        .forEach(set ->
                                topics.add(new Topic(table.source(set.source()).key(), Set.of(name), set.kind()))));
        document.published().stream()
                .map(Located::item)
                .forEach(fit -> topics.add(new Topic(
                        table.source(fit.source()).key(),
                        Set.copyOf(table.names(fit.components())),
                        Arrays.asList(fit.model(), fit.isotherm()))));
        return topics;
    }
}
