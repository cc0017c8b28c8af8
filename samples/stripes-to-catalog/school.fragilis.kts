// A school before and after a retrofit, from the counts of a multiple-stripe analysis. The counts are synthetic.
catalog("school", version = "1.0.0") {
    description = "A made-up school, from synthetic counts"
    for (condition in listOf("as-built", "retrofitted")) {
        typology("school-$condition") {
            attributes("condition" to condition)
            stripes(ResultsTable.read(path("$condition.csv")).counts(DamageThresholds.FEMA_356.scale())) {
                sharedBeta()
                dispersions(0.25) // of the structural model
            }
        }
    }
}
