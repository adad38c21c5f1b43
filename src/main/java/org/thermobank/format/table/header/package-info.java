/** Internal. Finds a sheet's header and settings, and reads what each heading says. */
@NullMarked
package org.thermobank.format.table.header;

import org.jspecify.annotations.NullMarked;
