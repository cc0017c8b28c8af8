formatVersion: 1
name: low-strength-rc
version: "1.0.0"
description: "Concrete frames of low strength and poor detailing, built without seismic design"
sources:
  - {citation: A fragility framework for low-strength RC structures that extends Kyriakides et al. (2014) (authors and title not confirmed)}
damageScales:
  - name: performance-levels
    states:
      - {name: IO, description: "Past immediate occupancy: softened as at 1 % drift"}
      - {name: LS, description: "Past life safety: softened as at 2 % drift"}
      - {name: CP, description: "Past collapse prevention: softened as at 4 % drift"}
typologies:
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
