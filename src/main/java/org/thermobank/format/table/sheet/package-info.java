/** Internal. Gets rows of text out of a file, whatever its encoding and container. */
@NullMarked
package org.thermobank.format.table.sheet;

import org.jspecify.annotations.NullMarked;
