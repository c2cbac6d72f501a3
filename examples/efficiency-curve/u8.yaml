# JAB RL509, table 2. The guide's counts are illustrative and do not lead to its 70.0 Bq/kg,
# so the efficiency here is chosen to give it. Nuclear data are exact, as the guide has no rows for them.
format: 1
method: efficiency-curve
title: Cs-137 in a U8 container
nuclides: [Cs-137]
sample:
  live-time: 3600 s
  peaks:
    - energy: 661.7 keV
      area: {value: 300, u: 20}
  mass: {value: 75 g, U: 0.24 g, k: 2}
  homogeneity: {negligible: the sample is ground and mixed}
  fill-height: {half-width: 1.5 %, distribution: rectangular, note: 1 mm at a height of 50 mm}
  position: {half-width: 0.5 %, distribution: rectangular, note: up to 10 mm off the axis}
efficiency:
  points:
    - {energy: 661.7 keV, efficiency: 0.018672}
  standard-activity: {value: 3800 Bq, U: 4.7 %, k: 2}
  standard-area: {value: 10000, u: 100}
  fit: {u: 2.0 %}
nuclear-data:
  Cs-137:
    half-life: 30.018 a
    lines:
      - {energy: 661.7 keV, emission-probability: 85.01 %}
