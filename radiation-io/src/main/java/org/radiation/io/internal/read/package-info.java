/** Finds each station's rows, and parses and merges them. */
@NullMarked
package org.radiation.io.internal.read;

import org.jspecify.annotations.NullMarked;
