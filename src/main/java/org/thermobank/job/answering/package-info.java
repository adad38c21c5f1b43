/** Internal. Answers questions about what a bank holds, and changes nothing. */
@NullMarked
package org.thermobank.job.answering;

import org.jspecify.annotations.NullMarked;
