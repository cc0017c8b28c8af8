package org.fragilis.derivation.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.drift.DriftDemand;
import org.fragilis.derivation.riskue.RiskUe;

/** The built-in methods, by the names that catalogs store. */
public final class Methods {
    private static final List<DerivationMethod> ALL = Stream.of(
                    List.of(RiskUe.METHOD, DriftDemand.METHOD), FittingMethods.ALL, StructuralMethods.ALL)
            .flatMap(List::stream)
            .toList();

    private Methods() {}

    /** Every built-in method. */
    public static List<DerivationMethod> all() {
        return ALL;
    }

    /** The built-in method of this name. */
    public static Optional<DerivationMethod> find(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }
}
