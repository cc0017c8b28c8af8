package org.fragilis.derivation.drift;

import java.util.List;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.Rule;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.DamageState;
import org.fragilis.engine.Quantity;

/**
 * The drift demand model for ductile concrete moment frames. Each median is the spectral acceleration at which the
 * storey drift reaches a state's threshold.
 *
 * <pre>
 * drift = C·Sd(T)/H     C = 0.5·T + 1.2     Sd = Sa·g·T²/4π²     β = √(βD² + βC² + βM²)
 * </pre>
 */
public final class DriftDemand {
    /** The states slight, moderate, extensive and complete. */
    public static final DamageScale SCALE = DamageScale.of(
            "hazus",
            List.of(
                    new DamageState("slight", "Hairline cracks in a few beams and columns"),
                    new DamageState("moderate", "Cracks in most members; some have yielded and lost cover"),
                    new DamageState("extensive", "Some members are at their limit, with wide cracks or buckled bars"),
                    new DamageState("complete", "The frame has collapsed, or is about to")));

    /** The method, named {@code drift-demand}. */
    public static final DerivationMethod METHOD = new DriftDemandMethod();

    private DriftDemand() {}

    /**
     * A rule for one frame, with thresholds of 0.25, 0.5, 1.5 and 4 % drift. Change further inputs with {@link
     * Rule#with}.
     *
     * @param period the period of the cracked frame, which is far longer than a code's formula gives
     * @param height H
     */
    public static Rule rule(PeriodFormula period, Quantity height) {
        return Rule.of(METHOD, period.inputs().with("height", height));
    }
}
