/** Internal. Reads a table's rows through its columns and settings. */
@NullMarked
package org.thermobank.format.table.rows;

import org.jspecify.annotations.NullMarked;
