/**
 * What an application calls. Start at {@link org.radiation.core.Registry}:
 *
 * <pre>{@code
 * Chain chain = Registry.load().chain().withGlobal("angstrom-prescott");
 * Series day = Series.of(Site.atLatitude(52), Timeline.days(LocalDate.of(2021, 6, 21), 1))
 *         .with(Variable.SUNSHINE_H, 8);
 * double globalMj = chain.estimate(day).globalMj().get(0);
 * }</pre>
 */
@NullMarked
package org.radiation.core;

import org.jspecify.annotations.NullMarked;
