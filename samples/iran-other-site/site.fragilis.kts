val strict = load("iran-2800-strict")

catalog("iran-soil-3", version = "1.0.0") {
    description = "Concrete frames designed to edition 4 of Standard 2800, on soil III in the 0.35 g zone"
    for (id in listOf("P1-RC-M-V4", "P2-RC-M-V4")) {
        typology("$id-III", basedOn = strict.get(id)) {
            set("soil" to III, "ag" to 0.35.g)
        }
    }
}
