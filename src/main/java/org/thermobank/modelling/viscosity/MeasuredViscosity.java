package org.thermobank.modelling.viscosity;

import java.util.List;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;

/**
 * A measured viscosity of either kind.
 *
 * @param densities the densities or molar volumes that convert it; none where it is of the kind wanted
 */
record MeasuredViscosity(Point point, List<Point> densities) {
    /** Returns the value as this kind, in SI units. */
    double as(ViscosityKind kind, List<Species> species) {
        if (densities.isEmpty()) {
            return point.value();
        }
        double density = densities.stream()
                .mapToDouble(measured -> density(measured, species))
                .average()
                .orElseThrow();
        return kind.convert(point.value(), density);
    }

    private static double density(Point measured, List<Species> species) {
        if (measured.property().equals(Property.DENSITY)) {
            return measured.value();
        }
        double molarMass = species.stream()
                .mapToDouble(component -> measured.fraction(component.name()) * component.get(Quantity.MOLAR_MASS))
                .sum();
        return molarMass / measured.value();
    }
}
