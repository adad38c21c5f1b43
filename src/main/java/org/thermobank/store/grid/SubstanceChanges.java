package org.thermobank.store.grid;

import static org.thermobank.store.schema.Tables.CHEMICAL_SYSTEM;
import static org.thermobank.store.schema.Tables.COMPONENT;
import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FIT_DEFINITION;
import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.IDENTIFIER;
import static org.thermobank.store.schema.Tables.PREFERENCE;
import static org.thermobank.store.schema.Tables.SEED_EDITION;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.thermobank.store.repository.Batch;
import org.thermobank.store.repository.Chunks;
import org.thermobank.store.repository.ItemKind;

/** Tells from the tables alone which pure substances may have changed, and what each one's answers rest on. */
public final class SubstanceChanges {

    private static final Condition PURE = CHEMICAL_SYSTEM.MEMBERS.notLike("% %");

    private final DSLContext sql;

    /**
     * How far the tables had got at one moment. Ids only rise, so a later row of this transaction has a higher one, whatever others commit.
     *
     * @param choices the user's preferences
     */
    public record Marks(long version, long constantSet, long identifier, int seeds, Set<Choice> choices) {}

    /** A preferred definition or set of constants of a component. */
    public record Choice(long componentId, ItemKind kind, long id, long precedence) {}

    /**
     * What a component's answers rest on.
     *
     * @param facts its identifiers, constants, versions and choices; equal for equal answers
     * @param definitions the ids of those in use that have a version
     */
    public record Basis(String name, SortedSet<String> facts, SortedSet<Long> definitions) {}

    public SubstanceChanges(DSLContext sql) {
        this.sql = sql;
    }

    /** Reads only the ends of indexes, and the few rows that a user has preferred. */
    public Marks marks() {
        Set<Choice> choices = new HashSet<>();
        // The upper bound keeps H2 from reading on through the NULLs.
        sql.select(CONSTANT_SET.COMPONENT_ID, CONSTANT_SET.ID, CONSTANT_SET.PRECEDENCE)
                .from(CONSTANT_SET)
                .where(CONSTANT_SET.PRECEDENCE.between(1L, Long.MAX_VALUE))
                .forEach(row ->
                        choices.add(new Choice(row.value1(), ItemKind.CONSTANT_SET, row.value2(), row.value3())));
        sql.select(pureMember(), FIT_DEFINITION.ID, FIT_DEFINITION.PRECEDENCE)
                .from(FIT_DEFINITION)
                .where(FIT_DEFINITION.PRECEDENCE.between(Long.MIN_VALUE, Long.MAX_VALUE))
                .forEach(row -> Optional.ofNullable(row.value1())
                        .ifPresent(member -> choices.add(
                                new Choice(Long.parseLong(member), ItemKind.DEFINITION, row.value2(), row.value3()))));
        return new Marks(
                Batch.nextId(sql, FIT_VERSION.ID),
                Batch.nextId(sql, CONSTANT_SET.ID),
                Batch.nextId(sql, IDENTIFIER.ID),
                sql.fetchCount(SEED_EDITION),
                choices);
    }

    /** Returns the id of the only member of a definition's system, as a subquery, which leaves the database one order of joining. */
    private static Field<String> pureMember() {
        return DSL.field(DSL.select(CHEMICAL_SYSTEM.MEMBERS)
                .from(CHEMICAL_SYSTEM)
                .where(CHEMICAL_SYSTEM.ID.eq(FIT_DEFINITION.SYSTEM_ID), PURE));
    }

    /** Returns the components that have got a version, constants, an identifier or another preference between two moments. */
    public Set<Long> between(Marks before, Marks now) {
        Set<Long> components = new TreeSet<>();
        Stream.concat(before.choices().stream(), now.choices().stream())
                .filter(choice ->
                        before.choices().contains(choice) != now.choices().contains(choice))
                .forEach(choice -> components.add(choice.componentId()));
        components.addAll(sql.fetchValues(sql.select(CONSTANT_SET.COMPONENT_ID)
                .from(CONSTANT_SET)
                .where(CONSTANT_SET.ID.ge(before.constantSet()))));
        components.addAll(sql.fetchValues(
                sql.select(IDENTIFIER.COMPONENT_ID).from(IDENTIFIER).where(IDENTIFIER.ID.ge(before.identifier()))));
        // Outer joins keep H2 to this order, which reads only the new rows.
        sql.select(pureMember())
                .from(FIT_VERSION)
                .leftJoin(FIT)
                .on(FIT.ID.eq(FIT_VERSION.FIT_ID))
                .leftJoin(FIT_DEFINITION)
                .on(FIT_DEFINITION.ID.eq(FIT.DEFINITION_ID))
                .where(FIT_VERSION.ID.ge(before.version()))
                .forEach(row ->
                        Optional.ofNullable(row.value1()).ifPresent(member -> components.add(Long.valueOf(member))));
        return components;
    }

    /** Returns the basis of those of some components that are in use and have constants or versions, by their ids; null for all. */
    public Map<Long, Basis> bases(@Nullable Set<Long> components) {
        Map<Long, Basis> bases = new TreeMap<>();
        among(
                        components,
                        COMPONENT.ID::in,
                        some -> sql.select(
                                        COMPONENT.ID,
                                        COMPONENT.NAME,
                                        COMPONENT.CAS,
                                        COMPONENT.INCHIKEY,
                                        COMPONENT.FORMULA)
                                .from(COMPONENT)
                                .where(some, ItemKind.COMPONENT.inUse(COMPONENT.ID))
                                .fetch())
                .forEach(row -> bases.put(
                        row.value1(),
                        new Basis(
                                row.value2(),
                                new TreeSet<>(List.of(row.intoList().toString())),
                                new TreeSet<>())));
        among(
                        components,
                        CONSTANT_SET.COMPONENT_ID::in,
                        some -> sql.select(
                                        CONSTANT_SET.COMPONENT_ID,
                                        CONSTANT_SET.ID,
                                        CONSTANT_SET.PRECEDENCE.gt(0L),
                                        PREFERENCE.SET_ID)
                                .from(CONSTANT_SET)
                                .leftJoin(PREFERENCE)
                                .on(PREFERENCE.SET_ID.eq(CONSTANT_SET.ID))
                                .where(some, ItemKind.CONSTANT_SET.inUse(CONSTANT_SET.ID))
                                .fetch())
                .forEach(row -> Optional.ofNullable(bases.get(row.value1()))
                        .ifPresent(basis -> basis.facts()
                                .add("set " + row.value2() + " " + Boolean.TRUE.equals(row.value3()) + " "
                                        + row.value4())));
        among(
                        components,
                        ids -> CHEMICAL_SYSTEM.MEMBERS.in(
                                ids.stream().map(String::valueOf).toList()),
                        some -> sql.select(
                                        CHEMICAL_SYSTEM.MEMBERS,
                                        FIT_DEFINITION.ID,
                                        FIT_DEFINITION.PRECEDENCE,
                                        FIT_VERSION.ID)
                                .from(CHEMICAL_SYSTEM)
                                .leftJoin(FIT_DEFINITION)
                                .on(FIT_DEFINITION.SYSTEM_ID.eq(CHEMICAL_SYSTEM.ID))
                                .leftJoin(FIT)
                                .on(FIT.DEFINITION_ID.eq(FIT_DEFINITION.ID))
                                .leftJoin(FIT_VERSION)
                                .on(FIT_VERSION.FIT_ID.eq(FIT.ID))
                                .where(
                                        some,
                                        PURE,
                                        FIT_VERSION.ID.isNotNull(),
                                        ItemKind.DEFINITION.inUse(FIT_DEFINITION.ID),
                                        ItemKind.VERSION.inUse(FIT_VERSION.ID))
                                .fetch())
                .forEach(row -> Optional.ofNullable(bases.get(Long.valueOf(row.value1())))
                        .ifPresent(basis -> {
                            basis.facts().add("version " + row.value4() + " " + row.value3());
                            basis.definitions().add(row.value2());
                        }));
        bases.values().removeIf(basis -> basis.facts().size() == 1);
        return bases;
    }

    /** Runs a query for some components, or for null for all. */
    static <T> List<T> among(
            @Nullable Set<Long> components, Function<List<Long>, Condition> in, Function<Condition, List<T>> query) {
        return components == null
                ? query.apply(DSL.noCondition())
                : Chunks.fetch(components, chunk -> query.apply(in.apply(chunk)));
    }
}
