package org.fragilis.dsl.sensitivity;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragilis.derivation.Value;
import org.fragilis.engine.DamageDistribution;

/**
 * What moving one input does. A side is empty where the rule refuses that value.
 *
 * @param input the input's name
 * @param value its value in the typology
 * @param base the damage at that value
 * @param down the typology with the input lowered
 * @param up the typology with the input raised
 */
public record Effect(String input, Value value, DamageDistribution base, Optional<Variant> down, Optional<Variant> up) {
    /** The range that the probability of reaching a state covers, from the input lowered to the input raised. */
    public double swing(String state) {
        DoubleSummaryStatistics range = Stream.concat(
                        Stream.of(base),
                        Stream.of(down, up).flatMap(Optional::stream).map(Variant::damage))
                .mapToDouble(damage -> damage.exceedance(state))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
