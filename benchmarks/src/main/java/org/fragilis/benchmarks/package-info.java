/** Measurements, run from the repository's root by {@code benchmarks/run}. All their data is synthetic and seeded. */
@NullMarked
package org.fragilis.benchmarks;

import org.jspecify.annotations.NullMarked;
