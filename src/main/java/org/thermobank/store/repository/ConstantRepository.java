package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FITTED_CONSTANT;
import static org.thermobank.store.schema.Tables.FIT_DEFINITION;
import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.IDENTIFIER;
import static org.thermobank.store.schema.Tables.PREFERENCE;
import static org.thermobank.store.schema.Tables.WITHDRAWN_ITEM;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Source;
import org.thermobank.data.Version;

/** The tables of constants, and of which are preferred. */
public final class ConstantRepository {
    private static final Field<Long> PRECEDENCE = DSL.coalesce(CONSTANT_SET.PRECEDENCE, CONSTANT_SET.ID.neg());

    private final DSLContext sql;

    public ConstantRepository(DSLContext sql) {
        this.sql = sql;
    }

    /** Stores a set whose source is stored. It becomes preferred only if it is the component's first of its kind, apart from the library's. */
    public long add(long componentId, ConstantSet set) {
        long id = ConstantTables.add(sql, componentId, set);
        sql.deleteFrom(PREFERENCE)
                .where(
                        PREFERENCE.COMPONENT_ID.eq(componentId),
                        PREFERENCE.KIND.eq(set.kind().key()))
                .andExists(DSL.selectOne()
                        .from(CONSTANT_SET)
                        .where(
                                CONSTANT_SET.ID.eq(PREFERENCE.SET_ID),
                                CONSTANT_SET.PRECEDENCE.lt(Precedence.LOWEST_OWN)))
                .execute();
        sql.insertInto(PREFERENCE)
                .set(PREFERENCE.COMPONENT_ID, componentId)
                .set(PREFERENCE.KIND, set.kind().key())
                .set(PREFERENCE.SET_ID, id)
                .onConflict(PREFERENCE.COMPONENT_ID, PREFERENCE.KIND)
                .doNothing()
                .execute();
        return id;
    }

    /** Stores sets of the library, and returns their ids. They take effect with the next settling. */
    public List<Long> addForLibrary(List<LibrarySet> sets) {
        return ConstantTables.addForLibrary(sql, sets);
    }

    /** Stores the sets that a version amounts to. If an earlier version's set of a kind is preferred, the new one takes its place. */
    public void addFitted(long componentId, List<ConstantSet> sets, Version version) {
        for (ConstantSet set : sets) {
            long id = add(componentId, set);
            succeed(
                    id,
                    sql.fetchValues(sql.select(FITTED_CONSTANT.SET_ID)
                            .from(FIT_VERSION)
                            .join(FITTED_CONSTANT)
                            .on(FIT_VERSION.ID.eq(FITTED_CONSTANT.VERSION_ID))
                            .join(CONSTANT_SET)
                            .on(CONSTANT_SET.ID.eq(FITTED_CONSTANT.SET_ID))
                            .where(
                                    FIT_VERSION.FIT_ID.eq(version.fit().id()),
                                    CONSTANT_SET.KIND.eq(set.kind().key()))));
            sql.insertInto(FITTED_CONSTANT)
                    .set(FITTED_CONSTANT.SET_ID, id)
                    .set(FITTED_CONSTANT.VERSION_ID, version.id())
                    .execute();
        }
        settle(componentId);
    }

    /** Gives a set the place of earlier ones in the order of preference. It takes effect with the next settling. */
    public void succeed(long setId, Collection<Long> earlier) {
        setPrecedence(
                setId,
                sql.fetchValue(
                        sql.select(DSL.max(PRECEDENCE)).from(CONSTANT_SET).where(CONSTANT_SET.ID.in(earlier))));
    }

    /** Makes a stored set the component's preferred one of its kind. */
    public void prefer(long componentId, ConstantSet set) {
        long highest = sql.fetchValue(
                sql.select(DSL.max(PRECEDENCE)).from(CONSTANT_SET).where(CONSTANT_SET.COMPONENT_ID.eq(componentId)));
        setPrecedence(set.id(), Math.max(0, highest) + 1);
        settle(componentId);
    }

    /** Tells whether a user has ever preferred a set. */
    public boolean isChosen(ConstantSet set) {
        return sql.fetchExists(CONSTANT_SET, CONSTANT_SET.ID.eq(set.id()).and(PRECEDENCE.gt(0L)));
    }

    private void setPrecedence(long setId, @Nullable Long precedence) {
        sql.update(CONSTANT_SET)
                .set(CONSTANT_SET.PRECEDENCE, precedence)
                .where(CONSTANT_SET.ID.eq(setId))
                .execute();
    }

    /** Works out anew which of a component's sets are in use and preferred. */
    public void settle(long componentId) {
        settle(CONSTANT_SET.COMPONENT_ID.eq(componentId));
    }

    /** As above, for all components. */
    public void settle() {
        settle(DSL.noCondition());
    }

    /** As above, for all sets that meet a condition on their component. The sets of a fit that no longer answers are not in use. */
    private void settle(Condition ofComponents) {
        Condition ofSets = WITHDRAWN_ITEM.KIND.eq(ItemKind.CONSTANT_SET.key());
        var ids = DSL.select(CONSTANT_SET.ID).from(CONSTANT_SET).where(ofComponents);
        sql.deleteFrom(WITHDRAWN_ITEM)
                .where(ofSets, WITHDRAWN_ITEM.AMENDMENT_ID.isNull(), WITHDRAWN_ITEM.ITEM_ID.in(ids))
                .execute();
        sql.insertInto(WITHDRAWN_ITEM, WITHDRAWN_ITEM.KIND, WITHDRAWN_ITEM.ITEM_ID)
                .select(DSL.select(DSL.inline(ItemKind.CONSTANT_SET.key()), CONSTANT_SET.ID)
                        .from(CONSTANT_SET)
                        .join(FITTED_CONSTANT)
                        .on(FITTED_CONSTANT.SET_ID.eq(CONSTANT_SET.ID))
                        .join(FIT_VERSION)
                        .on(FIT_VERSION.ID.eq(FITTED_CONSTANT.VERSION_ID))
                        .join(FIT)
                        .on(FIT.ID.eq(FIT_VERSION.FIT_ID))
                        .join(FIT_DEFINITION)
                        .on(FIT_DEFINITION.ID.eq(FIT.DEFINITION_ID))
                        .where(
                                ofComponents,
                                ItemKind.CONSTANT_SET.inUse(CONSTANT_SET.ID),
                                FitConditions.ANSWERS.not().or(isSuperseded())))
                .execute();
        sql.insertInto(WITHDRAWN_ITEM, WITHDRAWN_ITEM.KIND, WITHDRAWN_ITEM.ITEM_ID)
                .select(DSL.select(DSL.inline(ItemKind.CONSTANT_SET.key()), CONSTANT_SET.ID)
                        .from(CONSTANT_SET)
                        .where(ofComponents, isDisowned(), ItemKind.CONSTANT_SET.inUse(CONSTANT_SET.ID)))
                .execute();
        Map<List<Object>, Long> wanted = new HashMap<>();
        sql.select(CONSTANT_SET.COMPONENT_ID, CONSTANT_SET.KIND, CONSTANT_SET.ID)
                .from(CONSTANT_SET)
                .where(ofComponents, ItemKind.CONSTANT_SET.inUse(CONSTANT_SET.ID))
                .orderBy(PRECEDENCE, CONSTANT_SET.ID)
                .forEach(row -> wanted.put(List.of(row.value1(), row.value2()), row.value3()));
        for (var row : sql.select(PREFERENCE.COMPONENT_ID, PREFERENCE.KIND, PREFERENCE.SET_ID)
                .from(PREFERENCE)
                .where(PREFERENCE.SET_ID.in(ids))
                .fetch()) {
            if (!wanted.remove(List.<Object>of(row.value1(), row.value2()), row.value3())) {
                sql.deleteFrom(PREFERENCE)
                        .where(PREFERENCE.SET_ID.eq(row.value3()))
                        .execute();
            }
        }
        Batch missing = new Batch(PREFERENCE, PREFERENCE.COMPONENT_ID, PREFERENCE.KIND, PREFERENCE.SET_ID);
        wanted.forEach((key, id) -> missing.add(key.get(0), key.get(1), id));
        missing.execute(sql);
    }

    /** That a set is the library's, whose entry of that component has lapsed. */
    private static Condition isDisowned() {
        return CONSTANT_SET
                .SOURCE_ID
                .eq(SourceRepository.idOf(Source.LIBRARY))
                .andNotExists(DSL.selectOne()
                        .from(IDENTIFIER)
                        .where(
                                IDENTIFIER.COMPONENT_ID.eq(CONSTANT_SET.COMPONENT_ID),
                                IDENTIFIER.PRECEDENCE.lt(Precedence.LOWEST_OWN),
                                ItemKind.IDENTIFIER.inUse(IDENTIFIER.ID)));
    }

    /** An earlier version's constant must not be lent to a set that lacks it. Antoine curves lend nothing, and can still be preferred. */
    private static Condition isSuperseded() {
        var later = FIT_VERSION.as("newer");
        return CONSTANT_SET
                .KIND
                .notIn(ConstantKind.VAPOR_PRESSURE.key(), ConstantKind.SUBLIMATION_PRESSURE.key())
                .andExists(DSL.selectOne()
                        .from(later)
                        .where(later.FIT_ID.eq(FIT_VERSION.FIT_ID), later.VERSION.gt(FIT_VERSION.VERSION)));
    }

    /** Returns the components that have these sets. */
    public Set<Long> owners(Collection<Long> setIds) {
        return new TreeSet<>(Chunks.fetch(
                setIds,
                chunk -> sql.fetchValues(
                        sql.select(CONSTANT_SET.COMPONENT_ID).from(CONSTANT_SET).where(CONSTANT_SET.ID.in(chunk)))));
    }
}
