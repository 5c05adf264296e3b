/** Global radiation from cloud cover. */
@NullMarked
package org.radiation.models.global.internal.cloud;

import org.jspecify.annotations.NullMarked;
