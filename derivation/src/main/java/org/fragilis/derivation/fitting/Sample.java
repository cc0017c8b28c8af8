package org.fragilis.derivation.fitting;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.fragilis.derivation.Worksheet;

/** The data of one state, or of several that are fitted together. */
interface Sample {
    /** A curve for each state; refuses, with the reason, data that cannot fix one. */
    List<Estimate> fit();

    /** A bootstrap copy of these data, whose own fit was {@code fitted}. */
    Sample resample(List<Estimate> fitted, RandomGenerator random);

    /** The number of independent things that a bootstrap copy draws. */
    int draws();

    /** Writes down the working and the goodness of fit. */
    void describe(List<Estimate> fitted, Worksheet sheet);
}
