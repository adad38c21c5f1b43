package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.COMPONENT;
import static org.thermobank.store.schema.Tables.COMPONENT_NAME;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Identity;

/** Reads all that the components in use are called, for a search. */
public final class NamesQuery {

    private final DSLContext sql;

    /**
     * A component's identifiers.
     *
     * @param hill its formula in Hill's order
     * @param names its name and aliases as they are spelt, by their {@link ComponentRepository#searchKey}
     */
    public record Entry(
            long id,
            String name,
            @Nullable String cas,
            @Nullable String inchiKey,
            @Nullable String formula,
            @Nullable String hill,
            Map<String, String> names) {

        public Identity identity() {
            return new Identity(
                    name,
                    names.values().stream().filter(alias -> !alias.equals(name)).toList(),
                    cas,
                    inchiKey,
                    formula);
        }
    }

    public NamesQuery(DSLContext sql) {
        this.sql = sql;
    }

    /** Reads the result sets directly, and joins them here: either would otherwise cost more than the search. A withdrawn component has no names. */
    public List<Entry> all() {
        Map<Long, Map<String, String>> names = new HashMap<>();
        List<Entry> all = new ArrayList<>();
        try (ResultSet name = sql.select(COMPONENT_NAME.COMPONENT_ID, COMPONENT_NAME.SEARCH_KEY, COMPONENT_NAME.NAME)
                        .from(COMPONENT_NAME)
                        .fetchResultSet();
                ResultSet row = sql.select(
                                COMPONENT.ID,
                                COMPONENT.NAME,
                                COMPONENT.CAS,
                                COMPONENT.INCHIKEY,
                                COMPONENT.FORMULA,
                                COMPONENT.HILL_FORMULA)
                        .from(COMPONENT)
                        .fetchResultSet()) {
            while (name.next()) {
                names.computeIfAbsent(name.getLong(1), id -> new TreeMap<>()).put(name.getString(2), name.getString(3));
            }
            while (row.next()) {
                Map<String, String> own = names.get(row.getLong(1));
                if (own != null) {
                    all.add(new Entry(
                            row.getLong(1),
                            row.getString(2),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5),
                            row.getString(6),
                            own));
                }
            }
        } catch (SQLException e) {
            throw new DataAccessException("reading names", e);
        }
        return all;
    }
}
