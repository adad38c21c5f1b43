package org.thermobank.data;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;

/**
 * One measured value at its state.
 *
 * @param temperature K
 * @param pressure Pa; null where it is not stated, or is the measured value
 * @param fractions every component's mole fraction, in the order of the data set's components; empty where the
 *     composition is unknown or is what was measured
 * @param value in the property's unit
 * @param uncertainty in the same unit, of the data set's {@link UncertaintyKind}
 * @param variables the values of the data set's {@link Variable}s, NaN where a point lacks one
 * @param exclusion why the point stays out of fits; null for a point in use
 * @param note a correction with the printed value, or a remark
 */
public record Measurement(
        @Nullable Double temperature,
        @Nullable Double pressure,
        List<Double> fractions,
        double value,
        @Nullable Double uncertainty,
        List<Double> variables,
        @Nullable String exclusion,
        @Nullable String note) {
    /** Checks that the numbers are finite. */
    public Measurement {
        fractions = List.copyOf(fractions);
        variables = List.copyOf(variables);
        checkFinite("value", value);
        checkFinite("temperature", temperature);
        checkFinite("pressure", pressure);
        checkFinite("uncertainty", uncertainty);
        for (Double fraction : fractions) {
            checkFinite("mole fraction", fraction);
        }
        if (uncertainty != null && uncertainty < 0) {
            throw new BadInputException("an uncertainty cannot be negative.");
        }
    }

    /** Makes a plain measurement: temperature in K, pressure in Pa, mole fractions, and the value in SI units. */
    public Measurement(@Nullable Double temperature, @Nullable Double pressure, List<Double> fractions, double value) {
        this(temperature, pressure, fractions, value, null, List.of(), null, null);
    }

    /** Returns this measurement kept out of fits for a reason, or back in them for null. */
    public Measurement withExclusion(@Nullable String reason) {
        return new Measurement(temperature, pressure, fractions, value, uncertainty, variables, reason, note);
    }

    /** Returns the value and its state in words. */
    public String describe(Property property) {
        return Numbers.text(value) + " " + property.unit()
                + (temperature == null ? "" : " at " + Numbers.text(temperature) + " K")
                + (pressure == null ? "" : ", " + Numbers.text(pressure / 1e5) + " bar")
                + (fractions.size() < 2
                        ? ""
                        : ", x = " + fractions.stream().map(Numbers::text).collect(Collectors.joining(", ")));
    }

    private static void checkFinite(String what, @Nullable Double number) {
        if (number != null && !Double.isFinite(number)) {
            throw new BadInputException("the " + what + " is " + number + ", not a finite number.");
        }
    }
}
