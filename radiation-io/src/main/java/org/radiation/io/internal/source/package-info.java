/** Turns every kind of input into text that can be read more than once. */
@NullMarked
package org.radiation.io.internal.source;

import org.jspecify.annotations.NullMarked;
