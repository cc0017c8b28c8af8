formatVersion: 1
name: italy-gravity
version: "1.0.0"
description: "Italian concrete frame buildings designed for gravity loads alone, on Housner intensity"
sources:
  - {citation: "Masi, Digrisolo and Manfredi (2015), Earthquakes and Structures 9(1), 1-27", doi: "10.12989/eas.2015.9.1.001"}
damageScales:
  - name: ems-98
    states:
      - {name: ds1, description: "Slight: thin cracks in plaster and infills; the frame is sound"}
      - {name: ds2, description: "Moderate: cracked members and infills; plaster and cladding fall"}
      - {name: ds3, description: "Heavy: spalled concrete and buckled bars; some infill panels fail"}
      - {name: ds4, description: "Very heavy: crushed members; a few columns or one floor give way"}
      - {name: ds5, description: "Destruction: the ground floor or part of the building collapses"}
typologies:
  - id: Ante71-BF-2
    description: "Concrete frame of 2 storeys with no effective infills, built before 1971"
    attributes: {material: RC, era: Ante71, infill: BF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.31, beta: 0.25}
      - {state: ds2, family: lognormal, median: 0.55, beta: 0.25}
      - {state: ds3, family: lognormal, median: 0.82, beta: 0.25}
      - {state: ds4, family: lognormal, median: 1.13, beta: 0.25}
      - {state: ds5, family: lognormal, median: 1.57, beta: 0.25}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-IF-2
    description: "Concrete frame of 2 storeys with infills on every floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: IF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.4, beta: 0.32}
      - {state: ds2, family: lognormal, median: 0.64, beta: 0.32}
      - {state: ds3, family: lognormal, median: 0.95, beta: 0.32}
      - {state: ds4, family: lognormal, median: 1.23, beta: 0.32}
      - {state: ds5, family: lognormal, median: 2.14, beta: 0.32}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-PF-2
    description: "Concrete frame of 2 storeys with infills above an open ground floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: PF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.23, beta: 0.3}
      - {state: ds2, family: lognormal, median: 0.4, beta: 0.3}
      - {state: ds3, family: lognormal, median: 0.53, beta: 0.3}
      - {state: ds4, family: lognormal, median: 0.85, beta: 0.3}
      - {state: ds5, family: lognormal, median: 1.37, beta: 0.3}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-BF-4
    description: "Concrete frame of 4 storeys with no effective infills, built before 1971"
    attributes: {material: RC, era: Ante71, infill: BF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.25, beta: 0.28}
      - {state: ds2, family: lognormal, median: 0.5, beta: 0.28}
      - {state: ds3, family: lognormal, median: 0.78, beta: 0.28}
      - {state: ds4, family: lognormal, median: 1.02, beta: 0.28}
      - {state: ds5, family: lognormal, median: 1.4, beta: 0.28}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-IF-4
    description: "Concrete frame of 4 storeys with infills on every floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: IF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.4, beta: 0.22}
      - {state: ds2, family: lognormal, median: 0.62, beta: 0.22}
      - {state: ds3, family: lognormal, median: 0.82, beta: 0.22}
      - {state: ds4, family: lognormal, median: 1.13, beta: 0.22}
      - {state: ds5, family: lognormal, median: 1.69, beta: 0.22}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-PF-4
    description: "Concrete frame of 4 storeys with infills above an open ground floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: PF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.25, beta: 0.29}
      - {state: ds2, family: lognormal, median: 0.42, beta: 0.29}
      - {state: ds3, family: lognormal, median: 0.74, beta: 0.29}
      - {state: ds4, family: lognormal, median: 0.98, beta: 0.29}
      - {state: ds5, family: lognormal, median: 1.23, beta: 0.29}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-BF-8
    description: "Concrete frame of 8 storeys with no effective infills, built before 1971"
    attributes: {material: RC, era: Ante71, infill: BF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.38, beta: 0.33}
      - {state: ds2, family: lognormal, median: 0.53, beta: 0.33}
      - {state: ds3, family: lognormal, median: 0.93, beta: 0.33}
      - {state: ds4, family: lognormal, median: 1.1, beta: 0.33}
      - {state: ds5, family: lognormal, median: 1.47, beta: 0.33}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-IF-8
    description: "Concrete frame of 8 storeys with infills on every floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: IF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.4, beta: 0.21}
      - {state: ds2, family: lognormal, median: 0.55, beta: 0.21}
      - {state: ds3, family: lognormal, median: 0.95, beta: 0.21}
      - {state: ds4, family: lognormal, median: 1.12, beta: 0.21}
      - {state: ds5, family: lognormal, median: 1.57, beta: 0.21}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Ante71-PF-8
    description: "Concrete frame of 8 storeys with infills above an open ground floor, built before 1971"
    attributes: {material: RC, era: Ante71, infill: PF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.36, beta: 0.23}
      - {state: ds2, family: lognormal, median: 0.5, beta: 0.23}
      - {state: ds3, family: lognormal, median: 0.85, beta: 0.23}
      - {state: ds4, family: lognormal, median: 0.98, beta: 0.23}
      - {state: ds5, family: lognormal, median: 1.41, beta: 0.23}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-BF-2
    description: "Concrete frame of 2 storeys with no effective infills, built after 1971"
    attributes: {material: RC, era: Post71, infill: BF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.35, beta: 0.25}
      - {state: ds2, family: lognormal, median: 0.55, beta: 0.25}
      - {state: ds3, family: lognormal, median: 0.93, beta: 0.25}
      - {state: ds4, family: lognormal, median: 1.23, beta: 0.25}
      - {state: ds5, family: lognormal, median: 2.02, beta: 0.25}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-IF-2
    description: "Concrete frame of 2 storeys with infills on every floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: IF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.41, beta: 0.36}
      - {state: ds2, family: lognormal, median: 0.66, beta: 0.36}
      - {state: ds3, family: lognormal, median: 1, beta: 0.36}
      - {state: ds4, family: lognormal, median: 1.33, beta: 0.36}
      - {state: ds5, family: lognormal, median: 2.34, beta: 0.36}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-PF-2
    description: "Concrete frame of 2 storeys with infills above an open ground floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: PF, storeys: 2}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.2, beta: 0.35}
      - {state: ds2, family: lognormal, median: 0.4, beta: 0.35}
      - {state: ds3, family: lognormal, median: 0.57, beta: 0.35}
      - {state: ds4, family: lognormal, median: 0.96, beta: 0.35}
      - {state: ds5, family: lognormal, median: 1.69, beta: 0.35}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-BF-4
    description: "Concrete frame of 4 storeys with no effective infills, built after 1971"
    attributes: {material: RC, era: Post71, infill: BF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.28, beta: 0.28}
      - {state: ds2, family: lognormal, median: 0.5, beta: 0.28}
      - {state: ds3, family: lognormal, median: 0.78, beta: 0.28}
      - {state: ds4, family: lognormal, median: 1.12, beta: 0.28}
      - {state: ds5, family: lognormal, median: 1.63, beta: 0.28}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-IF-4
    description: "Concrete frame of 4 storeys with infills on every floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: IF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.4, beta: 0.23}
      - {state: ds2, family: lognormal, median: 0.62, beta: 0.23}
      - {state: ds3, family: lognormal, median: 0.82, beta: 0.23}
      - {state: ds4, family: lognormal, median: 1.21, beta: 0.23}
      - {state: ds5, family: lognormal, median: 1.8, beta: 0.23}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-PF-4
    description: "Concrete frame of 4 storeys with infills above an open ground floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: PF, storeys: 4}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.25, beta: 0.29}
      - {state: ds2, family: lognormal, median: 0.42, beta: 0.29}
      - {state: ds3, family: lognormal, median: 0.74, beta: 0.29}
      - {state: ds4, family: lognormal, median: 1.03, beta: 0.29}
      - {state: ds5, family: lognormal, median: 1.57, beta: 0.29}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-BF-8
    description: "Concrete frame of 8 storeys with no effective infills, built after 1971"
    attributes: {material: RC, era: Post71, infill: BF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.38, beta: 0.28}
      - {state: ds2, family: lognormal, median: 0.53, beta: 0.28}
      - {state: ds3, family: lognormal, median: 0.95, beta: 0.28}
      - {state: ds4, family: lognormal, median: 1.12, beta: 0.28}
      - {state: ds5, family: lognormal, median: 1.69, beta: 0.28}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-IF-8
    description: "Concrete frame of 8 storeys with infills on every floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: IF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.4, beta: 0.23}
      - {state: ds2, family: lognormal, median: 0.55, beta: 0.23}
      - {state: ds3, family: lognormal, median: 1, beta: 0.23}
      - {state: ds4, family: lognormal, median: 1.21, beta: 0.23}
      - {state: ds5, family: lognormal, median: 1.79, beta: 0.23}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
  - id: Post71-PF-8
    description: "Concrete frame of 8 storeys with infills above an open ground floor, built after 1971"
    attributes: {material: RC, era: Post71, infill: PF, storeys: 8}
    damageScale: ems-98
    intensity: {measure: IH, unit: m}
    curves:
      - {state: ds1, family: lognormal, median: 0.36, beta: 0.28}
      - {state: ds2, family: lognormal, median: 0.5, beta: 0.28}
      - {state: ds3, family: lognormal, median: 0.85, beta: 0.28}
      - {state: ds4, family: lognormal, median: 1.1, beta: 0.28}
      - {state: ds5, family: lognormal, median: 1.57, beta: 0.28}
    notes:
      - {kind: remark, text: "The analyses behind these curves are not published, so the curves are stated."}
