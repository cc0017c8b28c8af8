package org.fragilis.derivation.registry;

import java.util.List;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.fitting.StripeCounts;

/** The methods that fit curves to analysis results. */
final class FittingMethods {
    static final List<DerivationMethod> ALL = List.of(StripeCounts.METHOD);

    private FittingMethods() {}
}
