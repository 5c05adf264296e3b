package org.radiation.api;

/** The data cannot be read, used or written. The command line exits with status 1. */
public final class DataException extends RadiationException {
    /** Creates one with a message for the user. */
    public DataException(String message) {
        super(message, null);
    }

    /** Creates one with a message for the user, and its cause. */
    public DataException(String message, Throwable cause) {
        super(message, cause);
    }
}
