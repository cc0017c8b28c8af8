package org.fragilis.derivation.registry;

import java.util.List;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.capacity.RiskUeCapacity;

/** The methods that start from capacity curves or a structural model. */
final class StructuralMethods {
    static final List<DerivationMethod> ALL = List.of(RiskUeCapacity.METHOD);

    private StructuralMethods() {}
}
