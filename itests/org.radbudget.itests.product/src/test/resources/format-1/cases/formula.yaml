format: 1
method: formula
title: Gross beta activity in water (illustrative figures)
model:
  - Rnet = Ng/tg - N0/t0
  - c = Rnet/(eps*V*f)
inputs:
  Ng: {counts: 1250, label: Gross count}
  tg: 60 min
  N0: {counts: 8400, label: Background count}
  t0: 600 min
  eps: {value: 0.41, U: 4 %, k: 2, label: Counting efficiency}
  V: {value: 500 mL, half-width: 2.5 mL, distribution: triangular, label: Sample volume}
  f: {value: 0.92, half-width: 0.05, distribution: rectangular, label: Self-absorption}
results: {c: Bq/L}
limits: {gross: Ng}
monte-carlo: {trials: 10000, seed: 1}
