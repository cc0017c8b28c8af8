package org.fragilis.catalog.repository;

import org.fragilis.engine.InvalidInputException;

/** A catalog failed a check on publishing, and the repository is as it was. */
public final class PublicationRefusedException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    PublicationRefusedException(String message) {
        super(message);
    }
}
