package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.SOURCE;
import static org.thermobank.store.schema.Tables.STATED_YEAR;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.thermobank.data.Source;

/** The table of sources. */
public final class SourceRepository {
    private final DSLContext sql;

    public SourceRepository(DSLContext sql) {
        this.sql = sql;
    }

    /** Returns the source of this key. */
    public Optional<Source> byKey(String key) {
        return where(SOURCE.SOURCE_KEY.eq(key)).stream().findFirst();
    }

    /** Returns the first source whose key is this one in any letter case. */
    public Optional<Source> byKeyInAnyCase(String key) {
        return byKey(key)
                .or(() -> where(SOURCE.SOURCE_KEY.equalIgnoreCase(key)).stream().findFirst());
    }

    /** Returns the first source stored with this DOI. */
    public Optional<Source> byDoi(String doi) {
        return where(SOURCE.DOI.eq(doi.toLowerCase(Locale.ROOT))).stream().findFirst();
    }

    /** Returns the id of the source of this key. */
    public Optional<Long> id(String key) {
        return Optional.ofNullable(sql.fetchValue(idOf(key)));
    }

    /** Returns the key of a stored source. */
    public String key(long id) {
        return where(SOURCE.ID.eq(id)).get(0).key();
    }

    /** Clears a source's citation and DOI, so that {@link #save} can give it others. */
    public void forgetDetails(String key) {
        sql.update(SOURCE)
                .setNull(SOURCE.CITATION)
                .setNull(SOURCE.DOI)
                .where(SOURCE.SOURCE_KEY.eq(key))
                .execute();
    }

    /** Sets a source's year to what its citation or key now states. A row that is right is left unlocked, since the workers of a server share it. */
    public void date(long id) {
        Integer year = sql.fetchValue(
                sql.select(STATED_YEAR.PUBLICATION_YEAR).from(STATED_YEAR).where(STATED_YEAR.SOURCE_ID.eq(id)));
        sql.update(SOURCE)
                .set(SOURCE.PUBLICATION_YEAR, year)
                .where(SOURCE.ID.eq(id), SOURCE.PUBLICATION_YEAR.isDistinctFrom(year))
                .execute();
    }

    /** Returns all sources. */
    public List<Source> all() {
        return where(DSL.noCondition());
    }

    /** Stores a source unless its key is there, in which case it only fills in a missing citation or DOI. */
    public void save(Source source) {
        String doi = source.doi() == null ? null : source.paper();
        Optional<Source> known = byKey(source.key());
        if (known.isEmpty()) {
            sql.insertInto(SOURCE)
                    .set(SOURCE.SOURCE_KEY, source.key())
                    .set(SOURCE.CITATION, source.citation())
                    .set(SOURCE.DOI, doi)
                    .onConflict(SOURCE.SOURCE_KEY)
                    .doNothing()
                    .execute();
        } else if ((known.get().citation() == null && source.citation() != null)
                || (known.get().doi() == null && doi != null)) {
            sql.update(SOURCE)
                    .set(SOURCE.CITATION, DSL.coalesce(SOURCE.CITATION, source.citation()))
                    .set(SOURCE.DOI, DSL.coalesce(SOURCE.DOI, doi))
                    .where(SOURCE.SOURCE_KEY.eq(source.key()))
                    .execute();
        }
        date(id(source.key()).orElseThrow());
    }

    private List<Source> where(Condition condition) {
        return sql.select(SOURCE.SOURCE_KEY, SOURCE.CITATION, SOURCE.DOI)
                .from(SOURCE)
                .where(condition)
                .orderBy(SOURCE.ID)
                .fetch(SourceRepository::read);
    }

    static Source read(Record row) {
        return new Source(row.get(SOURCE.SOURCE_KEY), row.get(SOURCE.CITATION), row.get(SOURCE.DOI));
    }

    /** Returns the id of a stored source, as a subquery. */
    public static Field<Long> idOf(String key) {
        return DSL.field(DSL.select(SOURCE.ID).from(SOURCE).where(SOURCE.SOURCE_KEY.eq(key)));
    }
}
