package org.thermobank.modelling.solubility;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Antoine;
import org.thermobank.data.ConstantKind;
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
    List<String> flags(double temperature) {
        List<String> flags = new ArrayList<>();
        if (meltingPoint != null && temperature > meltingPoint) {
            flags.add("above the melting point of " + name + " (" + Numbers.text(meltingPoint) + " K)");
        }
        if (!sublimation.covers(temperature) || Double.isNaN(sublimation.pressure(temperature))) {
            flags.add("outside the range of the sublimation curve of " + name);
        }
        return flags;
    }
}
