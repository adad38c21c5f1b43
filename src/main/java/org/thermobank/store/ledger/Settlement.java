package org.thermobank.store.ledger;

import static org.thermobank.store.schema.Tables.AMENDMENT;
import static org.thermobank.store.schema.Tables.AMENDMENT_EDIT;
import static org.thermobank.store.schema.Tables.WITHDRAWN_ITEM;

import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.thermobank.base.Words;
import org.thermobank.data.Source;
import org.thermobank.store.repository.ConstantRepository;
import org.thermobank.store.repository.Precedence;

/**
 * Works out what is in use from the amendments alone. Since the result does not depend on how they came about,
 * reversing one gives back exactly the state without it.
 */
final class Settlement {
    private static final String WITHDRAWN_IMPORTS = """
            select i.item_id from amendment a join amendment_item i on i.amendment_id = a.id
            where a.reversed_at is null and i.kind = 'import'""";

    /** Each query gives the ids of one kind that are out of use, with an amendment that causes it. */
    private static final String COVERED = """
            select i.kind, i.item_id, a.id as cause from amendment a join amendment_item i on i.amendment_id = a.id where a.in_force""";

    /** A data set stays if another import holds any of its points, and those go singly. */
    private static final String IMPORTED = """
            select i.kind, i.item_id, w.amendment_id as cause
            from withdrawn_item w join import_item i on i.import_id = w.item_id
            where w.kind = 'import' and not i.repeated and %s
            except
            select i.kind, i.item_id, w.amendment_id
            from import_item later join experimental_point p on p.id = later.item_id
            join import_item i on i.kind = 'dataset' and i.item_id = p.dataset_id
            join withdrawn_item w on w.kind = 'import' and w.item_id = i.import_id
            where later.kind = 'point'""".formatted(unheld("i.kind", "i.item_id"));

    private static final String POINTS_OF_CONTINUED_SETS =
            """
            select 'point' as kind, p.id as item_id, w.amendment_id as cause
            from withdrawn_item w join import_item i on i.import_id = w.item_id join experimental_point p on p.dataset_id = i.item_id
            where w.kind = 'import' and i.kind = 'dataset' and not i.repeated and %s and %s and %s
                and not exists (select 1 from import_item later where later.kind = 'point' and later.item_id = p.id and not later.repeated)""".formatted(inUse("dataset", "i.item_id"), unheld("i.kind", "i.item_id"), unheld("'point'", "p.id"));

    private static final String IDENTIFIERS = """
            select 'identifier' as kind, n.id as item_id, w.amendment_id as cause
            from withdrawn_item w join identifier n on n.import_id = w.item_id where w.kind = 'import'""";

    private static final String CORRECTED_COPIES = """
            select 'point' as kind, c.copy_id as item_id, coalesce(own.amendment_id, whole.amendment_id) as cause
            from point_correction c join experimental_point p on p.id = c.original_id
            left join withdrawn_item own on own.kind = 'point' and own.item_id = p.id
            left join withdrawn_item whole on whole.kind = 'dataset' and whole.item_id = p.dataset_id
            where own.item_id is not null or whole.item_id is not null""";

    private static final String EMPTIED_SETS = """
            select 'dataset' as kind, touched.dataset_id as item_id, touched.cause from (
                select p.dataset_id, min(w.amendment_id) as cause, count(*) as gone
                from withdrawn_item w join experimental_point p on p.id = w.item_id where w.kind = 'point' group by p.dataset_id) touched
            where touched.gone = (select count(*) from experimental_point p where p.dataset_id = touched.dataset_id)""";

    /**
     * The library's entry of a substance lapses where the user says that the component is another: by a different CAS number or InChIKey, or by
     * withdrawing the only one that tied a name of their own to it.
     */
    private static final String DISOWNED_IDENTIFIERS = """
            select 'identifier' as kind, entry.id as item_id, cast(null as bigint) as cause
            from (select distinct tie.component_id from identifier tie where tie.kind in ('cas', 'inchikey') and %1$s and case when %2$s
                then not tie.dropped and exists (select 1 from identifier its
                    where its.component_id = tie.component_id and its.kind = tie.kind and its.spelling <> tie.spelling and not %3$s)
                else exists (select 1 from identifier own where own.component_id = tie.component_id and %4$s)
                    and not exists (select 1 from identifier own join identifier its on its.component_id = own.component_id and its.kind = own.kind
                        where own.component_id = tie.component_id and own.kind <> 'formula' and lower(its.spelling) = lower(own.spelling) and not %3$s and %4$s)
                end) disowned
            join identifier entry on entry.component_id = disowned.component_id
            where not %5$s""".formatted(
                    isOwn("tie"),
                    inUse("identifier", "tie.id"),
                    isOwn("its"),
                    isOwn("own") + " and not own.dropped and " + inUse("identifier", "own.id"),
                    isOwn("entry"));

    /** Its constants go when those are settled. */
    private static final String DISOWNED_RECORDS = """
            select 'version' as kind, v.id as item_id, cast(null as bigint) as cause
            from (select distinct n.component_id from withdrawn_item w join identifier n on n.id = w.item_id
                where w.kind = 'identifier' and w.amendment_id is null) disowned
            join system_component m on m.component_id = disowned.component_id join fit_definition d on d.system_id = m.system_id
            join fit f on f.definition_id = d.id join fit_version v on v.fit_id = f.id
            where d.origin = 'published' and (select r.source_key from source r where r.id = d.source_id) = '%s'""".formatted(Source.LIBRARY);

    /** A component stays for as long as an import names it, or anything but a fit is known of it. */
    private static final String UNUSED_COMPONENTS = """
            select 'component' as kind, c.id as item_id, cast(null as bigint) as cause from component c
            where not exists (select 1 from identifier n where n.component_id = c.id and not n.by_user and %s)
                and not exists (select 1 from constant_set s where s.component_id = c.id and %s
                    and not exists (select 1 from fitted_constant f where f.set_id = s.id))
                and not exists (select 1 from system_component m join dataset d on d.system_id = m.system_id
                    where m.component_id = c.id and %s)
                and not exists (select 1 from system_component m join fit_definition d on d.system_id = m.system_id
                    join fit f on f.definition_id = d.id join fit_version v on v.fit_id = f.id
                    where m.component_id = c.id and d.origin = 'published' and %s)""".formatted(
                    inUse("identifier", "n.id"),
                    inUse("constant set", "s.id"),
                    inUse("dataset", "d.id"),
                    inUse("version", "v.id"));

    private static final String FITS_OF_UNUSED_COMPONENTS = """
            select 'definition' as kind, d.id as item_id, cast(null as bigint) as cause
            from withdrawn_item w join system_component m on m.component_id = w.item_id join fit_definition d on d.system_id = m.system_id
            where w.kind = 'component'""";

    private final DSLContext sql;

    Settlement(DSLContext sql) {
        this.sql = sql;
    }

    void run() {
        switchAmendments();
        sql.deleteFrom(WITHDRAWN_ITEM).execute();
        Stream.of(COVERED, IMPORTED, POINTS_OF_CONTINUED_SETS, IDENTIFIERS, DISOWNED_IDENTIFIERS, DISOWNED_RECORDS)
                .forEach(this::withdraw);
        int copies;
        do {
            copies = withdraw(CORRECTED_COPIES);
        } while (copies > 0);
        Stream.of(EMPTIED_SETS, UNUSED_COMPONENTS, FITS_OF_UNUSED_COMPONENTS).forEach(this::withdraw);
        new ConstantRepository(sql).settle();
        new IdentitySettlement(sql).run();
    }

    /** Undoes the edits of the amendments that go out of force, latest first, and makes those of the ones that come back. */
    private void switchAmendments() {
        String due = "reversed_at is null and not (scope = 'replacement' and target_id in (" + WITHDRAWN_IMPORTS + "))";
        sql.select(AMENDMENT.ID)
                .from(AMENDMENT)
                .where("in_force and not (" + due + ")")
                .orderBy(AMENDMENT.ID.desc())
                .fetch(AMENDMENT.ID)
                .forEach(id -> switchTo(false, id));
        sql.select(AMENDMENT.ID)
                .from(AMENDMENT)
                .where("not in_force and " + due)
                .orderBy(AMENDMENT.ID)
                .fetch(AMENDMENT.ID)
                .forEach(id -> switchTo(true, id));
    }

    private void switchTo(boolean inForce, long amendment) {
        for (var edit : sql.selectFrom(AMENDMENT_EDIT)
                .where(AMENDMENT_EDIT.AMENDMENT_ID.eq(amendment))
                .orderBy(inForce ? AMENDMENT_EDIT.ID.asc() : AMENDMENT_EDIT.ID.desc())
                .fetch()) {
            String before = edit.get(AMENDMENT_EDIT.OLD_TEXT);
            String after = edit.get(AMENDMENT_EDIT.NEW_TEXT);
            Words.parse(Editable.class, edit.get(AMENDMENT_EDIT.FIELD))
                    .change(sql, edit.get(AMENDMENT_EDIT.ITEM_ID), inForce ? before : after, inForce ? after : before);
        }
        sql.update(AMENDMENT)
                .set(AMENDMENT.IN_FORCE, inForce)
                .where(AMENDMENT.ID.eq(amendment))
                .execute();
    }

    /** Adds the items of a query that are still in use, and returns how many those were. */
    private int withdraw(String items) {
        return sql.execute("""
                insert into withdrawn_item (kind, item_id, amendment_id)
                select found.kind, found.item_id, min(found.cause) from (%s) found
                where not exists (select 1 from withdrawn_item gone where gone.kind = found.kind and gone.item_id = found.item_id)
                group by found.kind, found.item_id""".formatted(items));
    }

    private static String inUse(String kind, String id) {
        return "not exists (select 1 from withdrawn_item gone where gone.kind = '" + kind + "' and gone.item_id = " + id
                + ")";
    }

    private static String isOwn(String identifier) {
        return "(coalesce(" + identifier + ".precedence, 0) >= " + Precedence.LOWEST_OWN + ")";
    }

    /** That no import in use holds an item. */
    private static String unheld(String kind, String id) {
        return "not exists (select 1 from import_item other where other.kind = " + kind + " and other.item_id = " + id
                + " and " + inUse("import", "other.import_id") + ")";
    }
}
