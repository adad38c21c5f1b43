/** Internal. The work of the bank, a sub-package for each job. What several jobs share is here. */
@NullMarked
package org.thermobank.job;

import org.jspecify.annotations.NullMarked;
