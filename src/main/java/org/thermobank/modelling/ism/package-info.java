/** The equation of state of Ihm, Song and Mason, on the Lennard-Jones potential. */
@NullMarked
package org.thermobank.modelling.ism;

import org.jspecify.annotations.NullMarked;
