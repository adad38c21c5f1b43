/** Internal. What every layer shares, and that depends on nothing. */
@NullMarked
package org.thermobank.base;

import org.jspecify.annotations.NullMarked;
