package org.thermobank.store.fits;

import static java.util.Objects.requireNonNull;
import static org.thermobank.store.schema.Tables.VERSION_POINT;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Series;
import org.thermobank.data.Version;
import org.thermobank.store.repository.Batch;
import org.thermobank.store.repository.DataSetRepository;
import org.thermobank.store.repository.FormerMerges;
import org.thermobank.store.repository.PointColumns;

/** The table version_point: a row for each point of a version, and then one for each further quantity that was fitted. */
final class VersionPointTable {
    private static final Field<?>[] COLUMNS = PointColumns.of(
            VERSION_POINT,
            VERSION_POINT.POINT_ID,
            VERSION_POINT.VARIABLES,
            VERSION_POINT.CALCULATED,
            VERSION_POINT.QUANTITY,
            VERSION_POINT.OBSERVED,
            VERSION_POINT.DEVIATION_SCALE,
            VERSION_POINT.WEIGHT,
            VERSION_POINT.VERSION_ID,
            VERSION_POINT.ORDINAL);

    private VersionPointTable() {}

    static void write(DSLContext sql, long versionId, VersionPoints seen) {
        Map<Long, Residual> ofValue = seen.residuals().stream()
                .filter(Residual::isOfValue)
                .collect(Collectors.toMap(residual -> residual.point().id(), residual -> residual));
        Batch batch = new Batch(VERSION_POINT, COLUMNS);
        int ordinal = 1;
        for (Point point : seen.points()) {
            batch.add(row(point, ofValue.get(point.id()), versionId, ordinal++));
        }
        for (Residual residual : seen.residuals()) {
            if (!residual.isOfValue()) {
                batch.add(row(residual.point(), residual, versionId, ordinal++));
            }
        }
        batch.execute(sql);
    }

    private static @Nullable Object[] row(Point point, @Nullable Residual residual, long versionId, int ordinal) {
        List<Double> variables = point.measurement().variables();
        Residual further = residual == null || residual.isOfValue() ? null : residual;
        return PointColumns.values(
                point.dataSetId(),
                point.measurement(),
                point.id(),
                variables.stream().allMatch(amount -> amount.isNaN()) ? null : PointColumns.array(variables),
                residual == null ? null : residual.calculated(),
                further == null ? null : further.quantity(),
                further == null ? null : further.measured(),
                residual == null || residual.scale() == residual.measured() ? null : residual.scale(),
                residual == null ? null : residual.weight(),
                versionId,
                ordinal);
    }

    static VersionPoints read(DSLContext sql, Version version, DataSetRepository dataSets) {
        long versionId = version.id();
        Map<Long, Series> sets = dataSets.recorded(sql.selectDistinct(VERSION_POINT.DATASET_ID)
                .from(VERSION_POINT)
                .where(VERSION_POINT.VERSION_ID.eq(versionId))
                .fetch(VERSION_POINT.DATASET_ID));
        FormerMerges names = new FormerMerges(sql, version.fit());
        sets.replaceAll((id, series) -> names.rename(series));
        List<Point> points = new ArrayList<>();
        List<Residual> residuals = new ArrayList<>();
        int own = PointColumns.COUNT;
        try (ResultSet row = sql.select(COLUMNS)
                .from(VERSION_POINT)
                .where(VERSION_POINT.VERSION_ID.eq(versionId))
                .orderBy(VERSION_POINT.ORDINAL)
                .fetchResultSet()) {
            while (row.next()) {
                Series series = requireNonNull(sets.get(row.getLong(1)));
                List<Double> variables = PointColumns.numbers(row, own + 2);
                Measurement measurement = PointColumns.read(
                        row,
                        variables.isEmpty()
                                ? Collections.nCopies(series.variables().size(), Double.NaN)
                                : variables,
                        null,
                        null);
                Point point = new Point(row.getLong(own + 1), row.getLong(1), series, measurement);
                Double calculated = PointColumns.number(row, own + 3);
                String quantity = row.getString(own + 4);
                if (quantity == null) {
                    points.add(point);
                }
                if (calculated != null) {
                    double measured = quantity == null ? point.value() : row.getDouble(own + 5);
                    residuals.add(new Residual(
                            point,
                            calculated,
                            Objects.requireNonNullElse(
                                    quantity, point.property().name()),
                            measured,
                            Objects.requireNonNullElse(PointColumns.number(row, own + 6), measured),
                            PointColumns.number(row, own + 7)));
                }
            }
        } catch (SQLException e) {
            throw new DataAccessException("reading a version's points", e);
        }
        return new VersionPoints(List.copyOf(points), List.copyOf(residuals));
    }
}
