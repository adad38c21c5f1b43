package org.thermobank.job.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.format.check.Plausibility;
import org.thermobank.property.CircumstanceNote;
import org.thermobank.property.MeasurementKey;
import org.thermobank.store.Session;
import org.thermobank.store.ledger.DecisionRepository;
import org.thermobank.store.ledger.Editable;

/** How a table's rows differ from the points of its earlier copy. */
final class RowDifferences {
    /** A change to one cell of a row that stays. */
    record Edit(
            Editable field,
            long id,
            @Nullable Object from,
            @Nullable Object to) {}

    /** A row, with all of its data set that cannot be changed in place, since versions read it. */
    private record Row(
            EarlierCopy.Topic topic,
            MeasurementKey key,
            UncertaintyKind uncertainties,
            List<String> variables,
            @Nullable String circumstances) {
        static Row of(Series series, Measurement m) {
            return new Row(
                    EarlierCopy.Topic.of(series, m),
                    MeasurementKey.ofRow(series, m),
                    series.uncertaintyKind(),
                    series.variables().stream()
                            .map(one -> one.name()
                                    + one.phase()
                                    + (one.component() == null
                                            ? ""
                                            : series.components().get(one.component())))
                            .toList(),
                    CircumstanceNote.write(series.circumstances(), series.components()));
        }
    }

    /** The points that the table no longer has. */
    final List<Point> gone = new ArrayList<>();

    final List<Edit> edits = new ArrayList<>();
    /** A line for each point that is gone, changed or edited. */
    final List<String> lines = new ArrayList<>();
    /** A line for each row that is simply new. */
    final List<String> added = new ArrayList<>();

    private final Map<Long, List<DecisionRepository.Decision>> decisions;
    private final Map<Long, Optional<String>> replacedExclusions;
    private final Set<Long> comparedSets = new HashSet<>();

    RowDifferences(Session session, List<DataSet> table, List<Point> earlier) {
        decisions = session.decisions().of(earlier);
        replacedExclusions = session.amendments().replacedExclusions();
        Map<Row, Deque<Point>> unmatched = new HashMap<>();
        earlier.forEach(point -> unmatched
                .computeIfAbsent(Row.of(point.series(), point.measurement()), row -> new ArrayDeque<>())
                .add(point));
        Map<EarlierCopy.Topic, Deque<String>> fresh = new LinkedHashMap<>();
        for (DataSet data : table) {
            for (Measurement row : data.measurements()) {
                Point stored = unmatched
                        .getOrDefault(Row.of(data.series(), row), new ArrayDeque<>())
                        .poll();
                if (stored == null) {
                    fresh.computeIfAbsent(EarlierCopy.Topic.of(data.series(), row), topic -> new ArrayDeque<>())
                            .add(describe(data.series(), row));
                } else {
                    compare(data.series(), row, stored);
                }
            }
        }
        unmatched.values().stream()
                .flatMap(Deque::stream)
                .sorted(Comparator.comparingLong(Point::id))
                .forEach(gone::add);
        for (Point point : gone) {
            String old = describe(point.series(), point.measurement());
            String now = fresh.getOrDefault(
                            EarlierCopy.Topic.of(point.series(), point.measurement()), new ArrayDeque<>())
                    .poll();
            lines.add("point " + point.id() + ", " + old
                    + (now == null
                            ? ", is not in the file"
                            : now.equals(old) ? ", has other details in the file" : ", is " + now + " in the file"));
        }
        fresh.values().forEach(rows -> rows.forEach(row -> added.add(row + " is new")));
    }

    private static String describe(Series series, Measurement row) {
        return series.property().name() + " of " + series.system() + " " + row.describe(series.property());
    }

    private void compare(Series series, Measurement row, Point stored) {
        Measurement old = stored.measurement();
        String point = " of point " + stored.id();
        edit(Editable.POINT_UNCERTAINTY, stored.id(), "the uncertainty" + point, old.uncertainty(), row.uncertainty());
        edit(Editable.POINT_NOTE, stored.id(), "the note" + point, old.note(), row.note());
        boolean doubted = row.exclusion() == null
                && (Plausibility.isValueDoubted(stored.series(), old) || Plausibility.doubt(series, row) != null);
        if (!doubted && !isUsersDecision(stored)) {
            edit(Editable.POINT_EXCLUSION, stored.id(), "the exclusion" + point, old.exclusion(), row.exclusion());
        }
        if (comparedSets.add(stored.dataSetId())) {
            edit(
                    Editable.DATASET_NOTE,
                    stored.dataSetId(),
                    "the note of data set " + stored.dataSetId(),
                    stored.series().note(),
                    series.note());
        }
    }

    /** Tells whether a point is in or out otherwise than its table last had it. */
    boolean isUsersDecision(Point point) {
        List<DecisionRepository.Decision> own = decisions.get(point.id());
        return own != null
                && !replacedExclusions
                        .getOrDefault(point.id(), Optional.ofNullable(own.get(0).before()))
                        .equals(Optional.ofNullable(point.measurement().exclusion()));
    }

    /** Notes a cell that differs. */
    void edit(Editable field, long id, String what, @Nullable Object from, @Nullable Object to) {
        if (!Objects.equals(from, to)) {
            edits.add(new Edit(field, id, from, to));
            lines.add(what + ", " + text(from) + ", is " + text(to) + " in the file");
        }
    }

    private static String text(@Nullable Object cell) {
        return cell == null ? "none" : cell instanceof Double number ? Numbers.text(number) : "\"" + cell + "\"";
    }
}
