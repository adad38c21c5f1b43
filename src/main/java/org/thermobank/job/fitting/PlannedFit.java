package org.thermobank.job.fitting;

import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.FitNotice;
import org.thermobank.data.Isotherm;
import org.thermobank.modelling.Problem;
import org.thermobank.store.repository.CurrentVersion;
import org.thermobank.store.repository.Definition;

/**
 * One fit of a definition, as it would be made today.
 *
 * @param head its current version; null if it has none
 * @param obstacle why it cannot be made, where that is known before trying
 */
record PlannedFit(
        Definition definition,
        @Nullable CurrentVersion head,
        @Nullable Isotherm isotherm,
        Ingredients ingredients,
        @Nullable BadInputException obstacle) {
    boolean isFresh() {
        return head != null && obstacle == null && head.fingerprint().equals(ingredients.fingerprint());
    }

    Problem problem() {
        if (obstacle != null) {
            throw obstacle;
        }
        return ingredients.problem();
    }

    /** Tells whether the data, constants and parents are there. Whether the regression succeeds is another matter. */
    boolean isPossible() {
        try {
            return !problem().observations().isEmpty();
        } catch (BadInputException e) {
            return false;
        }
    }

    FitNotice notice(String reason) {
        return new FitNotice(
                definition.model(),
                String.join(" + ", definition.components()),
                isotherm,
                head == null ? null : head.fit().id(),
                reason);
    }
}
