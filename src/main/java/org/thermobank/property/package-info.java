/** Internal. The table of properties, and the units in which people write them. */
@NullMarked
package org.thermobank.property;

import org.jspecify.annotations.NullMarked;
