package org.radiation.api;

/**
 * Splits global radiation into diffuse and beam, by estimating either.
 *
 * <p>{@link Variable#GLOBAL_MJ} is always present and need not be declared: it is the value, measured or estimated,
 * that the chain gave for the row.
 */
public non-sealed interface DiffuseModel extends Model {}
