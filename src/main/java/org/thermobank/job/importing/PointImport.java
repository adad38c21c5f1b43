package org.thermobank.job.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.Constant;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Variable;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.check.Plausibility;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Digest;
import org.thermobank.store.Session;
import org.thermobank.store.repository.NewDataSet;
import org.thermobank.store.repository.StoredSystem;

/** Adds the data sets of one file: in their system's order, without what the bank has, and with doubtful points flagged. */
public final class PointImport {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/])-?\\d[\\d,]*(\\.\\d+)?(e-?\\d+)?");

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
        List<Members> members = document.dataSets().stream()
                .map(located -> members(located, resolve))
                .toList();
        List<StoredSystem> systems = systems(members);
        for (int i = 0; i < members.size(); i++) {
            Located<DataSet> located = document.dataSets().get(i);
            try {
                Series series = located.item().series();
                List<Component> given = members.get(i).given();
                StoredSystem system =
                        systems.stream().filter(members.get(i)::fit).findFirst().orElseThrow();
                DataSet data = reordered(
                        located.item(),
                        sources.store(series.source()),
                        ComponentResolver.names(given),
                        system.components());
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
                    checkSolventIsFirst(members.get(i));
                    DataSet fresh = checkedAgainstBank(
                            new KnownRows(tally).without(data, session.points().of(earlier)), given);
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
                    tally.flagged.merge(NUMBER.matcher(reason).replaceAll("N"), 1L, Long::sum);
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

    /** A data set's components as its file gives them, and whether the first is a solvent. */
    private record Members(List<Component> given, Set<String> names, boolean solvent) {
        boolean fit(StoredSystem system) {
            return fit(system.components());
        }

        boolean fit(List<String> order) {
            return order.size() == names.size()
                    && names.containsAll(order)
                    && (!solvent || order.get(0).equals(given.get(0).name()));
        }
    }

    private static Members members(Located<DataSet> located, Function<List<String>, List<Component>> resolve) {
        try {
            List<Component> given = resolve.apply(located.item().series().components());
            return new Members(
                    given,
                    Set.copyOf(ComponentResolver.names(given)),
                    located.item().series().property().equals(Property.SOLUBILITY));
        } catch (BadInputException e) {
            throw e.at(located.place());
        }
    }

    /** Returns the systems of these members, earliest first, having stored those that the bank lacks. */
    private List<StoredSystem> systems(List<Members> all) {
        List<StoredSystem> systems = new ArrayList<>(
                session.systems().ofAny(all.stream().map(Members::given).toList()));
        List<List<Component>> missing = new ArrayList<>();
        // Those with a solvent come first, since their order also serves the others.
        for (Members members :
                all.stream().sorted(Comparator.comparing(one -> !one.solvent())).toList()) {
            if (systems.stream().noneMatch(members::fit)
                    && missing.stream().map(ComponentResolver::names).noneMatch(members::fit)) {
                List<Component> order = new ArrayList<>(members.given());
                if (document.archival()) {
                    order.subList(members.solvent() ? 1 : 0, order.size())
                            .sort(Comparator.comparingLong(Component::id));
                }
                missing.add(order);
            }
        }
        systems.addAll(session.systems().add(missing));
        return systems;
    }

    private static DataSet reordered(DataSet data, Source source, List<String> from, List<String> to) {
        Series series = data.series();
        Function<@Nullable Integer, @Nullable Integer> moved =
                position -> position == null ? null : to.indexOf(from.get(position));
        Series ordered = new Series(
                source,
                to,
                series.property(),
                moved.apply(series.subject()),
                series.phase(),
                series.uncertaintyKind(),
                series.variables().stream()
                        .map(v -> new Variable(v.name(), v.unit(), moved.apply(v.component()), v.phase()))
                        .toList(),
                series.note());
        if (from.equals(to)) {
            return new DataSet(ordered, data.measurements());
        }
        List<Integer> order = to.stream().map(from::indexOf).toList();
        return new DataSet(
                ordered,
                data.measurements().stream()
                        .map(m -> m.fractions().isEmpty()
                                ? m
                                : new Measurement(
                                        m.temperature(),
                                        m.pressure(),
                                        order.stream().map(m.fractions()::get).toList(),
                                        m.value(),
                                        m.uncertainty(),
                                        m.variables(),
                                        m.exclusion(),
                                        m.note()))
                        .toList());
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

    /** Stored backwards, a solubility would reach no fit, and nothing would say so. */
    private static void checkSolventIsFirst(Members members) {
        if (!members.solvent()) {
            return;
        }
        Component solvent = members.given().get(0);
        double solventTc = solvent.constant(Quantity.TC)
                .or(() -> solvent.constant(Quantity.MELTING_POINT))
                .map(Constant::amount)
                .orElse(0.0);
        for (Component solute : members.given()) {
            if (solute.constant(Quantity.TC)
                    .filter(tc -> tc.amount() < solventTc)
                    .isPresent()) {
                throw new BadInputException(solute.name() + " cannot be a solid dissolved in supercritical "
                        + solvent.name() + ". Name the solvent first.");
            }
        }
    }

    private DataSet checkedAgainstBank(DataSet data, List<Component> given) {
        if (data.measurements().isEmpty()
                || !Property.MODELLED.contains(data.series().property())) {
            return flagged(data, m -> null);
        }
        List<Component> components =
                new ComponentResolver(session).find(data.series().components());
        Map<Long, Series> related = session.dataSets()
                .modelled(Stream.concat(Stream.of(given), given.stream().map(List::of))
                        .toList());
        List<Point> known = session.points().of(related).stream()
                .filter(point -> !point.excluded())
                .toList();
        new KnownRows(tally).warnOfCopies(data, known);
        return flagged(data, m -> Plausibility.doubt(data.series(), m, components, known));
    }

    private static DataSet flagged(DataSet data, Function<Measurement, @Nullable String> furtherDoubt) {
        List<Measurement> checked = new ArrayList<>(data.measurements().size());
        for (Measurement m : data.measurements()) {
            String reason = m.exclusion() != null ? m.exclusion() : doubt(data.series(), m);
            if (reason == null) {
                reason = furtherDoubt.apply(m);
            }
            checked.add(reason == null ? m : m.withExclusion(reason));
        }
        return new DataSet(data.series(), checked);
    }

    /** Says why a measurement cannot be right, judged on its own. */
    public static @Nullable String doubt(Series series, Measurement m) {
        String doubt = Plausibility.doubt(series, m);
        return doubt != null || isPossible(m) ? doubt : "its temperature, pressure or a mole fraction is impossible";
    }

    /** The rule that the table of points enforces on those in use. */
    public static boolean isPossible(Measurement m) {
        for (double x : m.fractions()) {
            if (x < 0 || x > 1) {
                return false;
            }
        }
        return Objects.requireNonNullElse(m.temperature(), 1.0) > 0
                && Objects.requireNonNullElse(m.pressure(), 0.0) >= 0;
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
