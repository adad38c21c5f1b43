package org.thermobank.store.repository;

import org.jspecify.annotations.Nullable;
import org.thermobank.data.DataSet;

/**
 * A data set ready to store: its source is stored, and its components are those of the system, in the same order.
 *
 * @param digest what identifies a set from an archive; null for one from a table
 * @param continues the stored data set that these points are more rows of; null for a new one
 */
public record NewDataSet(
        DataSet data,
        StoredSystem system,
        String fileName,
        @Nullable String digest,
        @Nullable Long continues) {}
