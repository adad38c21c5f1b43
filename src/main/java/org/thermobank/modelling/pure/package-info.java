/** The curves and constants of pure substances. */
@NullMarked
package org.thermobank.modelling.pure;

import org.jspecify.annotations.NullMarked;
