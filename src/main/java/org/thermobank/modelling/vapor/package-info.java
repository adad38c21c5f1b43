/** Vapor and sublimation pressures of pure components. */
@NullMarked
package org.thermobank.modelling.vapor;

import org.jspecify.annotations.NullMarked;
