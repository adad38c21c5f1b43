package org.thermobank.modelling;

import org.jspecify.annotations.Nullable;
import org.thermobank.data.Phases;

/** The phase that a curve of a pure substance describes. */
public enum PurePhase {
    /** Saturated, or at ambient pressure. */
    LIQUID(Phases.LIQUID, Phases.SATURATED_LIQUID, "metastable liquid"),
    /** At any pressure. */
    COMPRESSED_LIQUID(Phases.LIQUID),
    /** At low pressure. */
    GAS(Phases.GAS, Phases.IDEAL_GAS),
    SOLID(Phases.CRYSTAL, "crystal 1", "crystal 2", "crystal 3");

    /** Up to this pressure in Pa a liquid counts as being at ambient pressure. */
    public static final double AMBIENT = 2e5;

    private final String pattern;

    PurePhase(String... names) {
        pattern = "|" + String.join("|", names) + "|";
    }

    /** Tells whether a data set's phase is this one. One that names none may be. */
    public boolean includes(@Nullable String phase) {
        return phase == null || pattern.contains("|" + phase + "|");
    }
}
