format: 1
method: comparison
title: Cs-137 against a Cs-137 standard in a 2 L Marinelli beaker
nuclides: [Cs-137]
sample:
  live-time: 2000 s
  start: 2024-06-03 09:00
  reference-date: 2024-05-27
  peaks:
    - energy: 661.7 keV
      area: {value: 1000, u: 33.6}
  mass: {value: 1500 g, U: 0.24 g, k: 2}
  fill-height: {half-width: 5 %, distribution: rectangular}
standard:
  live-time: 5000 s
  start: 2024-03-01 09:00
  reference-date: 2020-04-01
  activities:
    Cs-137: {value: 3800 Bq, U: 4.7 %, k: 2}
  peaks:
    - energy: 661.7 keV
      area: {value: 50000, u: 240}
