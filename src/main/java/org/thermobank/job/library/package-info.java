/** Makes the library of a bank's fits, and brings it into another bank. */
@NullMarked
package org.thermobank.job.library;

import org.jspecify.annotations.NullMarked;
