package org.thermobank.data;

import java.util.List;

/**
 * An overview of what a bank holds on a component beside its constants: the largest entries, and how many more there are.
 *
 * @param measurements points, by system and property
 * @param fits fitted and published parameter sets, by system and family of models
 * @param moreSystems how many systems of the component were not looked into, and so are in none of the other figures
 */
public record Holdings(
        List<Entry> measurements, int moreMeasurements, List<Entry> fits, int moreFits, int moreSystems) {
    /** Copies the lists. */
    public Holdings {
        measurements = List.copyOf(measurements);
        fits = List.copyOf(fits);
    }

    /** Makes an overview of all of a component's systems. */
    public Holdings(List<Entry> measurements, int moreMeasurements, List<Entry> fits, int moreFits) {
        this(measurements, moreMeasurements, fits, moreFits, 0);
    }

    /**
     * One line of the overview.
     *
     * @param system the components joined by " + "
     * @param kind the property, or the origin and family of the fits
     * @param count how many points or fits
     */
    public record Entry(String system, String kind, int count) {}
}
