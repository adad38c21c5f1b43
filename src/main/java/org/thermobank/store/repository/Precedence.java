package org.thermobank.store.repository;

/** The place of the library's constants and identifiers in the order of preference: below all others, whenever those arrive. */
public final class Precedence {
    /** What the library's get. */
    public static final long LIBRARY = -(1L << 60);

    /** Merges lower the others, but never this far. */
    public static final long LOWEST_OWN = LIBRARY / 2;

    private Precedence() {}
}
