/** Internal. Gathers a fit's inputs, finds what is stale, runs, records and judges fits. */
@NullMarked
package org.thermobank.job.fitting;

import org.jspecify.annotations.NullMarked;
