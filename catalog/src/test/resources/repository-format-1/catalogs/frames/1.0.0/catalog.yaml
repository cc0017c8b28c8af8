formatVersion: 1
name: frames
version: "1.0.0"
damageScales:
  - name: D1-D2
    states:
      - {name: D1}
      - {name: D2}
typologies:
  - id: T0
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.2, beta: 0.5}
      - {state: D2, family: lognormal, median: 0.4, beta: 0.5}
  - id: T1
    damageScale: D1-D2
    intensity: {measure: PGA, unit: g}
    curves:
      - {state: D1, family: lognormal, median: 0.3, beta: 0.5}
      - {state: D2, family: lognormal, median: 0.6, beta: 0.5}
