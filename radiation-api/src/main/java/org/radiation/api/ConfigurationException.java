package org.radiation.api;

/** A name, an option or a configuration file is wrong. The command line exits with status 2. */
public final class ConfigurationException extends RadiationException {
    /** Creates one with a message for the user. */
    public ConfigurationException(String message) {
        super(message, null);
    }

    /** Creates one with a message for the user, and its cause. */
    public ConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}
