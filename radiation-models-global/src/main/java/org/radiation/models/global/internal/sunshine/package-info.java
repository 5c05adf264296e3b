/** Global radiation from sunshine duration. */
@NullMarked
package org.radiation.models.global.internal.sunshine;

import org.jspecify.annotations.NullMarked;
