package org.thermobank.data;

import org.jspecify.annotations.Nullable;
import org.thermobank.base.Internal;

/**
 * One constant in use.
 *
 * @param amount in the quantity's SI unit
 * @param source the key of its source
 * @param setId the {@link ConstantSet} that it comes from; null for a molar mass computed from the formula
 */
public record Constant(
        Quantity quantity,
        double amount,
        String source,
        @Nullable Long setId) {
    /** The source of a molar mass that is the sum of a formula's atomic weights. */
    public static final String FORMULA = "formula";

    /** Returns the source of a value that is in no set: the formula's molar mass, or what a record of the library has brought along. */
    @Internal
    public static String unlisted(Quantity quantity) {
        return quantity == Quantity.MOLAR_MASS ? FORMULA : Source.LIBRARY;
    }
}
