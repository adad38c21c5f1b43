/** Internal. Adds what a file holds to a bank. */
@NullMarked
package org.thermobank.job.importing;

import org.jspecify.annotations.NullMarked;
