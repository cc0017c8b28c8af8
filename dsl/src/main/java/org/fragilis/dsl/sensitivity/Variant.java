package org.fragilis.dsl.sensitivity;

import java.util.List;
import org.fragilis.derivation.Value;
import org.fragilis.engine.DamageDistribution;

/**
 * A typology derived again with one input changed.
 *
 * @param value the input's value
 * @param damage the damage that it gives
 * @param warnings reasons for care that the typology itself does not have
 */
public record Variant(Value value, DamageDistribution damage, List<String> warnings) {
    /** Copies the list. */
    public Variant {
        warnings = List.copyOf(warnings);
    }
}
