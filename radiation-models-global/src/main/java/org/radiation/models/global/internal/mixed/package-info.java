/** Global radiation from sunshine together with humidity or temperature. */
@NullMarked
package org.radiation.models.global.internal.mixed;

import org.jspecify.annotations.NullMarked;
