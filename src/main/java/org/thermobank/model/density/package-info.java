/** The density of carbon dioxide, by the equation of Span and Wagner. */
@NullMarked
package org.thermobank.model.density;

import org.jspecify.annotations.NullMarked;
