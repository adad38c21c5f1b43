/**
 * The viscosity of liquid mixtures against composition, one isotherm at a time. Equation numbers are those of Sovilj, J.
 * Chem. Eng. Data (1995), doi:10.1021/je00021a006.
 */
@NullMarked
package org.thermobank.modelling.viscosity;

import org.jspecify.annotations.NullMarked;
