package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.AMENDMENT;
import static org.thermobank.store.schema.Tables.COMPONENT;

import java.util.ArrayList;
import java.util.List;
import org.jooq.DSLContext;
import org.thermobank.data.Fit;
import org.thermobank.data.Series;
import org.thermobank.data.Species;
import org.thermobank.data.Version;

/**
 * A version that was made while two components were merged may rest on the points or parameters of both. Once they are
 * apart again, this gives those inputs the names that the version's own fit has, as they had at the time.
 */
public final class FormerMerges {
    private final DSLContext sql;
    private final List<String> own;

    public FormerMerges(DSLContext sql, Fit fit) {
        this.sql = sql;
        this.own = fit.components();
    }

    public Series rename(Series s) {
        return own.containsAll(s.components())
                ? s
                : new Series(
                        s.source(),
                        s.components().stream().map(this::ownName).toList(),
                        s.property(),
                        s.subject(),
                        s.phase(),
                        s.uncertaintyKind(),
                        s.variables(),
                        s.note(),
                        s.circumstances());
    }

    public Version rename(Version v) {
        Fit f = v.fit();
        if (own.containsAll(f.components())) {
            return v;
        }
        return new Version(
                v.id(),
                new Fit(
                        f.id(),
                        f.model(),
                        f.components().stream().map(this::ownName).toList(),
                        f.isotherm(),
                        f.origin(),
                        f.source(),
                        f.objective(),
                        f.fugacityAt(),
                        f.weighted()),
                v.number(),
                v.createdAt(),
                v.reason(),
                v.modelRevision(),
                v.result(),
                v.species().stream()
                        .map(one -> new Species(ownName(one.name()), one.constants()))
                        .toList(),
                v.parents().stream().map(this::rename).toList());
    }

    /** Searches breadth first along all merges that there have been. */
    private String ownName(String name) {
        var into = COMPONENT.as("merged_into");
        List<List<String>> merges = sql.select(COMPONENT.NAME, into.NAME)
                .from(AMENDMENT)
                .join(COMPONENT)
                .on(COMPONENT.ID.eq(AMENDMENT.TARGET_ID))
                .join(into)
                .on(into.ID.eq(AMENDMENT.INTO_ID))
                .fetch(row -> List.of(row.value1(), row.value2()));
        List<String> reached = new ArrayList<>(List.of(name));
        for (int i = 0; i < reached.size(); i++) {
            String next = reached.get(i);
            if (own.contains(next)) {
                return next;
            }
            merges.stream()
                    .filter(pair -> pair.contains(next))
                    .flatMap(List::stream)
                    .filter(other -> !reached.contains(other))
                    .toList()
                    .forEach(reached::add);
        }
        return name;
    }
}
