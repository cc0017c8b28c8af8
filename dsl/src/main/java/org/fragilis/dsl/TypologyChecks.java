package org.fragilis.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fragilis.derivation.Derivation;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.registry.Methods;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.Quantity;

/** The checks that building a catalog makes on a finished typology. */
final class TypologyChecks {
    private TypologyChecks() {}

    /** Faults: medians out of order, or a user's method under the name of a built-in one. */
    static List<String> errors(Typology typology) {
        List<String> errors = new ArrayList<>();
        List<String> states = typology.model().scale().stateNames();
        List<FragilityCurve> curves = typology.model().curves();
        for (int k = 1; k < curves.size(); k++) {
            Optional<Quantity> lighter = curves.get(k - 1).intensityAt(0.5);
            Optional<Quantity> heavier = curves.get(k).intensityAt(0.5);
            if (lighter.isPresent()
                    && heavier.isPresent()
                    && heavier.get().rounded().compareTo(lighter.get().rounded()) < 0) {
                errors.add("the medians are out of order: " + states.get(k) + " at "
                        + heavier.get().format(4) + " is under " + states.get(k - 1) + " at "
                        + lighter.get().format(4) + "; list the lightest state first");
            }
        }
        typology.derivation().map(Derivation::rule).ifPresent(rule -> {
            Optional<DerivationMethod> builtIn = Methods.find(rule.methodName());
            if (rule.dataSha256().isEmpty()
                    && builtIn.isPresent()
                    && rule.method().isPresent()
                    && !builtIn.equals(rule.method())) {
                errors.add("the method name " + rule.methodName() + " belongs to a built-in method; choose another");
            }
        });
        return errors;
    }

    /** Reasons for care: a method outside its range, or curves that cross. */
    static List<String> warnings(Typology typology) {
        List<String> warnings = new ArrayList<>();
        typology.derivation().ifPresent(derivation -> warnings.addAll(derivation.warnings()));
        typology.model().crossings().forEach(crossing -> warnings.add("the curves cross: " + crossing));
        return warnings;
    }
}
