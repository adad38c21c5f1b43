/** The files of the library: its components, a table of records for each model, and Antoine's constants. docs/library.md describes them. */
@NullMarked
package org.thermobank.format.library;

import org.jspecify.annotations.NullMarked;
