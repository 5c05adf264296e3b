/** Beam radiation of monthly means, from which diffuse radiation follows by subtraction. */
@NullMarked
package org.radiation.models.diffuse.internal.beam;

import org.jspecify.annotations.NullMarked;
