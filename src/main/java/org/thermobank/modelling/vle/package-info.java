/** Vapor-liquid equilibrium of binary mixtures, from a cubic equation of state. */
@NullMarked
package org.thermobank.modelling.vle;

import org.jspecify.annotations.NullMarked;
