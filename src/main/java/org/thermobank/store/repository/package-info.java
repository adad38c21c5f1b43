/** Internal. Reads and writes records through jOOQ, a repository for each group of tables. */
@NullMarked
package org.thermobank.store.repository;

import org.jspecify.annotations.NullMarked;
