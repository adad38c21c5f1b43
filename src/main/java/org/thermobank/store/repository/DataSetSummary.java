package org.thermobank.store.repository;

import org.thermobank.data.Series;

/**
 * A data set without its points.
 *
 * @param id the {@code dataset_id} of the views
 * @param points how many values it holds
 */
public record DataSetSummary(long id, Series series, int points) {}
