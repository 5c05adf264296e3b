/** Diffuse radiation of monthly means. */
@NullMarked
package org.radiation.models.diffuse.internal.monthly;

import org.jspecify.annotations.NullMarked;
