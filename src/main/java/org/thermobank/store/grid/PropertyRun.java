package org.thermobank.store.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;

/**
 * Answers at consecutive temperatures of the grid that differ only in their numbers.
 *
 * @param firstStep how many times 25 K the first is above 298.15 K
 * @param flags the kinds of their flags
 */
public record PropertyRun(
        long componentId,
        Property property,
        int firstStep,
        @Nullable String phase,
        String source,
        @Nullable String flags,
        List<Prediction> values) {}
