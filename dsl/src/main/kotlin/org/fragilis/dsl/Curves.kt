package org.fragilis.dsl

import org.fragilis.engine.DamageScale
import org.fragilis.engine.DamageState
import org.fragilis.engine.Dimension
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.LossRatios
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.Quantity
import org.fragilis.engine.TabulatedCurve
import org.fragilis.engine.WeibullCurve
import org.fragilis.engine.internal.Checks

/** The curve P = Φ(ln(x/median)/beta). */
public fun lognormal(median: Quantity, beta: Double): LognormalCurve = LognormalCurve(median, beta)

/** The curve P = 1 − exp(−alpha·x^beta), with x in [unit]. */
public fun weibull(alpha: Double, beta: Double, unit: PhysicalUnit): WeibullCurve = WeibullCurve(alpha, beta, unit)

/** A curve that is linear between points, each `intensity to probability`. */
public fun tabulated(vararg points: Pair<Quantity, Double>): TabulatedCurve {
    val unit = points.firstOrNull()?.first?.unit ?: PhysicalUnit.NONE
    return TabulatedCurve(
        points.map { it.first.valueIn(unit) }.toDoubleArray(),
        points.map { it.second }.toDoubleArray(),
        unit,
    )
}

/** Describes a damage scale, lightest state first. */
public fun damageScale(name: String, describe: DamageScaleScope.() -> Unit): DamageScale =
    DamageScaleScope().apply(describe).build(name)

/** The words inside `damageScale { }`. */
public class DamageScaleScope internal constructor() : DslScope() {
    private val states = ArrayList<DamageState>()
    private val ratios = ArrayList<Double>()

    /** The next heavier state. Give a [lossRatio] to every state or to none. */
    public fun state(name: String, description: String = "", lossRatio: Quantity? = null) {
        states += DamageState(name, description)
        lossRatio?.let { ratios += lossRatio(it) }
    }

    internal fun build(name: String): DamageScale {
        if (ratios.isNotEmpty() && ratios.size != states.size) {
            throw InvalidInputException("the damage scale $name needs a lossRatio on every state, or on none")
        }
        val scale = DamageScale.of(name, states)
        return if (ratios.isEmpty()) scale else scale.withLossRatios(LossRatios(ratios))
    }
}

internal fun lossRatio(ratio: Quantity): Double = Checks.dimension("a loss ratio", ratio, Dimension.DIMENSIONLESS).si()
