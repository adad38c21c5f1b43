package org.thermobank.modelling.viscosity;

import org.thermobank.data.Property;

/** The two kinds of viscosity, which differ by the mass density: eta = nu rho. */
enum ViscosityKind {
    KINEMATIC(Property.KINEMATIC_VISCOSITY, "nu"),
    DYNAMIC(Property.VISCOSITY, "eta");

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two strings.
    private final Property property;

    ViscosityKind(Property property, String symbol) {
        this.property = property;
        this.symbol = symbol;
    }

    Property property() {
        return property;
    }

    ViscosityKind other() {
        return this == KINEMATIC ? DYNAMIC : KINEMATIC;
    }

    /** Returns the name of the parameter that is a pure component's viscosity, for its position from 0. */
    String end(int component) {
        return symbol + (component + 1);
    }

    /** Returns a viscosity of the other kind as this kind, given the density in kg/m³. */
    double convert(double viscosity, double density) {
        return this == KINEMATIC ? viscosity / density : viscosity * density;
    }
}
