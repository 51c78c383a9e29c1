format: 1
structure: slope
code: global-factors
project:
  title: {en: Road cutting, el: Όρυγμα οδού}
coordinates_in: m
geometry:
  ground: [[-25, 0], [0, 0], [20, 8], [50, 8]]
  base: [[-25, -10], [50, -10]]
strata:
  - name: {en: clayey sand, el: αργιλώδης άμμος}
    unit_weight: 19 kN/m3
    friction_angle: 31 deg
    cohesion: 6 kPa
  - name: {en: stiff clay, el: στιφρή άργιλος}
    top: [[-25, 2], [50, 3]]
    unit_weight: 20 kN/m3
    friction_angle: 27 deg
    cohesion: 15 kPa
water:
  piezometric_line: [[-25, -1], [0, -1], [20, 2], [50, 3]]
surcharges:
  - {pressure: 20 kPa, kind: variable, from: 22 m, to: 34 m}
seismic:
  kh: 0.08
  kv: 0.04
analysis:
  method: bishop
  surface: {search: circle}
