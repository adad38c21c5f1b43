/** Internal. Records where each item came from and what has been decided about it, and works out what is in use. */
@NullMarked
package org.thermobank.store.ledger;

import org.jspecify.annotations.NullMarked;
