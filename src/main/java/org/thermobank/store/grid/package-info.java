/** The stored answers behind {@code v_property}, and which of them a transaction has outdated. */
@NullMarked
package org.thermobank.store.grid;

import org.jspecify.annotations.NullMarked;
