package org.thermobank.store.ledger;

import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.DATASET;
import static org.thermobank.store.schema.Tables.EXPERIMENTAL_POINT;
import static org.thermobank.store.schema.Tables.IDENTIFIER;
import static org.thermobank.store.schema.Tables.PREFERENCE;
import static org.thermobank.store.schema.Tables.SOURCE;
import static org.thermobank.store.schema.Tables.SYSTEM_COMPONENT;

import java.util.List;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.TableField;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;
import org.thermobank.store.repository.SourceRepository;
import org.thermobank.store.repository.SystemRepository;

/** The columns that an amendment can change in place. */
@SuppressWarnings("ImmutableEnumChecker") // jOOQ's generated fields never change.
public enum Editable {
    POINT_UNCERTAINTY(EXPERIMENTAL_POINT.ID, EXPERIMENTAL_POINT.UNCERTAINTY),
    POINT_NOTE(EXPERIMENTAL_POINT.ID, EXPERIMENTAL_POINT.NOTE),
    POINT_EXCLUSION(EXPERIMENTAL_POINT.ID, EXPERIMENTAL_POINT.EXCLUSION),
    DATASET_NOTE(DATASET.ID, DATASET.NOTE),
    SOURCE_CITATION(SOURCE.ID, SOURCE.CITATION),
    SOURCE_DOI(SOURCE.ID, SOURCE.DOI),
    SYSTEM_MEMBER(SYSTEM_COMPONENT.SYSTEM_ID, SYSTEM_COMPONENT.COMPONENT_ID),
    CONSTANT_OWNER(CONSTANT_SET.ID, CONSTANT_SET.COMPONENT_ID),
    CONSTANT_PRECEDENCE(CONSTANT_SET.ID, CONSTANT_SET.PRECEDENCE),
    IDENTIFIER_OWNER(IDENTIFIER.ID, IDENTIFIER.COMPONENT_ID),
    IDENTIFIER_PRECEDENCE(IDENTIFIER.ID, IDENTIFIER.PRECEDENCE);

    private final TableField<?, Long> key;
    private final Field<?> column;

    Editable(TableField<?, Long> key, Field<?> column) {
        this.key = key;
        this.column = column;
    }

    String key() {
        return String.valueOf(Words.of(this));
    }

    /** Changes a row's value, unless something else has changed it from the one expected. */
    void change(DSLContext sql, long id, @Nullable String from, @Nullable String to) {
        if (this == CONSTANT_OWNER) {
            sql.deleteFrom(PREFERENCE).where(PREFERENCE.SET_ID.eq(id)).execute();
        }
        change(sql, column, id, from, to);
        if (this == SYSTEM_MEMBER) {
            new SystemRepository(sql).refresh(List.of(id));
        }
        if (this == SOURCE_CITATION) {
            new SourceRepository(sql).date(id);
        }
    }

    private <T> void change(DSLContext sql, Field<T> field, long id, @Nullable String from, @Nullable String to) {
        sql.update(key.getTable())
                .set(field, field.getDataType().convert(to))
                .where(
                        key.eq(id),
                        from == null
                                ? field.isNull()
                                : field.eq(field.getDataType().convert(from)))
                .execute();
    }
}
