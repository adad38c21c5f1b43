/** Internal. Tables of measurements, and exported points. */
@NullMarked
package org.thermobank.format.table.points;

import org.jspecify.annotations.NullMarked;
