format: 1
method: formula
title: Resistance and reactance from simultaneous readings (JCGM 100, H.2)
model:
  - Z = V/I
  - R = Z*cos(phi)
  - X = Z*sin(phi)
inputs:
  V: {readings: [5.007, 4.994, 5.005, 4.990, 4.999], unit: V, label: Potential difference}
  I: {readings: [19.663, 19.639, 19.640, 19.685, 19.678], unit: mA, label: Current}
  phi: {readings: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433], unit: rad, label: Phase shift}
results: {R: Ω, X: Ω, Z: Ω}
simultaneous:
  - [V, I, phi]
