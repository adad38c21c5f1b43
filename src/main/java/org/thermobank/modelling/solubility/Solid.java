package org.thermobank.modelling.solubility;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Antoine;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.model.cubic.Cubic;

/**
 * A pure solid solute.
 *
 * @param volume m³/mol
 * @param meltingPoint K, where known
 */
record Solid(
        String name,
        Antoine sublimation,
        double volume,
        @Nullable Double meltingPoint) {
    static Solid of(Species species) {
        return new Solid(
                species.name(),
                species.antoine(ConstantKind.SUBLIMATION_PRESSURE),
                species.get(Quantity.SOLID_VOLUME),
                species.find(Quantity.MELTING_POINT));
    }

    /** Returns the solubility in an ideal gas: Eq. 10 of Lee et al. I with both fugacity coefficients 1. */
    double idealSolubility(double temperature, double pressure) {
        double saturation = sublimation.pressure(temperature);
        return saturation / pressure * Math.exp(volume * (pressure - saturation) / (Cubic.R * temperature));
    }

    /** Returns the reasons to doubt a solubility at this temperature in K. */
    Map<String, FlagKind> flags(double temperature) {
        Map<String, FlagKind> flags = new LinkedHashMap<>();
        if (meltingPoint != null && temperature > meltingPoint) {
            flags.put("above the melting point of " + name + " (" + Numbers.text(meltingPoint) + " K)", FlagKind.PHASE);
        }
        if (!sublimation.covers(temperature) || Double.isNaN(sublimation.pressure(temperature))) {
            flags.put("outside the range of the sublimation curve of " + name, FlagKind.EXTRAPOLATED);
        }
        return flags;
    }
}
