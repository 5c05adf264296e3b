/** Reads station files as providers publish them and people save them, and writes results. */
@NullMarked
package org.radiation.io;

import org.jspecify.annotations.NullMarked;
