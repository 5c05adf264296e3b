package org.radiation.api;

/** Estimates global radiation on the horizontal, as {@link Output#CLEARNESS_INDEX} or {@link Output#GLOBAL_MJ}. */
public non-sealed interface GlobalModel extends Model {}
