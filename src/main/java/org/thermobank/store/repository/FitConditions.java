package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FIT_DEFINITION;
import static org.thermobank.store.schema.Tables.FIT_VERSION;

import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.thermobank.base.Words;
import org.thermobank.data.Fit;

/** Which fits count, as conditions for the queries of several repositories. */
public final class FitConditions {
    public static final Condition FITTED = FIT_DEFINITION.ORIGIN.eq(DSL.inline(Words.of(Fit.Origin.FITTED)));

    /** That a definition is not retired, and if published has a version that is not withdrawn. */
    public static final Condition IN_USE = ItemKind.DEFINITION
            .inUse(FIT_DEFINITION.ID)
            .and(FITTED.orExists(DSL.selectOne()
                    .from(FIT)
                    .join(FIT_VERSION)
                    .on(FIT_VERSION.FIT_ID.eq(FIT.ID))
                    .where(FIT.DEFINITION_ID.eq(FIT_DEFINITION.ID), ItemKind.VERSION.inUse(FIT_VERSION.ID))));

    /** That a fit, joined with its definition, has parameters in use. */
    public static final Condition ANSWERS = answers();

    private FitConditions() {}

    private static Condition answers() {
        var latest = FIT_VERSION.as("latest");
        var later = FIT_VERSION.as("later");
        return ItemKind.DEFINITION
                .inUse(FIT_DEFINITION.ID)
                .andExists(DSL.selectOne()
                        .from(latest)
                        .where(latest.FIT_ID.eq(FIT.ID), ItemKind.VERSION.inUse(latest.ID))
                        .and(FITTED.not()
                                .or(latest.UNUSABLE
                                        .isNull()
                                        .andNotExists(DSL.selectOne()
                                                .from(later)
                                                .where(
                                                        later.FIT_ID.eq(latest.FIT_ID),
                                                        later.VERSION.gt(latest.VERSION))))));
    }
}
