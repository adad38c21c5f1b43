package org.thermobank.job.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Circumstance;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.check.Plausibility;
import org.thermobank.format.check.SolubilityScale;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Digest;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;
import org.thermobank.store.Session;
import org.thermobank.store.repository.ItemKind;
import org.thermobank.store.repository.NewDataSet;
import org.thermobank.store.repository.PointRepository;
import org.thermobank.store.repository.StoredSystem;

/** Adds the data sets of one file: in their system's order, without what the bank has, and with doubtful points flagged. */
public final class PointImport {

    private final Session session;
    private final Document document;
    private final ImportTally tally;
    private final ImportOptions options;
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<String, Map<String, Long>> digests = new HashMap<>();

    PointImport(Session session, Document document, ImportTally tally, ImportOptions options) {
        this.options = options;
        this.session = session;
        this.document = document;
        this.tally = tally;
    }

    void run(SourceImport sources, LibraryNames library, Function<List<String>, List<Component>> resolve) {
        List<NewDataSet> sets = new ArrayList<>();
        SystemImport systems =
                new SystemImport(session, document, library, resolve.andThen(PointImport::withoutLibrary));
        for (int i = 0; i < document.dataSets().size(); i++) {
            Located<DataSet> located = document.dataSets().get(i);
            try {
                DataSet data =
                        systems.ordered(i, sources.store(located.item().series().source()));
                if (options.dryRun()) {
                    tally.remarks.add(located.place() + ": " + describe(data));
                }
                (document.archival()
                                ? ofArchive(data, systems.system(i), systems.merged(i))
                                : ofTable(data, systems.system(i), systems.merged(i)))
                        .filter(set -> !set.data().measurements().isEmpty())
                        .ifPresent(sets::add);
            } catch (BadInputException e) {
                throw e.at(located.place());
            }
        }
        if (!sets.isEmpty()) {
            store(sets);
        }
    }

    /** An archive's data set is known again as a whole. A file may hold one set twice, and both are kept. */
    private Optional<NewDataSet> ofArchive(DataSet data, StoredSystem system, List<StoredSystem> merged) {
        Series series = data.series();
        String content = digest(data, system);
        long nth = repeats.merge(content, 1, Integer::sum);
        UnaryOperator<String> numbered =
                plain -> new Digest().add(plain).add(nth).hex();
        Map<String, Long> known = digests.computeIfAbsent(series.source().key(), session.dataSets()::digests);
        Stream<String> elsewhere = merged.stream()
                .map(other -> digest(
                        SystemImport.reordered(data, series.source(), system.components(), other.components()), other));
        Optional<Long> stored = Stream.concat(Stream.of(content), elsewhere)
                .map(numbered)
                .filter(known::containsKey)
                .findFirst()
                .map(known::get);
        if (stored.isPresent()) {
            tally.state(ItemKind.DATASET, stored.get());
            tally.alreadyThere += data.measurements().size();
            return Optional.empty();
        }
        return Optional.of(
                new NewDataSet(flagged(data, m -> null), system, document.name(), numbered.apply(content), null));
    }

    /** A table's new rows join the set that they continue, where a repeated measurement counts as a replicate. */
    private Optional<NewDataSet> ofTable(DataSet data, StoredSystem system, List<StoredSystem> merged) {
        Map<Long, Series> earlier = earlierTables(data.series(), system);
        Set<Long> imported =
                session.imports().owners(ItemKind.DATASET, earlier.keySet()).keySet();
        Long continues = earlier.keySet().stream()
                .filter(id -> imported.contains(id) && continues(data.series(), requireNonNull(earlier.get(id))))
                .findFirst()
                .orElse(null);
        merged.forEach(other -> earlier.putAll(earlierTables(data.series(), other)));
        DataSet fresh = checkedAgainstBank(
                new KnownRows(tally).without(data, session.points().of(earlier), !options.replace()));
        return Optional.of(new NewDataSet(fresh, system, document.name(), null, continues));
    }

    private void store(List<NewDataSet> sets) {
        PointRepository.FirstIds first = session.points().add(sets);
        long dataSetId = first.dataSet();
        long id = first.point();
        for (NewDataSet set : sets) {
            if (ModelRegistry.uses(set.data().series().property())) {
                tally.modelled.add(set.data());
            }
            if (set.continues() == null) {
                tally.bring(ItemKind.DATASET, dataSetId++);
            }
            for (Measurement measurement : set.data().measurements()) {
                String reason = measurement.exclusion();
                if (reason != null) {
                    tally.flagged.merge(Numbers.masked(reason), 1L, Long::sum);
                    if (!document.archival()) {
                        tally.warnings.add("point " + id + " (data set of "
                                + set.data().series().system() + ") stays out of fits: " + reason);
                    }
                }
                if (set.continues() != null) {
                    tally.bring(ItemKind.POINT, id);
                }
                tally.stored++;
                id++;
            }
        }
    }

    private Map<Long, Series> earlierTables(Series series, StoredSystem system) {
        Map<Long, Series> earlier =
                new TreeMap<>(session.dataSets().fromTables(series.source().key(), system));
        earlier.values()
                .removeIf(other -> !other.property().equals(series.property())
                        || !Objects.equals(other.subjectName(), series.subjectName())
                        || !Objects.equals(other.phase(), series.phase()));
        return earlier;
    }

    private static boolean continues(Series series, Series earlier) {
        return series.uncertaintyKind() == earlier.uncertaintyKind()
                && series.variables().equals(earlier.variables())
                && Objects.equals(series.note(), earlier.note())
                && facts(series).equals(facts(earlier));
    }

    /** Returns the circumstances that change what a value means, such as which solid it was measured beside. */
    private static List<Circumstance> facts(Series series) {
        return series.circumstances().stream()
                .filter(one -> one.kind() != Circumstance.Kind.METHOD)
                .toList();
    }

    private DataSet checkedAgainstBank(DataSet data) {
        // A bare fraction can be any number from 0 to 1, whatever the bank holds.
        if (data.measurements().isEmpty()
                || !ModelRegistry.uses(data.series().property())
                || PropertyTable.of(data.series().property()).of() == PropertyRow.Of.COMPONENT) {
            return flagged(data, m -> null);
        }
        List<Component> components = forChecks(data.series().components());
        Map<Long, Series> related = session.dataSets()
                .ofAny(
                        Stream.concat(Stream.of(components), components.stream().map(List::of))
                                .toList(),
                        data.series().property()::equals);
        List<Point> known = session.points().of(related).stream()
                .filter(point -> !point.excluded())
                .toList();
        new KnownRows(tally).warnOfCopies(data, known);
        return flagged(data, m -> Plausibility.doubt(data.series(), m, components, known));
    }

    private List<Component> forChecks(List<String> names) {
        return withoutLibrary(new ComponentResolver(session).find(names));
    }

    /** The library's constants must get no point refused or excluded. {@link ImportReview} warns of a disagreement with it. */
    private static List<Component> withoutLibrary(List<Component> components) {
        return components.stream().map(one -> one.withoutLibrary(Set.of())).toList();
    }

    private DataSet flagged(DataSet data, Function<Measurement, @Nullable String> furtherDoubt) {
        Function<Measurement, @Nullable String> scale = SolubilityScale.doubts(data, this::forChecks);
        List<Measurement> checked = new ArrayList<>(data.measurements().size());
        for (Measurement m : data.measurements()) {
            String reason = m.exclusion() != null ? m.exclusion() : Plausibility.doubt(data.series(), m);
            if (reason == null) {
                reason = furtherDoubt.apply(m);
            }
            if (reason == null) {
                reason = scale.apply(m);
            }
            checked.add(reason == null ? m : m.withExclusion(reason));
        }
        return new DataSet(data.series(), checked);
    }

    /** Covers what the file says, and not the mole fractions derived from it, which a later release may derive better. */
    private static String digest(DataSet data, StoredSystem system) {
        Series series = data.series();
        Digest digest = new Digest()
                .add(series.source().key())
                .add(system.id())
                .add(series.property().name())
                .add(String.valueOf(series.subject()))
                .add(series.phase());
        series.variables().forEach(variable -> digest.add(variable.name()).add(String.valueOf(variable.component())));
        for (Measurement m : data.measurements()) {
            digest.add(m.temperature())
                    .add(m.pressure())
                    .add(series.variables().isEmpty() ? m.fractions() : m.variables())
                    .add(Double.valueOf(m.value()));
        }
        return digest.hex();
    }

    private static String describe(DataSet data) {
        Series series = data.series();
        String first = data.measurements().stream()
                .findFirst()
                .map(m -> "; the first is " + m.describe(series.property()))
                .orElse("");
        return Numbers.count(data.measurements().size(), "value") + " of "
                + series.property().name() + " for " + series.system() + " from "
                + series.source().key() + first;
    }
}
