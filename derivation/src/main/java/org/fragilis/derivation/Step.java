package org.fragilis.derivation;

import org.fragilis.engine.Quantity;

/**
 * One line of a trace.
 *
 * @param name what was worked out, such as {@code yieldDisplacement} or {@code D1.median}
 * @param formula the formula in symbols
 * @param working the formula with its numbers; may be empty
 * @param value the result
 */
public record Step(String name, String formula, String working, Quantity value) {
    /** Rounds the value to the stored digits. */
    public Step {
        value = value.rounded();
    }
}
