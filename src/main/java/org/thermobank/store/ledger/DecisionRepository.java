package org.thermobank.store.ledger;

import static org.thermobank.store.schema.Tables.EXPERIMENTAL_POINT;
import static org.thermobank.store.schema.Tables.POINT_CORRECTION;
import static org.thermobank.store.schema.Tables.POINT_DECISION;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Point;
import org.thermobank.store.repository.Chunks;

/** The tables of what users have decided about points: exclusions and corrections. */
public final class DecisionRepository {
    private final DSLContext sql;

    /**
     * One exclusion or inclusion.
     *
     * @param before the point's exclusion until then
     * @param scope the data set or source, if the decision was for all its points
     */
    public record Decision(
            @Nullable String before,
            @Nullable String after,
            @Nullable String scope) {}

    public DecisionRepository(DSLContext sql) {
        this.sql = sql;
    }

    /** Takes a point out of fits for a reason, or puts it back for null, and logs the decision. */
    public void setExclusion(Point point, @Nullable String reason, @Nullable String scope) {
        sql.update(EXPERIMENTAL_POINT)
                .set(EXPERIMENTAL_POINT.EXCLUSION, reason)
                .where(EXPERIMENTAL_POINT.ID.eq(point.id()))
                .execute();
        sql.insertInto(POINT_DECISION)
                .set(POINT_DECISION.POINT_ID, point.id())
                .set(POINT_DECISION.EXCLUSION_BEFORE, point.measurement().exclusion())
                .set(POINT_DECISION.EXCLUSION_AFTER, reason)
                .set(POINT_DECISION.SCOPE, scope)
                .set(POINT_DECISION.CREATED_AT, OffsetDateTime.now(ZoneOffset.UTC))
                .execute();
    }

    /** Returns the decisions on those of these points that have any, oldest first. */
    public Map<Long, List<Decision>> of(List<Point> points) {
        Map<Long, List<Decision>> decisions = new HashMap<>();
        Chunks.fetch(
                        points.stream().map(Point::id).toList(),
                        chunk -> sql.selectFrom(POINT_DECISION)
                                .where(POINT_DECISION.POINT_ID.in(chunk))
                                .orderBy(POINT_DECISION.ID)
                                .fetch())
                .forEach(row -> decisions
                        .computeIfAbsent(row.get(POINT_DECISION.POINT_ID), id -> new ArrayList<>())
                        .add(new Decision(
                                row.get(POINT_DECISION.EXCLUSION_BEFORE),
                                row.get(POINT_DECISION.EXCLUSION_AFTER),
                                row.get(POINT_DECISION.SCOPE))));
        return decisions;
    }

    /** Returns the decision to which each of these points owes its exclusion. One that an import excluded has none. */
    public Map<Long, Decision> excluding(List<Point> points) {
        Map<Long, List<Decision>> all = of(points);
        Map<Long, Decision> found = new HashMap<>();
        for (Point point : points) {
            all.getOrDefault(point.id(), List.of()).stream()
                    .filter(one -> point.excluded()
                            && Objects.equals(one.after(), point.measurement().exclusion()))
                    .forEach(one -> found.put(point.id(), one));
        }
        return found;
    }

    /** Records that one point is the corrected copy of another. */
    public void addCorrection(long originalId, long copyId) {
        sql.insertInto(POINT_CORRECTION)
                .set(POINT_CORRECTION.ORIGINAL_ID, originalId)
                .set(POINT_CORRECTION.COPY_ID, copyId)
                .execute();
    }

    /** Returns the original of every corrected copy, by the copy's id. */
    public Map<Long, Long> originals() {
        return sql.selectFrom(POINT_CORRECTION).fetchMap(POINT_CORRECTION.COPY_ID, POINT_CORRECTION.ORIGINAL_ID);
    }
}
