// A released program: it uses every word of the DSL, and must build unchanged. Its numbers are synthetic.
val height = Parameter.quantity("height", LENGTH, "H")
val own = method(name = "own", height, Parameter.number("factor", "k").withDefault(2)) {
    val factor = step(name = "factor", formula = "k", value = inputs.si("factor"))
    val median = step("median", "k·g/H", 1.g * factor / inputs.si("height"), working = "{}/{}", factor, 9.m)
    warn(warning = "not calibrated")
    curves(measure = PGA, curves = listOf(lognormal(median = median, beta = 0.5)))
}
val spectra = mapOf(
    "ec8" to eurocode8(type = 1, ground = C, ag = 0.2.g),
    "2800-3" to standard2800(edition = 3, soil = I, ag = 0.3.g),
    "2800-4" to standard2800(edition = 4, soil = III, ag = 0.35.g),
    "asce7" to asce7(sds = 1.g, sd1 = 0.6.g, longPeriod = 8.s, s1 = 0.6.g),
    "table" to spectrumTable(0.s to 0.2.g, 0.5.s to 4.9.mps2, 4.s to 60.cmps2, cornerPeriod = 0.5.s),
    "function" to spectrumFunction(name = "flat", cornerPeriod = 0.5.s) { period -> 0.5.g },
)
val drifts = AnalysisResults.builder(PGA, PhysicalUnit.G, PhysicalUnit.PERCENT).apply {
    for (record in 1..12) {
        for (level in listOf(0.1, 0.2, 0.3, 0.45, 0.7, 1.0)) {
            add("r$record", level, level * (1.5 + 0.3 * record) * (1 + 0.1 * (record * (level * 100).toInt() % 3)))
        }
    }
}.build()
val limits = DamageThresholds.of(1.percent, 2.percent)
val frames = latinHypercube(size = 12, seed = 1, RandomVariable.normal("depth", 35.cm, 5.cm)).map { building ->
    val section = Section.of(300.mm, building["depth"]).bars(3, 16.mm).links(6.mm, 200.mm)
    rcFrame(concrete = Concrete.mander(20.MPa), steel = Steel.of(0.4.GPa)) {
        bays(count = 2, span = 15.ft)
        storey(height = 120.inch, column = section, beam = section, load = 30.kNpm, outerColumn = section)
        storey(3.m, section, section, 30.kNpm, infill = Infill(200.mm, 1500.kPa, 1500.MPa))
        bond(elastic = 4.MPa, yielded = 2.MPa)
        hysteresis(hysteresis = Hysteresis.POST71_COLUMN)
        uncracked()
        copies(count = 2)
    }.pushover(6.percent).capacity()
}
val rules: TypologyMapping = mapping {
    assign(typology = "lognormal") { missing(tag = "year") }
    assign("lognormal" to 0.5, "weibull" to 0.5) {
        oneOf(tag = "use", "school")
        below(tag = "year", bound = 1980)
        atMost(tag = "storeys", bound = 3)
        atLeast(tag = "height", bound = 3.m)
        above(tag = "mass", bound = 100.tonnes)
        between(tag = "shear", least = 1.kN, most = 900.kN)
    }
    otherwise(typology = "table")
}

catalog(name = "every-kind", version = "1.1.0") {
    description = "Synthetic curves of every family, by every rule"
    source(citation = "Synthetic", doi = "10.0000/synthetic", url = "https://example.org")
    for ((name, design) in spectra) {
        val code = designCode(name = name) {
            spectrum = design
            importance = 1.2
            set("strengthFactor" to 1.1)
            system(name = "frame") {
                period =
                    if (name ==
                        "table"
                    ) {
                        fixedPeriod(period = 0.7.s)
                    } else {
                        heightFormula(coefficient = 0.075, exponent = 0.75)
                    }
                reduction = 4
                overstrength = 1.5
                set("modalMassRatio" to 0.8)
            }
        }
        typology(id = "risk-ue-$name") { riskUe(system = code[code.systems[0].name], height = 3 * 4.m) }
    }
    typology("based-on", basedOn = "risk-ue-ec8") {
        description = "no"
        attributes("text" to "1.0", "number" to 3, "quantity" to 9.m, "switch" to true)
        set("height" to 15.m)
        source(citation = "Synthetic too")
        printed(tolerance = 0.01, "period" to 0.57.s)
        lossRatios(1.percent, 10.percent, 40.percent, 100.percent)
        departure(input = "height", text = "A departure")
        assumption(input = "overstrength", text = "An assumption")
        erratum(text = "An erratum")
        remark(text = "A remark")
    }
    family(id = "drift-{storeys}", axis(name = "storeys", 4)) {
        driftDemand(period = 1.s, height = 3.m * it, storeys = it)
    }
    at(place = "a row") { typology("own") { rule(method = own, "height" to 9.m) } }
    typology("counts") {
        stripes(measure = sa(1.0), state = "collapse") {
            stripe(level = 0.2.g, analyses = 20, failures = 2)
            stripe(0.4.g, 20, 9)
            stripe(0.8.g, 20, listOf(18))
            confidence(level = 95.percent)
        }
    }
    typology("counts-bootstrap") {
        stripes(counts = drifts.count(limits)) {
            weibull()
            sharedBeta()
            bootstrap(samples = 100, seed = 2)
        }
    }
    typology("stripes") { stripes(results = drifts, thresholds = limits) { bootstrap(100) } }
    typology("lognormal-stripes") { lognormalStripes(results = drifts, thresholds = limits) { extrapolate() } }
    typology("cloud") {
        cloud(results = drifts, thresholds = limits) {
            censorAt(demand = 4.percent)
            minimumDemand(demand = 0.2.percent)
            dispersions(0.2)
            bounds(method = BoundsMethod.NONE)
        }
    }
    typology("ida") { ida(results = drifts, thresholds = limits) }
    typology("bins") { bins(results = drifts, thresholds = limits) }
    typology("back-analysis") { rule(rule = BackAnalysis.on(1, C).rule(frames)) }
    typology("capacity") { derivation(derivation = RiskUeCapacity.rule(frames[0]).derive()) }

    scale(
        scale = damageScale(name = "two") {
            state(name = "light", description = "Cracks", lossRatio = 20.percent)
            state("heavy", lossRatio = 100.percent)
        },
    )
    typology("lognormal") {
        lognormal(measure = PGV, medians = listOf(20.cmps, 0.5.mps), beta = 0.6)
        bounds(
            description = "Stated",
            lower = listOf(lognormal(25.cmps, 0.6), lognormal(60.cmps, 0.6)),
            upper = listOf(lognormal(15.cmps, 0.6), lognormal(40.cmps, 0.6)),
        )
    }
    typology("weibull") {
        curves(
            measure = IH,
            weibull(alpha = 2.0, beta = 2.0, unit = PhysicalUnit.METRE),
            weibull(0.5, 2.0, PhysicalUnit.METRE),
        )
    }
    typology("table") {
        val curve = tabulated(0.1.g to 0.2, 0.5.g to 0.9)
        val model = FragilityModel.of(parse("AshLoad"), DamageScale.numbered(2), listOf(curve, ScaledCurve(curve, 0.3)))
        builder.model(model.withLimits(IntensityLimits(0.05.g, 0.1.g, 0.4.g)))
    }
    add(typology = load(reference = "low-strength-rc")["LSRC-2"])
}
