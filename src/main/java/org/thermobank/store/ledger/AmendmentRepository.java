package org.thermobank.store.ledger;

import static org.thermobank.store.schema.Tables.AMENDMENT;
import static org.thermobank.store.schema.Tables.AMENDMENT_EDIT;
import static org.thermobank.store.schema.Tables.AMENDMENT_ITEM;
import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.EXPERIMENTAL_POINT;
import static org.thermobank.store.schema.Tables.FILE_IMPORT;
import static org.thermobank.store.schema.Tables.IDENTIFIER;
import static org.thermobank.store.schema.Tables.SYSTEM_COMPONENT;
import static org.thermobank.store.schema.Tables.WITHDRAWN_ITEM;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record2;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.store.repository.Batch;
import org.thermobank.store.repository.ComponentRepository;
import org.thermobank.store.repository.ItemKind;
import org.thermobank.store.repository.SystemRepository;

/** The tables of amendments. After changing any, {@link #settle} makes the rest of the bank follow. */
public final class AmendmentRepository {
    /** What a merge takes off a precedence, so that all that the other component had comes first. */
    private static final long MERGED = 1L << 40;

    private final DSLContext sql;
    private final SystemRepository systems;
    private final Runnable settled;

    /** Takes what to run after each settling. */
    public AmendmentRepository(DSLContext sql, SystemRepository systems, Runnable settled) {
        this.sql = sql;
        this.settled = settled;
        this.systems = systems;
    }

    /** Stores an amendment that does nothing yet, and returns its id. */
    public long add(Amendment.Scope scope, long target, String reason) {
        return sql.insertInto(AMENDMENT)
                .set(AMENDMENT.SCOPE, Words.of(scope))
                .set(AMENDMENT.TARGET_ID, target)
                .set(AMENDMENT.REASON, reason)
                .set(AMENDMENT.LAST_POINT_ID, Batch.nextId(sql, EXPERIMENTAL_POINT.ID) - 1)
                .set(AMENDMENT.LAST_IMPORT_ID, Batch.nextId(sql, FILE_IMPORT.ID) - 1)
                .set(AMENDMENT.CREATED_AT, OffsetDateTime.now(ZoneOffset.UTC))
                .set(AMENDMENT.IN_FORCE, true)
                .returningResult(AMENDMENT.ID)
                .fetchSingle()
                .value1();
    }

    /** Makes an amendment take items out of use. */
    public void cover(long amendment, ItemKind kind, Collection<Long> ids) {
        Batch batch =
                new Batch(AMENDMENT_ITEM, AMENDMENT_ITEM.AMENDMENT_ID, AMENDMENT_ITEM.KIND, AMENDMENT_ITEM.ITEM_ID);
        new TreeSet<>(ids).forEach(id -> batch.add(amendment, kind.key(), id));
        batch.execute(sql);
    }

    /** Changes one value for as long as an amendment is in force. */
    public void edit(long amendment, Editable field, long id, @Nullable Object from, @Nullable Object to) {
        String before = Objects.toString(from, null);
        String after = Objects.toString(to, null);
        sql.insertInto(AMENDMENT_EDIT)
                .set(AMENDMENT_EDIT.AMENDMENT_ID, amendment)
                .set(AMENDMENT_EDIT.FIELD, field.key())
                .set(AMENDMENT_EDIT.ITEM_ID, id)
                .set(AMENDMENT_EDIT.OLD_TEXT, before)
                .set(AMENDMENT_EDIT.NEW_TEXT, after)
                .execute();
        field.change(sql, id, before, after);
    }

    /** Gives one component's systems, constants and identifiers to another, and returns the amendment that does so. */
    public long merge(Component component, Component into) {
        long id = add(Amendment.Scope.MERGE, component.id(), component.name() + " was merged into " + into.name());
        sql.update(AMENDMENT)
                .set(AMENDMENT.INTO_ID, into.id())
                .where(AMENDMENT.ID.eq(id))
                .execute();
        var holding = DSL.select(SYSTEM_COMPONENT.SYSTEM_ID).from(SYSTEM_COMPONENT);
        sql.fetchValues(holding.where(SYSTEM_COMPONENT.COMPONENT_ID.eq(component.id()))
                        .except(DSL.select(SYSTEM_COMPONENT.SYSTEM_ID)
                                .from(SYSTEM_COMPONENT)
                                .where(SYSTEM_COMPONENT.COMPONENT_ID.eq(into.id()))))
                .forEach(system -> edit(id, Editable.SYSTEM_MEMBER, system, component.id(), into.id()));
        for (var row : sql.select(CONSTANT_SET.ID, CONSTANT_SET.PRECEDENCE)
                .from(CONSTANT_SET)
                .where(CONSTANT_SET.COMPONENT_ID.eq(component.id()))
                .fetch()) {
            edit(id, Editable.CONSTANT_OWNER, row.value1(), component.id(), into.id());
            edit(id, Editable.CONSTANT_PRECEDENCE, row.value1(), row.value2(), lowered(row));
        }
        for (var row : sql.select(IDENTIFIER.ID, IDENTIFIER.PRECEDENCE)
                .from(IDENTIFIER)
                .where(IDENTIFIER.COMPONENT_ID.eq(component.id()))
                .fetch()) {
            edit(id, Editable.IDENTIFIER_OWNER, row.value1(), component.id(), into.id());
            edit(id, Editable.IDENTIFIER_PRECEDENCE, row.value1(), row.value2(), lowered(row));
        }
        return id;
    }

    private static long lowered(Record2<Long, Long> idAndPrecedence) {
        return Objects.requireNonNullElse(idAndPrecedence.value2(), -idAndPrecedence.value1()) - MERGED;
    }

    /** Returns the first merge in force that moved a component of this name. */
    public Optional<Amendment> mergeOf(String name) {
        String key = ComponentRepository.searchKey(name);
        return inForce(Amendment.Scope.MERGE).stream()
                .filter(merge -> sql
                        .select(IDENTIFIER.SPELLING)
                        .from(AMENDMENT_EDIT)
                        .join(IDENTIFIER)
                        .on(IDENTIFIER.ID.eq(AMENDMENT_EDIT.ITEM_ID))
                        .where(
                                AMENDMENT_EDIT.AMENDMENT_ID.eq(merge.id()),
                                AMENDMENT_EDIT.FIELD.eq(Editable.IDENTIFIER_OWNER.key()))
                        .fetch(IDENTIFIER.SPELLING)
                        .stream()
                        .anyMatch(spelling ->
                                ComponentRepository.searchKey(spelling).equals(key)))
                .findFirst();
    }

    /** Returns the systems that hold a component only through a merge. Nothing new may go into them, since an unmerge takes them away. */
    public Set<Long> mergedSystems() {
        return sql.select(AMENDMENT_EDIT.ITEM_ID)
                .from(AMENDMENT)
                .join(AMENDMENT_EDIT)
                .on(AMENDMENT_EDIT.AMENDMENT_ID.eq(AMENDMENT.ID))
                .where(
                        AMENDMENT.INTO_ID.isNotNull(),
                        AMENDMENT.IN_FORCE.isTrue(),
                        AMENDMENT_EDIT.FIELD.eq(Editable.SYSTEM_MEMBER.key()))
                .fetchSet(AMENDMENT_EDIT.ITEM_ID);
    }

    /** Returns the amendments of one scope that are in force, oldest first. */
    public List<Amendment> inForce(Amendment.Scope scope) {
        return where(AMENDMENT.SCOPE.eq(Words.of(scope)).and(AMENDMENT.IN_FORCE.isTrue()));
    }

    /** Returns the amendment in force with this scope and target. */
    public Optional<Amendment> inForce(Amendment.Scope scope, long target) {
        return inForce(scope).stream().filter(one -> one.target() == target).findFirst();
    }

    /** Returns the amendment by which an item is out of use. */
    public Optional<Amendment> causeOf(ItemKind kind, long id) {
        return where(AMENDMENT.ID.in(DSL.select(WITHDRAWN_ITEM.AMENDMENT_ID)
                        .from(WITHDRAWN_ITEM)
                        .where(WITHDRAWN_ITEM.KIND.eq(kind.key()), WITHDRAWN_ITEM.ITEM_ID.eq(id))))
                .stream()
                .findFirst();
    }

    /** Returns the ids of one kind that are out of use. */
    public Set<Long> withdrawn(ItemKind kind) {
        return sql.select(WITHDRAWN_ITEM.ITEM_ID)
                .from(WITHDRAWN_ITEM)
                .where(WITHDRAWN_ITEM.KIND.eq(kind.key()))
                .fetchSet(WITHDRAWN_ITEM.ITEM_ID);
    }

    /** Returns how many points are out of use, singly or with their data sets. */
    public long withdrawnPoints() {
        return sql.fetchCount(WITHDRAWN_ITEM, WITHDRAWN_ITEM.KIND.eq(ItemKind.POINT.key()))
                + (long) sql.fetchCount(
                        WITHDRAWN_ITEM
                                .join(EXPERIMENTAL_POINT)
                                .on(EXPERIMENTAL_POINT.DATASET_ID.eq(WITHDRAWN_ITEM.ITEM_ID)),
                        WITHDRAWN_ITEM
                                .KIND
                                .eq(ItemKind.DATASET.key())
                                .and(ItemKind.POINT.inUse(EXPERIMENTAL_POINT.ID)));
    }

    /** Returns the ids of one kind that an amendment names. */
    public List<Long> covered(long amendment, ItemKind kind) {
        return sql.fetchValues(sql.select(AMENDMENT_ITEM.ITEM_ID)
                .from(AMENDMENT_ITEM)
                .where(AMENDMENT_ITEM.AMENDMENT_ID.eq(amendment), AMENDMENT_ITEM.KIND.eq(kind.key())));
    }

    /** Returns the exclusion that the latest replacement in force gave each point that it changed; an empty one for none. */
    public Map<Long, Optional<String>> replacedExclusions() {
        Map<Long, Optional<String>> exclusions = new HashMap<>();
        sql.select(AMENDMENT_EDIT.ITEM_ID, AMENDMENT_EDIT.NEW_TEXT)
                .from(AMENDMENT)
                .join(AMENDMENT_EDIT)
                .on(AMENDMENT_EDIT.AMENDMENT_ID.eq(AMENDMENT.ID))
                .where(
                        AMENDMENT.SCOPE.eq(Words.of(Amendment.Scope.REPLACEMENT)),
                        AMENDMENT.IN_FORCE.isTrue(),
                        AMENDMENT_EDIT.FIELD.eq(Editable.POINT_EXCLUSION.key()))
                .orderBy(AMENDMENT_EDIT.ID)
                .forEach(row -> exclusions.put(row.value1(), Optional.ofNullable(row.value2())));
        return exclusions;
    }

    public void reverse(Amendment amendment) {
        sql.update(AMENDMENT)
                .set(AMENDMENT.REVERSED_AT, OffsetDateTime.now(ZoneOffset.UTC))
                .where(AMENDMENT.ID.eq(amendment.id()))
                .execute();
    }

    /** Frees a definition from every amendment that has ended it. */
    public void release(long definitionId) {
        inForce(Amendment.Scope.RETIREMENT, definitionId).ifPresent(this::reverse);
        sql.deleteFrom(AMENDMENT_ITEM)
                .where(AMENDMENT_ITEM.KIND.eq(ItemKind.DEFINITION.key()), AMENDMENT_ITEM.ITEM_ID.eq(definitionId))
                .and(AMENDMENT_ITEM.AMENDMENT_ID.in(DSL.select(AMENDMENT.ID)
                        .from(AMENDMENT)
                        .where(AMENDMENT.SCOPE.ne(Words.of(Amendment.Scope.RETIREMENT)))))
                .execute();
    }

    /**
     * Works out anew what is in use, which constants are preferred and what each component is called.
     *
     * @throws BadInputException if two components would then share a name or a CAS number
     */
    public void settle() {
        new Settlement(sql).run();
        systems.forget();
        settled.run();
    }

    private List<Amendment> where(Condition condition) {
        return sql.selectFrom(AMENDMENT)
                .where(condition)
                .orderBy(AMENDMENT.ID)
                .fetch(row -> new Amendment(
                        row.get(AMENDMENT.ID),
                        Words.parse(Amendment.Scope.class, row.get(AMENDMENT.SCOPE)),
                        row.get(AMENDMENT.TARGET_ID),
                        row.get(AMENDMENT.INTO_ID),
                        row.get(AMENDMENT.REASON),
                        row.get(AMENDMENT.LAST_POINT_ID),
                        row.get(AMENDMENT.LAST_IMPORT_ID)));
    }
}
