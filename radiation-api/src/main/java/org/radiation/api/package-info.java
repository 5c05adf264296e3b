/**
 * All that a plugin needs: implement {@link org.radiation.api.GlobalModel}, {@link org.radiation.api.DiffuseModel} or
 * {@link org.radiation.api.Fitter}, and register it for {@link java.util.ServiceLoader}.
 *
 * <p>Radiation is in MJ/m2 per day, angles are in degrees, and an absent number is {@code NaN}.
 */
@NullMarked
package org.radiation.api;

import org.jspecify.annotations.NullMarked;
