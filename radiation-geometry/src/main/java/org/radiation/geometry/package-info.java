/** Where the sun is, and how much of its radiation reaches the top of the atmosphere. */
@NullMarked
package org.radiation.geometry;

import org.jspecify.annotations.NullMarked;
