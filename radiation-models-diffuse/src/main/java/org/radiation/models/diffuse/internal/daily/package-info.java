/** Diffuse radiation of single days. */
@NullMarked
package org.radiation.models.diffuse.internal.daily;

import org.jspecify.annotations.NullMarked;
