package org.fragilis.dsl

import org.fragilis.derivation.DerivationMethod
import org.fragilis.derivation.Inputs
import org.fragilis.derivation.Parameter
import org.fragilis.derivation.Worksheet
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityCurve
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.Quantity

/** A method of your own: the inputs it takes, and code that works out the curves step by step. */
public fun method(
    name: String,
    vararg parameters: Parameter,
    derive: MethodScope.() -> FragilityModel,
): DerivationMethod = object : DerivationMethod {
    override fun name(): String = name

    override fun parameters(): List<Parameter> = parameters.toList()

    override fun derive(inputs: Inputs, sheet: Worksheet): FragilityModel = MethodScope(inputs, sheet).derive()
}

/** The words inside `method { }`. [inputs] are checked, with their defaults filled in. */
public class MethodScope internal constructor(public val inputs: Inputs, public val sheet: Worksheet) : DslScope() {
    /** Records a value in the trace and returns it. Each `{}` in [working] is filled from [numbers]. */
    public fun step(
        name: String,
        formula: String,
        value: Quantity,
        working: String = "",
        vararg numbers: Any,
    ): Quantity = sheet.step(name, formula, value, working, *numbers)

    /** Records a plain number in the trace and returns it. */
    public fun step(name: String, formula: String, value: Double, working: String = "", vararg numbers: Any): Double =
        sheet.step(name, formula, value, working, *numbers)

    /** Records that the result needs care, as when the method is used outside its range. */
    public fun warn(warning: String): Unit = sheet.warn(warning)

    /** The result: one curve for each state, lightest first. */
    public fun curves(measure: IntensityMeasure, curves: List<FragilityCurve>): FragilityModel =
        FragilityModel.of(measure, DamageScale.numbered(curves.size), curves)
}
