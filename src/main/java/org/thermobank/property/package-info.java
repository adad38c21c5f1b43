/** Internal. What holds for measurements in general: the table of properties, units, and when two points are one. */
@NullMarked
package org.thermobank.property;

import org.jspecify.annotations.NullMarked;
