package org.thermobank.job;

import org.thermobank.data.BadInputException;

/** A fit builds on another that has no parameters. */
public final class MissingParentException extends BadInputException {
    private static final long serialVersionUID = 1L;

    MissingParentException(String message) {
        super(message);
    }
}
