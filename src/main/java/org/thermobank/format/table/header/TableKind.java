package org.thermobank.format.table.header;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.thermobank.data.BadInputException;
import org.thermobank.format.table.sheet.Row;

/** The kinds of table, and the columns that each can have. */
public enum TableKind {
    MEASUREMENTS,
    CONSTANTS,
    PUBLISHED_PARAMETERS,
    FITS,
    EXPORTED_POINTS;

    private static final Set<Role> PROVENANCE = Set.of(Role.SOURCE, Role.CITATION, Role.DOI, Role.NOTE);

    public static TableKind named(String name) {
        return Arrays.stream(values())
                .filter(kind -> Role.key(kind.name()).equals(Role.key(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + name + "\" is not a kind of table. The kinds are"
                        + " measurements, constants, published parameters and fits."));
    }

    /** Returns the kind that a header shows. */
    public static TableKind of(Row header) {
        if (ExportColumn.isHeader(header)) {
            return EXPORTED_POINTS;
        }
        List<Role> roles = header.filled().map(Role::named).toList();
        if (roles.contains(Role.MODEL)) {
            return FITS.roles().containsAll(roles) ? FITS : PUBLISHED_PARAMETERS;
        }
        return roles.contains(Role.NAME) ? CONSTANTS : MEASUREMENTS;
    }

    public Set<Role> roles() {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (this != FITS) {
            roles.addAll(PROVENANCE);
        }
        switch (this) {
            case MEASUREMENTS, EXPORTED_POINTS -> {
                roles.addAll(EnumSet.range(Role.METHOD, Role.UNIT));
                roles.addAll(EnumSet.range(Role.EXCLUDED, Role.RELATIVE_UNCERTAINTY));
            }
            case CONSTANTS -> {
                roles.addAll(List.of(Role.METHOD, Role.PHASE, Role.FORM));
                roles.addAll(EnumSet.range(Role.NAME, Role.T_MAX));
            }
            case PUBLISHED_PARAMETERS -> {
                roles.addAll(List.of(Role.COMPONENTS, Role.CONSTANTS, Role.TEMPERATURE, Role.PRESSURE));
                roles.addAll(EnumSet.range(Role.T_MIN, Role.UNUSABLE));
            }
            case FITS ->
                roles.addAll(List.of(Role.MODEL, Role.COMPONENTS, Role.OBJECTIVE, Role.PER_ISOTHERM, Role.FUGACITY_AT));
        }
        return roles;
    }

    /** Returns a header that shows what this kind of table looks like. */
    public String example() {
        return switch (this) {
            case MEASUREMENTS, EXPORTED_POINTS -> "T/K, P/bar, x1, y2, rho/(kg/m3), eta/(mPa*s), u(y2) or note";
            case CONSTANTS -> "name, cas, formula, M/(g/mol), Tc/K, Pc/bar, omega or solid density/(g/cm3)";
            case PUBLISHED_PARAMETERS ->
                "model, components, T/K, AAD/% or a parameter's bare name, for values in SI units";
            case FITS -> "model, components or objective";
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
