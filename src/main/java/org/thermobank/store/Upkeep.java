package org.thermobank.store;

/**
 * Keeps a table that is derived from the others right at every commit. Deriving takes the layers above the store, so each is found as a service, and no
 * writer can go without.
 */
public interface Upkeep {

    /** Is called when a write begins, and returns what to run before each of its commits. */
    Runnable watch(Session session);
}
