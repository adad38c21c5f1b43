package org.thermobank.store.grid;

import static org.thermobank.store.schema.Tables.PROPERTY_BASIS;
import static org.thermobank.store.schema.Tables.PROPERTY_REVISION;
import static org.thermobank.store.schema.Tables.PROPERTY_RUN;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Prediction;
import org.thermobank.store.repository.Batch;
import org.thermobank.store.repository.Chunks;

/** The tables behind {@code v_property}. */
public final class PropertyRunRepository {

    private final DSLContext sql;

    public PropertyRunRepository(DSLContext sql) {
        this.sql = sql;
    }

    /** Tells whether the tables were filled by this revision of the code. */
    public boolean isOf(int revision) {
        return sql.fetchExists(PROPERTY_REVISION, PROPERTY_REVISION.REVISION.eq(revision));
    }

    /** Empties the tables, for a revision of the code to fill. */
    public void startOver(int revision) {
        Stream.of(PROPERTY_RUN, PROPERTY_BASIS, PROPERTY_REVISION)
                .forEach(table -> sql.deleteFrom(table).execute());
        sql.insertInto(PROPERTY_REVISION)
                .set(PROPERTY_REVISION.REVISION, revision)
                .execute();
    }

    /** Returns what the rows of some components were made from, by their ids; null for all. */
    public Map<Long, String> signatures(@Nullable Set<Long> components) {
        Map<Long, String> signatures = new HashMap<>();
        SubstanceChanges.among(
                        components,
                        PROPERTY_BASIS.COMPONENT_ID::in,
                        some -> sql.select(PROPERTY_BASIS.COMPONENT_ID, PROPERTY_BASIS.SIGNATURE)
                                .from(PROPERTY_BASIS)
                                .where(some)
                                .fetch())
                .forEach(row -> signatures.put(row.value1(), row.value2()));
        return signatures;
    }

    /** Deletes the rows of these components. */
    public void remove(Collection<Long> components) {
        Chunks.fetch(
                components,
                chunk -> List.of(
                        sql.deleteFrom(PROPERTY_RUN)
                                .where(PROPERTY_RUN.COMPONENT_ID.in(chunk))
                                .execute(),
                        sql.deleteFrom(PROPERTY_BASIS)
                                .where(PROPERTY_BASIS.COMPONENT_ID.in(chunk))
                                .execute()));
    }

    /** Stores the rows of components that have none, and what they were made from. */
    public void add(Map<Long, String> signatures, List<PropertyRun> runs) {
        Batch bases = new Batch(PROPERTY_BASIS, PROPERTY_BASIS.COMPONENT_ID, PROPERTY_BASIS.SIGNATURE);
        signatures.forEach((id, signature) -> bases.add(id, signature));
        bases.execute(sql);
        Batch rows = new Batch(
                PROPERTY_RUN,
                PROPERTY_RUN.COMPONENT_ID,
                PROPERTY_RUN.PROPERTY,
                PROPERTY_RUN.FIRST_STEP,
                PROPERTY_RUN.LAST_STEP,
                PROPERTY_RUN.PHASE,
                PROPERTY_RUN.UNIT,
                PROPERTY_RUN.SOURCE_KEY,
                PROPERTY_RUN.FLAGS,
                PROPERTY_RUN.AMOUNTS,
                PROPERTY_RUN.LOWS,
                PROPERTY_RUN.HIGHS);
        for (PropertyRun run : runs) {
            rows.add(
                    run.componentId(),
                    run.property().name(),
                    run.firstStep(),
                    run.firstStep() + run.values().size() - 1,
                    run.phase(),
                    run.property().unit(),
                    run.source(),
                    run.flags(),
                    array(run, Prediction::value),
                    array(run, Prediction::low),
                    array(run, Prediction::high));
        }
        rows.execute(sql);
    }

    private static Object array(PropertyRun run, Function<Prediction, @Nullable Double> number) {
        return run.values().stream().map(number).toArray(Double[]::new);
    }
}
