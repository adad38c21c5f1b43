package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.FIT_VERSION;

import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.thermobank.data.Fit;
import org.thermobank.data.Version;

/** The tables of versions: what each found, and all that it was made from. */
public final class VersionRepository {
    private final DSLContext sql;
    private final FitRepository fits;
    private final DataSetRepository dataSets;

    public VersionRepository(DSLContext sql, FitRepository fits, DataSetRepository dataSets) {
        this.sql = sql;
        this.fits = fits;
        this.dataSets = dataSets;
    }

    /** Stores a version, and returns it with its id. */
    public Version add(Version version, String fingerprint, VersionPoints points) {
        long id = VersionWriter.write(sql, version, fingerprint);
        VersionPointTable.write(sql, id, points);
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

    /** Returns these versions, in the same order. */
    public List<Version> byIds(List<Long> ids) {
        return Chunks.fetch(ids, chunk -> new VersionReader(sql, fits, chunk).read(this::byIds));
    }

    /** Returns the versions that these stand for. */
    public List<Version> of(List<CurrentVersion> currents) {
        return byIds(currents.stream().map(CurrentVersion::versionId).toList());
    }

    /** Returns every version of these fits, by fit and then oldest first. */
    public List<Version> history(List<Long> fitIds) {
        return byIds(Chunks.fetch(
                fitIds,
                chunk -> sql.select(FIT_VERSION.ID)
                        .from(FIT_VERSION)
                        .where(FIT_VERSION.FIT_ID.in(chunk))
                        .orderBy(FIT_VERSION.FIT_ID, FIT_VERSION.VERSION)
                        .fetch(FIT_VERSION.ID)));
    }

    /** Returns the fingerprint of each version of a fit, by version number. */
    public Map<Integer, String> fingerprints(Fit fit) {
        return sql.select(FIT_VERSION.VERSION, FIT_VERSION.FINGERPRINT)
                .from(FIT_VERSION)
                .where(FIT_VERSION.FIT_ID.eq(fit.id()))
                .fetchMap(FIT_VERSION.VERSION, FIT_VERSION.FINGERPRINT);
    }

    /** Returns the points as a version saw them. */
    public VersionPoints points(Version version) {
        return VersionPointTable.read(sql, version.id(), dataSets);
    }
}
