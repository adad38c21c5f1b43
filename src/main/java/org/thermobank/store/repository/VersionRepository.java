package org.thermobank.store.repository;

import static java.util.Objects.requireNonNull;
import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.VERSION_POINT;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.thermobank.data.Fit;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Series;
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

    /**
     * Stores a version, and returns it with its id.
     *
     * @param points every point that it depends on
     * @param calculated the model's value for those that it was fitted to, by point id
     */
    public Version add(Version version, String fingerprint, List<Point> points, Map<Long, Double> calculated) {
        long id = VersionWriter.write(sql, version, fingerprint);
        Batch batch = new Batch(
                VERSION_POINT,
                PointColumns.of(
                        VERSION_POINT,
                        VERSION_POINT.POINT_ID,
                        VERSION_POINT.CALCULATED,
                        VERSION_POINT.VERSION_ID,
                        VERSION_POINT.ORDINAL));
        int ordinal = 1;
        for (Point point : points) {
            batch.add(PointColumns.values(
                    point.dataSetId(), point.measurement(), point.id(), calculated.get(point.id()), id, ordinal++));
        }
        batch.execute(sql);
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

    /** Returns the versions that these heads stand for. */
    public List<Version> current(List<CurrentVersion> heads) {
        return byIds(heads.stream().map(CurrentVersion::versionId).toList());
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

    /** Returns the points as a version saw them, in its order. A helper point has NaN as its calculated value. */
    public List<Residual> points(Version version) {
        Map<Long, Series> sets = dataSets.byIds(sql.selectDistinct(VERSION_POINT.DATASET_ID)
                .from(VERSION_POINT)
                .where(VERSION_POINT.VERSION_ID.eq(version.id()))
                .fetch(VERSION_POINT.DATASET_ID));
        List<Residual> points = new ArrayList<>();
        try (ResultSet row = sql.select(
                        PointColumns.of(VERSION_POINT, VERSION_POINT.POINT_ID, VERSION_POINT.CALCULATED))
                .from(VERSION_POINT)
                .where(VERSION_POINT.VERSION_ID.eq(version.id()))
                .orderBy(VERSION_POINT.ORDINAL)
                .fetchResultSet()) {
            while (row.next()) {
                Series series = requireNonNull(sets.get(row.getLong(1)));
                Measurement measurement = PointColumns.read(
                        row, Collections.nCopies(series.variables().size(), Double.NaN), null, null);
                Point point = new Point(row.getLong(PointColumns.COUNT + 1), row.getLong(1), series, measurement);
                points.add(new Residual(
                        point,
                        Objects.requireNonNullElse(PointColumns.number(row, PointColumns.COUNT + 2), Double.NaN)));
            }
        } catch (SQLException e) {
            throw new DataAccessException("reading a version's points", e);
        }
        return points;
    }
}
