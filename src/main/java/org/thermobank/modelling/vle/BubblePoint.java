package org.thermobank.modelling.vle;

/**
 * The state at which a binary liquid starts to boil.
 *
 * @param pressure Pa
 * @param y1 the first component's mole fraction in the vapor
 * @param y2 the second's
 */
record BubblePoint(double pressure, double y1, double y2) {}
