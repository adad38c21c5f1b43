package org.thermobank.modelling.pvt;

import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.modelling.PointSource;
import org.thermobank.modelling.Probe;

/** Which measurements an equation of state can use, and what it calculates for each. */
public final class PvtPoints {
    private static final Set<String> FLUID_PHASES =
            Set.of(Phases.LIQUID, Phases.GAS, Phases.FLUID, Phases.SATURATED_LIQUID, Phases.SATURATED_VAPOR);

    private PvtPoints() {}

    /**
     * Returns the molar volumes and densities of a fluid whose state is known: those with a pressure, and those of a
     * liquid, which without one is at ambient pressure. Solids and points of unknown composition are left out.
     */
    public static List<Point> volumes(List<String> components, PointSource source) {
        return all(components, source).filter(PvtPoints::isAtKnownPressure).toList();
    }

    /** Returns a volume's or a density's point as a molar volume in m³/mol. */
    public static double molarVolume(Point point, List<Species> species) {
        return convert(point, point.value(), species);
    }

    /**
     * Returns the equation's value, in the point's unit, for one of the {@link #volumes}. The root is the one on the
     * measured branch, so that a small error in the vapor pressure does not compare a liquid with a gas.
     */
    public static double atPressure(Point point, Branches branches, List<Species> species) {
        double pressure = point.hasPressure() ? point.pressure() : ambient(branches);
        return convert(point, branches.volumeNear(pressure, molarVolume(point, species)), species);
    }

    /** A liquid that would boil under one atmosphere is at its vapor pressure. */
    private static double ambient(Branches branches) {
        return Math.max(ATMOSPHERE, branches.saturation().pressure());
    }

    /** Returns the equation's value, in the point's unit, for any point that is {@link #isUsable} for a pure fluid. */
    static double calculated(Point point, Branches branches, Species species) {
        if (isVaporPressure(point)) {
            return branches.saturation().pressure();
        }
        if (!isSaturated(point)) {
            return atPressure(point, branches, List.of(species));
        }
        Saturation saturation = branches.saturation();
        double volume = isIn(point, Phases.SATURATED_LIQUID) ? saturation.liquidVolume() : saturation.vaporVolume();
        return convert(point, volume, List.of(species));
    }

    /** Returns usable points as questions, with densities as molar volumes. A liquid that states no pressure is at one atmosphere. */
    public static List<Probe> probes(List<Point> points, List<Species> species) {
        List<String> names = species.stream().map(Species::name).toList();
        return points.stream()
                .map(point -> {
                    Probe plain = Probe.of(point, names);
                    if (isVaporPressure(point)) {
                        return plain;
                    }
                    Double pressure = isSaturated(point)
                            ? null
                            : Objects.requireNonNullElse(point.measurement().pressure(), ATMOSPHERE);
                    return new Probe(
                            point,
                            new State(
                                    point.temperature(),
                                    pressure,
                                    null,
                                    plain.state().fractions()),
                            isSaturated(point) ? point.series().phase() + " volume" : Property.MOLAR_VOLUME.name(),
                            molarVolume(point, species));
                })
                .toList();
    }

    /** Returns a pure fluid's usable volumes, densities and vapor pressures. */
    static List<Point> ofPureFluid(List<String> components, PointSource source) {
        return Stream.concat(all(components, source), source.points(components, Property.VAPOR_PRESSURE).stream())
                .filter(PvtPoints::isUsable)
                .toList();
    }

    public static boolean isUsable(Point point) {
        return isVaporPressure(point) || (isVolume(point) && (isSaturated(point) || isAtKnownPressure(point)));
    }

    public static boolean isVaporPressure(Point point) {
        return point.property().equals(Property.VAPOR_PRESSURE);
    }

    public static boolean isSaturated(Point point) {
        return isIn(point, Phases.SATURATED_LIQUID) || isIn(point, Phases.SATURATED_VAPOR);
    }

    /** Tells whether the point has a meaning only below the critical temperature. */
    static boolean needsLiquid(Point point) {
        return isVaporPressure(point) || isSaturated(point) || !point.hasPressure();
    }

    public static boolean isIn(Point point, String phase) {
        return phase.equals(point.series().phase());
    }

    private static boolean isVolume(Point point) {
        return point.property().equals(Property.MOLAR_VOLUME)
                || point.property().equals(Property.DENSITY);
    }

    private static boolean isAtKnownPressure(Point point) {
        String phase = point.series().phase();
        boolean ofWholeFluid =
                point.subject() == null || point.series().components().size() == 1;
        return ofWholeFluid
                && point.hasComposition()
                && (phase == null || FLUID_PHASES.contains(phase))
                && (point.hasPressure() ? point.pressure() > 0 : isIn(point, Phases.LIQUID));
    }

    private static Stream<Point> all(List<String> components, PointSource source) {
        return Stream.of(Property.MOLAR_VOLUME, Property.DENSITY)
                .flatMap(property -> source.points(components, property).stream());
    }

    /** Turns a molar volume into the point's property, or back: M/x is its own inverse. */
    private static double convert(Point point, double value, List<Species> species) {
        if (!point.property().equals(Property.DENSITY)) {
            return value;
        }
        double molarMass = 0;
        for (Species one : species) {
            molarMass += point.fraction(one.name()) * one.get(Quantity.MOLAR_MASS);
        }
        return molarMass / value;
    }
}
