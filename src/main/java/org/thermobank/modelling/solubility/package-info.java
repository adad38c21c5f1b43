/** The solubility of solids in a compressed gas, from a cubic equation of state (Lee et al. I and II). */
@NullMarked
package org.thermobank.modelling.solubility;

import org.jspecify.annotations.NullMarked;
