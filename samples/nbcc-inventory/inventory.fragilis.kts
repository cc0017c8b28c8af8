// The period formula of the built-in family serves where the inventory has no measured period.
val family = load("nbcc-frames").get("NBCC-MRF-8").derivation().get().rule().inputs()
val cracked = heightFormula(family.si("periodCoefficient"), family.si("periodExponent"))

catalog("nbcc-inventory", version = "1.0.0") {
    description = "Ductile concrete frames from a synthetic inventory"
    for (row in table("inventory.csv")) {
        at(row.place()) {
            typology(row.text("id")) {
                attributes("use" to row.text("use"), "storeys" to row.integer("storeys"))
                val period = if (row.has("period")) fixedPeriod(row.quantity("period")) else cracked
                driftDemand(period, row.quantity("height"), row.integer("storeys"))
            }
        }
    }
}
