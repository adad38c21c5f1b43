package org.thermobank.store.repository;

import java.util.List;

/**
 * Components in the order to which a bank's mole fractions and parameters refer.
 *
 * @param components their names
 */
public record StoredSystem(long id, List<String> components) {
    /** Copies the list. */
    public StoredSystem {
        components = List.copyOf(components);
    }
}
