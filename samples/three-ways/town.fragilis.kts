catalog("town", version = "1.0.0") {
    source("Synthetic numbers")
    typology("URM-2") {
        attributes("storeys" to 2)
        lognormal(PGA, medians = listOf(0.12.g, 0.2.g, 0.35.g, 0.55.g), beta = 0.6)
    }

    val ec8 = designCode("EN 1998-1") {
        spectrum = eurocode8(type = 1, ground = C, ag = 0.2.g)
        system("DCM") {
            period = heightFormula(0.075, 0.75)
            reduction = 3.9
            overstrength = 1.5
        }
    }
    family("RC-{storeys}", axis("storeys", 3, 5)) { storeys -> riskUe(ec8["DCM"], height = 3.2.m * storeys) }
}
