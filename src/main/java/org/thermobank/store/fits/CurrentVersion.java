package org.thermobank.store.fits;

import org.thermobank.data.Fit;

/**
 * The latest version of a fit, with just enough to tell whether it is stale.
 *
 * @param ended whether it only records that the fit has lost its data, so that the fit does not answer
 */
public record CurrentVersion(
        Fit fit, long definitionId, long versionId, int number, String fingerprint, boolean ended) {}
