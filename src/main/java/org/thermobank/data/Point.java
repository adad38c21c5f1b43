package org.thermobank.data;

import org.jspecify.annotations.Nullable;

/**
 * A measurement in the bank.
 *
 * @param id the {@code point_id} of the views and commands
 * @param dataSetId the {@code dataset_id} of the views
 */
public record Point(long id, long dataSetId, Series series, Measurement measurement) {
    /** Returns what was measured. */
    public Property property() {
        return series.property();
    }

    /** Returns the measured value, in the property's SI unit. */
    public double value() {
        return measurement.value();
    }

    /** Returns the temperature in K, or throws a {@link BadInputException} if the point states none. */
    public double temperature() {
        return stated(measurement.temperature(), "temperature");
    }

    /** Returns the pressure in Pa, or throws a {@link BadInputException} if the point states none. */
    public double pressure() {
        return stated(measurement.pressure(), "pressure");
    }

    /** Tells whether the point states a pressure. */
    public boolean hasPressure() {
        return measurement.pressure() != null;
    }

    /** Tells whether the mole fractions are known, as they are for a pure component. */
    public boolean hasComposition() {
        return series.components().size() == 1 || !measurement.fractions().isEmpty();
    }

    /** Returns a component's mole fraction: 0 if it is not in the point's system. The composition must be known. */
    public double fraction(String component) {
        int position = series.components().indexOf(component);
        if (position < 0) {
            return 0;
        }
        return series.components().size() == 1 ? 1 : measurement.fractions().get(position);
    }

    /** Returns the name of the component that the value belongs to, if it belongs to one. */
    public @Nullable String subject() {
        return series.subjectName();
    }

    /** Returns the uncertainty as one standard deviation in the property's unit; null where none is stated. */
    public @Nullable Double standardUncertainty() {
        Double stated = measurement.uncertainty();
        if (stated == null || stated == 0) {
            return null;
        }
        return series.uncertaintyKind() == UncertaintyKind.EXPANDED ? stated / 2 : stated;
    }

    /** Tells whether the point stays out of fits. */
    public boolean excluded() {
        return measurement.exclusion() != null;
    }

    private double stated(@Nullable Double number, String what) {
        if (number == null) {
            throw new BadInputException("point " + id + " states no " + what + ".");
        }
        return number;
    }
}
