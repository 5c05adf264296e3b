package org.radiation.spark;

import java.io.Serializable;
import org.radiation.core.Registry;

/**
 * How to get a chain or a calibrator from a registry. Models cannot be sent to executors, so this is sent instead. It
 * runs on the driver and in every task: it must give the same result each time, and capture only serializable values.
 *
 * @param <T> what it makes
 */
@FunctionalInterface
public interface Setup<T> extends Serializable {
    /** Makes it from a registry that has the configurations and plugins. */
    T from(Registry registry);
}
