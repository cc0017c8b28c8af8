formatVersion: 1
name: iran-2800
version: "1.0.0"
description: "Iranian steel and concrete buildings designed to Standard 2800, editions 3 and 4, with the departures from the code that reproduce the paper's tables"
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.94 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 11.54 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 0.66 cm
        D1.beta: 0.41
        D2.median: 0.94 cm
        D2.beta: 0.62
        D3.median: 3.59 cm
        D3.beta: 1.03
        D4.median: 11.54 cm
        D4.beta: 1.31
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.1 cm
        yieldAcceleration: 640.92 cm/s2
        ultimateDisplacement: 11.44 cm
        ultimateAcceleration: 769.1 cm/s2
        D1.median: 0.77 cm
        D1.beta: 0.4
        D2.median: 1.1 cm
        D2.beta: 0.59
        D3.median: 3.68 cm
        D3.beta: 0.96
        D4.median: 11.44 cm
        D4.beta: 1.23
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P4-ST-L-V3
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.178249098, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 1.683212997, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 6.312048738, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 20.19855596, beta: 1.301292546}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/10, 0.1)", value: 0.075}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.075·(981 cm/s2)/0.75", value: 384.552 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(384.552 cm/s2)·(0.415692 s)²/(4π²)", value: 1.683212997 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·384.552 cm/s2", value: 461.4624 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·1.68321 cm", value: 20.19855596 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.68321 cm", value: 1.178249098 cm}
        - {name: D2.median, formula: Sdy, value: 1.683212997 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.68321 cm + 0.25·(20.1986 cm − 1.68321 cm)", value: 6.312048738 cm}
        - {name: D4.median, formula: Sdu, value: 20.19855596 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.68 cm
        yieldAcceleration: 384.55 cm/s2
        ultimateDisplacement: 20.2 cm
        ultimateAcceleration: 461.46 cm/s2
        D1.median: 1.18 cm
        D1.beta: 0.41
        D2.median: 1.68 cm
        D2.beta: 0.61
        D3.median: 6.31 cm
        D3.beta: 1.02
        D4.median: 20.2 cm
        D4.beta: 1.3
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P5-ST-L-V3
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 3, height: 9 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.683212997, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.404589995, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 6.853081486, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 20.19855596, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.415692 s)²/(4π²)", value: 2.404589995 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.40459 cm", value: 20.19855596 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.40459 cm", value: 1.683212997 cm}
        - {name: D2.median, formula: Sdy, value: 2.404589995 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.40459 cm + 0.25·(20.1986 cm − 2.40459 cm)", value: 6.853081486 cm}
        - {name: D4.median, formula: Sdu, value: 20.19855596 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.4 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 20.2 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 1.68 cm
        D1.beta: 0.39
        D2.median: 2.4 cm
        D2.beta: 0.55
        D3.median: 6.85 cm
        D3.beta: 0.88
        D4.median: 20.2 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.66 cm
        yieldAcceleration: 384.55 cm/s2
        ultimateDisplacement: 11.72 cm
        ultimateAcceleration: 461.46 cm/s2
        D1.median: 0.46 cm
        D1.beta: 0.44
        D2.median: 0.66 cm
        D2.beta: 0.69
        D3.median: 3.42 cm
        D3.beta: 1.18
        D4.median: 11.72 cm
        D4.beta: 1.5
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.73 cm
        yieldAcceleration: 427.28 cm/s2
        ultimateDisplacement: 11.67 cm
        ultimateAcceleration: 512.74 cm/s2
        D1.median: 0.51 cm
        D1.beta: 0.43
        D2.median: 0.73 cm
        D2.beta: 0.67
        D3.median: 3.47 cm
        D3.beta: 1.14
        D4.median: 11.67 cm
        D4.beta: 1.44
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.94 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 11.54 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 0.66 cm
        D1.beta: 0.41
        D2.median: 0.94 cm
        D2.beta: 0.62
        D3.median: 3.59 cm
        D3.beta: 1.03
        D4.median: 11.54 cm
        D4.beta: 1.31
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.94 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 11.54 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 0.66 cm
        D1.beta: 0.41
        D2.median: 0.94 cm
        D2.beta: 0.62
        D3.median: 3.59 cm
        D3.beta: 1.03
        D4.median: 11.54 cm
        D4.beta: 1.31
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.29 cm
        yieldAcceleration: 384.55 cm/s2
        ultimateDisplacement: 16.85 cm
        ultimateAcceleration: 461.46 cm/s2
        D1.median: 0.9 cm
        D1.beta: 0.42
        D2.median: 1.29 cm
        D2.beta: 0.63
        D3.median: 5.18 cm
        D3.beta: 1.05
        D4.median: 16.85 cm
        D4.beta: 1.34
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.84 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 16.79 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 1.29 cm
        D1.beta: 0.39
        D2.median: 1.84 cm
        D2.beta: 0.56
        D3.median: 5.58 cm
        D3.beta: 0.91
        D4.median: 16.79 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.6 cm
        yieldAcceleration: 349.59 cm/s2
        ultimateDisplacement: 11.76 cm
        ultimateAcceleration: 419.51 cm/s2
        D1.median: 0.42 cm
        D1.beta: 0.45
        D2.median: 0.6 cm
        D2.beta: 0.7
        D3.median: 3.39 cm
        D3.beta: 1.22
        D4.median: 11.76 cm
        D4.beta: 1.55
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.82 cm
        yieldAcceleration: 480.69 cm/s2
        ultimateDisplacement: 11.61 cm
        ultimateAcceleration: 576.83 cm/s2
        D1.median: 0.57 cm
        D1.beta: 0.42
        D2.median: 0.82 cm
        D2.beta: 0.64
        D3.median: 3.52 cm
        D3.beta: 1.09
        D4.median: 11.61 cm
        D4.beta: 1.38
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: B5-ST-M-V3
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.859705194, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.656721706, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.571656861, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.436943 s)²/(4π²)", value: 2.656721706 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.65672 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.65672 cm", value: 1.859705194 cm}
        - {name: D2.median, formula: Sdy, value: 2.656721706 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.65672 cm + 0.25·(22.3165 cm − 2.65672 cm)", value: 7.571656861 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.66 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 1.86 cm
        D1.beta: 0.39
        D2.median: 2.66 cm
        D2.beta: 0.55
        D3.median: 7.57 cm
        D3.beta: 0.88
        D4.median: 22.31 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: B6-ST-M-V3
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.16965606, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 3.099508657, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 7.903747074, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.045879735}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 6
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/6, 0.1)", value: 0.125}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.125·(981 cm/s2)/0.75", value: 640.92 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(640.92 cm/s2)·(0.436943 s)²/(4π²)", value: 3.099508657 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·640.92 cm/s2", value: 769.104 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·3.09951 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.09951 cm", value: 2.16965606 cm}
        - {name: D2.median, formula: Sdy, value: 3.099508657 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.09951 cm + 0.25·(22.3165 cm − 3.09951 cm)", value: 7.903747074 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 3.1 cm
        yieldAcceleration: 640.92 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 769.1 cm/s2
        D1.median: 2.17 cm
        D1.beta: 0.37
        D2.median: 3.1 cm
        D2.beta: 0.52
        D3.median: 7.9 cm
        D3.beta: 0.82
        D4.median: 22.32 cm
        D4.beta: 1.05
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 3.28 cm
        yieldAcceleration: 265.03 cm/s2
        ultimateDisplacement: 39.37 cm
        ultimateAcceleration: 318.04 cm/s2
        D1.median: 2.3 cm
        D1.beta: 0.41
        D2.median: 3.28 cm
        D2.beta: 0.61
        D3.median: 12.3 cm
        D3.beta: 1.02
        D4.median: 39.37 cm
        D4.beta: 1.3
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 4.69 cm
        yieldAcceleration: 378.62 cm/s2
        ultimateDisplacement: 39.37 cm
        ultimateAcceleration: 454.34 cm/s2
        D1.median: 3.28 cm
        D1.beta: 0.39
        D2.median: 4.69 cm
        D2.beta: 0.55
        D3.median: 13.36 cm
        D3.beta: 0.88
        D4.median: 39.37 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T4-ST-M-V3
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.301793636, beta: 0.4111809565}
      - {state: D2, family: lognormal, median: 1.859705194, beta: 0.6144653167}
      - {state: D3, family: lognormal, median: 6.973894477, beta: 1.021034037}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.301292546}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 10
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/10, 0.1)", value: 0.075}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 10}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.075·(981 cm/s2)/0.75", value: 384.552 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(384.552 cm/s2)·(0.436943 s)²/(4π²)", value: 1.859705194 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·384.552 cm/s2", value: 461.4624 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·10·1.85971 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.85971 cm", value: 1.301793636 cm}
        - {name: D2.median, formula: Sdy, value: 1.859705194 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.85971 cm + 0.25·(22.3165 cm − 1.85971 cm)", value: 6.973894477 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 10", value: 0.4111809565}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 10", value: 0.6144653167}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 10", value: 1.021034037}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 10", value: 1.301292546}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.86 cm
        yieldAcceleration: 384.55 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 461.46 cm/s2
        D1.median: 1.3 cm
        D1.beta: 0.41
        D2.median: 1.86 cm
        D2.beta: 0.61
        D3.median: 6.97 cm
        D3.beta: 1.02
        D4.median: 22.32 cm
        D4.beta: 1.3
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T5-ST-M-V3
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.446437373, beta: 0.4038057204}
      - {state: D2, family: lognormal, median: 2.066339104, beta: 0.5955004239}
      - {state: D3, family: lognormal, median: 7.12886991, beta: 0.9788898309}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.248612289}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 9
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/9, 0.1)", value: 0.08333333333}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 9}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0833333·(981 cm/s2)/0.75", value: 427.28 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(427.28 cm/s2)·(0.436943 s)²/(4π²)", value: 2.066339104 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·427.28 cm/s2", value: 512.736 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·9·2.06634 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.06634 cm", value: 1.446437373 cm}
        - {name: D2.median, formula: Sdy, value: 2.066339104 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.06634 cm + 0.25·(22.3165 cm − 2.06634 cm)", value: 7.12886991 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 9", value: 0.4038057204}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 9", value: 0.5955004239}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 9", value: 0.9788898309}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 9", value: 1.248612289}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.07 cm
        yieldAcceleration: 427.28 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 512.74 cm/s2
        D1.median: 1.45 cm
        D1.beta: 0.4
        D2.median: 2.07 cm
        D2.beta: 0.59
        D3.median: 7.13 cm
        D3.beta: 0.98
        D4.median: 22.32 cm
        D4.beta: 1.25
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T6-ST-M-V3
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.859705194, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.656721706, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.571656861, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.436943 s)²/(4π²)", value: 2.656721706 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.65672 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.65672 cm", value: 1.859705194 cm}
        - {name: D2.median, formula: Sdy, value: 2.656721706 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.65672 cm + 0.25·(22.3165 cm − 2.65672 cm)", value: 7.571656861 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.66 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 1.86 cm
        D1.beta: 0.39
        D2.median: 2.66 cm
        D2.beta: 0.55
        D3.median: 7.57 cm
        D3.beta: 0.88
        D4.median: 22.32 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T7-ST-M-V3
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.859705194, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 2.656721706, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 7.571656861, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 22.31646233, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 7
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/7, 0.1)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.107143·(981 cm/s2)/0.75", value: 549.36 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(549.36 cm/s2)·(0.436943 s)²/(4π²)", value: 2.656721706 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·549.36 cm/s2", value: 659.232 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·2.65672 cm", value: 22.31646233 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.65672 cm", value: 1.859705194 cm}
        - {name: D2.median, formula: Sdy, value: 2.656721706 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.65672 cm + 0.25·(22.3165 cm − 2.65672 cm)", value: 7.571656861 cm}
        - {name: D4.median, formula: Sdu, value: 22.31646233 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.66 cm
        yieldAcceleration: 549.36 cm/s2
        ultimateDisplacement: 22.32 cm
        ultimateAcceleration: 659.23 cm/s2
        D1.median: 1.86 cm
        D1.beta: 0.39
        D2.median: 2.66 cm
        D2.beta: 0.55
        D3.median: 7.57 cm
        D3.beta: 0.88
        D4.median: 22.32 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.75 cm
        yieldAcceleration: 289.71 cm/s2
        ultimateDisplacement: 32.95 cm
        ultimateAcceleration: 347.65 cm/s2
        D1.median: 1.92 cm
        D1.beta: 0.41
        D2.median: 2.75 cm
        D2.beta: 0.61
        D3.median: 10.3 cm
        D3.beta: 1.02
        D4.median: 32.95 cm
        D4.beta: 1.3
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 3.92 cm
        yieldAcceleration: 413.87 cm/s2
        ultimateDisplacement: 32.95 cm
        ultimateAcceleration: 496.64 cm/s2
        D1.median: 2.75 cm
        D1.beta: 0.39
        D2.median: 3.92 cm
        D2.beta: 0.55
        D3.median: 11.18 cm
        D3.beta: 0.88
        D4.median: 32.95 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T1-RC-M-V3
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.250121929, beta: 0.4178526691}
      - {state: D2, family: lognormal, median: 1.785888471, beta: 0.6316211491}
      - {state: D3, family: lognormal, median: 7.232848306, beta: 1.059158109}
      - {state: D4, family: lognormal, median: 23.57372781, beta: 1.348947636}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 11
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/11, 0.1)", value: 0.06818181818}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 11}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.0681818·(981 cm/s2)/0.71", value: 369.2880922 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(369.288 cm/s2)·(0.436943 s)²/(4π²)", value: 1.785888471 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·369.288 cm/s2", value: 443.1457106 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11·1.78589 cm", value: 23.57372781 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.78589 cm", value: 1.250121929 cm}
        - {name: D2.median, formula: Sdy, value: 1.785888471 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.78589 cm + 0.25·(23.5737 cm − 1.78589 cm)", value: 7.232848306 cm}
        - {name: D4.median, formula: Sdu, value: 23.57372781 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11", value: 0.4178526691}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11", value: 0.6316211491}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11", value: 1.059158109}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11", value: 1.348947636}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.79 cm
        yieldAcceleration: 369.29 cm/s2
        ultimateDisplacement: 23.57 cm
        ultimateAcceleration: 443.15 cm/s2
        D1.median: 1.25 cm
        D1.beta: 0.42
        D2.median: 1.79 cm
        D2.beta: 0.63
        D3.median: 7.23 cm
        D3.beta: 1.06
        D4.median: 23.57 cm
        D4.beta: 1.35
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T2-RC-M-V3
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 6, height: 18 m, edition: 3}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.718917653, beta: 0.3955609079}
      - {state: D2, family: lognormal, median: 2.455596647, beta: 0.5742994775}
      - {state: D3, family: lognormal, median: 7.735129438, beta: 0.9317766167}
      - {state: D4, family: lognormal, median: 23.57372781, beta: 1.189720771}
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
        plateauEnd: 0.44 s
        importance: 1
        reduction: 8
        overstrength: 2.8
        strengthFactor: 1.4
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1·max(2.5/8, 0.1)", value: 0.09375}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 8}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.4·2.8·0.09375·(981 cm/s2)/0.71", value: 507.7711268 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(507.771 cm/s2)·(0.436943 s)²/(4π²)", value: 2.455596647 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·507.771 cm/s2", value: 609.3253521 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8·2.4556 cm", value: 23.57372781 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.4556 cm", value: 1.718917653 cm}
        - {name: D2.median, formula: Sdy, value: 2.455596647 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.4556 cm + 0.25·(23.5737 cm − 2.4556 cm)", value: 7.735129438 cm}
        - {name: D4.median, formula: Sdu, value: 23.57372781 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8", value: 0.3955609079}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8", value: 0.5742994775}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8", value: 0.9317766167}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8", value: 1.189720771}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.46 cm
        yieldAcceleration: 507.77 cm/s2
        ultimateDisplacement: 23.57 cm
        ultimateAcceleration: 609.32 cm/s2
        D1.median: 1.72 cm
        D1.beta: 0.4
        D2.median: 2.45 cm
        D2.beta: 0.57
        D3.median: 7.73 cm
        D3.beta: 0.93
        D4.median: 23.57 cm
        D4.beta: 1.19
    notes:
      - {kind: assumption, input: strengthFactor, text: "The paper's tables hold a factor of 1.4 that its text does not state, probably from allowable stress to strength level."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.48 cm
        yieldAcceleration: 280.29 cm/s2
        ultimateDisplacement: 5.89 cm
        ultimateAcceleration: 336.34 cm/s2
        D1.median: 0.33 cm
        D1.beta: 0.41
        D2.median: 0.48 cm
        D2.beta: 0.62
        D3.median: 1.83 cm
        D3.beta: 1.03
        D4.median: 5.89 cm
        D4.beta: 1.31
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.61 cm
        yieldAcceleration: 356.73 cm/s2
        ultimateDisplacement: 5.8 cm
        ultimateAcceleration: 428.07 cm/s2
        D1.median: 0.43 cm
        D1.beta: 0.39
        D2.median: 0.618 cm
        D2.beta: 0.57
        D3.median: 1.91 cm
        D3.beta: 0.93
        D4.median: 5.8 cm
        D4.beta: 1.18
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P4-ST-L-V4
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.202294998, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.717564282, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 5.152692847, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 15.45807854, beta: 1.15745151}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.1·(981 cm/s2)/0.75", value: 392.4 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(392.4 cm/s2)·(0.415692 s)²/(4π²)", value: 1.717564282 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·392.4 cm/s2", value: 470.88 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.71756 cm", value: 15.45807854 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.71756 cm", value: 1.202294998 cm}
        - {name: D2.median, formula: Sdy, value: 1.717564282 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.71756 cm + 0.25·(15.4581 cm − 1.71756 cm)", value: 5.152692847 cm}
        - {name: D4.median, formula: Sdu, value: 15.45807854 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.72 cm
        yieldAcceleration: 392.4 cm/s2
        ultimateDisplacement: 15.46 cm
        ultimateAcceleration: 470.88 cm/s2
        D1.median: 1.2 cm
        D1.beta: 0.39
        D2.median: 1.72 cm
        D2.beta: 0.56
        D3.median: 5.15 cm
        D3.beta: 0.91
        D4.median: 15.46 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P5-ST-L-V4
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.803442496, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 2.576346423, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 5.796779453, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 15.45807854, beta: 0.9547189562}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·9^0.75", value: 0.4156921938 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/5, 0.12)", value: 0.15}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.15·(981 cm/s2)/0.75", value: 588.6 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(588.6 cm/s2)·(0.415692 s)²/(4π²)", value: 2.576346423 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·588.6 cm/s2", value: 706.32 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·2.57635 cm", value: 15.45807854 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.57635 cm", value: 1.803442496 cm}
        - {name: D2.median, formula: Sdy, value: 2.576346423 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.57635 cm + 0.25·(15.4581 cm − 2.57635 cm)", value: 5.796779453 cm}
        - {name: D4.median, formula: Sdu, value: 15.45807854 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.58 cm
        yieldAcceleration: 588.6 cm/s2
        ultimateDisplacement: 15.46 cm
        ultimateAcceleration: 706.32 cm/s2
        D1.median: 1.8 cm
        D1.beta: 0.36
        D2.median: 2.58 cm
        D2.beta: 0.49
        D3.median: 5.8 cm
        D3.beta: 0.74
        D4.median: 15.46 cm
        D4.beta: 0.95
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.56 cm
        yieldAcceleration: 327 cm/s2
        ultimateDisplacement: 7.38 cm
        ultimateAcceleration: 392.4 cm/s2
        D1.median: 0.39 cm
        D1.beta: 0.42
        D2.median: 0.56 cm
        D2.beta: 0.63
        D3.median: 2.27 cm
        D3.beta: 1.06
        D4.median: 7.38 cm
        D4.beta: 1.35
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.6 cm
        yieldAcceleration: 350.36 cm/s2
        ultimateDisplacement: 7.36 cm
        ultimateAcceleration: 420.43 cm/s2
        D1.median: 0.42 cm
        D1.beta: 0.41
        D2.median: 0.6 cm
        D2.beta: 0.62
        D3.median: 2.29 cm
        D3.beta: 1.03
        D4.median: 7.36 cm
        D4.beta: 1.31
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.7 cm
        yieldAcceleration: 408.75 cm/s2
        ultimateDisplacement: 7.29 cm
        ultimateAcceleration: 490.5 cm/s2
        D1.median: 0.49 cm
        D1.beta: 0.4
        D2.median: 0.7 cm
        D2.beta: 0.59
        D3.median: 2.35 cm
        D3.beta: 0.96
        D4.median: 7.29 cm
        D4.beta: 1.23
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.7 cm
        yieldAcceleration: 408.75 cm/s2
        ultimateDisplacement: 7.29 cm
        ultimateAcceleration: 490.5 cm/s2
        D1.median: 0.49 cm
        D1.beta: 0.4
        D2.median: 0.7 cm
        D2.beta: 0.59
        D3.median: 2.35 cm
        D3.beta: 0.96
        D4.median: 7.29 cm
        D4.beta: 1.23
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.3 cm
        yieldAcceleration: 392.4 cm/s2
        ultimateDisplacement: 12.76 cm
        ultimateAcceleration: 470.88 cm/s2
        D1.median: 0.91 cm
        D1.beta: 0.4
        D2.median: 1.3 cm
        D2.beta: 0.58
        D3.median: 4.16 cm
        D3.beta: 0.94
        D4.median: 12.76 cm
        D4.beta: 1.2
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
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
        modificationFactor: false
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
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.94 cm
        yieldAcceleration: 588.6 cm/s2
        ultimateDisplacement: 12.67 cm
        ultimateAcceleration: 706.32 cm/s2
        D1.median: 1.36 cm
        D1.beta: 0.37
        D2.median: 1.94 cm
        D2.beta: 0.5
        D3.median: 4.63 cm
        D3.beta: 0.78
        D4.median: 12.67 cm
        D4.beta: 1
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T1-RC-L-V4
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4134212002, beta: 0.4178997738}
      - {state: D2, family: lognormal, median: 0.5906017146, beta: 0.6317422756}
      - {state: D3, family: lognormal, median: 2.393248907, beta: 1.059427279}
      - {state: D4, family: lognormal, median: 7.801190483, beta: 1.349284099}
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
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(7.5 − 1)·0.4/0.259808 + 1", value: 11.00740467}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.1·(981 cm/s2)/0.71", value: 345.4225352 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(345.423 cm/s2)·(0.259808 s)²/(4π²)", value: 0.5906017146 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·345.423 cm/s2", value: 414.5070423 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·11.0074·0.590602 cm", value: 7.801190483 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.590602 cm", value: 0.4134212002 cm}
        - {name: D2.median, formula: Sdy, value: 0.5906017146 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.590602 cm + 0.25·(7.80119 cm − 0.590602 cm)", value: 2.393248907 cm}
        - {name: D4.median, formula: Sdu, value: 7.801190483 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 11.0074", value: 0.4178997738}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 11.0074", value: 0.6317422756}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 11.0074", value: 1.059427279}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 11.0074", value: 1.349284099}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.59 cm
        yieldAcceleration: 345.42 cm/s2
        ultimateDisplacement: 7.8 cm
        ultimateAcceleration: 414.51 cm/s2
        D1.median: 0.41 cm
        D1.beta: 0.42
        D2.median: 0.59 cm
        D2.beta: 0.63
        D3.median: 2.39 cm
        D3.beta: 1.06
        D4.median: 7.8 cm
        D4.beta: 1.35
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T2-RC-L-V4
    description: Concrete building with intermediate moment frames and special walls
    attributes: {material: RC, system: IMF+special walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.4770244618, beta: 0.4073527889}
      - {state: D2, family: lognormal, median: 0.6814635168, beta: 0.6046214572}
      - {state: D3, family: lognormal, median: 2.44668653, beta: 0.9991587939}
      - {state: D4, family: lognormal, median: 7.74235557, beta: 1.273948492}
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
        modificationFactor: false
        importance: 1
        reduction: 6.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6.5, 0.12)", value: 0.1153846154}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6.5 − 1)·0.4/0.259808 + 1", value: 9.467803948}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115385·(981 cm/s2)/0.71", value: 398.5644637 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(398.564 cm/s2)·(0.259808 s)²/(4π²)", value: 0.6814635168 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·398.564 cm/s2", value: 478.2773564 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·9.4678·0.681464 cm", value: 7.74235557 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.681464 cm", value: 0.4770244618 cm}
        - {name: D2.median, formula: Sdy, value: 0.6814635168 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.681464 cm + 0.25·(7.74236 cm − 0.681464 cm)", value: 2.44668653 cm}
        - {name: D4.median, formula: Sdu, value: 7.74235557 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 9.4678", value: 0.4073527889}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 9.4678", value: 0.6046214572}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 9.4678", value: 0.9991587939}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 9.4678", value: 1.273948492}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.68 cm
        yieldAcceleration: 398.56 cm/s2
        ultimateDisplacement: 7.74 cm
        ultimateAcceleration: 478.28 cm/s2
        D1.median: 0.48 cm
        D1.beta: 0.41
        D2.median: 0.68 cm
        D2.beta: 0.6
        D3.median: 2.45 cm
        D3.beta: 1
        D4.median: 7.74 cm
        D4.beta: 1.27
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T3-RC-L-V4
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 3, height: 9 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.5167765003, beta: 0.4014165469}
      - {state: D2, family: lognormal, median: 0.7382521432, beta: 0.5893568348}
      - {state: D3, family: lognormal, median: 2.480085045, beta: 0.9652374107}
      - {state: D4, family: lognormal, median: 7.70558375, beta: 1.231546763}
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
        modificationFactor: false
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·9^0.75", value: 0.2598076211 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(6 − 1)·0.4/0.259808 + 1", value: 8.698003589}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.71", value: 431.778169 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(431.778 cm/s2)·(0.259808 s)²/(4π²)", value: 0.7382521432 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·431.778 cm/s2", value: 518.1338028 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·8.698·0.738252 cm", value: 7.70558375 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·0.738252 cm", value: 0.5167765003 cm}
        - {name: D2.median, formula: Sdy, value: 0.7382521432 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "0.738252 cm + 0.25·(7.70558 cm − 0.738252 cm)", value: 2.480085045 cm}
        - {name: D4.median, formula: Sdu, value: 7.70558375 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 8.698", value: 0.4014165469}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 8.698", value: 0.5893568348}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 8.698", value: 0.9652374107}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 8.698", value: 1.231546763}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 0.74 cm
        yieldAcceleration: 431.78 cm/s2
        ultimateDisplacement: 7.71 cm
        ultimateAcceleration: 518.13 cm/s2
        D1.median: 0.52 cm
        D1.beta: 0.4
        D2.median: 0.74 cm
        D2.beta: 0.59
        D3.median: 2.48 cm
        D3.beta: 0.96
        D4.median: 7.71 cm
        D4.beta: 1.23
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: B5-ST-M-V4
    description: Steel building with eccentric braces
    attributes: {material: ST, system: EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 0.9488291806, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 1.355470258, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 3.863090235, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 11.38595017, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 7
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7, 0.12)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.107143·(981 cm/s2)/0.75", value: 280.2857143 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(280.286 cm/s2)·(0.436943 s)²/(4π²)", value: 1.355470258 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·280.286 cm/s2", value: 336.3428571 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·1.35547 cm", value: 11.38595017 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.35547 cm", value: 0.9488291806 cm}
        - {name: D2.median, formula: Sdy, value: 1.355470258 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.35547 cm + 0.25·(11.386 cm − 1.35547 cm)", value: 3.863090235 cm}
        - {name: D4.median, formula: Sdu, value: 11.38595017 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.35 cm
        yieldAcceleration: 280.29 cm/s2
        ultimateDisplacement: 11.39 cm
        ultimateAcceleration: 336.34 cm/s2
        D1.median: 0.95 cm
        D1.beta: 0.39
        D2.median: 1.35 cm
        D2.beta: 0.55
        D3.median: 3.86 cm
        D3.beta: 0.88
        D4.median: 11.39 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: B8-ST-M-V4
    description: Steel building with concentric braces
    attributes: {material: ST, system: CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.207600775, beta: 0.3693323665}
      - {state: D2, family: lognormal, median: 1.725143965, beta: 0.5068546566}
      - {state: D3, family: lognormal, median: 4.140345515, beta: 0.7818992369}
      - {state: D4, family: lognormal, median: 11.38595017, beta: 1.002374046}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 5.5
        overstrength: 2
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/5.5, 0.12)", value: 0.1363636364}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2·0.136364·(981 cm/s2)/0.75", value: 356.7272727 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(356.727 cm/s2)·(0.436943 s)²/(4π²)", value: 1.725143965 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·356.727 cm/s2", value: 428.0727273 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5.5·1.72514 cm", value: 11.38595017 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.72514 cm", value: 1.207600775 cm}
        - {name: D2.median, formula: Sdy, value: 1.725143965 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.72514 cm + 0.25·(11.386 cm − 1.72514 cm)", value: 4.140345515 cm}
        - {name: D4.median, formula: Sdu, value: 11.38595017 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5.5", value: 0.3693323665}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5.5", value: 0.5068546566}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5.5", value: 0.7818992369}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5.5", value: 1.002374046}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.72 cm
        yieldAcceleration: 356.73 cm/s2
        ultimateDisplacement: 11.39 cm
        ultimateAcceleration: 428.07 cm/s2
        D1.median: 1.21 cm
        D1.beta: 0.37
        D2.median: 1.72 cm
        D2.beta: 0.51
        D3.median: 4.14 cm
        D3.beta: 0.78
        D4.median: 11.39 cm
        D4.beta: 1
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P4-ST-M-V4
    description: Steel building with special moment frames
    attributes: {material: ST, system: SMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.945681095, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 2.779544421, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 8.338633264, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 25.01589979, beta: 1.15745151}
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
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: reflectionFactor, formula: "B = (S + 1)·(Ts/T), without N", working: "(1.5 + 1)·(0.4/0.699108)", value: 1.43039385}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.43039/7.5, 0.12)", value: 0.057215754}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0572158·(981 cm/s2)/0.75", value: 224.5146187 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(224.515 cm/s2)·(0.699108 s)²/(4π²)", value: 2.779544421 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·224.515 cm/s2", value: 269.4175424 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·2.77954 cm", value: 25.01589979 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.77954 cm", value: 1.945681095 cm}
        - {name: D2.median, formula: Sdy, value: 2.779544421 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.77954 cm + 0.25·(25.0159 cm − 2.77954 cm)", value: 8.338633264 cm}
        - {name: D4.median, formula: Sdu, value: 25.01589979 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.78 cm
        yieldAcceleration: 224.51 cm/s2
        ultimateDisplacement: 25.02 cm
        ultimateAcceleration: 269.42 cm/s2
        D1.median: 1.95 cm
        D1.beta: 0.39
        D2.median: 2.78 cm
        D2.beta: 0.56
        D3.median: 8.34 cm
        D3.beta: 0.91
        D4.median: 25.01 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P5-ST-M-V4
    description: Steel building with intermediate moment frames
    attributes: {material: ST, system: IMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.918521643, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 4.169316632, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 9.380962423, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 25.01589979, beta: 0.9547189562}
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
        modificationFactor: false
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.08·18^0.75", value: 0.6991081513 s}
        - {name: reflectionFactor, formula: "B = (S + 1)·(Ts/T), without N", working: "(1.5 + 1)·(0.4/0.699108)", value: 1.43039385}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.43039/5, 0.12)", value: 0.085823631}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0858236·(981 cm/s2)/0.75", value: 336.771928 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(336.772 cm/s2)·(0.699108 s)²/(4π²)", value: 4.169316632 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·336.772 cm/s2", value: 404.1263136 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·4.16932 cm", value: 25.01589979 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·4.16932 cm", value: 2.918521643 cm}
        - {name: D2.median, formula: Sdy, value: 4.169316632 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "4.16932 cm + 0.25·(25.0159 cm − 4.16932 cm)", value: 9.380962423 cm}
        - {name: D4.median, formula: Sdu, value: 25.01589979 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 4.17 cm
        yieldAcceleration: 336.77 cm/s2
        ultimateDisplacement: 25.02 cm
        ultimateAcceleration: 404.13 cm/s2
        D1.median: 2.92 cm
        D1.beta: 0.36
        D2.median: 4.17 cm
        D2.beta: 0.49
        D3.median: 9.38 cm
        D3.beta: 0.74
        D4.median: 25.02 cm
        D4.beta: 0.95
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T5-ST-M-V4
    description: Steel building with special moment frames and eccentric braces
    attributes: {material: ST, system: SMF+EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.106967377, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.581381968, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 4.744145903, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 14.23243771, beta: 1.15745151}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.1·(981 cm/s2)/0.75", value: 327 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(327 cm/s2)·(0.436943 s)²/(4π²)", value: 1.581381968 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·327 cm/s2", value: 392.4 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.58138 cm", value: 14.23243771 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.58138 cm", value: 1.106967377 cm}
        - {name: D2.median, formula: Sdy, value: 1.581381968 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.58138 cm + 0.25·(14.2324 cm − 1.58138 cm)", value: 4.744145903 cm}
        - {name: D4.median, formula: Sdu, value: 14.23243771 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.58 cm
        yieldAcceleration: 327 cm/s2
        ultimateDisplacement: 14.23 cm
        ultimateAcceleration: 392.4 cm/s2
        D1.median: 1.11 cm
        D1.beta: 0.39
        D2.median: 1.58 cm
        D2.beta: 0.56
        D3.median: 4.74 cm
        D3.beta: 0.91
        D4.median: 14.23 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T7-ST-M-V4
    description: Steel building with special moment frames and concentric braces
    attributes: {material: ST, system: SMF+CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.186036476, beta: 0.3862137104}
      - {state: D2, family: lognormal, median: 1.694337822, beta: 0.5502638268}
      - {state: D3, family: lognormal, median: 4.828862794, beta: 0.8783640596}
      - {state: D4, family: lognormal, median: 14.23243771, beta: 1.122955075}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 7
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7, 0.12)", value: 0.1071428571}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.107143·(981 cm/s2)/0.75", value: 350.3571429 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(350.357 cm/s2)·(0.436943 s)²/(4π²)", value: 1.694337822 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·350.357 cm/s2", value: 420.4285714 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7·1.69434 cm", value: 14.23243771 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.69434 cm", value: 1.186036476 cm}
        - {name: D2.median, formula: Sdy, value: 1.694337822 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.69434 cm + 0.25·(14.2324 cm − 1.69434 cm)", value: 4.828862794 cm}
        - {name: D4.median, formula: Sdu, value: 14.23243771 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7", value: 0.3862137104}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7", value: 0.5502638268}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7", value: 0.8783640596}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7", value: 1.122955075}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.69 cm
        yieldAcceleration: 350.36 cm/s2
        ultimateDisplacement: 14.23 cm
        ultimateAcceleration: 420.43 cm/s2
        D1.median: 1.186 cm
        D1.beta: 0.39
        D2.median: 1.69 cm
        D2.beta: 0.55
        D3.median: 4.83 cm
        D3.beta: 0.88
        D4.median: 14.23 cm
        D4.beta: 1.12
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T6-ST-M-V4
    description: Steel building with intermediate moment frames and eccentric braces
    attributes: {material: ST, system: IMF+EBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.383709222, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.97672746, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 5.040655022, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 14.23243771, beta: 1.045879735}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.75", value: 408.75 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.75 cm/s2)·(0.436943 s)²/(4π²)", value: 1.97672746 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.75 cm/s2", value: 490.5 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.97673 cm", value: 14.23243771 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.97673 cm", value: 1.383709222 cm}
        - {name: D2.median, formula: Sdy, value: 1.97672746 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.97673 cm + 0.25·(14.2324 cm − 1.97673 cm)", value: 5.040655022 cm}
        - {name: D4.median, formula: Sdu, value: 14.23243771 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.98 cm
        yieldAcceleration: 408.75 cm/s2
        ultimateDisplacement: 14.23 cm
        ultimateAcceleration: 490.5 cm/s2
        D1.median: 1.38 cm
        D1.beta: 0.37
        D2.median: 1.98 cm
        D2.beta: 0.52
        D3.median: 5.04 cm
        D3.beta: 0.82
        D4.median: 14.23 cm
        D4.beta: 1.05
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T8-ST-M-V4
    description: Steel building with intermediate moment frames and concentric braces
    attributes: {material: ST, system: IMF+CBF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.383709222, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.97672746, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 5.040655022, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 14.23243771, beta: 1.045879735}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.75", value: 408.75 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.75 cm/s2)·(0.436943 s)²/(4π²)", value: 1.97672746 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.75 cm/s2", value: 490.5 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.97673 cm", value: 14.23243771 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.97673 cm", value: 1.383709222 cm}
        - {name: D2.median, formula: Sdy, value: 1.97672746 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.97673 cm + 0.25·(14.2324 cm − 1.97673 cm)", value: 5.040655022 cm}
        - {name: D4.median, formula: Sdu, value: 14.23243771 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.98 cm
        yieldAcceleration: 408.75 cm/s2
        ultimateDisplacement: 14.23 cm
        ultimateAcceleration: 490.5 cm/s2
        D1.median: 1.38 cm
        D1.beta: 0.37
        D2.median: 1.98 cm
        D2.beta: 0.52
        D3.median: 5.04 cm
        D3.beta: 0.82
        D4.median: 14.23 cm
        D4.beta: 1.05
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P1-RC-M-V4
    description: Concrete building with special moment frames
    attributes: {material: RC, system: SMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.87604198, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 2.680059971, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 8.040179913, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 24.12053974, beta: 1.15745151}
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
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.9", value: 0.6740859247 s}
        - {name: reflectionFactor, formula: "B = (S + 1)·(Ts/T), without N", working: "(1.5 + 1)·(0.4/0.674086)", value: 1.483490403}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.48349/7.5, 0.12)", value: 0.05933961611}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0593396·(981 cm/s2)/0.75", value: 232.8486536 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(232.849 cm/s2)·(0.674086 s)²/(4π²)", value: 2.680059971 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·232.849 cm/s2", value: 279.4183844 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·2.68006 cm", value: 24.12053974 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.68006 cm", value: 1.87604198 cm}
        - {name: D2.median, formula: Sdy, value: 2.680059971 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.68006 cm + 0.25·(24.1205 cm − 2.68006 cm)", value: 8.040179913 cm}
        - {name: D4.median, formula: Sdu, value: 24.12053974 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 2.68 cm
        yieldAcceleration: 232.85 cm/s2
        ultimateDisplacement: 24.12 cm
        ultimateAcceleration: 279.42 cm/s2
        D1.median: 1.88 cm
        D1.beta: 0.39
        D2.median: 2.68 cm
        D2.beta: 0.56
        D3.median: 8.04 cm
        D3.beta: 0.91
        D4.median: 24.12 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: P2-RC-M-V4
    description: Concrete building with intermediate moment frames
    attributes: {material: RC, system: IMF, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.81406297, beta: 0.3626606539}
      - {state: D2, family: lognormal, median: 4.020089957, beta: 0.4896988242}
      - {state: D3, family: lognormal, median: 9.045202402, beta: 0.743775165}
      - {state: D4, family: lognormal, median: 24.12053974, beta: 0.9547189562}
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
        modificationFactor: false
        importance: 1
        reduction: 5
        overstrength: 3
        strengthFactor: 1
        modalMassRatio: 0.75
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.9", value: 0.6740859247 s}
        - {name: reflectionFactor, formula: "B = (S + 1)·(Ts/T), without N", working: "(1.5 + 1)·(0.4/0.674086)", value: 1.483490403}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(1.48349/5, 0.12)", value: 0.08900942417}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·3·0.0890094·(981 cm/s2)/0.75", value: 349.2729804 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(349.273 cm/s2)·(0.674086 s)²/(4π²)", value: 4.020089957 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·349.273 cm/s2", value: 419.1275765 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5·4.02009 cm", value: 24.12053974 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·4.02009 cm", value: 2.81406297 cm}
        - {name: D2.median, formula: Sdy, value: 4.020089957 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "4.02009 cm + 0.25·(24.1205 cm − 4.02009 cm)", value: 9.045202402 cm}
        - {name: D4.median, formula: Sdu, value: 24.12053974 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5", value: 0.3626606539}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5", value: 0.4896988242}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5", value: 0.743775165}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5", value: 0.9547189562}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 4.02 cm
        yieldAcceleration: 349.27 cm/s2
        ultimateDisplacement: 24.12 cm
        ultimateAcceleration: 419.13 cm/s2
        D1.median: 2.81 cm
        D1.beta: 0.36
        D2.median: 4.02 cm
        D2.beta: 0.49
        D3.median: 9.04 cm
        D3.beta: 0.74
        D4.median: 24.12 cm
        D4.beta: 0.95
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T1-RC-M-V4
    description: Concrete building with special moment frames and special walls
    attributes: {material: RC, system: SMF+special walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.169331737, beta: 0.3910432114}
      - {state: D2, family: lognormal, median: 1.670473909, beta: 0.5626825437}
      - {state: D3, family: lognormal, median: 5.011421728, beta: 0.9059612082}
      - {state: D4, family: lognormal, median: 15.03426519, beta: 1.15745151}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 7.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/7.5, 0.12)", value: 0.1}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 7.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.1·(981 cm/s2)/0.71", value: 345.4225352 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(345.423 cm/s2)·(0.436943 s)²/(4π²)", value: 1.670473909 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·345.423 cm/s2", value: 414.5070423 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·7.5·1.67047 cm", value: 15.03426519 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.67047 cm", value: 1.169331737 cm}
        - {name: D2.median, formula: Sdy, value: 1.670473909 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.67047 cm + 0.25·(15.0343 cm − 1.67047 cm)", value: 5.011421728 cm}
        - {name: D4.median, formula: Sdu, value: 15.03426519 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 7.5", value: 0.3910432114}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 7.5", value: 0.5626825437}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 7.5", value: 0.9059612082}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 7.5", value: 1.15745151}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.67 cm
        yieldAcceleration: 345.42 cm/s2
        ultimateDisplacement: 15.03 cm
        ultimateAcceleration: 414.51 cm/s2
        D1.median: 1.17 cm
        D1.beta: 0.39
        D2.median: 1.67 cm
        D2.beta: 0.56
        D3.median: 5.01 cm
        D3.beta: 0.91
        D4.median: 15.03 cm
        D4.beta: 1.16
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T2-RC-M-V4
    description: Concrete building with intermediate moment frames and special walls
    attributes: {material: RC, system: IMF+special walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.349228927, beta: 0.3810261524}
      - {state: D2, family: lognormal, median: 1.927469896, beta: 0.5369243918}
      - {state: D3, family: lognormal, median: 5.204168718, beta: 0.8487208708}
      - {state: D4, family: lognormal, median: 15.03426519, beta: 1.085901088}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 6.5
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.71
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6.5, 0.12)", value: 0.1153846154}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6.5}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.115385·(981 cm/s2)/0.71", value: 398.5644637 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(398.564 cm/s2)·(0.436943 s)²/(4π²)", value: 1.927469896 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·398.564 cm/s2", value: 478.2773564 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6.5·1.92747 cm", value: 15.03426519 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.92747 cm", value: 1.349228927 cm}
        - {name: D2.median, formula: Sdy, value: 1.927469896 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.92747 cm + 0.25·(15.0343 cm − 1.92747 cm)", value: 5.204168718 cm}
        - {name: D4.median, formula: Sdu, value: 15.03426519 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6.5", value: 0.3810261524}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6.5", value: 0.5369243918}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6.5", value: 0.8487208708}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6.5", value: 1.085901088}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.93 cm
        yieldAcceleration: 398.56 cm/s2
        ultimateDisplacement: 15.03 cm
        ultimateAcceleration: 478.28 cm/s2
        D1.median: 1.35 cm
        D1.beta: 0.38
        D2.median: 1.93 cm
        D2.beta: 0.54
        D3.median: 5.2 cm
        D3.beta: 0.85
        D4.median: 15.03 cm
        D4.beta: 1.09
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.71 for this frame with walls in place of 0.75."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
  - id: T3-RC-M-V4
    description: Concrete building with intermediate moment frames and intermediate walls
    attributes: {material: RC, system: IMF+intermediate walls, storeys: 6, height: 18 m, edition: 4}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.381866733, beta: 0.3754231628}
      - {state: D2, family: lognormal, median: 1.974095332, beta: 0.5225167045}
      - {state: D3, family: lognormal, median: 5.033943098, beta: 0.8167037877}
      - {state: D4, family: lognormal, median: 14.21348639, beta: 1.045879735}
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
        plateauEnd: 0.44 s
        modificationFactor: false
        importance: 1
        reduction: 6
        overstrength: 2.5
        strengthFactor: 1
        modalMassRatio: 0.751
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.05·18^0.75", value: 0.4369425945 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T ≤ plateauEnd", working: "1.5 + 1", value: 2.5}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.3·1·max(2.5/6, 0.12)", value: 0.125}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 6}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1·2.5·0.125·(981 cm/s2)/0.751", value: 408.2057257 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(408.206 cm/s2)·(0.436943 s)²/(4π²)", value: 1.974095332 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·408.206 cm/s2", value: 489.8468708 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·6·1.9741 cm", value: 14.21348639 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.9741 cm", value: 1.381866733 cm}
        - {name: D2.median, formula: Sdy, value: 1.974095332 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.9741 cm + 0.25·(14.2135 cm − 1.9741 cm)", value: 5.033943098 cm}
        - {name: D4.median, formula: Sdu, value: 14.21348639 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 6", value: 0.3754231628}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 6", value: 0.5225167045}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 6", value: 0.8167037877}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 6", value: 1.045879735}
    printed:
      tolerance: 0.01
      values:
        yieldDisplacement: 1.97 cm
        yieldAcceleration: 408.21 cm/s2
        ultimateDisplacement: 14.21 cm
        ultimateAcceleration: 489.85 cm/s2
        D1.median: 1.38 cm
        D1.beta: 0.37
        D2.median: 1.97 cm
        D2.beta: 0.52
        D3.median: 5.03 cm
        D3.beta: 0.82
        D4.median: 14.21 cm
        D4.beta: 1.05
    notes:
      - {kind: assumption, input: overstrength, text: "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment frames and 2.5 for dual systems."}
      - {kind: departure, input: plateauEnd, text: "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s."}
      - {kind: departure, input: modificationFactor, text: "The paper's tables leave out the factor N of edition 4."}
      - {kind: departure, input: modalMassRatio, text: "The paper's tables use 0.751 here in place of 0.75, probably a slip."}
      - {kind: erratum, text: "Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."}
