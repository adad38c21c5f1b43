/** Internal. Chooses the points or parameters of an export. */
@NullMarked
package org.thermobank.job.exporting;

import org.jspecify.annotations.NullMarked;
