/** How far estimates are from measurements. The fitters themselves are found by name, like any plugin. */
@NullMarked
package org.radiation.fitting;

import org.jspecify.annotations.NullMarked;
