package org.thermobank.format.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;

/**
 * Finds solubilities in a compressed gas that have lost a power of ten, as when 10^5 y stands under the heading y. They are still mole
 * fractions, but far too large for a heavy or high-melting solid.
 */
public final class SolubilityScale {
    /** In kg/mol. Light solids that melt high can be plastic crystals, such as camphor, which dissolve well. */
    private static final double HEAVY = 0.3;

    private static final double LIGHT = 0.2;

    /** In K below the melting point. */
    private static final double COLD = 100;

    /** In Pa. Below it the solvent may be an ordinary liquid. */
    private static final double COMPRESSED = 1e6;

    private final KnownConstants solute;

    /** Whether so many values are doubted that the scale of the whole set is. */
    private final boolean wholeSet;

    private SolubilityScale(DataSet data, Component solute) {
        this.solute = KnownConstants.of(solute);
        wholeSet =
                3 * data.measurements().stream().filter(m -> excess(m) != null).count()
                        > data.measurements().size();
    }

    /** Returns what speaks against each measurement of a data set, or null. The components are resolved only if they matter. */
    public static Function<Measurement, @Nullable String> doubts(
            DataSet data, Function<List<String>, List<Component>> resolve) {
        String solute = data.series().subjectName();
        return solute != null && data.series().property().equals(Property.SOLUBILITY)
                ? new SolubilityScale(data, resolve.apply(List.of(solute)).get(0))::doubt
                : measurement -> null;
    }

    private @Nullable String doubt(Measurement m) {
        String excess = excess(m);
        String value = Plausibility.describe(Property.SOLUBILITY, m.value());
        if (excess != null) {
            return value + " is too large for " + excess + " in a gas; check for a lost power of ten";
        }
        return wholeSet ? value + " is among others that have probably lost a power of ten" : null;
    }

    /** Returns what the solute is, if such a one cannot dissolve so well. */
    private @Nullable String excess(Measurement m) {
        if (m.temperature() == null || Objects.requireNonNullElse(m.pressure(), 0.0) < COMPRESSED) {
            return null;
        }
        double mass = solute.get(Quantity.MOLAR_MASS);
        double cooling = solute.get(Quantity.MELTING_POINT) - m.temperature();
        if (cooling > COLD && m.value() > (mass < LIGHT ? 0.15 : 0.04)) {
            return "a solid " + Numbers.text(cooling, 3) + " K below its melting point";
        }
        return mass > HEAVY && !(cooling < 0) && m.value() > 0.02
                ? "a solid of " + Numbers.text(1e3 * mass, 3) + " g/mol"
                : null;
    }
}
