package org.thermobank.job.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.check.Plausibility;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Digest;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.store.Session;
import org.thermobank.store.repository.NewDataSet;
import org.thermobank.store.repository.StoredSystem;

/** Adds the data sets of one file: in their system's order, without what the bank has, and with doubtful points flagged. */
public final class PointImport {

    private final Session session;
    private final Document document;
    private final ImportTally tally;

    PointImport(Session session, Document document, ImportTally tally) {
        this.session = session;
        this.document = document;
        this.tally = tally;
    }

    void run(SourceImport sources, Function<List<String>, List<Component>> resolve, boolean explain) {
        List<NewDataSet> sets = new ArrayList<>();
        Map<String, Integer> repeats = new HashMap<>();
        SystemImport systems = new SystemImport(session, document, resolve);
        for (int i = 0; i < document.dataSets().size(); i++) {
            Located<DataSet> located = document.dataSets().get(i);
            try {
                StoredSystem system = systems.system(i);
                DataSet data =
                        systems.ordered(i, sources.store(located.item().series().source()));
                if (explain) {
                    tally.remarks.add(located.place() + ": " + describe(data));
                }
                if (document.archival()) {
                    // A file may hold one set twice, and both are kept.
                    String content = digest(data, system);
                    sets.add(new NewDataSet(
                            flagged(data, m -> null),
                            system,
                            document.name(),
                            new Digest()
                                    .add(content)
                                    .add(repeats.merge(content, 1, Integer::sum).longValue())
                                    .hex(),
                            null));
                } else {
                    Map<Long, Series> earlier = earlierTables(data.series(), system);

                    DataSet fresh = checkedAgainstBank(
                            new KnownRows(tally).without(data, session.points().of(earlier)));
                    // New rows join the set that they continue, where a repeated measurement counts as a replicate.
                    Long continues = earlier.keySet().stream()
                            .filter(id -> continues(data.series(), requireNonNull(earlier.get(id))))
                            .findFirst()
                            .orElse(null);
                    sets.add(new NewDataSet(fresh, system, document.name(), null, continues));
                }
            } catch (BadInputException e) {
                throw e.at(located.place());
            }
        }
        store(sets);
    }

    private void store(List<NewDataSet> sets) {
        Set<String> known = sets.stream()
                .filter(set -> set.digest() != null)
                .map(set -> set.data().series().source().key())
                .distinct()
                .flatMap(source -> session.dataSets().digests(source).stream())
                .collect(Collectors.toSet());
        List<NewDataSet> fresh = new ArrayList<>();
        for (NewDataSet set : sets) {
            if (set.digest() != null && known.contains(set.digest())) {
                tally.alreadyThere += set.data().measurements().size();
            } else if (!set.data().measurements().isEmpty()) {
                fresh.add(set);
            }
        }
        long id = fresh.isEmpty() ? 0 : session.points().add(fresh);
        for (NewDataSet set : fresh) {
            for (Measurement measurement : set.data().measurements()) {
                String reason = measurement.exclusion();
                if (reason != null) {
                    tally.flagged.merge(Numbers.masked(reason), 1L, Long::sum);
                    if (!document.archival()) {
                        tally.warnings.add("point " + id + " (data set of "
                                + set.data().series().system() + ") stays out of fits: " + reason);
                    }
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
                        || !Objects.equals(other.subject(), series.subject())
                        || !Objects.equals(other.phase(), series.phase()));
        return earlier;
    }

    private static boolean continues(Series series, Series earlier) {
        return series.uncertaintyKind() == earlier.uncertaintyKind()
                && series.variables().equals(earlier.variables())
                && Objects.equals(series.note(), earlier.note());
    }

    private DataSet checkedAgainstBank(DataSet data) {
        if (data.measurements().isEmpty() || !ModelRegistry.uses(data.series().property())) {
            return flagged(data, m -> null);
        }
        List<Component> components =
                new ComponentResolver(session).find(data.series().components());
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

    private static DataSet flagged(DataSet data, Function<Measurement, @Nullable String> furtherDoubt) {
        List<Measurement> checked = new ArrayList<>(data.measurements().size());
        for (Measurement m : data.measurements()) {
            String reason = m.exclusion() != null ? m.exclusion() : Plausibility.doubt(data.series(), m);
            if (reason == null) {
                reason = furtherDoubt.apply(m);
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
