formatVersion: 1
name: nbcc-frames
version: "1.0.0"
description: "Ductile concrete moment frames by a simplified drift demand model: 15 published designs, and frames of 4 to 16 storeys designed to NBCC 2005"
sources:
  - {citation: "A simplified drift demand model for ductile RC frames, with a 16-storey NBCC 2005 case (authors and title not confirmed)"}
damageScales:
  - name: hazus
    states:
      - {name: slight, description: Hairline cracks in a few beams and columns}
      - {name: moderate, description: Cracks in most members; some have yielded and lost cover}
      - {name: extensive, description: "Some members are at their limit, with wide cracks or buckled bars"}
      - {name: complete, description: "The frame has collapsed, or is about to"}
typologies:
  - id: RCMRF-F1
    description: "Ductile concrete moment frame of 4 storeys, designed to Eurocode-8"
    attributes: {storeys: 4, height: 12.8 m, material: RC, code: Eurocode-8, period: 1.02 s}
    damageScale: hazus
    intensity: {measure: SA(1.02), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.07238427915, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1447685583, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4343056749, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.158148466, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 12.8 m
        storeys: 4
        period: 1.02 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.02 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.02 + 1.2", value: 1.71}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·12.8·4π²/(1.71·9.81·1.02²)", value: 0.07238427915 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·12.8·4π²/(1.71·9.81·1.02²)", value: 0.1447685583 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·12.8·4π²/(1.71·9.81·1.02²)", value: 0.4343056749 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·12.8·4π²/(1.71·9.81·1.02²)", value: 1.158148466 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F2
    description: "Ductile concrete moment frame of 6 storeys, designed to Eurocode-8"
    attributes: {storeys: 6, height: 19.2 m, material: RC, code: Eurocode-8, period: 1.2 s}
    damageScale: hazus
    intensity: {measure: SA(1.2), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0745241394, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1490482788, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4471448364, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.19238623, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 19.2 m
        storeys: 6
        period: 1.2 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.2 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.2 + 1.2", value: 1.8}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·19.2·4π²/(1.8·9.81·1.2²)", value: 0.0745241394 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·19.2·4π²/(1.8·9.81·1.2²)", value: 0.1490482788 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·19.2·4π²/(1.8·9.81·1.2²)", value: 0.4471448364 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·19.2·4π²/(1.8·9.81·1.2²)", value: 1.19238623 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F3
    description: "Ductile concrete moment frame of 8 storeys, designed to Eurocode-8"
    attributes: {storeys: 8, height: 25.6 m, material: RC, code: Eurocode-8, period: 1.7 s}
    damageScale: hazus
    intensity: {measure: SA(1.7), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.04347293877, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.08694587754, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2608376326, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.6955670204, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 25.6 m
        storeys: 8
        period: 1.7 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.7 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.7 + 1.2", value: 2.05}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·25.6·4π²/(2.05·9.81·1.7²)", value: 0.04347293877 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·25.6·4π²/(2.05·9.81·1.7²)", value: 0.08694587754 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·25.6·4π²/(2.05·9.81·1.7²)", value: 0.2608376326 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·25.6·4π²/(2.05·9.81·1.7²)", value: 0.6955670204 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F4
    description: "Ductile concrete moment frame of 12 storeys, designed to Eurocode-8"
    attributes: {storeys: 12, height: 38.4 m, material: RC, code: Eurocode-8, period: 2.57 s}
    damageScale: hazus
    intensity: {measure: SA(2.57), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.02353798722, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.04707597443, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.1412279233, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.3766077955, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 38.4 m
        storeys: 12
        period: 2.57 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 2.57 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.57 + 1.2", value: 2.485}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·38.4·4π²/(2.485·9.81·2.57²)", value: 0.02353798722 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·38.4·4π²/(2.485·9.81·2.57²)", value: 0.04707597443 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·38.4·4π²/(2.485·9.81·2.57²)", value: 0.1412279233 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·38.4·4π²/(2.485·9.81·2.57²)", value: 0.3766077955 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F5
    description: "Ductile concrete moment frame of 4 storeys, designed to NBCC-2005"
    attributes: {storeys: 4, height: 14.6 m, material: RC, code: NBCC-2005, period: 0.94 s}
    damageScale: hazus
    intensity: {measure: SA(0.94), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0995431582, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1990863164, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.5972589492, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.592690531, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 14.6 m
        storeys: 4
        period: 0.94 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 0.94 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·0.94 + 1.2", value: 1.67}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·14.6·4π²/(1.67·9.81·0.94²)", value: 0.0995431582 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·14.6·4π²/(1.67·9.81·0.94²)", value: 0.1990863164 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·14.6·4π²/(1.67·9.81·0.94²)", value: 0.5972589492 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·14.6·4π²/(1.67·9.81·0.94²)", value: 1.592690531 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F6
    description: "Ductile concrete moment frame of 10 storeys, designed to NBCC-2005"
    attributes: {storeys: 10, height: 36.5 m, material: RC, code: NBCC-2005, period: 1.96 s}
    damageScale: hazus
    intensity: {measure: SA(1.96), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0438485227, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.0876970454, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2630911362, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.7015763632, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 36.5 m
        storeys: 10
        period: 1.96 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.96 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.96 + 1.2", value: 2.18}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·36.5·4π²/(2.18·9.81·1.96²)", value: 0.0438485227 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·36.5·4π²/(2.18·9.81·1.96²)", value: 0.0876970454 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·36.5·4π²/(2.18·9.81·1.96²)", value: 0.2630911362 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·36.5·4π²/(2.18·9.81·1.96²)", value: 0.7015763632 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F7
    description: "Ductile concrete moment frame of 16 storeys, designed to NBCC-2005"
    attributes: {storeys: 16, height: 58.4 m, material: RC, code: NBCC-2005, period: 2.75 s}
    damageScale: hazus
    intensity: {measure: SA(2.75), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0301717822, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.06034356441, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.1810306932, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.4827485153, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 58.4 m
        storeys: 16
        period: 2.75 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 2.75 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.75 + 1.2", value: 2.575}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·58.4·4π²/(2.575·9.81·2.75²)", value: 0.0301717822 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·58.4·4π²/(2.575·9.81·2.75²)", value: 0.06034356441 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·58.4·4π²/(2.575·9.81·2.75²)", value: 0.1810306932 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·58.4·4π²/(2.575·9.81·2.75²)", value: 0.4827485153 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F8
    description: "Ductile concrete moment frame of 3 storeys, designed to NBCC-1985"
    attributes: {storeys: 3, height: 10.9 m, material: RC, code: NBCC-1985, period: 0.56 s}
    damageScale: hazus
    intensity: {measure: SA(0.56), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.236275922, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.472551844, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 1.417655532, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 3.780414752, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 10.9 m
        storeys: 3
        period: 0.56 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 0.56 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·0.56 + 1.2", value: 1.48}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·10.9·4π²/(1.48·9.81·0.56²)", value: 0.236275922 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·10.9·4π²/(1.48·9.81·0.56²)", value: 0.472551844 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·10.9·4π²/(1.48·9.81·0.56²)", value: 1.417655532 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·10.9·4π²/(1.48·9.81·0.56²)", value: 3.780414752 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F9
    description: "Ductile concrete moment frame of 6 storeys, designed to NBCC-1985"
    attributes: {storeys: 6, height: 21.9 m, material: RC, code: NBCC-1985, period: 1.11 s}
    damageScale: hazus
    intensity: {measure: SA(1.11), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.1018947421, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.2037894842, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.6113684527, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.630315874, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 21.9 m
        storeys: 6
        period: 1.11 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.11 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.11 + 1.2", value: 1.755}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·21.9·4π²/(1.755·9.81·1.11²)", value: 0.1018947421 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·21.9·4π²/(1.755·9.81·1.11²)", value: 0.2037894842 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·21.9·4π²/(1.755·9.81·1.11²)", value: 0.6113684527 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·21.9·4π²/(1.755·9.81·1.11²)", value: 1.630315874 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F10
    description: "Ductile concrete moment frame of 9 storeys, designed to NBCC-1985"
    attributes: {storeys: 9, height: 32.8 m, material: RC, code: NBCC-1985, period: 1.77 s}
    damageScale: hazus
    intensity: {measure: SA(1.77), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.05051867945, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1010373589, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.3031120767, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.8082988713, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 32.8 m
        storeys: 9
        period: 1.77 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.77 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.77 + 1.2", value: 2.085}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·32.8·4π²/(2.085·9.81·1.77²)", value: 0.05051867945 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·32.8·4π²/(2.085·9.81·1.77²)", value: 0.1010373589 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·32.8·4π²/(2.085·9.81·1.77²)", value: 0.3031120767 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·32.8·4π²/(2.085·9.81·1.77²)", value: 0.8082988713 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F11
    description: "Ductile concrete moment frame of 4 storeys, designed to ASCE7-02"
    attributes: {storeys: 4, height: 15.6 m, material: RC, code: ASCE7-02, period: 1 s}
    damageScale: hazus
    intensity: {measure: SA(1.0), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.09232225739, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1846445148, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.5539335444, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.477156118, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 15.6 m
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
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·15.6·4π²/(1.7·9.81·1²)", value: 0.09232225739 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·15.6·4π²/(1.7·9.81·1²)", value: 0.1846445148 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·15.6·4π²/(1.7·9.81·1²)", value: 0.5539335444 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·15.6·4π²/(1.7·9.81·1²)", value: 1.477156118 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F12
    description: "Ductile concrete moment frame of 8 storeys, designed to ASCE7-02"
    attributes: {storeys: 8, height: 31.2 m, material: RC, code: ASCE7-02, period: 1.8 s}
    damageScale: hazus
    intensity: {measure: SA(1.8), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.04613399106, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.09226798211, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2768039463, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.7381438569, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 31.2 m
        storeys: 8
        period: 1.8 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.8 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.8 + 1.2", value: 2.1}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·31.2·4π²/(2.1·9.81·1.8²)", value: 0.04613399106 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·31.2·4π²/(2.1·9.81·1.8²)", value: 0.09226798211 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·31.2·4π²/(2.1·9.81·1.8²)", value: 0.2768039463 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·31.2·4π²/(2.1·9.81·1.8²)", value: 0.7381438569 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F13
    description: "Ductile concrete moment frame of 3 storeys, designed to CCSDB-2010"
    attributes: {storeys: 3, height: 9.9 m, material: RC, code: CCSDB-2010, period: 0.53 s}
    damageScale: hazus
    intensity: {measure: SA(0.53), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.2420341061, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.4840682123, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 1.452204637, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 3.872545698, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 9.9 m
        storeys: 3
        period: 0.53 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 0.53 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·0.53 + 1.2", value: 1.465}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·9.9·4π²/(1.465·9.81·0.53²)", value: 0.2420341061 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·9.9·4π²/(1.465·9.81·0.53²)", value: 0.4840682123 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·9.9·4π²/(1.465·9.81·0.53²)", value: 1.452204637 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·9.9·4π²/(1.465·9.81·0.53²)", value: 3.872545698 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F14
    description: "Ductile concrete moment frame of 6 storeys, designed to CCSDB-2010"
    attributes: {storeys: 6, height: 19.8 m, material: RC, code: CCSDB-2010, period: 1.1 s}
    damageScale: hazus
    intensity: {measure: SA(1.1), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.09407462791, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1881492558, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.5644477675, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.505194047, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 19.8 m
        storeys: 6
        period: 1.1 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.1 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.1 + 1.2", value: 1.75}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·19.8·4π²/(1.75·9.81·1.1²)", value: 0.09407462791 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·19.8·4π²/(1.75·9.81·1.1²)", value: 0.1881492558 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·19.8·4π²/(1.75·9.81·1.1²)", value: 0.5644477675 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·19.8·4π²/(1.75·9.81·1.1²)", value: 1.505194047 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: RCMRF-F15
    description: "Ductile concrete moment frame of 9 storeys, designed to CCSDB-2010"
    attributes: {storeys: 9, height: 29.7 m, material: RC, code: CCSDB-2010, period: 1.43 s}
    damageScale: hazus
    intensity: {measure: SA(1.43), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0763038294, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1526076588, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4578229764, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.22086127, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 29.7 m
        storeys: 9
        period: 1.43 s
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: "T, as stated", value: 1.43 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.43 + 1.2", value: 1.915}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·29.7·4π²/(1.915·9.81·1.43²)", value: 0.0763038294 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·29.7·4π²/(1.915·9.81·1.43²)", value: 0.1526076588 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·29.7·4π²/(1.915·9.81·1.43²)", value: 0.4578229764 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·29.7·4π²/(1.915·9.81·1.43²)", value: 1.22086127 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
  - id: NBCC-MRF-4
    description: "Ductile concrete moment frame of 4 storeys, designed to NBCC-2005"
    attributes: {storeys: 4, height: 14.6 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(0.945), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.09829590228, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1965918046, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.5897754137, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.572734436, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 14.6 m
        storeys: 4
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·14.6^0.778134", value: 0.9452082591 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 0.945 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·0.945208 + 1.2", value: 1.67260413}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·14.6·4π²/(1.6726·9.81·0.945208²)", value: 0.09829590228 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·14.6·4π²/(1.6726·9.81·0.945208²)", value: 0.1965918046 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·14.6·4π²/(1.6726·9.81·0.945208²)", value: 0.5897754137 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·14.6·4π²/(1.6726·9.81·0.945208²)", value: 1.572734436 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-5
    description: "Ductile concrete moment frame of 5 storeys, designed to NBCC-2005"
    attributes: {storeys: 5, height: 18.25 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.124), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0824063026, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1648126052, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4944378156, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.318500842, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 18.25 m
        storeys: 5
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·18.25^0.778134", value: 1.124440535 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.124 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.12444 + 1.2", value: 1.762220268}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·18.25·4π²/(1.76222·9.81·1.12444²)", value: 0.0824063026 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·18.25·4π²/(1.76222·9.81·1.12444²)", value: 0.1648126052 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·18.25·4π²/(1.76222·9.81·1.12444²)", value: 0.4944378156 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·18.25·4π²/(1.76222·9.81·1.12444²)", value: 1.318500842 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-6
    description: "Ductile concrete moment frame of 6 storeys, designed to NBCC-2005"
    attributes: {storeys: 6, height: 21.9 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.296), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.07100548338, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1420109668, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.4260329003, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 1.136087734, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 21.9 m
        storeys: 6
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·21.9^0.778134", value: 1.295836237 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.296 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.29584 + 1.2", value: 1.847918118}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·21.9·4π²/(1.84792·9.81·1.29584²)", value: 0.07100548338 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·21.9·4π²/(1.84792·9.81·1.29584²)", value: 0.1420109668 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·21.9·4π²/(1.84792·9.81·1.29584²)", value: 0.4260329003 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·21.9·4π²/(1.84792·9.81·1.29584²)", value: 1.136087734 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-7
    description: "Ductile concrete moment frame of 7 storeys, designed to NBCC-2005"
    attributes: {storeys: 7, height: 25.55 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.461), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.06238309277, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1247661855, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.3742985566, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.9981294842, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 25.55 m
        storeys: 7
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·25.55^0.778134", value: 1.46097808 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.461 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.46098 + 1.2", value: 1.93048904}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·25.55·4π²/(1.93049·9.81·1.46098²)", value: 0.06238309277 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·25.55·4π²/(1.93049·9.81·1.46098²)", value: 0.1247661855 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·25.55·4π²/(1.93049·9.81·1.46098²)", value: 0.3742985566 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·25.55·4π²/(1.93049·9.81·1.46098²)", value: 0.9981294842 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-8
    description: "Ductile concrete moment frame of 8 storeys, designed to NBCC-2005"
    attributes: {storeys: 8, height: 29.2 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.621), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.05561304234, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1112260847, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.333678254, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.8898086774, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 29.2 m
        storeys: 8
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·29.2^0.778134", value: 1.620948479 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.621 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.62095 + 1.2", value: 2.01047424}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·29.2·4π²/(2.01047·9.81·1.62095²)", value: 0.05561304234 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·29.2·4π²/(2.01047·9.81·1.62095²)", value: 0.1112260847 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·29.2·4π²/(2.01047·9.81·1.62095²)", value: 0.333678254 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·29.2·4π²/(2.01047·9.81·1.62095²)", value: 0.8898086774 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-9
    description: "Ductile concrete moment frame of 9 storeys, designed to NBCC-2005"
    attributes: {storeys: 9, height: 32.85 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.777), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.05014584528, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.1002916906, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.3008750717, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.8023335245, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 32.85 m
        storeys: 9
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·32.85^0.778134", value: 1.776530766 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.777 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.77653 + 1.2", value: 2.088265383}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·32.85·4π²/(2.08827·9.81·1.77653²)", value: 0.05014584528 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·32.85·4π²/(2.08827·9.81·1.77653²)", value: 0.1002916906 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·32.85·4π²/(2.08827·9.81·1.77653²)", value: 0.3008750717 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·32.85·4π²/(2.08827·9.81·1.77653²)", value: 0.8023335245 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-10
    description: "Ductile concrete moment frame of 10 storeys, designed to NBCC-2005"
    attributes: {storeys: 10, height: 36.5 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(1.928), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.04563291881, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.09126583762, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2737975129, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.730126701, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 36.5 m
        storeys: 10
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·36.5^0.778134", value: 1.928315964 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 1.928 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·1.92832 + 1.2", value: 2.164157982}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·36.5·4π²/(2.16416·9.81·1.92832²)", value: 0.04563291881 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·36.5·4π²/(2.16416·9.81·1.92832²)", value: 0.09126583762 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·36.5·4π²/(2.16416·9.81·1.92832²)", value: 0.2737975129 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·36.5·4π²/(2.16416·9.81·1.92832²)", value: 0.730126701 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-11
    description: "Ductile concrete moment frame of 11 storeys, designed to NBCC-2005"
    attributes: {storeys: 11, height: 40.15 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.077), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.0418415264, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.08368305281, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2510491584, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.6694644225, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 40.15 m
        storeys: 11
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·40.15^0.778134", value: 2.076764523 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.077 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.07676 + 1.2", value: 2.238382262}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·40.15·4π²/(2.23838·9.81·2.07676²)", value: 0.0418415264 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·40.15·4π²/(2.23838·9.81·2.07676²)", value: 0.08368305281 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·40.15·4π²/(2.23838·9.81·2.07676²)", value: 0.2510491584 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·40.15·4π²/(2.23838·9.81·2.07676²)", value: 0.6694644225 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-12
    description: "Ductile concrete moment frame of 12 storeys, designed to NBCC-2005"
    attributes: {storeys: 12, height: 43.8 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.222), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.03860986558, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.07721973115, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2316591935, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.6177578492, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 43.8 m
        storeys: 12
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·43.8^0.778134", value: 2.222244418 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.222 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.22224 + 1.2", value: 2.311122209}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·43.8·4π²/(2.31112·9.81·2.22224²)", value: 0.03860986558 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·43.8·4π²/(2.31112·9.81·2.22224²)", value: 0.07721973115 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·43.8·4π²/(2.31112·9.81·2.22224²)", value: 0.2316591935 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·43.8·4π²/(2.31112·9.81·2.22224²)", value: 0.6177578492 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-13
    description: "Ductile concrete moment frame of 13 storeys, designed to NBCC-2005"
    attributes: {storeys: 13, height: 47.45 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.365), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.03582169612, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.07164339225, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2149301767, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.573147138, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 47.45 m
        storeys: 13
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·47.45^0.778134", value: 2.365055867 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.365 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.36506 + 1.2", value: 2.382527934}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·47.45·4π²/(2.38253·9.81·2.36506²)", value: 0.03582169612 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·47.45·4π²/(2.38253·9.81·2.36506²)", value: 0.07164339225 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·47.45·4π²/(2.38253·9.81·2.36506²)", value: 0.2149301767 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·47.45·4π²/(2.38253·9.81·2.36506²)", value: 0.573147138 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-14
    description: "Ductile concrete moment frame of 14 storeys, designed to NBCC-2005"
    attributes: {storeys: 14, height: 51.1 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.505), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.03339120909, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.06678241819, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.2003472546, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.5342593455, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 51.1 m
        storeys: 14
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·51.1^0.778134", value: 2.505448058 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.505 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.50545 + 1.2", value: 2.452724029}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·51.1·4π²/(2.45272·9.81·2.50545²)", value: 0.03339120909 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·51.1·4π²/(2.45272·9.81·2.50545²)", value: 0.06678241819 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·51.1·4π²/(2.45272·9.81·2.50545²)", value: 0.2003472546 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·51.1·4π²/(2.45272·9.81·2.50545²)", value: 0.5342593455 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-15
    description: "Ductile concrete moment frame of 15 storeys, designed to NBCC-2005"
    attributes: {storeys: 15, height: 54.75 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.644), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.03125359263, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.06250718526, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.1875215558, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.500057482, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 54.75 m
        storeys: 15
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·54.75^0.778134", value: 2.643630838 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.644 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.64363 + 1.2", value: 2.521815419}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·54.75·4π²/(2.52182·9.81·2.64363²)", value: 0.03125359263 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·54.75·4π²/(2.52182·9.81·2.64363²)", value: 0.06250718526 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·54.75·4π²/(2.52182·9.81·2.64363²)", value: 0.1875215558 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·54.75·4π²/(2.52182·9.81·2.64363²)", value: 0.500057482 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
  - id: NBCC-MRF-16
    description: "Ductile concrete moment frame of 16 storeys, designed to NBCC-2005"
    attributes: {storeys: 16, height: 58.4 m, material: RC, code: NBCC-2005}
    damageScale: hazus
    intensity: {measure: SA(2.78), unit: g}
    curves:
      - {state: slight, family: lognormal, median: 0.02935892668, beta: 0.4387482194}
      - {state: moderate, family: lognormal, median: 0.05871785336, beta: 0.4387482194}
      - {state: extensive, family: lognormal, median: 0.1761535601, beta: 0.4387482194}
      - {state: complete, family: lognormal, median: 0.4697428269, beta: 0.4387482194}
    derivation:
      method: drift-demand
      inputs:
        height: 58.4 m
        storeys: 16
        periodCoefficient: 0.1173558791
        periodExponent: 0.7781340959
        driftSlope: 0.5
        driftIntercept: 1.2
        thresholds: [0.25 %, 0.5 %, 1.5 %, 4 %]
        demandBeta: 0.3
        capacityBeta: 0.25
        modelBeta: 0.2
      trace:
        - {name: period, formula: T = a·H^b, working: "0.117356·58.4^0.778134", value: 2.779783129 s}
        - {name: measurePeriod, formula: "T to 0.001 s, to name the measure", value: 2.78 s}
        - {name: driftFactor, formula: C = c1·T + c0, working: "0.5·2.77978 + 1.2", value: 2.589891565}
        - {name: beta, formula: β = √(βD² + βC² + βM²), working: "√(0.3² + 0.25² + 0.2²)", value: 0.4387482194}
        - {name: slight.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.0025·58.4·4π²/(2.58989·9.81·2.77978²)", value: 0.02935892668 g}
        - {name: moderate.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.005·58.4·4π²/(2.58989·9.81·2.77978²)", value: 0.05871785336 g}
        - {name: extensive.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.015·58.4·4π²/(2.58989·9.81·2.77978²)", value: 0.1761535601 g}
        - {name: complete.median, formula: Sa = drift·H·4π²/(C·g·T²), working: "0.04·58.4·4π²/(2.58989·9.81·2.77978²)", value: 0.4697428269 g}
    notes:
      - {kind: erratum, text: "The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."}
      - {kind: assumption, input: periodCoefficient, text: "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own 0.075·H^0.75 is far shorter than the cracked periods that the model was calibrated on."}
