/** Lines, cells and numbers, straight from bytes. */
@NullMarked
package org.radiation.io.internal.text;

import org.jspecify.annotations.NullMarked;
