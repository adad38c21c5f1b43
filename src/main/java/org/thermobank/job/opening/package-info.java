/** Internal. Opens a bank, having created, upgraded and seeded it as needed. */
@NullMarked
package org.thermobank.job.opening;

import org.jspecify.annotations.NullMarked;
