package org.thermobank.job.importing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.Component;
import org.thermobank.data.Constant;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Parameter;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Version;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.property.MeasurementKey;
import org.thermobank.store.Session;
import org.thermobank.store.fits.Definition;
import org.thermobank.store.ledger.Identifier;
import org.thermobank.store.repository.ItemKind;

/**
 * What earlier imports of a table have left in use. An import is one of the table if it came from the same path and
 * has a source or a system in common with it. One from elsewhere is if the table has at least half of its states; but a table
 * with a copy of its own may be another run at those states, so there it must share half of its values.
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

    /** A row, with a stand-in for its values. */
    private record Row(Topic topic, Object value) {}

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
        Set<Row> rows = rows(table, document);
        Set<Topic> topics = rows.stream().map(Row::topic).collect(Collectors.toSet());
        Set<String> sources = topics.stream().map(Topic::source).collect(Collectors.toSet());
        Set<Set<String>> systems = topics.stream().map(Topic::system).collect(Collectors.toSet());
        Map<Long, List<Row>> held = new TreeMap<>();
        candidates.forEach(id -> held.put(id, of(session, List.of(id)).rows().toList()));
        Set<Long> copies = new TreeSet<>();
        held.forEach((id, own) -> {
            if (samePath.contains(id)
                    && (own.isEmpty()
                            || own.stream()
                                    .map(Row::topic)
                                    .anyMatch(
                                            one -> sources.contains(one.source()) || systems.contains(one.system())))) {
                copies.add(id);
                rows.addAll(own);
            }
        });
        Predicate<Row> shared = copies.isEmpty() ? row -> topics.contains(row.topic()) : rows::contains;
        held.forEach((id, own) -> {
            if (!own.isEmpty() && 2 * own.stream().filter(shared).count() >= own.size()) {
                copies.add(id);
            }
        });
        return of(session, List.copyOf(copies));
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

    private Stream<Row> rows() {
        return Stream.of(
                        points.stream().map(point -> row(point.series(), point.measurement())),
                        constants.entrySet().stream()
                                .flatMap(own ->
                                        own.getValue().stream().map(set -> row(set.source(), own.getKey(), set))),
                        published.stream()
                                .map(version -> new Row(
                                        new Topic(
                                                String.valueOf(version.fit().source()),
                                                Set.copyOf(version.fit().components()),
                                                Arrays.asList(
                                                        version.fit().model(),
                                                        version.fit().isotherm())),
                                        version.parameters().stream()
                                                .map(Parameter::estimate)
                                                .collect(Collectors.toSet()))))
                .flatMap(rows -> rows);
    }

    private static Set<Row> rows(TableInBankNames table, Document document) {
        Set<Row> rows = new HashSet<>();
        table.dataSets().forEach(data -> data.measurements().forEach(m -> rows.add(row(data.series(), m))));
        table.entries()
                .forEach((name, entries) -> entries.stream()
                        .flatMap(entry -> entry.constants().stream())
                        .forEach(set -> rows.add(row(table.source(set.source()), name, set))));
        document.published().stream()
                .map(Located::item)
                .forEach(fit -> rows.add(new Row(
                        new Topic(
                                table.source(fit.source()).key(),
                                Set.copyOf(table.names(fit.components())),
                                Arrays.asList(fit.model(), fit.isotherm())),
                        Set.copyOf(fit.parameters().values()))));
        return rows;
    }

    private static Row row(Series series, Measurement m) {
        return new Row(Topic.of(series, m), (float) m.value());
    }

    private static Row row(Source source, String component, ConstantSet set) {
        return new Row(new Topic(source.key(), Set.of(component), set.kind()), set.amounts());
    }
}
