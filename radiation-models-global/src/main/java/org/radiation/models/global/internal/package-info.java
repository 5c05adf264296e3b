/** Physics and units that more than one family of correlations needs. */
@NullMarked
package org.radiation.models.global.internal;

import org.jspecify.annotations.NullMarked;
