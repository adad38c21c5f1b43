/** Internal. What H2 and PostgreSQL each need: connecting, migrating, surviving a crash, and confining a query. */
@NullMarked
package org.thermobank.store.database;

import org.jspecify.annotations.NullMarked;
