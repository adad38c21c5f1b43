/** Internal. Reads and writes fits and their versions. */
@NullMarked
package org.thermobank.store.fits;

import org.jspecify.annotations.NullMarked;
