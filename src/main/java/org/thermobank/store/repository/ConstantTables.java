package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.ANTOINE_CONSTANT;
import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.CRITICAL_PROPERTY;
import static org.thermobank.store.schema.Tables.FITTED_CONSTANT;
import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.PREFERENCE;
import static org.thermobank.store.schema.Tables.SCALAR_CONSTANT;
import static org.thermobank.store.schema.Tables.SOURCE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;

/** Writes sets of constants to the tables of their kinds, and reads them back. */
final class ConstantTables {
    /** In the order of each kind's quantities. */
    private static final List<Field<Double>> CRITICAL_COLUMNS = List.of(
            CRITICAL_PROPERTY.TC_K,
            CRITICAL_PROPERTY.PC_PA,
            CRITICAL_PROPERTY.VC_M3_MOL,
            CRITICAL_PROPERTY.ZC,
            CRITICAL_PROPERTY.OMEGA);

    private static final List<Field<Double>> ANTOINE_COLUMNS = List.of(
            ANTOINE_CONSTANT.A,
            ANTOINE_CONSTANT.B,
            ANTOINE_CONSTANT.C,
            ANTOINE_CONSTANT.T_MIN_K,
            ANTOINE_CONSTANT.T_MAX_K);

    private final Batch sets = new Batch(
            CONSTANT_SET,
            CONSTANT_SET.COMPONENT_ID,
            CONSTANT_SET.KIND,
            CONSTANT_SET.SOURCE_ID,
            CONSTANT_SET.METHOD,
            CONSTANT_SET.NOTE,
            CONSTANT_SET.PRECEDENCE);
    private final Batch critical = new Batch(
            CRITICAL_PROPERTY,
            Stream.concat(CRITICAL_COLUMNS.stream(), Stream.of(CRITICAL_PROPERTY.SET_ID))
                    .toArray(Field<?>[]::new));
    private final Batch antoine = new Batch(
            ANTOINE_CONSTANT,
            Stream.concat(
                            ANTOINE_COLUMNS.stream(),
                            Stream.of(ANTOINE_CONSTANT.SET_ID, ANTOINE_CONSTANT.DEVIATION_PERCENT))
                    .toArray(Field<?>[]::new));
    private final Batch scalars = new Batch(
            SCALAR_CONSTANT,
            SCALAR_CONSTANT.SET_ID,
            SCALAR_CONSTANT.QUANTITY,
            SCALAR_CONSTANT.AMOUNT,
            SCALAR_CONSTANT.UNIT);
    private final Batch fitted = new Batch(FITTED_CONSTANT, FITTED_CONSTANT.SET_ID, FITTED_CONSTANT.VERSION_ID);

    private ConstantTables() {}

    static long add(DSLContext sql, long componentId, ConstantSet set) {
        ConstantTables tables = new ConstantTables();
        tables.addSet(
                componentId,
                set,
                sql.fetchValue(SourceRepository.idOf(set.source().key())),
                null);
        long id = tables.sets.executeForIds(sql).get(0);
        tables.addAmounts(id, set, null);
        tables.execute(sql);
        return id;
    }

    static List<Long> addForLibrary(DSLContext sql, List<LibrarySet> all) {
        ConstantTables tables = new ConstantTables();
        long source = sql.fetchValue(SourceRepository.idOf(Source.LIBRARY));
        all.forEach(one -> tables.addSet(one.componentId(), one.set(), source, Precedence.LIBRARY));
        List<Long> ids = tables.sets.executeForIds(sql);
        for (int i = 0; i < all.size(); i++) {
            LibrarySet one = all.get(i);
            tables.addAmounts(ids.get(i), one.set(), one.deviationPercent());
            if (one.versionId() != null) {
                tables.fitted.add(ids.get(i), one.versionId());
            }
        }
        tables.execute(sql);
        return ids;
    }

    private void addSet(long componentId, ConstantSet set, long sourceId, @Nullable Long precedence) {
        sets.add(componentId, set.kind().key(), sourceId, set.method(), set.note(), precedence);
    }

    private void addAmounts(long id, ConstantSet set, @Nullable Double deviationPercent) {
        List<@Nullable Object> row = new ArrayList<>();
        set.kind().quantities().forEach(quantity -> row.add(set.amounts().get(quantity)));
        row.add(id);
        if (set.kind() == ConstantKind.CRITICAL) {
            critical.add(row.toArray());
        } else if (set.kind().isAntoine()) {
            row.add(deviationPercent);
            antoine.add(row.toArray());
        } else {
            set.amounts().forEach((quantity, amount) -> scalars.add(id, quantity.key(), amount, quantity.unit()));
        }
    }

    private void execute(DSLContext sql) {
        List.of(critical, antoine, scalars, fitted).forEach(batch -> batch.execute(sql));
    }

    private static List<Field<Double>> columns(ConstantKind kind) {
        if (kind.isAntoine()) {
            return ANTOINE_COLUMNS;
        }
        return kind == ConstantKind.CRITICAL ? CRITICAL_COLUMNS : List.of();
    }

    /** Returns the sets in use of each of these components, in the order stored, with the library's last. */
    static Map<Long, List<ConstantSet>> of(DSLContext sql, Collection<Long> componentIds) {
        Map<Long, List<ConstantSet>> sets = new HashMap<>();
        for (List<Record> rows : Chunks.<Long, List<Record>>fetch(componentIds, chunk -> rowsBySet(sql, chunk))) {
            sets.computeIfAbsent(rows.get(0).get(CONSTANT_SET.COMPONENT_ID), id -> new ArrayList<>())
                    .add(read(rows));
        }
        sets.values().forEach(own -> own.sort(Comparator.comparing(ConstantSet::belongsToLibrary)));
        return sets;
    }

    private static Collection<? extends List<Record>> rowsBySet(DSLContext sql, List<Long> componentIds) {
        return sql.select(CONSTANT_SET.fields())
                .select(SOURCE.SOURCE_KEY, SOURCE.CITATION, SOURCE.DOI, PREFERENCE.SET_ID, FIT_VERSION.FIT_ID)
                .select(SCALAR_CONSTANT.QUANTITY, SCALAR_CONSTANT.AMOUNT)
                .select(CRITICAL_COLUMNS)
                .select(ANTOINE_COLUMNS)
                .from(CONSTANT_SET)
                .join(SOURCE)
                .on(SOURCE.ID.eq(CONSTANT_SET.SOURCE_ID))
                .leftJoin(PREFERENCE)
                .on(PREFERENCE.SET_ID.eq(CONSTANT_SET.ID))
                .leftJoin(CRITICAL_PROPERTY)
                .on(CRITICAL_PROPERTY.SET_ID.eq(CONSTANT_SET.ID))
                .leftJoin(ANTOINE_CONSTANT)
                .on(ANTOINE_CONSTANT.SET_ID.eq(CONSTANT_SET.ID))
                .leftJoin(SCALAR_CONSTANT)
                .on(SCALAR_CONSTANT.SET_ID.eq(CONSTANT_SET.ID))
                .leftJoin(FITTED_CONSTANT)
                .on(FITTED_CONSTANT.SET_ID.eq(CONSTANT_SET.ID))
                .leftJoin(FIT_VERSION)
                .on(FIT_VERSION.ID.eq(FITTED_CONSTANT.VERSION_ID))
                .where(CONSTANT_SET.COMPONENT_ID.in(componentIds), ItemKind.CONSTANT_SET.inUse(CONSTANT_SET.ID))
                .orderBy(CONSTANT_SET.ID)
                .fetchGroups(CONSTANT_SET.ID)
                .values();
    }

    private static ConstantSet read(List<Record> rows) {
        Record first = rows.get(0);
        ConstantKind kind = ConstantKind.of(first.get(CONSTANT_SET.KIND));
        Map<Quantity, Double> amounts = new EnumMap<>(Quantity.class);
        List<Field<Double>> columns = columns(kind);
        for (int i = 0; i < columns.size(); i++) {
            Double amount = first.get(columns.get(i));
            if (amount != null) {
                amounts.put(kind.quantities().get(i), amount);
            }
        }
        if (columns.isEmpty()) {
            rows.forEach(row ->
                    amounts.put(Quantity.of(row.get(SCALAR_CONSTANT.QUANTITY)), row.get(SCALAR_CONSTANT.AMOUNT)));
        }
        return new ConstantSet(
                first.get(CONSTANT_SET.ID),
                kind,
                amounts,
                SourceRepository.read(first),
                first.get(CONSTANT_SET.METHOD),
                first.get(CONSTANT_SET.NOTE),
                first.get(PREFERENCE.SET_ID) != null,
                first.get(FIT_VERSION.FIT_ID));
    }
}
