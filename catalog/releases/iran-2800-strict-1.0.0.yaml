formatVersion: 1
name: iran-2800-strict
version: "1.0.0"
description: "Iranian steel and concrete buildings designed to Standard 2800, editions 3 and 4, with no departure from the code; the base for new work"
sources:
  - {citation: "Buildings 13 (2023), on code-based and empirical fragility of Iranian steel and RC buildings (authors and title not confirmed)"}
damageScales:
  - name: risk-ue
    states:
      - {name: D1, description: "Minor: fine cracks, with the structure still elastic"}
      - {name: D2, description: "Moderate: the structure has begun to yield, and can be repaired"}
      - {name: D3, description: "Severe: heavy damage and permanent deformation"}
      - {name: D4, description: "Collapse: the structure has reached its ultimate displacement"}
typologies:
  - id: B5-ST-L-V3
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.6575050768, beta: 0.4128247346}
      - {state: D2, family: lognormal, median: 0.9392929669, beta: 0.6186921748}
      - {state: D3, family: lognormal, median: 3.589302642, beta: 1.030427055}
      - {state: D4, family: lognormal, median: 11.53933167, beta: 1.313033819}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.259808 + 1", value: 10.23760431}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.259808 s)²/(4π²)", value: 0.9392929669 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.2376·0.939293 cm", value: 11.53933167 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.939293 cm", value: 0.6575050768 cm}
        - {name: D2.median, formula: Sdy, value: 0.9392929669 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.939293 cm + 0.25·(11.5393 cm − 0.939293 cm)", value: 3.589302642 cm}
        - {name: D4.median, formula: Sdu, value: 11.53933167 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.2376", value: 0.4128247346}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.2376", value: 0.6186921748}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.2376", value: 1.030427055}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.2376", value: 1.313033819}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: B6-ST-L-V3
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.7670892563, beta: 0.4014165469}
      - {state: D2, family: lognormal, median: 1.095841795, beta: 0.5893568348}
      - {state: D3, family: lognormal, median: 3.681372105, beta: 0.9652374107}
      - {state: D4, family: lognormal, median: 11.43796304, beta: 1.231546763}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/6, 0.1)", value: 0.125}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6 − 1)·0.4/0.259808 + 1", value: 8.698003589}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.125·(981 cm/s2)/0.75", value: 640.92 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(640.92 cm/s2)·(0.259808 s)²/(4π²)", value: 1.095841795 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·640.92 cm/s2", value: 769.104 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.698·1.09584 cm", value: 11.43796304 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.09584 cm", value: 0.7670892563 cm}
        - {name: D2.median, formula: Sdy, value: 1.095841795 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.09584 cm + 0.25·(11.438 cm − 1.09584 cm)", value: 3.681372105 cm}
        - {name: D4.median, formula: Sdu, value: 11.43796304 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.698", value: 0.4014165469}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.698", value: 0.5893568348}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.698", value: 0.9652374107}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.698", value: 1.231546763}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P4-ST-L-V3
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.148407087, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 1.640581553, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 6.152180824, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 19.68697864, beta: 1.301292546}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.415692)^(2/3)", value: 2.436681449}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.43668/10, 0.1)", value: 0.07310044346}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0731004·(981 cm/s2)/0.75", value: 374.8122898 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(374.812 cm/s2)·(0.415692 s)²/(4π²)", value: 1.640581553 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·374.812 cm/s2", value: 449.7747477 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·1.64058 cm", value: 19.68697864 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.64058 cm", value: 1.148407087 cm}
        - {name: D2.median, formula: Sdy, value: 1.640581553 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.64058 cm + 0.25·(19.687 cm − 1.64058 cm)", value: 6.152180824 cm}
        - {name: D4.median, formula: Sdu, value: 19.68697864 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P5-ST-L-V3
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.640581553, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.343687933, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 6.679510609, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 19.68697864, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.415692)^(2/3)", value: 2.436681449}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.43668/7, 0.1)", value: 0.1044292049}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.104429·(981 cm/s2)/0.75", value: 535.4461282 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(535.446 cm/s2)·(0.415692 s)²/(4π²)", value: 2.343687933 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·535.446 cm/s2", value: 642.5353539 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.34369 cm", value: 19.68697864 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.34369 cm", value: 1.640581553 cm}
        - {name: D2.median, formula: Sdy, value: 2.343687933 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.34369 cm + 0.25·(19.687 cm − 2.34369 cm)", value: 6.679510609 cm}
        - {name: D4.median, formula: Sdu, value: 19.68697864 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T4-ST-L-V3
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4602535538, beta: 0.4388901829}
      - {state: D2, family: lognormal, median: 0.6575050768, beta: 0.6857176131}
      - {state: D3, family: lognormal, median: 3.423577609, beta: 1.179372473}
      - {state: D4, family: lognormal, median: 11.72179521, beta: 1.499215592}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/10, 0.1)", value: 0.075}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(10 − 1)·0.4/0.259808 + 1", value: 14.85640646}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.075·(981 cm/s2)/0.75", value: 384.552 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(384.552 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6575050768 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·384.552 cm/s2", value: 461.4624 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·14.8564·0.657505 cm", value: 11.72179521 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.657505 cm", value: 0.4602535538 cm}
        - {name: D2.median, formula: Sdy, value: 0.6575050768 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.657505 cm + 0.25·(11.7218 cm − 0.657505 cm)", value: 3.423577609 cm}
        - {name: D4.median, formula: Sdu, value: 11.72179521 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 14.8564", value: 0.4388901829}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 14.8564", value: 0.6857176131}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 14.8564", value: 1.179372473}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 14.8564", value: 1.499215592}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T5-ST-L-V3
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.5113928375, beta: 0.4312318779}
      - {state: D2, family: lognormal, median: 0.7305611965, beta: 0.6660248289}
      - {state: D3, family: lognormal, median: 3.466543358, beta: 1.135610731}
      - {state: D4, family: lognormal, median: 11.67448984, beta: 1.444513414}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 9
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/9, 0.1)", value: 0.08333333333}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(9 − 1)·0.4/0.259808 + 1", value: 13.31680574}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0833333·(981 cm/s2)/0.75", value: 427.28 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(427.28 cm/s2)·(0.259808 s)²/(4π²)", value: 0.7305611965 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·427.28 cm/s2", value: 512.736 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·13.3168·0.730561 cm", value: 11.67448984 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.730561 cm", value: 0.5113928375 cm}
        - {name: D2.median, formula: Sdy, value: 0.7305611965 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.730561 cm + 0.25·(11.6745 cm − 0.730561 cm)", value: 3.466543358 cm}
        - {name: D4.median, formula: Sdu, value: 11.67448984 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 13.3168", value: 0.4312318779}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 13.3168", value: 0.6660248289}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 13.3168", value: 1.135610731}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 13.3168", value: 1.444513414}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T6-ST-L-V3
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.6575050768, beta: 0.4128247346}
      - {state: D2, family: lognormal, median: 0.9392929669, beta: 0.6186921748}
      - {state: D3, family: lognormal, median: 3.589302642, beta: 1.030427055}
      - {state: D4, family: lognormal, median: 11.53933167, beta: 1.313033819}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.259808 + 1", value: 10.23760431}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.259808 s)²/(4π²)", value: 0.9392929669 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.2376·0.939293 cm", value: 11.53933167 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.939293 cm", value: 0.6575050768 cm}
        - {name: D2.median, formula: Sdy, value: 0.9392929669 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.939293 cm + 0.25·(11.5393 cm − 0.939293 cm)", value: 3.589302642 cm}
        - {name: D4.median, formula: Sdu, value: 11.53933167 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.2376", value: 0.4128247346}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.2376", value: 0.6186921748}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.2376", value: 1.030427055}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.2376", value: 1.313033819}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T7-ST-L-V3
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.6575050768, beta: 0.4128247346}
      - {state: D2, family: lognormal, median: 0.9392929669, beta: 0.6186921748}
      - {state: D3, family: lognormal, median: 3.589302642, beta: 1.030427055}
      - {state: D4, family: lognormal, median: 11.53933167, beta: 1.313033819}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.259808 + 1", value: 10.23760431}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.259808 s)²/(4π²)", value: 0.9392929669 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.2376·0.939293 cm", value: 11.53933167 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.939293 cm", value: 0.6575050768 cm}
        - {name: D2.median, formula: Sdy, value: 0.9392929669 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.939293 cm + 0.25·(11.5393 cm − 0.939293 cm)", value: 3.589302642 cm}
        - {name: D4.median, formula: Sdu, value: 11.53933167 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.2376", value: 0.4128247346}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.2376", value: 0.6186921748}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.2376", value: 1.030427055}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.2376", value: 1.313033819}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P1-RC-L-V3
    description: Concrete building with special moment frames
    attributes: {material: RC, system: SMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.9020969654, beta: 0.4171969092}
      - {state: D2, family: lognormal, median: 1.288709951, beta: 0.6299349093}
      - {state: D3, family: lognormal, median: 5.179621638, beta: 1.05541091}
      - {state: D4, family: lognormal, median: 16.8523567, beta: 1.344263637}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.07
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.07·9^0.75", value: 0.3637306696 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/10, 0.1)", value: 0.075}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(10 − 1)·0.4/0.363731 + 1", value: 10.89743319}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.075·(981 cm/s2)/0.75", value: 384.552 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(384.552 cm/s2)·(0.363731 s)²/(4π²)", value: 1.288709951 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·384.552 cm/s2", value: 461.4624 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.8974·1.28871 cm", value: 16.8523567 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.28871 cm", value: 0.9020969654 cm}
        - {name: D2.median, formula: Sdy, value: 1.288709951 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.28871 cm + 0.25·(16.8524 cm − 1.28871 cm)", value: 5.179621638 cm}
        - {name: D4.median, formula: Sdu, value: 16.8523567 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.8974", value: 0.4171969092}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.8974", value: 0.6299349093}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.8974", value: 1.05541091}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.8974", value: 1.344263637}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P2-RC-L-V3
    description: Concrete building with intermediate moment frames
    attributes: {material: RC, system: IMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.288709951, beta: 0.3919546144}
      - {state: D2, family: lognormal, median: 1.841014215, beta: 0.5650261513}
      - {state: D3, family: lognormal, median: 5.577327964, beta: 0.9111692251}
      - {state: D4, family: lognormal, median: 16.78626921, beta: 1.163961531}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.07
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.07·9^0.75", value: 0.3637306696 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.363731 + 1", value: 7.598288791}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.363731 s)²/(4π²)", value: 1.841014215 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.59829·1.84101 cm", value: 16.78626921 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.84101 cm", value: 1.288709951 cm}
        - {name: D2.median, formula: Sdy, value: 1.841014215 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.84101 cm + 0.25·(16.7863 cm − 1.84101 cm)", value: 5.577327964 cm}
        - {name: D4.median, formula: Sdu, value: 16.78626921 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.59829", value: 0.3919546144}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.59829", value: 0.5650261513}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.59829", value: 0.9111692251}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.59829", value: 1.163961531}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T1-RC-L-V3
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4184123216, beta: 0.4457926488}
      - {state: D2, family: lognormal, median: 0.597731888, beta: 0.7034668113}
      - {state: D3, family: lognormal, median: 3.388423814, beta: 1.218815136}
      - {state: D4, family: lognormal, median: 11.76049959, beta: 1.54851892}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 11
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/11, 0.1)", value: 0.06818181818}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(11 − 1)·0.4/0.259808 + 1", value: 16.39600718}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0681818·(981 cm/s2)/0.75", value: 349.5927273 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(349.593 cm/s2)·(0.259808 s)²/(4π²)", value: 0.597731888 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·349.593 cm/s2", value: 419.5112727 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·16.396·0.597732 cm", value: 11.76049959 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.597732 cm", value: 0.4184123216 cm}
        - {name: D2.median, formula: Sdy, value: 0.597731888 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.597732 cm + 0.25·(11.7605 cm − 0.597732 cm)", value: 3.388423814 cm}
        - {name: D4.median, formula: Sdu, value: 11.76049959 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 16.396", value: 0.4457926488}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 16.396", value: 0.7034668113}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 16.396", value: 1.218815136}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 16.396", value: 1.54851892}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T2-RC-L-V3
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.5753169422, beta: 0.422631612}
      - {state: D2, family: lognormal, median: 0.821881346, beta: 0.6439098594}
      - {state: D3, family: lognormal, median: 3.520250545, beta: 1.086466354}
      - {state: D4, family: lognormal, median: 11.61535814, beta: 1.383082943}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 8
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/8, 0.1)", value: 0.09375}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(8 − 1)·0.4/0.259808 + 1", value: 11.77720502}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.09375·(981 cm/s2)/0.75", value: 480.69 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(480.69 cm/s2)·(0.259808 s)²/(4π²)", value: 0.821881346 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·480.69 cm/s2", value: 576.828 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11.7772·0.821881 cm", value: 11.61535814 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.821881 cm", value: 0.5753169422 cm}
        - {name: D2.median, formula: Sdy, value: 0.821881346 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.821881 cm + 0.25·(11.6154 cm − 0.821881 cm)", value: 3.520250545 cm}
        - {name: D4.median, formula: Sdu, value: 11.61535814 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11.7772", value: 0.422631612}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11.7772", value: 0.6439098594}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11.7772", value: 1.086466354}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11.7772", value: 1.383082943}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: B5-ST-M-V3
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.753346872, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.504781245, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.138626548, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/7, 0.1)", value: 0.1010152545}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.101015·(981 cm/s2)/0.75", value: 517.9415751 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(517.942 cm/s2)·(0.436943 s)²/(4π²)", value: 2.504781245 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·517.942 cm/s2", value: 621.5298901 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.50478 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.50478 cm", value: 1.753346872 cm}
        - {name: D2.median, formula: Sdy, value: 2.504781245 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.50478 cm + 0.25·(21.0402 cm − 2.50478 cm)", value: 7.138626548 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: B6-ST-M-V3
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.04557135, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 2.922244786, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 7.451724204, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.045879735}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/6, 0.1)", value: 0.1178511302}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.117851·(981 cm/s2)/0.75", value: 604.2651709 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(604.265 cm/s2)·(0.436943 s)²/(4π²)", value: 2.922244786 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·604.265 cm/s2", value: 725.1182051 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·2.92224 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.92224 cm", value: 2.04557135 cm}
        - {name: D2.median, formula: Sdy, value: 2.922244786 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.92224 cm + 0.25·(21.0402 cm − 2.92224 cm)", value: 7.451724204 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P4-ST-M-V3
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.296814174, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 3.281163106, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 12.30436165, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 39.37395728, beta: 1.301292546}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.699108)^(2/3)", value: 1.722993976}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(1.72299/10, 0.1)", value: 0.05168981928}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0516898·(981 cm/s2)/0.75", value: 265.0323118 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(265.032 cm/s2)·(0.699108 s)²/(4π²)", value: 3.281163106 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·265.032 cm/s2", value: 318.0387741 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·3.28116 cm", value: 39.37395728 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.28116 cm", value: 2.296814174 cm}
        - {name: D2.median, formula: Sdy, value: 3.281163106 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.28116 cm + 0.25·(39.374 cm − 3.28116 cm)", value: 12.30436165 cm}
        - {name: D4.median, formula: Sdu, value: 39.37395728 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P5-ST-M-V3
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 3.281163106, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 4.687375866, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 13.35902122, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 39.37395728, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.699108)^(2/3)", value: 1.722993976}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(1.72299/7, 0.1)", value: 0.07384259896}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0738426·(981 cm/s2)/0.75", value: 378.6175882 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(378.618 cm/s2)·(0.699108 s)²/(4π²)", value: 4.687375866 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·378.618 cm/s2", value: 454.3411059 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·4.68738 cm", value: 39.37395728 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·4.68738 cm", value: 3.281163106 cm}
        - {name: D2.median, formula: Sdy, value: 4.687375866 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "4.68738 cm + 0.25·(39.374 cm − 4.68738 cm)", value: 13.35902122 cm}
        - {name: D4.median, formula: Sdu, value: 39.37395728 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T4-ST-M-V3
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.22734281, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 1.753346872, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 6.575050768, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.301292546}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/10, 0.1)", value: 0.07071067812}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0707107·(981 cm/s2)/0.75", value: 362.5591026 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(362.559 cm/s2)·(0.436943 s)²/(4π²)", value: 1.753346872 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·362.559 cm/s2", value: 435.0709231 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·1.75335 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.75335 cm", value: 1.22734281 cm}
        - {name: D2.median, formula: Sdy, value: 1.753346872 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.75335 cm + 0.25·(21.0402 cm − 1.75335 cm)", value: 6.575050768 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T5-ST-M-V3
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.363714233, beta: 0.4038057204}
      - {state: D2, family: lognormal, median: 1.948163191, beta: 0.5955004239}
      - {state: D3, family: lognormal, median: 6.721163008, beta: 0.9788898309}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.248612289}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 9
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/9, 0.1)", value: 0.07856742013}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 9}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0785674·(981 cm/s2)/0.75", value: 402.8434473 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(402.843 cm/s2)·(0.436943 s)²/(4π²)", value: 1.948163191 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·402.843 cm/s2", value: 483.4121367 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·9·1.94816 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.94816 cm", value: 1.363714233 cm}
        - {name: D2.median, formula: Sdy, value: 1.948163191 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.94816 cm + 0.25·(21.0402 cm − 1.94816 cm)", value: 6.721163008 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 9", value: 0.4038057204}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 9", value: 0.5955004239}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 9", value: 0.9788898309}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 9", value: 1.248612289}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T6-ST-M-V3
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.753346872, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.504781245, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.138626548, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/7, 0.1)", value: 0.1010152545}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.101015·(981 cm/s2)/0.75", value: 517.9415751 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(517.942 cm/s2)·(0.436943 s)²/(4π²)", value: 2.504781245 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·517.942 cm/s2", value: 621.5298901 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.50478 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.50478 cm", value: 1.753346872 cm}
        - {name: D2.median, formula: Sdy, value: 2.504781245 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.50478 cm + 0.25·(21.0402 cm − 2.50478 cm)", value: 7.138626548 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T7-ST-M-V3
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.753346872, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.504781245, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.138626548, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/7, 0.1)", value: 0.1010152545}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.101015·(981 cm/s2)/0.75", value: 517.9415751 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(517.942 cm/s2)·(0.436943 s)²/(4π²)", value: 2.504781245 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·517.942 cm/s2", value: 621.5298901 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.50478 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.50478 cm", value: 1.753346872 cm}
        - {name: D2.median, formula: Sdy, value: 2.504781245 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.50478 cm + 0.25·(21.0402 cm − 2.50478 cm)", value: 7.138626548 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P1-RC-M-V3
    description: Concrete building with special moment frames
    attributes: {material: RC, system: SMF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.922220762, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 2.74602966, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 10.29761122, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 32.95235591, beta: 1.301292546}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.07
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.07·18^0.75", value: 0.6117196324 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.61172)^(2/3)", value: 1.883410802}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(1.88341/10, 0.1)", value: 0.05650232407}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0565023·(981 cm/s2)/0.75", value: 289.7077563 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(289.708 cm/s2)·(0.61172 s)²/(4π²)", value: 2.74602966 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·289.708 cm/s2", value: 347.6493076 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·2.74603 cm", value: 32.95235591 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.74603 cm", value: 1.922220762 cm}
        - {name: D2.median, formula: Sdy, value: 2.74602966 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.74603 cm + 0.25·(32.9524 cm − 2.74603 cm)", value: 10.29761122 cm}
        - {name: D4.median, formula: Sdu, value: 32.95235591 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: P2-RC-M-V3
    description: Concrete building with intermediate moment frames
    attributes: {material: RC, system: IMF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.74602966, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 3.922899514, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 11.18026361, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 32.95235591, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.07
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.07·18^0.75", value: 0.6117196324 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.61172)^(2/3)", value: 1.883410802}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(1.88341/7, 0.1)", value: 0.08071760581}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0807176·(981 cm/s2)/0.75", value: 413.8682234 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(413.868 cm/s2)·(0.61172 s)²/(4π²)", value: 3.922899514 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·413.868 cm/s2", value: 496.641868 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·3.9229 cm", value: 32.95235591 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.9229 cm", value: 2.74602966 cm}
        - {name: D2.median, formula: Sdy, value: 3.922899514 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.9229 cm + 0.25·(32.9524 cm − 3.9229 cm)", value: 11.18026361 cm}
        - {name: D4.median, formula: Sdu, value: 32.95235591 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T1-RC-M-V3
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.115766191, beta: 0.4178526691}
      - {state: D2, family: lognormal, median: 1.593951701, beta: 0.6316211491}
      - {state: D3, family: lognormal, median: 6.455504391, beta: 1.059158109}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.348947636}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 11
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/11, 0.1)", value: 0.06428243465}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 11}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0642824·(981 cm/s2)/0.75", value: 329.5991841 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(329.599 cm/s2)·(0.436943 s)²/(4π²)", value: 1.593951701 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·329.599 cm/s2", value: 395.519021 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11·1.59395 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.59395 cm", value: 1.115766191 cm}
        - {name: D2.median, formula: Sdy, value: 1.593951701 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.59395 cm + 0.25·(21.0402 cm − 1.59395 cm)", value: 6.455504391 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11", value: 0.4178526691}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11", value: 0.6316211491}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11", value: 1.059158109}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11", value: 1.348947636}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: T2-RC-M-V3
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.534178513, beta: 0.3955609079}
      - {state: D2, family: lognormal, median: 2.191683589, beta: 0.5742994775}
      - {state: D3, family: lognormal, median: 6.903803307, beta: 0.9317766167}
      - {state: D4, family: lognormal, median: 21.04016246, beta: 1.189720771}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 8
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.436943)^(2/3)", value: 2.357022604}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.35702/8, 0.1)", value: 0.08838834765}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 8}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0883883·(981 cm/s2)/0.75", value: 453.1988782 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(453.199 cm/s2)·(0.436943 s)²/(4π²)", value: 2.191683589 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·453.199 cm/s2", value: 543.8386538 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8·2.19168 cm", value: 21.04016246 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.19168 cm", value: 1.534178513 cm}
        - {name: D2.median, formula: Sdy, value: 2.191683589 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.19168 cm + 0.25·(21.0402 cm − 2.19168 cm)", value: 6.903803307 cm}
        - {name: D4.median, formula: Sdu, value: 21.04016246 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8", value: 0.3955609079}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8", value: 0.5742994775}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8", value: 0.9317766167}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8", value: 1.189720771}
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
  - id: B5-ST-L-V4
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.3354617739, beta: 0.4128247346}
      - {state: D2, family: lognormal, median: 0.4792311056, beta: 0.6186921748}
      - {state: D3, family: lognormal, median: 1.831276858, beta: 1.030427055}
      - {state: D4, family: lognormal, median: 5.887414116, beta: 1.313033819}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7, 0.12)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.259808 + 1", value: 10.23760431}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.107143·(981 cm/s2)/0.75", value: 280.2857143 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(280.286 cm/s2)·(0.259808 s)²/(4π²)", value: 0.4792311056 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·280.286 cm/s2", value: 336.3428571 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.2376·0.479231 cm", value: 5.887414116 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.479231 cm", value: 0.3354617739 cm}
        - {name: D2.median, formula: Sdy, value: 0.4792311056 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.479231 cm + 0.25·(5.88741 cm − 0.479231 cm)", value: 1.831276858 cm}
        - {name: D4.median, formula: Sdu, value: 5.887414116 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.2376", value: 0.4128247346}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.2376", value: 0.6186921748}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.2376", value: 1.030427055}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.2376", value: 1.313033819}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: B8-ST-L-V4
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4269513486, beta: 0.3949298502}
      - {state: D2, family: lognormal, median: 0.609930498, beta: 0.5726767576}
      - {state: D3, family: lognormal, median: 1.908143757, beta: 0.9281705725}
      - {state: D4, family: lognormal, median: 5.802783533, beta: 1.185213216}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5.5
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/5.5, 0.12)", value: 0.1363636364}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(5.5 − 1)·0.4/0.259808 + 1", value: 7.92820323}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.136364·(981 cm/s2)/0.75", value: 356.7272727 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(356.727 cm/s2)·(0.259808 s)²/(4π²)", value: 0.609930498 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·356.727 cm/s2", value: 428.0727273 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.9282·0.60993 cm", value: 5.802783533 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.60993 cm", value: 0.4269513486 cm}
        - {name: D2.median, formula: Sdy, value: 0.609930498 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.60993 cm + 0.25·(5.80278 cm − 0.60993 cm)", value: 1.908143757 cm}
        - {name: D4.median, formula: Sdu, value: 5.802783533 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.9282", value: 0.3949298502}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.9282", value: 0.5726767576}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.9282", value: 0.9281705725}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.9282", value: 1.185213216}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P4-ST-L-V4
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.160438931, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.657769901, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 4.973309703, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 14.91992911, beta: 1.15745151}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.415692 − 0.4)/(4 − 0.4)", value: 1.00305126}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.415692)·1.00305", value: 2.412966312}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.41297/7.5, 0.12)", value: 0.09651865249}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0965187·(981 cm/s2)/0.75", value: 378.7391924 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(378.739 cm/s2)·(0.415692 s)²/(4π²)", value: 1.657769901 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·378.739 cm/s2", value: 454.4870308 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.65777 cm", value: 14.91992911 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.65777 cm", value: 1.160438931 cm}
        - {name: D2.median, formula: Sdy, value: 1.657769901 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.65777 cm + 0.25·(14.9199 cm − 1.65777 cm)", value: 4.973309703 cm}
        - {name: D4.median, formula: Sdu, value: 14.91992911 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P5-ST-L-V4
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.740658396, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 2.486654851, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 5.594973416, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 14.91992911, beta: 0.9547189562}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.415692 − 0.4)/(4 − 0.4)", value: 1.00305126}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.415692)·1.00305", value: 2.412966312}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.41297/5, 0.12)", value: 0.1447779787}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.144778·(981 cm/s2)/0.75", value: 568.1087885 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(568.109 cm/s2)·(0.415692 s)²/(4π²)", value: 2.486654851 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·568.109 cm/s2", value: 681.7305462 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·2.48665 cm", value: 14.91992911 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.48665 cm", value: 1.740658396 cm}
        - {name: D2.median, formula: Sdy, value: 2.486654851 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.48665 cm + 0.25·(14.9199 cm − 2.48665 cm)", value: 5.594973416 cm}
        - {name: D4.median, formula: Sdu, value: 14.91992911 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T5-ST-L-V4
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.3913720695, beta: 0.4178997738}
      - {state: D2, family: lognormal, median: 0.5591029565, beta: 0.6317422756}
      - {state: D3, family: lognormal, median: 2.265608965, beta: 1.059427279}
      - {state: D4, family: lognormal, median: 7.38512699, beta: 1.349284099}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7.5 − 1)·0.4/0.259808 + 1", value: 11.00740467}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.1·(981 cm/s2)/0.75", value: 327 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(327 cm/s2)·(0.259808 s)²/(4π²)", value: 0.5591029565 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·327 cm/s2", value: 392.4 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11.0074·0.559103 cm", value: 7.38512699 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.559103 cm", value: 0.3913720695 cm}
        - {name: D2.median, formula: Sdy, value: 0.5591029565 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.559103 cm + 0.25·(7.38513 cm − 0.559103 cm)", value: 2.265608965 cm}
        - {name: D4.median, formula: Sdu, value: 7.38512699 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11.0074", value: 0.4178997738}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11.0074", value: 0.6317422756}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11.0074", value: 1.059427279}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11.0074", value: 1.349284099}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T7-ST-L-V4
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4193272174, beta: 0.4128247346}
      - {state: D2, family: lognormal, median: 0.5990388819, beta: 0.6186921748}
      - {state: D3, family: lognormal, median: 2.289096073, beta: 1.030427055}
      - {state: D4, family: lognormal, median: 7.359267646, beta: 1.313033819}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7, 0.12)", value: 0.1071428571}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7 − 1)·0.4/0.259808 + 1", value: 10.23760431}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.107143·(981 cm/s2)/0.75", value: 350.3571429 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(350.357 cm/s2)·(0.259808 s)²/(4π²)", value: 0.5990388819 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·350.357 cm/s2", value: 420.4285714 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10.2376·0.599039 cm", value: 7.359267646 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.599039 cm", value: 0.4193272174 cm}
        - {name: D2.median, formula: Sdy, value: 0.5990388819 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.599039 cm + 0.25·(7.35927 cm − 0.599039 cm)", value: 2.289096073 cm}
        - {name: D4.median, formula: Sdu, value: 7.359267646 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10.2376", value: 0.4128247346}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10.2376", value: 0.6186921748}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10.2376", value: 1.030427055}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10.2376", value: 1.313033819}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T6-ST-L-V4
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4892150869, beta: 0.4014165469}
      - {state: D2, family: lognormal, median: 0.6988786956, beta: 0.5893568348}
      - {state: D3, family: lognormal, median: 2.347813843, beta: 0.9652374107}
      - {state: D4, family: lognormal, median: 7.294619283, beta: 1.231546763}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6 − 1)·0.4/0.259808 + 1", value: 8.698003589}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.75", value: 408.75 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.75 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6988786956 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.75 cm/s2", value: 490.5 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.698·0.698879 cm", value: 7.294619283 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.698879 cm", value: 0.4892150869 cm}
        - {name: D2.median, formula: Sdy, value: 0.6988786956 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.698879 cm + 0.25·(7.29462 cm − 0.698879 cm)", value: 2.347813843 cm}
        - {name: D4.median, formula: Sdu, value: 7.294619283 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.698", value: 0.4014165469}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.698", value: 0.5893568348}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.698", value: 0.9652374107}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.698", value: 1.231546763}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T8-ST-L-V4
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4892150869, beta: 0.4014165469}
      - {state: D2, family: lognormal, median: 0.6988786956, beta: 0.5893568348}
      - {state: D3, family: lognormal, median: 2.347813843, beta: 0.9652374107}
      - {state: D4, family: lognormal, median: 7.294619283, beta: 1.231546763}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6 − 1)·0.4/0.259808 + 1", value: 8.698003589}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.75", value: 408.75 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.75 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6988786956 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.75 cm/s2", value: 490.5 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.698·0.698879 cm", value: 7.294619283 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.698879 cm", value: 0.4892150869 cm}
        - {name: D2.median, formula: Sdy, value: 0.6988786956 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.698879 cm + 0.25·(7.29462 cm − 0.698879 cm)", value: 2.347813843 cm}
        - {name: D4.median, formula: Sdu, value: 7.294619283 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.698", value: 0.4014165469}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.698", value: 0.5893568348}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.698", value: 0.9652374107}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.698", value: 1.231546763}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P1-RC-L-V4
    description: Concrete building with special moment frames
    attributes: {material: RC, system: SMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.9079121493, beta: 0.3972685289}
      - {state: D2, family: lognormal, median: 1.297017356, beta: 0.5786905028}
      - {state: D3, family: lognormal, median: 4.16247495, beta: 0.9415344508}
      - {state: D4, family: lognormal, median: 12.75884773, beta: 1.201918063}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.9
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.9", value: 0.3612337028 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7.5 − 1)·0.4/0.361234 + 1", value: 8.19755654}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.1·(981 cm/s2)/0.75", value: 392.4 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(392.4 cm/s2)·(0.361234 s)²/(4π²)", value: 1.297017356 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·392.4 cm/s2", value: 470.88 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.19756·1.29702 cm", value: 12.75884773 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.29702 cm", value: 0.9079121493 cm}
        - {name: D2.median, formula: Sdy, value: 1.297017356 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.29702 cm + 0.25·(12.7588 cm − 1.29702 cm)", value: 4.16247495 cm}
        - {name: D4.median, formula: Sdu, value: 12.75884773 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.19756", value: 0.3972685289}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.19756", value: 0.5786905028}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.19756", value: 0.9415344508}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.19756", value: 1.201918063}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P2-RC-L-V4
    description: Concrete building with intermediate moment frames
    attributes: {material: RC, system: IMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.361868224, beta: 0.3684262709}
      - {state: D2, family: lognormal, median: 1.945526034, beta: 0.5045246965}
      - {state: D3, family: lognormal, median: 4.627977775, beta: 0.7767215478}
      - {state: D4, family: lognormal, median: 12.675333, beta: 0.9959019347}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.9
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.9", value: 0.3612337028 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/5, 0.12)", value: 0.15}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(5 − 1)·0.4/0.361234 + 1", value: 5.429265563}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.15·(981 cm/s2)/0.75", value: 588.6 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(588.6 cm/s2)·(0.361234 s)²/(4π²)", value: 1.945526034 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·588.6 cm/s2", value: 706.32 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5.42927·1.94553 cm", value: 12.675333 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.94553 cm", value: 1.361868224 cm}
        - {name: D2.median, formula: Sdy, value: 1.945526034 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.94553 cm + 0.25·(12.6753 cm − 1.94553 cm)", value: 4.627977775 cm}
        - {name: D4.median, formula: Sdu, value: 12.675333 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5.42927", value: 0.3684262709}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5.42927", value: 0.5045246965}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5.42927", value: 0.7767215478}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5.42927", value: 0.9959019347}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T1-RC-L-V4
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.3913720695, beta: 0.4178997738}
      - {state: D2, family: lognormal, median: 0.5591029565, beta: 0.6317422756}
      - {state: D3, family: lognormal, median: 2.265608965, beta: 1.059427279}
      - {state: D4, family: lognormal, median: 7.38512699, beta: 1.349284099}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7.5 − 1)·0.4/0.259808 + 1", value: 11.00740467}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.1·(981 cm/s2)/0.75", value: 327 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(327 cm/s2)·(0.259808 s)²/(4π²)", value: 0.5591029565 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·327 cm/s2", value: 392.4 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11.0074·0.559103 cm", value: 7.38512699 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.559103 cm", value: 0.3913720695 cm}
        - {name: D2.median, formula: Sdy, value: 0.5591029565 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.559103 cm + 0.25·(7.38513 cm − 0.559103 cm)", value: 2.265608965 cm}
        - {name: D4.median, formula: Sdu, value: 7.38512699 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11.0074", value: 0.4178997738}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11.0074", value: 0.6317422756}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11.0074", value: 1.059427279}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11.0074", value: 1.349284099}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T2-RC-L-V4
    description: Concrete building with intermediate moment frames and special walls
    attributes: {material: RC, system: IMF+special walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4515831572, beta: 0.4073527889}
      - {state: D2, family: lognormal, median: 0.6451187959, beta: 0.6046214572}
      - {state: D3, family: lognormal, median: 2.316196582, beta: 0.9991587939}
      - {state: D4, family: lognormal, median: 7.32942994, beta: 1.273948492}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6.5, 0.12)", value: 0.1153846154}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6.5 − 1)·0.4/0.259808 + 1", value: 9.467803948}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115385·(981 cm/s2)/0.75", value: 377.3076923 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(377.308 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6451187959 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·377.308 cm/s2", value: 452.7692308 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·9.4678·0.645119 cm", value: 7.32942994 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.645119 cm", value: 0.4515831572 cm}
        - {name: D2.median, formula: Sdy, value: 0.6451187959 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.645119 cm + 0.25·(7.32943 cm − 0.645119 cm)", value: 2.316196582 cm}
        - {name: D4.median, formula: Sdu, value: 7.32942994 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 9.4678", value: 0.4073527889}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 9.4678", value: 0.6046214572}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 9.4678", value: 0.9991587939}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 9.4678", value: 1.273948492}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T3-RC-L-V4
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4892150869, beta: 0.4014165469}
      - {state: D2, family: lognormal, median: 0.6988786956, beta: 0.5893568348}
      - {state: D3, family: lognormal, median: 2.347813843, beta: 0.9652374107}
      - {state: D4, family: lognormal, median: 7.294619283, beta: 1.231546763}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 9 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6 − 1)·0.4/0.259808 + 1", value: 8.698003589}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.75", value: 408.75 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.75 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6988786956 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.75 cm/s2", value: 490.5 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.698·0.698879 cm", value: 7.294619283 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.698879 cm", value: 0.4892150869 cm}
        - {name: D2.median, formula: Sdy, value: 0.6988786956 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.698879 cm + 0.25·(7.29462 cm − 0.698879 cm)", value: 2.347813843 cm}
        - {name: D4.median, formula: Sdu, value: 7.294619283 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.698", value: 0.4014165469}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.698", value: 0.5893568348}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.698", value: 0.9652374107}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.698", value: 1.231546763}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: B5-ST-M-V4
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.8748470855, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 1.249781551, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 3.56187742, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 10.49816503, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/7, 0.12)", value: 0.09878871584}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.0987887·(981 cm/s2)/0.75", value: 258.4312806 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(258.431 cm/s2)·(0.436943 s)²/(4π²)", value: 1.249781551 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·258.431 cm/s2", value: 310.1175368 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·1.24978 cm", value: 10.49816503 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.24978 cm", value: 0.8748470855 cm}
        - {name: D2.median, formula: Sdy, value: 1.249781551 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.24978 cm + 0.25·(10.4982 cm − 1.24978 cm)", value: 3.56187742 cm}
        - {name: D4.median, formula: Sdu, value: 10.49816503 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: B8-ST-M-V4
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.113441745, beta: 0.3693323665}
      - {state: D2, family: lognormal, median: 1.590631065, beta: 0.5068546566}
      - {state: D3, family: lognormal, median: 3.817514555, beta: 0.7818992369}
      - {state: D4, family: lognormal, median: 10.49816503, beta: 1.002374046}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5.5
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/5.5, 0.12)", value: 0.1257310929}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.125731·(981 cm/s2)/0.75", value: 328.912539 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(328.913 cm/s2)·(0.436943 s)²/(4π²)", value: 1.590631065 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·328.913 cm/s2", value: 394.6950468 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5.5·1.59063 cm", value: 10.49816503 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.59063 cm", value: 1.113441745 cm}
        - {name: D2.median, formula: Sdy, value: 1.590631065 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.59063 cm + 0.25·(10.4982 cm − 1.59063 cm)", value: 3.817514555 cm}
        - {name: D4.median, formula: Sdu, value: 10.49816503 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5.5", value: 0.3693323665}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5.5", value: 0.5068546566}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5.5", value: 0.7818992369}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5.5", value: 1.002374046}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P4-ST-M-V4
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.058841749, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 2.941202498, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 8.823607494, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 26.47082248, beta: 1.15745151}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.699108 − 0.4)/(4 − 0.4)", value: 1.058159918}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.699108)·1.05816", value: 1.513585439}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.51359/7.5, 0.12)", value: 0.06054341758}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0605434·(981 cm/s2)/0.75", value: 237.5723706 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(237.572 cm/s2)·(0.699108 s)²/(4π²)", value: 2.941202498 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·237.572 cm/s2", value: 285.0868447 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·2.9412 cm", value: 26.47082248 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.9412 cm", value: 2.058841749 cm}
        - {name: D2.median, formula: Sdy, value: 2.941202498 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.9412 cm + 0.25·(26.4708 cm − 2.9412 cm)", value: 8.823607494 cm}
        - {name: D4.median, formula: Sdu, value: 26.47082248 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P5-ST-M-V4
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 3.088262623, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 4.411803747, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 9.926558431, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 26.47082248, beta: 0.9547189562}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.08
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.699108 − 0.4)/(4 − 0.4)", value: 1.058159918}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.699108)·1.05816", value: 1.513585439}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.51359/5, 0.12)", value: 0.09081512636}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0908151·(981 cm/s2)/0.75", value: 356.3585558 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(356.359 cm/s2)·(0.699108 s)²/(4π²)", value: 4.411803747 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·356.359 cm/s2", value: 427.630267 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·4.4118 cm", value: 26.47082248 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·4.4118 cm", value: 3.088262623 cm}
        - {name: D2.median, formula: Sdy, value: 4.411803747 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "4.4118 cm + 0.25·(26.4708 cm − 4.4118 cm)", value: 9.926558431 cm}
        - {name: D4.median, formula: Sdu, value: 26.47082248 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T5-ST-M-V4
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.020654933, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.458078476, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 4.374235428, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.15745151}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/7.5, 0.12)", value: 0.09220280145}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.0922028·(981 cm/s2)/0.75", value: 301.5031608 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(301.503 cm/s2)·(0.436943 s)²/(4π²)", value: 1.458078476 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·301.503 cm/s2", value: 361.8037929 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.45808 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.45808 cm", value: 1.020654933 cm}
        - {name: D2.median, formula: Sdy, value: 1.458078476 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.45808 cm + 0.25·(13.1227 cm − 1.45808 cm)", value: 4.374235428 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T7-ST-M-V4
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.093558857, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 1.562226938, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 4.452346775, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.122955075}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/7, 0.12)", value: 0.09878871584}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.0987887·(981 cm/s2)/0.75", value: 323.0391008 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(323.039 cm/s2)·(0.436943 s)²/(4π²)", value: 1.562226938 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·323.039 cm/s2", value: 387.646921 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·1.56223 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.56223 cm", value: 1.093558857 cm}
        - {name: D2.median, formula: Sdy, value: 1.562226938 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.56223 cm + 0.25·(13.1227 cm − 1.56223 cm)", value: 4.452346775 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T6-ST-M-V4
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.275818666, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.822598095, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 4.647625142, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.045879735}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/6, 0.12)", value: 0.1152535018}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115254·(981 cm/s2)/0.75", value: 376.8789509 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(376.879 cm/s2)·(0.436943 s)²/(4π²)", value: 1.822598095 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·376.879 cm/s2", value: 452.2547411 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.8226 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.8226 cm", value: 1.275818666 cm}
        - {name: D2.median, formula: Sdy, value: 1.822598095 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.8226 cm + 0.25·(13.1227 cm − 1.8226 cm)", value: 4.647625142 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T8-ST-M-V4
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.275818666, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.822598095, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 4.647625142, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.045879735}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/6, 0.12)", value: 0.1152535018}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115254·(981 cm/s2)/0.75", value: 376.8789509 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(376.879 cm/s2)·(0.436943 s)²/(4π²)", value: 1.822598095 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·376.879 cm/s2", value: 452.2547411 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.8226 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.8226 cm", value: 1.275818666 cm}
        - {name: D2.median, formula: Sdy, value: 1.822598095 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.8226 cm + 0.25·(13.1227 cm − 1.8226 cm)", value: 4.647625142 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P1-RC-M-V4
    description: Concrete building with special moment frames
    attributes: {material: RC, system: SMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.976024672, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 2.822892388, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 8.468677164, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 25.40603149, beta: 1.15745151}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.9
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.9", value: 0.6740859247 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.674086 − 0.4)/(4 − 0.4)", value: 1.053294485}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.674086)·1.05329", value: 1.56255226}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.56255/7.5, 0.12)", value: 0.06250209042}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0625021·(981 cm/s2)/0.75", value: 245.2582028 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(245.258 cm/s2)·(0.674086 s)²/(4π²)", value: 2.822892388 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·245.258 cm/s2", value: 294.3098433 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·2.82289 cm", value: 25.40603149 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.82289 cm", value: 1.976024672 cm}
        - {name: D2.median, formula: Sdy, value: 2.822892388 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.82289 cm + 0.25·(25.406 cm − 2.82289 cm)", value: 8.468677164 cm}
        - {name: D4.median, formula: Sdu, value: 25.40603149 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: P2-RC-M-V4
    description: Concrete building with intermediate moment frames
    attributes: {material: RC, system: IMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.964037007, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 4.234338582, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 9.52726181, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 25.40603149, beta: 0.9547189562}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.9
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.9", value: 0.6740859247 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.674086 − 0.4)/(4 − 0.4)", value: 1.053294485}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.674086)·1.05329", value: 1.56255226}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.56255/5, 0.12)", value: 0.09375313562}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0937531·(981 cm/s2)/0.75", value: 367.8873042 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(367.887 cm/s2)·(0.674086 s)²/(4π²)", value: 4.234338582 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·367.887 cm/s2", value: 441.464765 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·4.23434 cm", value: 25.40603149 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·4.23434 cm", value: 2.964037007 cm}
        - {name: D2.median, formula: Sdy, value: 4.234338582 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "4.23434 cm + 0.25·(25.406 cm − 4.23434 cm)", value: 9.52726181 cm}
        - {name: D4.median, formula: Sdu, value: 25.40603149 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T1-RC-M-V4
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.020654933, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.458078476, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 4.374235428, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.15745151}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/7.5, 0.12)", value: 0.09220280145}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.0922028·(981 cm/s2)/0.75", value: 301.5031608 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(301.503 cm/s2)·(0.436943 s)²/(4π²)", value: 1.458078476 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·301.503 cm/s2", value: 361.8037929 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.45808 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.45808 cm", value: 1.020654933 cm}
        - {name: D2.median, formula: Sdy, value: 1.458078476 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.45808 cm + 0.25·(13.1227 cm − 1.45808 cm)", value: 4.374235428 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T2-RC-M-V4
    description: Concrete building with intermediate moment frames and special walls
    attributes: {material: RC, system: IMF+special walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.177678769, beta: 0.3810261524}
      - {state: D2, family: lognormal, median: 1.682398241, beta: 0.5369243918}
      - {state: D3, family: lognormal, median: 4.542475252, beta: 0.8487208708}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.085901088}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/6.5, 0.12)", value: 0.1063878478}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.106388·(981 cm/s2)/0.75", value: 347.8882624 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(347.888 cm/s2)·(0.436943 s)²/(4π²)", value: 1.682398241 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·347.888 cm/s2", value: 417.4659149 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6.5·1.6824 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.6824 cm", value: 1.177678769 cm}
        - {name: D2.median, formula: Sdy, value: 1.682398241 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.6824 cm + 0.25·(13.1227 cm − 1.6824 cm)", value: 4.542475252 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6.5", value: 0.3810261524}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6.5", value: 0.5369243918}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6.5", value: 0.8487208708}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6.5", value: 1.085901088}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
  - id: T3-RC-M-V4
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.275818666, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.822598095, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 4.647625142, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 13.12270628, beta: 1.045879735}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 18 m
        periodCoefficient: 0.05
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: I
        ag: 0.3 g
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: modification, formula: "N = 1 + c·(min(T, 4) − Ts)/(4 − Ts)", working: "1 + 0.7·(0.436943 − 0.4)/(4 − 0.4)", value: 1.007183282}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)·N, working: "(1.5 + 1)·(0.4/0.436943)·1.00718", value: 2.305070036}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.30507/6, 0.12)", value: 0.1152535018}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115254·(981 cm/s2)/0.75", value: 376.8789509 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(376.879 cm/s2)·(0.436943 s)²/(4π²)", value: 1.822598095 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·376.879 cm/s2", value: 452.2547411 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.8226 cm", value: 13.12270628 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.8226 cm", value: 1.275818666 cm}
        - {name: D2.median, formula: Sdy, value: 1.822598095 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.8226 cm + 0.25·(13.1227 cm − 1.8226 cm)", value: 4.647625142 cm}
        - {name: D4.median, formula: Sdu, value: 13.12270628 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
