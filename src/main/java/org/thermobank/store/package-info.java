/** Internal. An open bank and its transactions. All SQL is in this package's tree. */
@NullMarked
package org.thermobank.store;

import org.jspecify.annotations.NullMarked;
