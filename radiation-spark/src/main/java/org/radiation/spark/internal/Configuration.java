package org.radiation.spark.internal;

import java.io.Serializable;

/**
 * A TOML file on its way to the executors.
 *
 * @param origin what error messages call it
 * @param toml its text
 */
public record Configuration(String origin, String toml) implements Serializable {}
