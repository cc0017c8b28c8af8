formatVersion: 1
name: every-kind
version: "1.1.0"
description: "Synthetic curves of every family, by every rule"
sources:
  - {citation: Synthetic, doi: "10.0000/synthetic", url: "https://example.org"}
damageScales:
  - name: risk-ue
    states:
      - {name: D1, description: "Minor: fine cracks, with the structure still elastic"}
      - {name: D2, description: "Moderate: the structure has begun to yield, and can be repaired"}
      - {name: D3, description: "Severe: heavy damage and permanent deformation"}
      - {name: D4, description: "Collapse: the structure has reached its ultimate displacement"}
  - name: hazus
    states:
      - {name: slight, description: Hairline cracks in a few beams and columns}
      - {name: moderate, description: Cracks in most members; some have yielded and lost cover}
      - {name: extensive, description: "Some members are at their limit, with wide cracks or buckled bars"}
      - {name: complete, description: "The frame has collapsed, or is about to"}
  - name: D1-D1
    states:
      - {name: D1}
  - name: collapse
    states:
      - {name: collapse}
  - name: D1-D2
    states:
      - {name: D1}
      - {name: D2}
  - name: fema-356
    states:
      - {name: IO, description: Immediate occupancy}
      - {name: LS, description: Life safety}
      - {name: CP, description: Collapse prevention}
  - name: two
    states:
      - {name: light, description: Cracks}
      - {name: heavy}
  - name: performance-levels
    states:
      - {name: IO, description: "Past immediate occupancy: softened as at 1 % drift"}
      - {name: LS, description: "Past life safety: softened as at 2 % drift"}
      - {name: CP, description: "Past collapse prevention: softened as at 4 % drift"}
typologies:
  - id: risk-ue-ec8
    attributes: {code: ec8, system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.447054084, beta: 0.3586624883}
      - {state: D2, family: lognormal, median: 2.067220119, beta: 0.4794178269}
      - {state: D3, family: lognormal, median: 4.479099231, beta: 0.7209285043}
      - {state: D4, family: lognormal, median: 11.71473657, beta: 0.9261606304}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 12 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: eurocode-8
        spectrumType: 1
        ground: C
        ag: 0.2 g
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·12^0.75", value: 0.4835564693 s}
        - {name: designAmplification, formula: "F = 2.5/R, as TB ≤ T ≤ TC", working: "2.5/4", value: 0.625}
        - {name: baseShearCoefficient, formula: Cs = (ag/g)·I·S·F, working: "0.2·1.2·1.15·0.625", value: 0.1725}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(4 − 1)·0.6/0.483556 + 1", value: 4.722419436}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.1725·(981 cm/s2)/0.8", value: 349.0214062 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(349.021 cm/s2)·(0.483556 s)²/(4π²)", value: 2.067220119 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·349.021 cm/s2", value: 418.8256875 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4.72242·2.06722 cm", value: 11.71473657 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.06722 cm", value: 1.447054084 cm}
        - {name: D2.median, formula: Sdy, value: 2.067220119 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.06722 cm + 0.25·(11.7147 cm − 2.06722 cm)", value: 4.479099231 cm}
        - {name: D4.median, formula: Sdu, value: 11.71473657 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4.72242", value: 0.3586624883}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4.72242", value: 0.4794178269}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4.72242", value: 0.7209285043}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4.72242", value: 0.9261606304}
  - id: risk-ue-2800-3
    attributes: {code: "2800-3", system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.663234089, beta: 0.3470406053}
      - {state: D2, family: lognormal, median: 2.376048698, beta: 0.449532985}
      - {state: D3, family: lognormal, median: 4.633294961, beta: 0.6545177444}
      - {state: D4, family: lognormal, median: 11.40503375, beta: 0.8431471806}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 12 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 3
        soil: I
        ag: 0.3 g
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·12^0.75", value: 0.4835564693 s}
        - {name: reflectionFactor, formula: B = (S + 1)·(Ts/T)^(2/3), working: "(1.5 + 1)·(0.4/0.483556)^(2/3)", value: 2.203003587}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.1)", working: "0.3·1.2·max(2.203/4, 0.1)", value: 0.1982703228}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.4 s)", value: 4}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.19827·(981 cm/s2)/0.8", value: 401.1628226 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(401.163 cm/s2)·(0.483556 s)²/(4π²)", value: 2.376048698 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·401.163 cm/s2", value: 481.3953871 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4·2.37605 cm", value: 11.40503375 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.37605 cm", value: 1.663234089 cm}
        - {name: D2.median, formula: Sdy, value: 2.376048698 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.37605 cm + 0.25·(11.405 cm − 2.37605 cm)", value: 4.633294961 cm}
        - {name: D4.median, formula: Sdu, value: 11.40503375 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4", value: 0.3470406053}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4", value: 0.449532985}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4", value: 0.6545177444}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4", value: 0.8431471806}
  - id: risk-ue-2800-4
    attributes: {code: "2800-4", system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.422242705, beta: 0.3673027873}
      - {state: D2, family: lognormal, median: 3.460346722, beta: 0.5016357388}
      - {state: D3, family: lognormal, median: 8.14166572, beta: 0.7703016417}
      - {state: D4, family: lognormal, median: 22.18562272, beta: 0.9878770521}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 12 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: standard-2800
        edition: 4
        soil: III
        ag: 0.35 g
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·12^0.75", value: 0.4835564693 s}
        - {name: reflectionFactor, formula: "B = S + 1, as T0 ≤ T ≤ Ts", working: "1.75 + 1", value: 2.75}
        - {name: baseShearCoefficient, formula: "Cs = A·I·max(B/R, 0.12)", working: "0.35·1.2·max(2.75/4, 0.12)", value: 0.28875}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(4 − 1)·0.7/0.483556 + 1", value: 5.342822676}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.28875·(981 cm/s2)/0.8", value: 584.2314844 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(584.231 cm/s2)·(0.483556 s)²/(4π²)", value: 3.460346722 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·584.231 cm/s2", value: 701.0777812 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·5.34282·3.46035 cm", value: 22.18562272 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.46035 cm", value: 2.422242705 cm}
        - {name: D2.median, formula: Sdy, value: 3.460346722 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.46035 cm + 0.25·(22.1856 cm − 3.46035 cm)", value: 8.14166572 cm}
        - {name: D4.median, formula: Sdu, value: 22.18562272 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 5.34282", value: 0.3673027873}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 5.34282", value: 0.5016357388}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 5.34282", value: 0.7703016417}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 5.34282", value: 0.9878770521}
  - id: risk-ue-asce7
    attributes: {code: asce7, system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.516615798, beta: 0.3586624883}
      - {state: D2, family: lognormal, median: 3.595165425, beta: 0.4794178269}
      - {state: D3, family: lognormal, median: 7.789737793, beta: 0.7209285043}
      - {state: D4, family: lognormal, median: 20.3734549, beta: 0.9261606304}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 12 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: asce-7
        sds: 1 g
        sd1: 0.6 g
        s1: 0.6 g
        longPeriod: 8 s
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·12^0.75", value: 0.4835564693 s}
        - {name: elasticCoefficient, formula: "Sa = min(SDS, SD1/T)", working: "min(1, 0.6/0.483556)", value: 1}
        - {name: leastCoefficient, formula: "Cmin = max(0.044·SDS·I, 0.01)", working: "max(0.044·1·1.2, 0.01)", value: 0.0528}
        - {name: nearFaultCoefficient, formula: "Cmin = max(Cmin, 0.5·S1·I/R)", working: "max(0.0528, 0.5·0.6·1.2/4)", value: 0.09}
        - {name: baseShearCoefficient, formula: "Cs = max(Sa·I/R, Cmin)", working: "max(1·1.2/4, 0.09)", value: 0.3}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(4 − 1)·0.6/0.483556 + 1", value: 4.722419436}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.3·(981 cm/s2)/0.8", value: 606.99375 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(606.994 cm/s2)·(0.483556 s)²/(4π²)", value: 3.595165425 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·606.994 cm/s2", value: 728.3925 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4.72242·3.59517 cm", value: 20.3734549 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.59517 cm", value: 2.516615798 cm}
        - {name: D2.median, formula: Sdy, value: 3.595165425 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.59517 cm + 0.25·(20.3735 cm − 3.59517 cm)", value: 7.789737793 cm}
        - {name: D4.median, formula: Sdu, value: 20.3734549 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4.72242", value: 0.3586624883}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4.72242", value: 0.4794178269}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4.72242", value: 0.7209285043}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4.72242", value: 0.9261606304}
  - id: risk-ue-table
    attributes: {code: table, system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.502088318, beta: 0.3470406053}
      - {state: D2, family: lognormal, median: 3.574411883, beta: 0.449532985}
      - {state: D3, family: lognormal, median: 6.970103172, beta: 0.6545177444}
      - {state: D4, family: lognormal, median: 17.15717704, beta: 0.8431471806}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 12 m
        period: 0.7 s
        spectrum: table
        spectrumPeriods: [0 s, 0.5 s, 4 s]
        spectrumAccelerations: [0.2 g, 4.9 m/s2, 60 cm/s2]
        cornerPeriod: 0.5 s
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: "T, as stated", value: 0.7 s}
        - {name: elasticAcceleration, formula: "Se(T), from the table", working: Se(0.7 s), value: 0.4744429882 g}
        - {name: baseShearCoefficient, formula: Cs = (Se/g)·I/R, working: "0.474443·1.2/4", value: 0.1423328965}
        - {name: ductility, formula: "μ = R, as T ≥ Tc (0.5 s)", value: 4}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.142333·(981 cm/s2)/0.8", value: 287.9839286 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(287.984 cm/s2)·(0.7 s)²/(4π²)", value: 3.574411883 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·287.984 cm/s2", value: 345.5807143 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4·3.57441 cm", value: 17.15717704 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·3.57441 cm", value: 2.502088318 cm}
        - {name: D2.median, formula: Sdy, value: 3.574411883 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "3.57441 cm + 0.25·(17.1572 cm − 3.57441 cm)", value: 6.970103172 cm}
        - {name: D4.median, formula: Sdu, value: 17.15717704 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4", value: 0.3470406053}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4", value: 0.449532985}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4", value: 0.6545177444}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4", value: 0.8431471806}
  - id: risk-ue-function
    attributes: {code: function, system: frame}
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 1.258307899, beta: 0.3488035026}
      - {state: D2, family: lognormal, median: 1.797582713, beta: 0.4540661495}
      - {state: D3, family: lognormal, median: 3.560301055, beta: 0.6645914433}
      - {state: D4, family: lognormal, median: 8.848456083, beta: 0.8557393041}
    derivation:
      method: risk-ue-lm2-function
      inputs:
        height: 12 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: function flat
        cornerPeriod: 0.5 s
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·12^0.75", value: 0.4835564693 s}
        - {name: elasticAcceleration, formula: "Se(T), from the function flat", working: Se(0.483556 s), value: 0.5 g}
        - {name: baseShearCoefficient, formula: Cs = (Se/g)·I/R, working: "0.5·1.2/4", value: 0.15}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(4 − 1)·0.5/0.483556 + 1", value: 4.102016197}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.15·(981 cm/s2)/0.8", value: 303.496875 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(303.497 cm/s2)·(0.483556 s)²/(4π²)", value: 1.797582713 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·303.497 cm/s2", value: 364.19625 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4.10202·1.79758 cm", value: 8.848456083 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·1.79758 cm", value: 1.258307899 cm}
        - {name: D2.median, formula: Sdy, value: 1.797582713 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "1.79758 cm + 0.25·(8.84846 cm − 1.79758 cm)", value: 3.560301055 cm}
        - {name: D4.median, formula: Sdu, value: 8.848456083 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4.10202", value: 0.3488035026}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4.10202", value: 0.4540661495}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4.10202", value: 0.6645914433}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4.10202", value: 0.8557393041}
  - id: based-on
    description: "no"
    attributes: {code: ec8, system: frame, text: "1.0", number: 3, quantity: 9 m, switch: true}
    sources:
      - {citation: Synthetic too}
    damageScale: risk-ue
    lossRatios: [0.01, 0.1, 0.4, 1]
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.022319561, beta: 0.3495970607}
      - {state: D2, family: lognormal, median: 2.889027945, beta: 0.4561067274}
      - {state: D3, family: lognormal, median: 5.762556376, beta: 0.669126061}
      - {state: D4, family: lognormal, median: 14.38314167, beta: 0.8614075762}
    derivation:
      method: risk-ue-lm2
      inputs:
        height: 15 m
        periodCoefficient: 0.075
        periodExponent: 0.75
        spectrum: eurocode-8
        spectrumType: 1
        ground: C
        ag: 0.2 g
        importance: 1.2
        reduction: 4
        overstrength: 1.5
        strengthFactor: 1.1
        modalMassRatio: 0.8
        ultimateRatio: 1.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.075·15^0.75", value: 0.5716493417 s}
        - {name: designAmplification, formula: "F = 2.5/R, as TB ≤ T ≤ TC", working: "2.5/4", value: 0.625}
        - {name: baseShearCoefficient, formula: Cs = (ag/g)·I·S·F, working: "0.2·1.2·1.15·0.625", value: 0.1725}
        - {name: ductility, formula: "μ = (R − 1)·Tc/T + 1, as T < Tc", working: "(4 − 1)·0.6/0.571649 + 1", value: 4.148783474}
        - {name: yieldAcceleration, formula: Say = k·Ω·Cs·g/α1, working: "1.1·1.5·0.1725·(981 cm/s2)/0.8", value: 349.0214062 cm/s2}
        - {name: yieldDisplacement, formula: Sdy = Say·T²/4π², working: "(349.021 cm/s2)·(0.571649 s)²/(4π²)", value: 2.889027945 cm}
        - {name: ultimateAcceleration, formula: Sau = λ·Say, working: "1.2·349.021 cm/s2", value: 418.8256875 cm/s2}
        - {name: ultimateDisplacement, formula: Sdu = λ·μ·Sdy, working: "1.2·4.14878·2.88903 cm", value: 14.38314167 cm}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.88903 cm", value: 2.022319561 cm}
        - {name: D2.median, formula: Sdy, value: 2.889027945 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.88903 cm + 0.25·(14.3831 cm − 2.88903 cm)", value: 5.762556376 cm}
        - {name: D4.median, formula: Sdu, value: 14.38314167 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 4.14878", value: 0.3495970607}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 4.14878", value: 0.4561067274}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 4.14878", value: 0.669126061}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 4.14878", value: 0.8614075762}
    printed:
      tolerance: 0.01
      values: {period: 0.57 s}
    notes:
      - {kind: departure, input: height, text: A departure}
      - {kind: assumption, input: overstrength, text: An assumption}
      - {kind: erratum, text: An erratum}
      - {kind: remark, text: A remark}
  - id: drift-4
    attributes: {storeys: 4}
    damageScale: hazus
    intensity: {measure: SA(1.0), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.07101712107, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1420342421, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4261027264, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.136273937, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 12 m
        storeys: 4
        period: 1 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1 + 1.2", value: 1.7}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·12·4π²/(1.7·9.81·1²)", value: 0.07101712107 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·12·4π²/(1.7·9.81·1²)", value: 0.1420342421 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·12·4π²/(1.7·9.81·1²)", value: 0.4261027264 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·12·4π²/(1.7·9.81·1²)", value: 1.136273937 g}
  - id: own
    damageScale: D1-D1
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2222222222, beta: 0.5}
    derivation:
      method: own
      inputs: {height: 9 m, factor: 2}
      trace:
        - {name: factor, formula: k, value: 2}
        - {name: median, formula: k·g/H, working: "2/9 m", value: 0.2222222222 g}
      warnings:
        - not calibrated
  - id: counts
    damageScale: collapse
    intensity: {measure: SA(1.0), unit: g}
    curves:
      - {state: collapse, family: lognormal, median: 0.4132820646, beta: 0.5403072951}
    bounds:
      description: "95 % profile likelihood"
      lower:
        - {state: collapse, family: tabulated, levels: [0.0161559, 0.0476033, 0.0817126, 0.107057, 0.140263, 0.160548, 0.183767, 0.210344, 0.240765, 0.275586, 0.315443, 0.361063, 0.413282, 0.473053, 0.541468, 0.619778, 0.709413, 0.812011, 0.929448, 1.06387, 1.21773, 1.59543, 2.09028, 3.58803, 10.5721], probabilities: [0, 0.00000000317119, 0.00000595775, 0.000121705, 0.00151752, 0.0044648, 0.0116548, 0.0270431, 0.0559097, 0.10331, 0.171348, 0.256719, 0.35093, 0.444254, 0.530477, 0.607713, 0.676116, 0.736185, 0.788331, 0.832921, 0.870379, 0.926147, 0.961026, 0.991475, 0.999852]}
      upper:
        - {state: collapse, family: tabulated, levels: [0.0161559, 0.0476033, 0.0817126, 0.107057, 0.140263, 0.160548, 0.183767, 0.210344, 0.240765, 0.275586, 0.315443, 0.361063, 0.413282, 0.473053, 0.541468, 0.619778, 0.709413, 0.812011, 0.929448, 1.06387, 1.21773, 1.59543, 2.09028, 3.58803, 10.5721], probabilities: [0.000133032, 0.00791946, 0.0367955, 0.0702958, 0.124416, 0.16107, 0.204984, 0.256719, 0.316831, 0.385969, 0.464863, 0.55363, 0.649728, 0.745919, 0.831973, 0.89964, 0.946191, 0.974212, 0.988987, 0.995819, 0.998592, 0.999889, 0.999995, 1, 1]}
    derivation:
      method: stripes
      inputs:
        measure: SA(1.0)
        scale: collapse
        states: collapse
        levels: [0.2 g, 0.4 g, 0.8 g]
        analyses: [20, 20, 20]
        failures: [2, 9, 18]
        sharedBeta: false
        family: lognormal
        bounds: profile
        confidence: 95 %
        samples: 1000
        seed: 1
      trace:
        - {name: collapse.logLikelihood, formula: ln L = Σ z·ln P + (n − z)·ln(1 − P), value: -26.81804429}
        - {name: collapse.deviance, formula: D = 2·(ln L of z/n − ln L), working: "2·(-26.7661 − -26.818)", value: 0.103898168}
        - {name: collapse.deviancePValue, formula: P(χ² > D), working: P(χ² with 1 degrees of freedom > 0.103898), value: 0.7472009}
        - {name: collapse.largestGap, formula: max |z/n − P| over the stripes, value: 0.025895522}
        - {name: collapse.median, formula: "θ, by maximum likelihood", value: 0.4132820646 g}
        - {name: collapse.beta, formula: "β, by maximum likelihood", value: 0.5403072951}
        - {name: collapse.medianError, formula: "θ·SE(ln θ), observed information", working: "0.413282 g·0.105255", value: 0.0434998149 g}
        - {name: collapse.betaError, formula: "β·SE(ln β), observed information", working: "0.540307·0.21086", value: 0.1139291546}
        - {name: collapse.medianLower, formula: "95 % profile likelihood", value: 0.3333452736 g}
        - {name: collapse.medianUpper, formula: "95 % profile likelihood", value: 0.5154044027 g}
        - {name: collapse.betaLower, formula: "95 % profile likelihood", value: 0.3743460121}
        - {name: collapse.betaUpper, formula: "95 % profile likelihood", value: 0.8857495792}
  - id: counts-bootstrap
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: weibull, alpha: 23.87201853, beta: 2.961453426}
      - {state: D2, family: weibull, alpha: 2.897032028, beta: 2.961453426}
    bounds:
      description: "90 % bootstrap"
      lower:
        - {state: D1, family: tabulated, levels: [0.000311671, 0.0103616, 0.0367966, 0.0616542, 0.0958537, 0.116382, 0.138977, 0.16339, 0.189333, 0.216508, 0.244625, 0.273423, 0.302675, 0.332191, 0.361817, 0.391434, 0.420948, 0.45029, 0.47941, 0.508271, 0.536848, 0.593094, 0.648088, 0.754372, 0.953569], probabilities: [0, 0.000000241166, 0.0000495666, 0.000435515, 0.00278932, 0.00630398, 0.0132609, 0.0260438, 0.0531028, 0.0988988, 0.155225, 0.233246, 0.310319, 0.394737, 0.495988, 0.593606, 0.6835, 0.750042, 0.799049, 0.848219, 0.892558, 0.949835, 0.979765, 0.996822, 0.99997]}
        - {state: D2, family: tabulated, levels: [0.000635306, 0.021121, 0.0750055, 0.125675, 0.195387, 0.23723, 0.283288, 0.333051, 0.385933, 0.441325, 0.49864, 0.557342, 0.616968, 0.677132, 0.737522, 0.797892, 0.858053, 0.917865, 0.977222, 1.03605, 1.0943, 1.20895, 1.32105, 1.5377, 1.94374], probabilities: [0, 0.000000470475, 0.0000967658, 0.000846587, 0.0053971, 0.0121585, 0.0254576, 0.0498359, 0.0831554, 0.128202, 0.187877, 0.268722, 0.354764, 0.459488, 0.548679, 0.640222, 0.719713, 0.784756, 0.841141, 0.888178, 0.921839, 0.961348, 0.981995, 0.996981, 0.999968]}
      upper:
        - {state: D1, family: tabulated, levels: [0.000311671, 0.0103616, 0.0367966, 0.0616542, 0.0958537, 0.116382, 0.138977, 0.16339, 0.189333, 0.216508, 0.244625, 0.273423, 0.302675, 0.332191, 0.361817, 0.391434, 0.420948, 0.45029, 0.47941, 0.508271, 0.536848, 0.593094, 0.648088, 0.754372, 0.953569], probabilities: [0.0000000792061, 0.000291415, 0.00561087, 0.0186123, 0.0525083, 0.0813694, 0.121386, 0.180117, 0.252956, 0.347423, 0.451605, 0.583589, 0.709327, 0.81791, 0.902869, 0.961311, 0.985333, 0.995296, 0.998593, 0.999642, 0.999922, 0.999999, 1, 1, 1]}
        - {state: D2, family: tabulated, levels: [0.000635306, 0.021121, 0.0750055, 0.125675, 0.195387, 0.23723, 0.283288, 0.333051, 0.385933, 0.441325, 0.49864, 0.557342, 0.616968, 0.677132, 0.737522, 0.797892, 0.858053, 0.917865, 0.977222, 1.03605, 1.0943, 1.20895, 1.32105, 1.5377, 1.94374], probabilities: [0.0000000672447, 0.000287118, 0.00589507, 0.020063, 0.0555146, 0.0865099, 0.130742, 0.186386, 0.251236, 0.332313, 0.432114, 0.550133, 0.681313, 0.795567, 0.881471, 0.939452, 0.97461, 0.991872, 0.998014, 0.999654, 0.999974, 1, 1, 1, 1]}
    derivation:
      method: stripes
      inputs:
        measure: PGA
        scale: D1-D2
        states: "D1, D2"
        levels: [0.1 g, 0.2 g, 0.3 g, 0.45 g, 0.7 g, 1 g]
        analyses: [12, 12, 12, 12, 12, 12]
        failures: [0, 3, 6, 10, 12, 12, 0, 0, 0, 3, 9, 11]
        sharedBeta: true
        family: weibull
        bounds: bootstrap
        confidence: 90 %
        samples: 100
        seed: 2
      trace:
        - {name: logLikelihood, formula: ln L = Σ (analyses in a state)·ln P(in that state), value: -39.39603806}
        - {name: deviance, formula: D = 2·(ln L of z/n − ln L), working: "2·(-36.7712 − -39.396)", value: 5.249638204}
        - {name: deviancePValue, formula: P(χ² > D), working: P(χ² with 9 degrees of freedom > 5.24964), value: 0.812026276}
        - {name: D1.largestGap, formula: max |z/n − P| over the stripes, value: 0.066115642}
        - {name: D2.largestGap, formula: max |z/n − P| over the stripes, value: 0.115153281}
        - {name: D1.alpha, formula: "α, by maximum likelihood", value: 23.87201853}
        - {name: D1.beta, formula: "β, by maximum likelihood", value: 2.961453426}
        - {name: D1.median, formula: "(ln 2/α)^(1/β)", working: "(ln 2/23.872)^(1/2.96145)", value: 0.302675021 g}
        - {name: D1.medianError, formula: "θ·SE(ln θ), bootstrap", working: "0.302675 g·0.100642", value: 0.0304617403 g}
        - {name: D1.betaError, formula: "β·SE(ln β), bootstrap", working: "2.96145·0.168109", value: 0.4978484176}
        - {name: D1.medianLower, formula: "90 % bootstrap", value: 0.2550109434 g}
        - {name: D1.medianUpper, formula: "90 % bootstrap", value: 0.3629278754 g}
        - {name: D1.betaLower, formula: "90 % bootstrap", value: 2.343701639}
        - {name: D1.betaUpper, formula: "90 % bootstrap", value: 4.243117571}
        - {name: D2.alpha, formula: "α, by maximum likelihood", value: 2.897032028}
        - {name: D2.beta, formula: "β, by maximum likelihood", value: 2.961453426}
        - {name: D2.median, formula: "(ln 2/α)^(1/β)", working: "(ln 2/2.89703)^(1/2.96145)", value: 0.6169678034 g}
        - {name: D2.medianError, formula: "θ·SE(ln θ), bootstrap", working: "0.616968 g·0.0879019", value: 0.054232632 g}
        - {name: D2.betaError, formula: "β·SE(ln β), bootstrap", working: "2.96145·0.168109", value: 0.4978484176}
        - {name: D2.medianLower, formula: "90 % bootstrap", value: 0.5359797613 g}
        - {name: D2.medianUpper, formula: "90 % bootstrap", value: 0.7014690184 g}
        - {name: D2.betaLower, formula: "90 % bootstrap", value: 2.343701639}
        - {name: D2.betaUpper, formula: "90 % bootstrap", value: 4.243117571}
  - id: stripes
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2860453593, beta: 0.4181225597}
      - {state: D2, family: lognormal, median: 0.5831588942, beta: 0.3316656791}
    bounds:
      description: "90 % bootstrap"
      lower:
        - {state: D1, family: tabulated, levels: [0.0232758, 0.0537133, 0.0815962, 0.100569, 0.123953, 0.137612, 0.152775, 0.169609, 0.188298, 0.209047, 0.232082, 0.257655, 0.286045, 0.317565, 0.352557, 0.391405, 0.434533, 0.482414, 0.535571, 0.594586, 0.660103, 0.81359, 1.00277, 1.52331, 3.51532], probabilities: [0, 0.0000000186258, 0.0000109452, 0.000148475, 0.00138889, 0.00369674, 0.00899388, 0.0200288, 0.0377853, 0.0656488, 0.106987, 0.160613, 0.228969, 0.329184, 0.431524, 0.535159, 0.603053, 0.661402, 0.723945, 0.780008, 0.832301, 0.917841, 0.960545, 0.992715, 0.999925]}
        - {state: D2, family: tabulated, levels: [0.0797156, 0.154748, 0.215608, 0.254499, 0.300404, 0.326374, 0.35459, 0.385244, 0.418549, 0.454733, 0.494045, 0.536756, 0.583159, 0.633574, 0.688347, 0.747855, 0.812508, 0.88275, 0.959064, 1.04198, 1.13206, 1.33625, 1.57728, 2.1976, 4.26609], probabilities: [0, 0.000000212659, 0.000110524, 0.00111043, 0.00553305, 0.0111805, 0.0213013, 0.0382931, 0.0649576, 0.100743, 0.137242, 0.181872, 0.234643, 0.294965, 0.361582, 0.432689, 0.506017, 0.579096, 0.64954, 0.715182, 0.774301, 0.869039, 0.925803, 0.977491, 0.999105]}
      upper:
        - {state: D1, family: tabulated, levels: [0.0232758, 0.0537133, 0.0815962, 0.100569, 0.123953, 0.137612, 0.152775, 0.169609, 0.188298, 0.209047, 0.232082, 0.257655, 0.286045, 0.317565, 0.352557, 0.391405, 0.434533, 0.482414, 0.535571, 0.594586, 0.660103, 0.81359, 1.00277, 1.52331, 3.51532], probabilities: [0.000825012, 0.0217768, 0.0729613, 0.120609, 0.190283, 0.235269, 0.295588, 0.370887, 0.440716, 0.500437, 0.560148, 0.620013, 0.70096, 0.765356, 0.841732, 0.90386, 0.941461, 0.962687, 0.97716, 0.988102, 0.994402, 0.999016, 0.999858, 0.999999, 1]}
        - {state: D2, family: tabulated, levels: [0.0797156, 0.154748, 0.215608, 0.254499, 0.300404, 0.326374, 0.35459, 0.385244, 0.418549, 0.454733, 0.494045, 0.536756, 0.583159, 0.633574, 0.688347, 0.747855, 0.812508, 0.88275, 0.959064, 1.04198, 1.13206, 1.33625, 1.57728, 2.1976, 4.26609], probabilities: [0.00016653, 0.00775759, 0.0386477, 0.0749576, 0.138535, 0.188583, 0.248466, 0.315318, 0.377452, 0.442783, 0.524524, 0.62376, 0.708148, 0.81427, 0.881568, 0.929521, 0.960935, 0.979876, 0.990378, 0.995735, 0.998249, 0.999766, 0.999983, 1, 1]}
    derivation:
      method: stripes-by-record
      dataSha256: b6d6227b7ec884077dc9090750c812989141cf0ab7b4f07aec271e830c24ada5
      inputs:
        measure: PGA
        thresholds: [1 %, 2 %]
        sharedBeta: false
        family: lognormal
        bounds: bootstrap
        confidence: 90 %
        samples: 100
        seed: 1
      trace:
        - {name: analyses, formula: the number of analyses, value: 72}
        - {name: D1.largestGap, formula: max |z/n − P| over the stripes, value: 0.053948269}
        - {name: D1.median, formula: "θ, by maximum likelihood", value: 0.2860453593 g}
        - {name: D1.beta, formula: "β, by maximum likelihood", value: 0.4181225597}
        - {name: D1.medianError, formula: "θ·SE(ln θ), bootstrap", working: "0.286045 g·0.156078", value: 0.04464546702 g}
        - {name: D1.betaError, formula: "β·SE(ln β), bootstrap", working: "0.418123·0.189598", value: 0.07927536173}
        - {name: D1.medianLower, formula: "90 % bootstrap", value: 0.2087994457 g}
        - {name: D1.medianUpper, formula: "90 % bootstrap", value: 0.3795183264 g}
        - {name: D1.betaLower, formula: "90 % bootstrap", value: 0.3380609741}
        - {name: D1.betaUpper, formula: "90 % bootstrap", value: 0.7086127569}
        - {name: D2.largestGap, formula: max |z/n − P| over the stripes, value: 0.040948252}
        - {name: D2.median, formula: "θ, by maximum likelihood", value: 0.5831588942 g}
        - {name: D2.beta, formula: "β, by maximum likelihood", value: 0.3316656791}
        - {name: D2.medianError, formula: "θ·SE(ln θ), bootstrap", working: "0.583159 g·0.123301", value: 0.07190397129 g}
        - {name: D2.betaError, formula: "β·SE(ln β), bootstrap", working: "0.331666·0.214678", value: 0.071201451}
        - {name: D2.medianLower, formula: "90 % bootstrap", value: 0.4824775421 g}
        - {name: D2.medianUpper, formula: "90 % bootstrap", value: 0.807038168 g}
        - {name: D2.betaLower, formula: "90 % bootstrap", value: 0.2581551027}
        - {name: D2.betaUpper, formula: "90 % bootstrap", value: 0.5930423352}
  - id: lognormal-stripes
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2960503007, beta: 0.3600973113}
      - {state: D2, family: lognormal, median: 0.5787905106, beta: 0.3012529526}
    bounds:
      description: "16th and 84th percentiles of each stripe's mean of ln D"
      lower:
        - {state: D1, family: lognormal, median: 0.3279846272, beta: 0.350888354}
        - {state: D2, family: lognormal, median: 0.6313948936, beta: 0.3012338162}
      upper:
        - {state: D1, family: lognormal, median: 0.2665242856, beta: 0.3669491497}
        - {state: D2, family: lognormal, median: 0.530352229, beta: 0.3034522079}
    derivation:
      method: lognormal-stripes
      dataSha256: b6d6227b7ec884077dc9090750c812989141cf0ab7b4f07aec271e830c24ada5
      inputs:
        measure: PGA
        thresholds: [1 %, 2 %]
        sharedBeta: false
        extrapolate: true
        family: lognormal
        bounds: stripe-means
        confidence: 90 %
        samples: 1000
        seed: 1
      trace:
        - {name: analyses, formula: the number of analyses, value: 72}
        - {name: stripe(0.1 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 0.3602769722 %}
        - {name: stripe(0.1 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3356017783}
        - {name: stripe(0.1 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.1154851059}
        - {name: stripe(0.1 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2084196079}
        - {name: stripe(0.2 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 0.7205539444 %}
        - {name: stripe(0.2 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3259382001}
        - {name: stripe(0.2 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.181031418}
        - {name: stripe(0.2 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.425732965}
        - {name: stripe(0.3 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 0.9852953848 %}
        - {name: stripe(0.3 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3360079386}
        - {name: stripe(0.3 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.1121135514}
        - {name: stripe(0.3 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2059731316}
        - {name: stripe(0.45 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 1.477943077 %}
        - {name: stripe(0.45 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3360079386}
        - {name: stripe(0.45 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.1121135514}
        - {name: stripe(0.45 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2059731316}
        - {name: stripe(0.7 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 2.521938805 %}
        - {name: stripe(0.7 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3356017783}
        - {name: stripe(0.7 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.1154851059}
        - {name: stripe(0.7 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2084196079}
        - {name: stripe(1 g).medianDemand, formula: exp(mean of ln D), working: over 12 demands, value: 3.602769722 %}
        - {name: stripe(1 g).sigma, formula: "σ, the standard deviation of ln D", value: 0.3356017783}
        - {name: stripe(1 g).kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.1154851059}
        - {name: stripe(1 g).andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2084196079}
        - {name: D1.largestGap, formula: max |z/n − P| over the stripes, value: 0.032262175}
        - {name: D1.median, formula: "θ, by maximum likelihood, with z = n·P(D ≥ threshold)", value: 0.2960503007 g}
        - {name: D1.beta, formula: "β, by maximum likelihood, with z = n·P(D ≥ threshold)", value: 0.3600973113}
        - {name: D2.largestGap, formula: max |z/n − P| over the stripes, value: 0.019165426}
        - {name: D2.median, formula: "θ, by maximum likelihood, with z = n·P(D ≥ threshold)", value: 0.5787905106 g}
        - {name: D2.beta, formula: "β, by maximum likelihood, with z = n·P(D ≥ threshold)", value: 0.3012529526}
        - {name: D1.medianLower, formula: "16th and 84th percentiles of each stripe's mean of ln D", value: 0.2665242856 g}
        - {name: D1.medianUpper, formula: "16th and 84th percentiles of each stripe's mean of ln D", value: 0.3279846272 g}
        - {name: D2.medianLower, formula: "16th and 84th percentiles of each stripe's mean of ln D", value: 0.530352229 g}
        - {name: D2.medianUpper, formula: "16th and 84th percentiles of each stripe's mean of ln D", value: 0.6313948936 g}
  - id: cloud
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2821589224, beta: 0.3854368791}
      - {state: D2, family: lognormal, median: 0.5710762901, beta: 0.3854368791}
    derivation:
      method: cloud
      dataSha256: b6d6227b7ec884077dc9090750c812989141cf0ab7b4f07aec271e830c24ada5
      inputs:
        measure: PGA
        thresholds: [1 %, 2 %]
        censorAt: 4 %
        minimumDemand: 0.2 %
        extrapolate: false
        family: lognormal
        dispersions: [0.2]
        bounds: none
        confidence: 90 %
        samples: 1000
        seed: 1
      trace:
        - {name: analyses, formula: the number of analyses, value: 72}
        - {name: leftOut, formula: analyses under the minimum demand, value: 1}
        - {name: censored, formula: analyses at or past the censoring limit, value: 6}
        - {name: b0, formula: "b0 in ln D = b0 + b1·ln x, with D as a ratio, by maximum likelihood", value: -3.36125034}
        - {name: b1, formula: "b1, by maximum likelihood", value: 0.9831145002}
        - {name: sigma, formula: "σ, the scatter of ln D about the line, by maximum likelihood", value: 0.323923305}
        - {name: rSquared, formula: R² of the analyses that are not censored, value: 0.8284761416}
        - {name: D1.median, formula: "θ, from θ = exp((ln threshold − b0)/b1) and β = σ/b1", value: 0.2821589224 g}
        - {name: D1.beta, formula: "β, from θ = exp((ln threshold − b0)/b1) and β = σ/b1", value: 0.3294868552}
        - {name: D1.totalBeta, formula: "√(β² + Σ βi²)", working: "√(0.329487² + 0.2²)", value: 0.3854368791}
        - {name: D2.median, formula: "θ, from θ = exp((ln threshold − b0)/b1) and β = σ/b1", value: 0.5710762901 g}
        - {name: D2.beta, formula: "β, from θ = exp((ln threshold − b0)/b1) and β = σ/b1", value: 0.3294868552}
        - {name: D2.totalBeta, formula: "√(β² + Σ βi²)", working: "√(0.329487² + 0.2²)", value: 0.3854368791}
  - id: ida
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2935704807, beta: 0.3437437321}
      - {state: D2, family: lognormal, median: 0.5857841926, beta: 0.3056604091}
    bounds:
      description: "90 % profile likelihood"
      lower:
        - {state: D1, family: tabulated, levels: [0.0373247, 0.0742281, 0.104678, 0.124308, 0.147618, 0.160865, 0.175301, 0.191031, 0.208174, 0.226855, 0.247212, 0.269396, 0.29357, 0.319914, 0.348622, 0.379907, 0.413998, 0.451149, 0.491633, 0.535751, 0.583827, 0.69331, 0.823323, 1.16106, 2.30902], probabilities: [0, 0.0000000206429, 0.0000161994, 0.000234991, 0.00221431, 0.00579768, 0.0136786, 0.0291357, 0.0561834, 0.0984363, 0.157528, 0.231983, 0.317453, 0.408249, 0.498967, 0.58537, 0.664517, 0.734622, 0.794829, 0.845035, 0.885707, 0.942221, 0.973583, 0.995959, 0.999974]}
        - {state: D2, family: tabulated, levels: [0.0935961, 0.172485, 0.234152, 0.272817, 0.317866, 0.343108, 0.370355, 0.399765, 0.43151, 0.465777, 0.502764, 0.542689, 0.585784, 0.632302, 0.682513, 0.736712, 0.795214, 0.858363, 0.926526, 1.0001, 1.07952, 1.25778, 1.46547, 1.98941, 3.66621], probabilities: [0, 0.0000000125913, 0.0000125176, 0.000198698, 0.00201056, 0.00541582, 0.0130821, 0.0283892, 0.0554891, 0.0980476, 0.157478, 0.231818, 0.316288, 0.405188, 0.493517, 0.57757, 0.654833, 0.723753, 0.783537, 0.83401, 0.875503, 0.93459, 0.968714, 0.994658, 0.999954]}
      upper:
        - {state: D1, family: tabulated, levels: [0.0373247, 0.0742281, 0.104678, 0.124308, 0.147618, 0.160865, 0.175301, 0.191031, 0.208174, 0.226855, 0.247212, 0.269396, 0.29357, 0.319914, 0.348622, 0.379907, 0.413998, 0.451149, 0.491633, 0.535751, 0.583827, 0.69331, 0.823323, 1.16106, 2.30902], probabilities: [0.0000257706, 0.00404078, 0.0264175, 0.0577802, 0.114291, 0.154965, 0.205172, 0.265377, 0.335483, 0.414632, 0.501032, 0.59175, 0.682544, 0.768016, 0.842471, 0.901565, 0.943817, 0.970864, 0.986322, 0.994202, 0.997786, 0.999765, 0.999984, 1, 1]}
        - {state: D2, family: tabulated, levels: [0.0935961, 0.172485, 0.234152, 0.272817, 0.317866, 0.343108, 0.370355, 0.399765, 0.43151, 0.465777, 0.502764, 0.542689, 0.585784, 0.632302, 0.682513, 0.736712, 0.795214, 0.858363, 0.926526, 1.0001, 1.07952, 1.25778, 1.46547, 1.98941, 3.66621], probabilities: [0.0000394449, 0.00481812, 0.0289512, 0.0613239, 0.118276, 0.15876, 0.208452, 0.267856, 0.336992, 0.415237, 0.501092, 0.591908, 0.683524, 0.770248, 0.84578, 0.905259, 0.947124, 0.973325, 0.987878, 0.99505, 0.998187, 0.999826, 0.999989, 1, 1]}
    derivation:
      method: ida
      dataSha256: b6d6227b7ec884077dc9090750c812989141cf0ab7b4f07aec271e830c24ada5
      inputs:
        measure: PGA
        thresholds: [1 %, 2 %]
        sharedBeta: false
        extrapolate: false
        family: lognormal
        bounds: profile
        confidence: 90 %
        samples: 1000
        seed: 1
      trace:
        - {name: analyses, formula: the number of analyses, value: 72}
        - {name: records, formula: the number of records, value: 12}
        - {name: D1.censored, formula: records that never reached the state, value: 0}
        - {name: D1.kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.241926, value: 0.120454037}
        - {name: D1.andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.697507, value: 0.2406191319}
        - {name: D1.median, formula: "θ, by maximum likelihood on the records' first crossings", value: 0.2935704807 g}
        - {name: D1.beta, formula: "β, by maximum likelihood on the records' first crossings", value: 0.3437437321}
        - {name: D1.medianError, formula: "θ·SE(ln θ), observed information", working: "0.29357 g·0.0992303", value: 0.02913107751 g}
        - {name: D1.betaError, formula: "β·SE(ln β), observed information", working: "0.343744·0.204124", value: 0.07016639549}
        - {name: D1.medianLower, formula: "90 % profile likelihood", value: 0.2469661873 g}
        - {name: D1.medianUpper, formula: "90 % profile likelihood", value: 0.348969339 g}
        - {name: D1.betaLower, formula: "90 % profile likelihood", value: 0.2541366853}
        - {name: D1.betaUpper, formula: "90 % profile likelihood", value: 0.5016095634}
        - {name: D2.censored, formula: records that never reached the state, value: 1}
        - {name: D2.median, formula: "θ, by maximum likelihood on the records' first crossings", value: 0.5857841926 g}
        - {name: D2.beta, formula: "β, by maximum likelihood on the records' first crossings", value: 0.3056604091}
        - {name: D2.medianError, formula: "θ·SE(ln θ), observed information", working: "0.585784 g·0.0887917", value: 0.05201274949 g}
        - {name: D2.betaError, formula: "β·SE(ln β), observed information", working: "0.30566·0.218946", value: 0.06692324367}
        - {name: D2.medianLower, formula: "90 % profile likelihood", value: 0.5022919371 g}
        - {name: D2.medianUpper, formula: "90 % profile likelihood", value: 0.6864316493 g}
        - {name: D2.betaLower, formula: "90 % profile likelihood", value: 0.22148351}
        - {name: D2.betaUpper, formula: "90 % profile likelihood", value: 0.4596160834}
  - id: bins
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.45, beta: 0.362449137}
      - {state: D2, family: lognormal, median: 0.7, beta: 0.362449137}
    derivation:
      method: bins
      dataSha256: b6d6227b7ec884077dc9090750c812989141cf0ab7b4f07aec271e830c24ada5
      inputs:
        measure: PGA
        thresholds: [1 %, 2 %]
        family: lognormal
        bounds: none
        confidence: 90 %
        samples: 1000
        seed: 1
      trace:
        - {name: analyses, formula: the number of analyses, value: 72}
        - {name: D1.analyses, formula: analyses that ended in the state, value: 20}
        - {name: D1.sigma, formula: "σ, the standard deviation of their ln x", value: 0.4476068814}
        - {name: D1.kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.192382, value: 0.1797078673}
        - {name: D1.andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.720911, value: 0.7340681702}
        - {name: D2.analyses, formula: analyses that ended in the state, value: 23}
        - {name: D2.sigma, formula: "σ, the standard deviation of their ln x", value: 0.2772913925}
        - {name: D2.kolmogorovSmirnov, formula: "D, a test of lognormality", working: rejects at 5 % above 0.180332, value: 0.2885431218}
        - {name: D2.andersonDarling, formula: "A², a test of lognormality", working: rejects at 5 % above 0.725265, value: 2.250828994}
        - {name: D1.median, formula: "θ, with θ the median intensity in the state and β the mean of the states' σ", value: 0.45 g}
        - {name: D1.beta, formula: "β, with θ the median intensity in the state and β the mean of the states' σ", value: 0.362449137}
        - {name: D2.median, formula: "θ, with θ the median intensity in the state and β the mean of the states' σ", value: 0.7 g}
        - {name: D2.beta, formula: "β, with θ the median intensity in the state and β the mean of the states' σ", value: 0.362449137}
      warnings:
        - the intensities in D1 fail a test of lognormality at the 5 % level
        - the intensities in D2 fail a test of lognormality at the 5 % level
  - id: back-analysis
    damageScale: fema-356
    intensity: {measure: PGA, unit: m/s2}
    curves:
      - {state: IO, family: weibull, alpha: 0.05461582766, beta: 5.948662216}
      - {state: LS, family: weibull, alpha: 0.000700971449, beta: 7.174278265}
      - {state: CP, family: weibull, alpha: 0.00000000000000000000003634011358, beta: 38.41498259}
    bounds:
      description: "90 % confidence interval of the regression's median"
      lower:
        - {state: IO, family: weibull, alpha: 0.05343631269, beta: 5.948662216}
        - {state: LS, family: weibull, alpha: 0.0006867160707, beta: 7.174278265}
        - {state: CP, family: weibull, alpha: 0.00000000000000000000003515443862, beta: 38.41498259}
      upper:
        - {state: IO, family: weibull, alpha: 0.0558213784, beta: 5.948662216}
        - {state: LS, family: weibull, alpha: 0.0007155227513, beta: 7.174278265}
        - {state: CP, family: weibull, alpha: 0.00000000000000000000003756577852, beta: 38.41498259}
    derivation:
      method: capacity-back-analysis
      dataSha256: f813d82c568e5c008f75fc54d5c03b82f38b3756393c9e8bc1c0ef3737caac2d
      inputs:
        spectrumType: 1
        ground: C
        spectrumPeriod: effective
        dampingReduction: eurocode-8
        pgaAt: rock
        drifts: [1 %, 2 %, 4 %]
        collapseStrength: 20 %
        steps: 120
      trace:
        - {name: buildings, formula: the number of capacity curves, value: 12}
        - {name: IO.secantPeriod, formula: "mean of Tsec = 2π·√(SD/SA) at the state's drift", working: at 1 %, value: 0.6734716337 s}
        - {name: IO.meanPga, formula: "mean of PGA = SA/(M·Se/ag) at the state's drift", working: at 1 %, value: 1.553257484 m/s2}
        - {name: IO.collapsed, formula: "buildings that collapse before the state's drift", value: 0}
        - {name: LS.secantPeriod, formula: "mean of Tsec = 2π·√(SD/SA) at the state's drift", working: at 2 %, value: 0.9559182963 s}
        - {name: LS.meanPga, formula: "mean of PGA = SA/(M·Se/ag) at the state's drift", working: at 2 %, value: 2.583052997 m/s2}
        - {name: LS.collapsed, formula: "buildings that collapse before the state's drift", value: 0}
        - {name: CP.secantPeriod, formula: "mean of Tsec = 2π·√(SD/SA) at the state's drift", working: at 4 %, value: 1.543074033 s}
        - {name: CP.meanPga, formula: "mean of PGA = SA/(M·Se/ag) at the state's drift", working: at 4 %, value: 3.850532095 m/s2}
        - {name: CP.collapsed, formula: "buildings that collapse before the state's drift", value: 0}
        - {name: IO.alpha, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 0.05461582766}
        - {name: IO.beta, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 5.948662216}
        - {name: IO.median, formula: "(ln 2/α)^(1/β)", working: "(ln 2/0.0546158)^(1/5.94866)", value: 1.532869066 m/s2}
        - {name: IO.residual, formula: root mean square of the residuals, value: 0.01460480349}
        - {name: LS.alpha, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 0.000700971449}
        - {name: LS.beta, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 7.174278265}
        - {name: LS.median, formula: "(ln 2/α)^(1/β)", working: "(ln 2/0.000700971)^(1/7.17428)", value: 2.615056264 m/s2}
        - {name: LS.residual, formula: root mean square of the residuals, value: 0.01568404303}
        - {name: CP.alpha, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 0.00000000000000000000003634011358}
        - {name: CP.beta, formula: "least squares on P = 1 − exp(−α·PGA^β), PGA in m/s2", working: "120 points", value: 38.41498259}
        - {name: CP.median, formula: "(ln 2/α)^(1/β)", working: "(ln 2/0.0000000000000000000000363401)^(1/38.415)", value: 3.801836827 m/s2}
        - {name: CP.residual, formula: root mean square of the residuals, value: 0.02530961584}
      warnings:
        - the scatter of secant periods rests on only 12 buildings
        - "the curves are steep, as they hold only the scatter between buildings and none between records; they understate damage under their medians"
        - "the curves take the PGA on rock; divide a PGA at the site by S = 1.15, or derive them with pgaAt=site"
  - id: capacity
    damageScale: risk-ue
    intensity: {measure: SD, unit: cm}
    curves:
      - {state: D1, family: lognormal, median: 2.094778872, beta: 0.3432487071}
      - {state: D2, family: lognormal, median: 2.992541246, beta: 0.4397823897}
      - {state: D3, family: lognormal, median: 5.079153717, beta: 0.6328497549}
      - {state: D4, family: lognormal, median: 11.33899113, beta: 0.8160621936}
    derivation:
      method: risk-ue-capacity
      inputs:
        yieldDisplacement: 2.992541246 cm
        yieldAcceleration: 2.70004713 m/s2
        ultimateDisplacement: 11.33899113 cm
        ultimateAcceleration: 2.70004713 m/s2
        failureReached: true
      trace:
        - {name: period, formula: T = 2π·√(Sdy/Say), working: "2π·√(2.99254 cm/(2.70005 m/s2))", value: 0.6614762694 s}
        - {name: ductility, formula: μ = Sdu/Sdy, working: "11.339 cm/2.99254 cm", value: 3.789084326}
        - {name: D1.median, formula: "0.7·Sdy", working: "0.7·2.99254 cm", value: 2.094778872 cm}
        - {name: D2.median, formula: Sdy, value: 2.992541246 cm}
        - {name: D3.median, formula: Sdy + 0.25·(Sdu − Sdy), working: "2.99254 cm + 0.25·(11.339 cm − 2.99254 cm)", value: 5.079153717 cm}
        - {name: D4.median, formula: Sdu, value: 11.33899113 cm}
        - {name: D1.beta, formula: "0.25 + 0.07·ln μ", working: "0.25 + 0.07·ln 3.78908", value: 0.3432487071}
        - {name: D2.beta, formula: "0.2 + 0.18·ln μ", working: "0.2 + 0.18·ln 3.78908", value: 0.4397823897}
        - {name: D3.beta, formula: "0.1 + 0.4·ln μ", working: "0.1 + 0.4·ln 3.78908", value: 0.6328497549}
        - {name: D4.beta, formula: "0.15 + 0.5·ln μ", working: "0.15 + 0.5·ln 3.78908", value: 0.8160621936}
  - id: lognormal
    damageScale: two
    lossRatios: [0.2, 1]
    intensity: {measure: PGV, unit: cm/s}
    curves:
      - {state: light, family: lognormal, median: 20, beta: 0.6}
      - {state: heavy, family: lognormal, median: 50, beta: 0.6}
    bounds:
      description: Stated
      lower:
        - {state: light, family: lognormal, median: 25, beta: 0.6}
        - {state: heavy, family: lognormal, median: 60, beta: 0.6}
      upper:
        - {state: light, family: lognormal, median: 15, beta: 0.6}
        - {state: heavy, family: lognormal, median: 40, beta: 0.6}
  - id: weibull
    damageScale: two
    lossRatios: [0.2, 1]
    intensity: {measure: IH, unit: m}
    curves:
      - {state: light, family: weibull, alpha: 2, beta: 2}
      - {state: heavy, family: weibull, alpha: 0.5, beta: 2}
  - id: table
    damageScale: two
    lossRatios: [0.2, 1]
    intensity: {measure: AshLoad, unit: g, noDamage: 0.05, minimum: 0.1, maximum: 0.4}
    curves:
      - {state: light, family: tabulated, levels: [0.1, 0.5], probabilities: [0.2, 0.9]}
      - {state: heavy, family: tabulated, levels: [0.1, 0.5], probabilities: [0.2, 0.9], share: 0.3}
  - id: LSRC-2
    description: "Two-storey frame of low-strength concrete, pooled over its sub-designs"
    attributes: {material: RC, storeys: 2, code: none}
    damageScale: performance-levels
    intensity: {measure: PGA, unit: m/s2}
    curves:
      - {state: IO, family: weibull, alpha: 1.8, beta: 0.85}
      - {state: LS, family: weibull, alpha: 0.41, beta: 1.92}
      - {state: CP, family: weibull, alpha: 0.021, beta: 4.26}
    bounds:
      description: "90 % bounds, as printed"
      lower:
        - {state: IO, family: weibull, alpha: 1.78, beta: 0.75}
        - {state: LS, family: weibull, alpha: 0.3, beta: 1.51}
        - {state: CP, family: weibull, alpha: 0.0301, beta: 3.25}
      upper:
        - {state: IO, family: weibull, alpha: 1.26, beta: 0.95}
        - {state: LS, family: weibull, alpha: 0.52, beta: 2.32}
        - {state: CP, family: weibull, alpha: 0.0241, beta: 5.28}
    notes:
      - {kind: erratum, text: "The paper gives no unit for PGA. It is taken as m/s2: in g, this frame without seismic design would have its median collapse at 2.3 g."}
      - {kind: erratum, text: The curves cross above 3.5 m/s2.}
      - {kind: erratum, text: "The printed bounds cross the mean curves, so they do not bracket them everywhere."}
