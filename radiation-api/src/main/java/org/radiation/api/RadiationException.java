package org.radiation.api;

import org.jspecify.annotations.Nullable;

/** A failure that the user can mend. Its message says what is wrong, where, and what to do. */
public abstract sealed class RadiationException extends RuntimeException permits DataException, ConfigurationException {
    RadiationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
