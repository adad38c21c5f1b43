package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.CHEMICAL_SYSTEM;
import static org.thermobank.store.schema.Tables.DATASET;
import static org.thermobank.store.schema.Tables.EXPERIMENTAL_POINT;
import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FIT_DEFINITION;
import static org.thermobank.store.schema.Tables.SYSTEM_COMPONENT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.thermobank.data.Component;
import org.thermobank.data.Holdings;

/** Counts what the bank holds on a component. Only the entries shown have their points counted, so a large bank is as quick. */
public final class HoldingsQuery {
    private final DSLContext sql;

    public HoldingsQuery(DSLContext sql) {
        this.sql = sql;
    }

    /** Returns at most so many entries of each sort. */
    public Holdings of(Component component, int limit) {
        var groups = sql.select(DATASET.SYSTEM_ID, DATASET.PROPERTY)
                .from(SYSTEM_COMPONENT)
                .join(DATASET)
                .on(DATASET.SYSTEM_ID.eq(SYSTEM_COMPONENT.SYSTEM_ID))
                .where(SYSTEM_COMPONENT.COMPONENT_ID.eq(component.id()), ItemKind.DATASET.inUse(DATASET.ID))
                .groupBy(DATASET.SYSTEM_ID, DATASET.PROPERTY)
                .orderBy(DSL.count().desc(), DATASET.SYSTEM_ID, DATASET.PROPERTY)
                .fetch();
        List<Holdings.Entry> measurements = groups.stream()
                .limit(limit)
                .map(group -> sql.select(DSL.min(CHEMICAL_SYSTEM.NAME), DSL.count())
                        .from(CHEMICAL_SYSTEM)
                        .join(DATASET)
                        .on(DATASET.SYSTEM_ID.eq(CHEMICAL_SYSTEM.ID))
                        .join(EXPERIMENTAL_POINT)
                        .on(EXPERIMENTAL_POINT.DATASET_ID.eq(DATASET.ID))
                        .where(CHEMICAL_SYSTEM.ID.eq(group.value1()), DATASET.PROPERTY.eq(group.value2()))
                        .and(ItemKind.DATASET.inUse(DATASET.ID))
                        .and(ItemKind.POINT.inUse(EXPERIMENTAL_POINT.ID))
                        .fetchSingle(
                                row -> new Holdings.Entry(String.valueOf(row.value1()), group.value2(), row.value2())))
                .toList();

        Field<String> model = FIT_DEFINITION.MODEL;
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        sql.select(CHEMICAL_SYSTEM.NAME, FIT_DEFINITION.ORIGIN, model, DSL.count())
                .from(SYSTEM_COMPONENT)
                .join(FIT_DEFINITION)
                .on(FIT_DEFINITION.SYSTEM_ID.eq(SYSTEM_COMPONENT.SYSTEM_ID))
                .join(FIT)
                .on(FIT.DEFINITION_ID.eq(FIT_DEFINITION.ID))
                .join(CHEMICAL_SYSTEM)
                .on(CHEMICAL_SYSTEM.ID.eq(SYSTEM_COMPONENT.SYSTEM_ID))
                .where(SYSTEM_COMPONENT.COMPONENT_ID.eq(component.id()), FitConditions.ANSWERS)
                .groupBy(CHEMICAL_SYSTEM.NAME, FIT_DEFINITION.ORIGIN, model)
                .orderBy(FIT_DEFINITION.ORIGIN, CHEMICAL_SYSTEM.NAME, model)
                .forEach(row -> counts.merge(
                        List.of(
                                row.value1(),
                                row.value2() + " "
                                        + row.value3().substring(0, row.value3().indexOf('.'))),
                        row.value4(),
                        Integer::sum));
        List<Holdings.Entry> fits = counts.entrySet().stream()
                .limit(limit)
                .map(entry ->
                        new Holdings.Entry(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .toList();
        return new Holdings(measurements, groups.size() - measurements.size(), fits, counts.size() - fits.size());
    }
}
