package org.fragilis.derivation.registry;

import java.util.List;
import org.fragilis.derivation.DerivationMethod;

/** The methods that fit curves to analysis results. */
final class FittingMethods {
    static final List<DerivationMethod> ALL = List.of();

    private FittingMethods() {}
}
