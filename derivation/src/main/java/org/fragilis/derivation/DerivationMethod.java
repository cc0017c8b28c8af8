package org.fragilis.derivation;

import java.util.List;
import org.fragilis.engine.FragilityModel;

/** A way to make curves from inputs. It must give the same result on every machine: use {@link StrictMath}. */
public interface DerivationMethod {
    /** The name in catalogs, such as {@code risk-ue-lm2}. */
    String name();

    /** The inputs that it takes, in the order that catalogs list them. */
    List<Parameter> parameters();

    /**
     * Makes the curves.
     *
     * @param inputs checked against {@link #parameters()}, with the defaults filled in
     * @param sheet receives each intermediate value, any warning, and any bounds
     */
    FragilityModel derive(Inputs inputs, Worksheet sheet);
}
