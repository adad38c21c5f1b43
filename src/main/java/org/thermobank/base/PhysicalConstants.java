package org.thermobank.base;

/** The constants that models, checks and reports share. */
public final class PhysicalConstants {
    /** The molar gas constant, J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    /** The standard atmosphere, Pa. */
    public static final double ATMOSPHERE = 101_325;

    /** 25 °C, in K. */
    public static final double ROOM_TEMPERATURE = 298.15;

    private PhysicalConstants() {}
}
