package org.thermobank.modelling.pvt;

/**
 * A liquid and a vapor of equal pressure and Gibbs energy.
 *
 * @param pressure Pa
 * @param liquidVolume m³/mol
 * @param vaporVolume m³/mol
 */
record Saturation(double pressure, double liquidVolume, double vaporVolume) {}
