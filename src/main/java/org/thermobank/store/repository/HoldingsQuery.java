package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.CHEMICAL_SYSTEM;
import static org.thermobank.store.schema.Tables.DATASET;
import static org.thermobank.store.schema.Tables.EXPERIMENTAL_POINT;
import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FIT_DEFINITION;
import static org.thermobank.store.schema.Tables.SYSTEM_COMPONENT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record3;
import org.jooq.Record4;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.thermobank.data.Component;
import org.thermobank.data.Holdings;

/** Counts what the bank holds on a component. Only the entries shown have their points counted, so a large bank is as quick. */
public final class HoldingsQuery {

    /** How many of the bank's latest data sets and fits tell which systems were last added to. */
    private static final int LATEST = 300;

    private final DSLContext sql;

    public HoldingsQuery(DSLContext sql) {
        this.sql = sql;
    }

    /** Returns at most so many entries of each sort, from at most so many systems. */
    public Holdings of(Component component, int limit, int mostSystems) {
        Condition member = SYSTEM_COMPONENT.COMPONENT_ID.eq(component.id());
        int total = sql.fetchCount(SYSTEM_COMPONENT, member);
        List<Long> systems = Stream.concat(
                        total > mostSystems ? foremost(component) : Stream.empty(),
                        sql
                                .select(SYSTEM_COMPONENT.SYSTEM_ID)
                                .from(SYSTEM_COMPONENT)
                                .where(member)
                                .orderBy(SYSTEM_COMPONENT.COMPONENT_ID, SYSTEM_COMPONENT.SYSTEM_ID)
                                .limit(mostSystems)
                                .fetch(SYSTEM_COMPONENT.SYSTEM_ID)
                                .stream())
                .distinct()
                .limit(mostSystems)
                .toList();
        List<Record3<Long, String, Integer>> groups = dataSets(systems);
        List<Holdings.Entry> measurements = groups.stream()
                .limit(limit)
                .map(group -> points(group.value1(), group.value2()))
                .toList();
        List<Holdings.Entry> fits = fits(systems);
        int shown = Math.min(limit, fits.size());
        return new Holdings(
                measurements,
                groups.size() - measurements.size(),
                fits.subList(0, shown),
                fits.size() - shown,
                total - systems.size());
    }

    /** Returns the system of the pure substance, and those of its systems that were last added to. */
    private Stream<Long> foremost(Component component) {
        return Stream.of(
                        sql.fetchValues(sql.select(CHEMICAL_SYSTEM.ID)
                                .from(CHEMICAL_SYSTEM)
                                .where(CHEMICAL_SYSTEM.MEMBERS.eq(SystemRepository.members(List.of(component))))),
                        latest(component, DATASET.ID, DATASET.SYSTEM_ID, DSL.noCondition()),
                        latest(component, FIT_DEFINITION.ID, FIT_DEFINITION.SYSTEM_ID, FitConditions.FITTED))
                .flatMap(List::stream);
    }

    private List<Long> latest(Component component, TableField<?, Long> id, Field<Long> system, Condition wanted) {
        return sql.fetchValues(sql.select(system)
                .from(id.getTable())
                .where(id.ge(Batch.nextId(sql, id) - LATEST), wanted)
                .andExists(DSL.selectOne()
                        .from(SYSTEM_COMPONENT)
                        .where(SYSTEM_COMPONENT.COMPONENT_ID.eq(component.id()), SYSTEM_COMPONENT.SYSTEM_ID.eq(system)))
                .orderBy(id.desc()));
    }

    /** Returns each system and property with its number of data sets, the most first. */
    private List<Record3<Long, String, Integer>> dataSets(List<Long> systems) {
        List<Record3<Long, String, Integer>> groups = Chunks.fetch(
                systems,
                chunk -> sql.select(DATASET.SYSTEM_ID, DATASET.PROPERTY, DSL.count())
                        .from(DATASET)
                        .where(DATASET.SYSTEM_ID.in(chunk), ItemKind.DATASET.inUse(DATASET.ID))
                        .groupBy(DATASET.SYSTEM_ID, DATASET.PROPERTY)
                        .fetch());
        groups.sort(Comparator.comparing((Record3<Long, String, Integer> group) -> -group.value3())
                .thenComparing(group -> group.value1())
                .thenComparing(group -> group.value2()));
        return groups;
    }

    private Holdings.Entry points(long system, String property) {
        return sql.select(DSL.min(CHEMICAL_SYSTEM.NAME), DSL.count())
                .from(CHEMICAL_SYSTEM)
                .join(DATASET)
                .on(DATASET.SYSTEM_ID.eq(CHEMICAL_SYSTEM.ID))
                .join(EXPERIMENTAL_POINT)
                .on(EXPERIMENTAL_POINT.DATASET_ID.eq(DATASET.ID))
                .where(CHEMICAL_SYSTEM.ID.eq(system), DATASET.PROPERTY.eq(property))
                .and(ItemKind.DATASET.inUse(DATASET.ID))
                .and(ItemKind.POINT.inUse(EXPERIMENTAL_POINT.ID))
                .fetchSingle(row -> new Holdings.Entry(String.valueOf(row.value1()), property, row.value2()));
    }

    /** Returns the fits by system and family of models, the bank's own first. */
    private List<Holdings.Entry> fits(List<Long> systems) {
        List<Record4<String, String, String, Integer>> rows = Chunks.fetch(
                systems,
                chunk -> sql.select(FIT_DEFINITION.ORIGIN, CHEMICAL_SYSTEM.NAME, FIT_DEFINITION.MODEL, DSL.count())
                        .from(CHEMICAL_SYSTEM)
                        .join(FIT_DEFINITION)
                        .on(FIT_DEFINITION.SYSTEM_ID.eq(CHEMICAL_SYSTEM.ID))
                        .join(FIT)
                        .on(FIT.DEFINITION_ID.eq(FIT_DEFINITION.ID))
                        .where(CHEMICAL_SYSTEM.ID.in(chunk), FitConditions.ANSWERS)
                        .groupBy(FIT_DEFINITION.ORIGIN, CHEMICAL_SYSTEM.NAME, FIT_DEFINITION.MODEL)
                        .fetch());
        rows.sort(Comparator.comparing((Record4<String, String, String, Integer> row) -> row.value1())
                .thenComparing(row -> row.value2())
                .thenComparing(row -> row.value3()));
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        rows.forEach(row -> counts.merge(
                List.of(
                        row.value2(),
                        row.value1() + " "
                                + row.value3().substring(0, row.value3().indexOf('.'))),
                row.value4(),
                Integer::sum));
        return counts.entrySet().stream()
                .map(entry ->
                        new Holdings.Entry(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .toList();
    }
}
