/** The public face of the models: immutable, and free of I/O. */
@NullMarked
package org.thermobank.model;

import org.jspecify.annotations.NullMarked;
