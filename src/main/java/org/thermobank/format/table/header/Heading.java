package org.thermobank.format.table.header;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.property.Dimension;
import org.thermobank.property.Unit;

/**
 * What a header cell says.
 *
 * @param text as written
 * @param property the one that its name means, even where that is also the name of another role
 * @param target what it refers to: a fraction's component by number or name, or an uncertainty's quantity; or empty
 * @param power the cells are multiplied by ten to this power
 * @param unit as written; empty if there is none
 * @param temperature K, for a column of a wide table
 */
public record Heading(
        String text,
        Role role,
        @Nullable PropertyHeading property,
        String target,
        int power,
        String unit,
        @Nullable Double temperature) {
    /** Returns this heading as a table of measurements reads it: sigma is no Lennard-Jones constant there. */
    public Heading amongMeasurements() {
        return property == null
                ? this
                : new Heading(text, Role.PROPERTY_VALUE, property, target, power, unit, temperature);
    }

    /** Tells whether two headings name one kind of quantity. */
    public boolean isLike(Heading other) {
        return property == null ? role == other.role : property.equals(other.property);
    }

    /** Returns the unit, which must be there and of this dimension. A fraction needs none. */
    public Unit unit(Dimension dimension) {
        boolean fraction = dimension == Dimension.MOLE_FRACTION || dimension == Dimension.MASS_FRACTION;
        if (unit.isEmpty() && fraction) {
            return dimension.unit(dimension == Dimension.MOLE_FRACTION ? "mol/mol" : "kg/kg");
        }
        if (unit.isEmpty() && dimension.has("1")) {
            return dimension.unit("1");
        }
        if (unit.isEmpty()) {
            String advice = Arrays.stream(dimension.symbols().split(", "))
                    .limit(2)
                    .map(symbol -> (property == null || !role.isMeasured() ? role.symbol() : property.symbol()) + "/"
                            + (symbol.matches(".*[/*].*") ? "(" + symbol + ")" : symbol))
                    .collect(Collectors.joining(" or "));
            throw new BadInputException(
                    "\"" + text + "\" has no unit. Write " + advice + (role.isMeasured() ? ", or give --unit." : "."));
        }
        try {
            return dimension.unit(unit);
        } catch (BadInputException e) {
            throw e.at("column \"" + text + "\"");
        }
    }

    /** Returns the position from 0 of the component that a fraction refers to. */
    public int component(List<String> components) {
        for (int i = 0; i < components.size(); i++) {
            if (target.equals(String.valueOf(i + 1)) || Role.key(target).equals(Role.key(components.get(i)))) {
                return i;
            }
        }
        throw new BadInputException("\"" + text + "\" does not name one of the components, "
                + String.join(" + ", components) + ". Number them in that order, as in " + role.symbol()
                + Math.min(2, components.size()) + ", or leave the column out with --ignore.");
    }

    /** Returns how the column was understood. */
    public String describe() {
        return (property == null || !role.isMeasured() ? role.label() : property.label())
                + (target.isEmpty() ? "" : " of " + (target.matches("\\d+") ? "component " : "") + target)
                + (unit.isEmpty() ? "" : " in " + unit)
                + (power == 0 ? "" : ", cells times 1e" + power)
                + (temperature == null ? "" : ", at " + Numbers.text(temperature) + " K");
    }
}
