/** Chooses the record that answers a question, and works out what follows from it. No I/O. */
@NullMarked
package org.thermobank.answer;

import org.jspecify.annotations.NullMarked;
