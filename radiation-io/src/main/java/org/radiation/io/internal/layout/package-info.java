/** Works out what a table holds: its header, dates, variables and units. */
@NullMarked
package org.radiation.io.internal.layout;

import org.jspecify.annotations.NullMarked;
