package org.thermobank.format.table.points;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Phases;
import org.thermobank.data.Property;
import org.thermobank.format.table.header.Column;
import org.thermobank.format.table.header.Heading;
import org.thermobank.format.table.header.HeadingSyntax;
import org.thermobank.format.table.header.Role;
import org.thermobank.format.table.rows.UnitColumn;
import org.thermobank.property.Dimension;

/**
 * A column of measured values.
 *
 * @param solute the position of a solubility's solute, from 0
 * @param phase the one that the heading names
 */
record MeasuredColumn(
        UnitColumn values,
        Property property,
        @Nullable Integer solute,
        @Nullable String phase) {
    static MeasuredColumn of(Column written, Subject subject) {
        Column column = withUnit(written, subject.unit());
        Property property = property(column, subject);
        int count = subject.components().size();
        boolean pure = property.equals(Property.VAPOR_PRESSURE) || property.equals(Property.SUBLIMATION_PRESSURE);
        boolean mixture = property.equals(Property.SOLUBILITY) || property.equals(Property.BUBBLE_PRESSURE);
        if (pure && count > 1) {
            throw new BadInputException("a " + property.name() + " belongs to one component. For a mixture, state the"
                    + " property \"bubble pressure\".");
        }
        if (mixture && count == 1) {
            throw new BadInputException("a " + property.name() + " needs at least two components, joined by \" + \".");
        }
        Integer solute = property.equals(Property.SOLUBILITY) ? solute(column, subject.components()) : null;
        String phase = switch (column.role()) {
            case LIQUID_VOLUME, LIQUID_DENSITY -> subject.saturation() ? Phases.SATURATED_LIQUID : Phases.LIQUID;
            case VAPOR_VOLUME, VAPOR_DENSITY -> subject.saturation() ? Phases.SATURATED_VAPOR : Phases.GAS;
            default -> null;
        };
        return new MeasuredColumn(new UnitColumn(column, dimension(property, column.role())), property, solute, phase);
    }

    /** The unit setting is a unit, or a whole heading such as {@code 10^3 y2}. */
    private static Column withUnit(Column column, @Nullable String unit) {
        Heading own = column.heading();
        if (unit == null || !own.unit().isEmpty() || own.power() != 0) {
            return column;
        }
        Heading whole = own.role() == Role.VALUE && !Dimension.isUnit(unit) ? HeadingSyntax.parse(unit) : null;
        Heading given = whole != null ? whole : HeadingSyntax.parse("value/(" + unit + ")");
        if (given == null) {
            throw new BadInputException("\"" + unit + "\" is not a unit.");
        }
        Heading named = whole != null ? whole : own;
        return new Column(
                column.index(),
                new Heading(own.text(), named.role(), named.target(), given.power(), given.unit(), own.temperature()));
    }

    private static Property property(Column column, Subject subject) {
        String unit = column.heading().unit();
        boolean kinematic = Dimension.KINEMATIC_VISCOSITY.has(unit);
        return switch (column.role()) {
            case X, Y, W -> Property.SOLUBILITY;
            case VISCOSITY -> kinematic ? Property.KINEMATIC_VISCOSITY : Property.VISCOSITY;
            case KINEMATIC_VISCOSITY -> Property.KINEMATIC_VISCOSITY;
            case DENSITY, LIQUID_DENSITY, VAPOR_DENSITY -> Property.DENSITY;
            // A Latin v often stands for the Greek nu.
            case VOLUME, LIQUID_VOLUME, VAPOR_VOLUME ->
                kinematic ? Property.KINEMATIC_VISCOSITY : Property.MOLAR_VOLUME;
            case PRESSURE, SATURATION_PRESSURE, VAPOR_PRESSURE ->
                subject.isPressure() ? requireNonNull(subject.property()) : Property.VAPOR_PRESSURE;
            case SUBLIMATION_PRESSURE -> Property.SUBLIMATION_PRESSURE;
            case BUBBLE_PRESSURE -> Property.BUBBLE_PRESSURE;
            default ->
                Optional.ofNullable(subject.property())
                        .orElseThrow(() -> new BadInputException("nothing says what column " + column
                                + " holds. Add a line such as \"# property: viscosity\", or give --property."));
        };
    }

    private static Dimension dimension(Property property, Role role) {
        if (property.equals(Property.SOLUBILITY)) {
            return role == Role.W ? Dimension.MASS_FRACTION : Dimension.MOLE_FRACTION;
        }
        if (property.unit().equals("Pa")) {
            return property.equals(Property.BUBBLE_PRESSURE) ? Dimension.PRESSURE : Dimension.VAPOR_PRESSURE;
        }
        return Dimension.valueOf(property.name().toUpperCase(Locale.ROOT).replace(' ', '_'));
    }

    private static int solute(Column column, List<String> components) {
        Heading heading = column.heading();
        boolean basisUnstated = !heading.text().matches("(?i).*\\b[xy].*|.*mol.*")
                && heading.unit().matches("(?i)%|ppm|percent");
        if (column.role() != Role.W && basisUnstated) {
            throw new BadInputException(column + " could be by mole or by mass. Write y2 or w2 for its name.");
        }
        int solute = heading.target().isEmpty() && components.size() == 2 ? 1 : heading.component(components);
        if (solute == 0) {
            throw new BadInputException(column + " is the fraction of the solvent, " + components.get(0)
                    + ". Name the solvent first among the components, and give the solute's fraction as y2.");
        }
        if (column.role() == Role.W && components.size() > 2) {
            throw new BadInputException("solubilities of several solids must be mole fractions, as in y2 and y3.");
        }
        return solute;
    }

    Column column() {
        return values.column();
    }

    /** Tells whether the values are mass fractions, from which the solubility is derived. */
    boolean isByMass() {
        return values.dimension() == Dimension.MASS_FRACTION;
    }
}
