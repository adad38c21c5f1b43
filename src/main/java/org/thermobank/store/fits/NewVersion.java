package org.thermobank.store.fits;

import org.thermobank.data.Version;

/**
 * A version on its way into the tables.
 *
 * @param round shared by the versions of one definition that are made together
 */
public record NewVersion(Version version, String fingerprint, int round) {
    Version stored(long id) {
        return new Version(
                id,
                version.fit(),
                version.number(),
                version.createdAt(),
                version.reason(),
                version.modelRevision(),
                version.result(),
                version.species(),
                version.parents());
    }
}
