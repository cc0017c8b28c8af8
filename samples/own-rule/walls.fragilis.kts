// A synthetic rule that shows the mechanics. It is not calibrated on any building.
val wallIndex = method(
    "wall-index",
    Parameter.number("wallRatio", "ρ, the area of the walls over that of one floor"),
    Parameter.number("storeys", "n, the number of storeys"),
    Parameter.quantity("shearStrength", STRESS, "τ, the strength of the masonry").withDefault(0.25.MPa),
    Parameter.quantity("floorLoad", STRESS, "w, the weight of a floor over its area").withDefault(10.kPa),
) {
    val ratio = inputs.si("wallRatio")
    val storeys = inputs.integer("storeys")
    val strength = inputs.quantity("shearStrength")
    val load = inputs.quantity("floorLoad")
    if (storeys > 4) warn("$storeys storeys is past the rule's range of 1 to 4")

    val capacity = 1.g * (ratio * (strength / load) / storeys)
    step("capacity", "Sa = g·ρ·τ/(n·w)", capacity, "g·{}·{}/({}·{})", ratio, strength, storeys, load)
    val cracked = step("cracked.median", "Sa/2.5", capacity / 2.5, "{}/2.5", capacity)
    val collapsed = step("collapsed.median", "2·Sa/2.5", cracked * 2, "2·{}/2.5", capacity)
    curves(PGA, listOf(lognormal(cracked, 0.5), lognormal(collapsed, 0.5)))
}

catalog("walls", version = "1.0.0") {
    scale(
        damageScale("masonry") {
            state("cracked", "Diagonal cracks through the walls", lossRatio = 25.percent)
            state("collapsed", "Walls have fallen", lossRatio = 100.percent)
        },
    )
    family("URM-{storeys}", axis("storeys", 1..3)) { storeys ->
        rule(wallIndex, "wallRatio" to 5.percent, "storeys" to storeys)
    }
}
