# The efficiency is interpolated to the sample's fill height. The figures are made up.
format: 1
method: efficiency-curve
title: Cs-137 in a part-filled U8 container
nuclides: [Cs-137]
sample:
  live-time: 3600 s
  peaks:
    - {energy: 661.7 keV, area: {value: 300, u: 20}}
  mass: {value: 55 g, U: 0.24 g, k: 2}
  height: {value: 36 mm, half-width: 1 mm, distribution: rectangular}
efficiency:
  points:
    - {energy: 661.7 keV, height: 10 mm, efficiency: {value: 0.0400, u: 1 %}}
    - {energy: 661.7 keV, height: 30 mm, efficiency: {value: 0.0270, u: 1 %}}
    - {energy: 661.7 keV, height: 50 mm, efficiency: {value: 0.0200, u: 1 %}}
  standard-activity: {value: 3800 Bq, U: 4.7 %, k: 2}
  fit: {u: 2.0 %}
