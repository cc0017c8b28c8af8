formatVersion: 1
name: every-kind
version: "1.0.0"
description: "Synthetic curves of every family, by every rule"
sources:
  - {citation: Synthetic, doi: "10.0000/synthetic", url: "https://example.org"}
damageScales:
  - name: two
    states:
      - {name: light, description: Cracks}
      - {name: heavy}
typologies:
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
