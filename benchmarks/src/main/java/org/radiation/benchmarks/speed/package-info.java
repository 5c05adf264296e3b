/** Speed: JMH benchmarks, each beside the plain way of doing its job, and the in-memory part of {@code speed.py}. */
package org.radiation.benchmarks.speed;
