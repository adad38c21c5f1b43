package org.thermobank.store.repository;

import org.thermobank.data.Fit;

/** The current version of a fit, with just enough to tell whether it is stale. */
public record CurrentVersion(Fit fit, long definitionId, long versionId, int number, String fingerprint) {}
