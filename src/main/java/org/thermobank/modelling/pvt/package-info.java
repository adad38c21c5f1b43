/** Internal. Cubic equations of state for a pure fluid, and what they share with other equations of state. */
@NullMarked
package org.thermobank.modelling.pvt;

import org.jspecify.annotations.NullMarked;
