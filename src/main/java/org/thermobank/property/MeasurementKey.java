package org.thermobank.property;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Series;

/**
 * What makes two points the same measurement: one paper's value of one property at one state. Any ambient pressure
 * counts as an unstated one.
 *
 * @param subject the component that the value belongs to, where the property has one
 */
public record MeasurementKey(
        String paper, Property property, @Nullable String subject, StateKey state, float value) {
    /** Returns the key of a row of one table, which also differs from its neighbours by any variable. */
    public static MeasurementKey ofRow(Series series, Measurement m) {
        return of(series, m, true);
    }

    /**
     * Returns the key by which a measurement is known in any data set of its paper. Two routes may report its
     * composition in different variables, so those count only where nothing else settles it.
     */
    public static MeasurementKey of(Series series, Measurement m) {
        boolean settled = series.components().size() == 1
                || !m.fractions().isEmpty()
                || series.property().equals(Property.SOLUBILITY);
        return of(series, m, !settled);
    }

    /** As {@link #of(Series, Measurement)}. */
    public static MeasurementKey of(Point point) {
        return of(point.series(), point.measurement());
    }

    private static MeasurementKey of(Series series, Measurement m, boolean withVariables) {
        StateKey state = StateKey.of(series, m);

        boolean ownsValue = PropertyTable.find(series.property())
                .map(PropertyRow::hasSubject)
                .orElse(true);
        return new MeasurementKey(
                series.source().paper(),
                series.property(),
                ownsValue ? series.subjectName() : null,
                new StateKey(
                        state.temperature(),
                        Isotherm.unlessAmbient(m.pressure()) == null ? 0 : state.pressure(),
                        state.fractions(),
                        withVariables ? state.variables() : List.of()),
                (float) m.value());
    }
}
