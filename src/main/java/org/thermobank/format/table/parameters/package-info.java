/** Internal. Tables of constants, published parameters and standing fits. */
@NullMarked
package org.thermobank.format.table.parameters;

import org.jspecify.annotations.NullMarked;
