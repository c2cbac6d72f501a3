# Areas as analysis software reports them, and one peak as region sums. The figures are made up.
format: 1
method: efficiency-curve
title: Co-60 and Cs-137 from entered peak areas
nuclides: [Co-60, Cs-137]
sample:
  live-time: 9950 s
  real-time: 10000 s
  start: 2024-06-03 09:00
  reference-date: 2024-05-01
  peaks:
    - energy: 661.7 keV
      sums: {gross: 1450, channels: 12, low: 420, low-channels: 10, high: 290, high-channels: 8}
      background-rate: {value: 0.002 /s, u: 0.0005 /s}
    - {energy: 1173.2 keV, area: {value: 2120, u: 52}}
    - {energy: 1332.5 keV, area: {value: 1850, u: 45}}
standard:
  live-time: 19600 s
  real-time: 20000 s
  start: 2024-03-01 09:00
  reference-date: 2023-10-01
  activities:
    Eu-152: {value: 40 kBq, U: 3 %, k: 2}
  peaks:
    - {energy: 244.7 keV, area: {value: 172400, u: 520}}
    - {energy: 344.3 keV, area: {value: 449100, u: 720}}
    - {energy: 444.0 keV, area: {value: 42350, u: 290}}
    - {energy: 778.9 keV, area: {value: 107300, u: 380}}
    - {energy: 964.1 keV, area: {value: 100100, u: 350}}
    - {energy: 1408.0 keV, area: {value: 103200, u: 330}}
curve:
  degree: 2
