/** Global radiation from air temperature and rain. */
@NullMarked
package org.radiation.models.global.internal.temperature;

import org.jspecify.annotations.NullMarked;
