package org.thermobank.data;

import org.thermobank.base.Internal;

/**
 * A data set without its points.
 *
 * @param id the {@code dataset_id} of the views
 * @param points how many values it holds
 */
@Internal
public record DataSetSummary(long id, Series series, int points) {}
