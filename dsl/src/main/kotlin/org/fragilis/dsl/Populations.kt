package org.fragilis.dsl

import org.fragilis.derivation.sampling.Population
import org.fragilis.derivation.sampling.RandomVariable

/** Draws buildings by Latin hypercube. The same seed gives the same buildings. */
public fun latinHypercube(size: Int, seed: Long, vararg variables: RandomVariable): Population =
    Population.latinHypercube(size, seed, variables.toList())
