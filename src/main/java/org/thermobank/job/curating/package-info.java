/** Internal. The user's decisions about what a bank holds. */
@NullMarked
package org.thermobank.job.curating;

import org.jspecify.annotations.NullMarked;
