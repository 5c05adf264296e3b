/**
 * Contract tests for plugins: extend {@link org.radiation.testkit.ModelContract} or
 * {@link org.radiation.testkit.FitterContract}.
 *
 * <p>They show that a plugin behaves as the framework expects, not that its formula is the paper's. Test that yourself.
 */
@NullMarked
package org.radiation.testkit;

import org.jspecify.annotations.NullMarked;
