package org.thermobank.store.repository;

import org.jspecify.annotations.Nullable;
import org.thermobank.data.ConstantSet;

/**
 * Constants of the library, on their way into the tables.
 *
 * @param versionId the record that amounts to them, if one does
 * @param deviationPercent how far Antoine's constants lie from the curve that they stand for
 */
public record LibrarySet(
        long componentId,
        ConstantSet set,
        @Nullable Long versionId,
        @Nullable Double deviationPercent) {}
