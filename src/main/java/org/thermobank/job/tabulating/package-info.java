/** Keeps {@code v_property} equal to what {@code get} answers. */
@NullMarked
package org.thermobank.job.tabulating;

import org.jspecify.annotations.NullMarked;
