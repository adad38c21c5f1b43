/** Internal. Writes a whole bank to one portable file, and makes a bank from one. */
@NullMarked
package org.thermobank.store.backup;

import org.jspecify.annotations.NullMarked;
