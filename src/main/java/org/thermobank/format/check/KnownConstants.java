package org.thermobank.format.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.CorrespondingStates;
import org.thermobank.data.Antoine;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Quantity;

/** A component's constants for cross-checks: the preferred ones, or else the first that any source gives. */
record KnownConstants(List<ConstantSet> sets, @Nullable Double formulaMass) {

    static KnownConstants of(Component component) {
        return new KnownConstants(
                component.constantSets().stream()
                        .sorted(Comparator.comparing(set -> !set.preferred()))
                        .toList(),
                component.formulaMass());
    }

    /** Returns these constants with a set whose values come before all others. */
    KnownConstants with(ConstantSet first) {
        return new KnownConstants(Stream.concat(Stream.of(first), sets.stream()).toList(), formulaMass);
    }

    /** Returns a constant in SI units; NaN if it is unknown, so that every comparison with it is false. */
    double get(Quantity quantity) {
        for (ConstantSet set : sets) {
            Double amount = set.amounts().get(quantity);
            if (amount != null) {
                return amount;
            }
        }
        return quantity == Quantity.MOLAR_MASS && formulaMass != null ? formulaMass : Double.NaN;
    }

    Optional<Antoine> curve(ConstantKind kind) {
        return sets.stream().filter(set -> set.kind() == kind).findFirst().map(set -> Antoine.of(kind, set.amounts()));
    }

    /** Returns the vapor pressure in Pa by corresponding states; NaN where a constant is unknown. */
    double roughVaporPressure(double temperature) {
        return CorrespondingStates.vaporPressure(temperature, get(Quantity.TC), get(Quantity.PC), get(Quantity.OMEGA));
    }

    /** Tells whether a pressure is further from the rough one than that errs, which is more the lower it is. */
    boolean isFarFromRough(double temperature, double pressure) {
        double rough = roughVaporPressure(temperature);
        return apart(pressure, rough, 2.5 * Math.pow(get(Quantity.PC) / rough, 0.35));
    }

    /** Tells whether two positive amounts differ by more than a factor; false if one is unknown. */
    static boolean apart(double a, double b, double factor) {
        return a > b * factor || b > a * factor;
    }
}
