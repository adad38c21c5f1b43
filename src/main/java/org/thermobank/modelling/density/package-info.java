/** Internal. The solubility of a solid in carbon dioxide, correlated with the density of the pure solvent. */
@NullMarked
package org.thermobank.modelling.density;

import org.jspecify.annotations.NullMarked;
