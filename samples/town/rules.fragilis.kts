// Gives each building of the inventory a typology of italy-gravity, by its year, storeys and infill.
val eras = mapOf("Ante71" to (1900 to 1970), "Post71" to (1971 to 2002))
val heights = mapOf(2 to (1 to 2), 4 to (3 to 5), 8 to (6 to 10))
val infills = mapOf("BF" to "none", "IF" to "full", "PF" to "pilotis")

mapping {
    for ((era, years) in eras) {
        for ((height, storeys) in heights) {
            val eraAndHeight: ConditionScope.() -> Unit = {
                between("year", years.first, years.second)
                between("storeys", storeys.first, storeys.second)
            }
            // Where the survey left the infill open, take a mix.
            assign("$era-BF-$height" to 0.15, "$era-IF-$height" to 0.7, "$era-PF-$height" to 0.15) {
                eraAndHeight()
                missing("infill")
            }
            for ((code, infill) in infills) {
                assign("$era-$code-$height") {
                    eraAndHeight()
                    oneOf("infill", infill)
                }
            }
        }
    }
}
