/** Martin's analysis of cubic equations of state for a pure fluid. */
@NullMarked
package org.thermobank.model.pvt;

import org.jspecify.annotations.NullMarked;
