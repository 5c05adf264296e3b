package org.radiation.io.internal.layout;

/** What a file turns out to hold: weather, or only where stations are. */
public sealed interface Content permits Layout, SiteTable {}
