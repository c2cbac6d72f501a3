# The simulated sample against Japan's limit for radiocaesium in general foods.
format: 1
method: efficiency-curve
title: Radiocaesium in rice against the limit of 100 Bq/kg
nuclides:
  Cs-134:
    summing: {value: 1.08, u: 0.01}
  Cs-137: {}
sample:
  spectrum: simulated-sample.Spe
  reference-date: 2014-04-14
  mass: {value: 1500 g, U: 0.24 g, k: 2}
  fill-height: {half-width: 2 %, distribution: rectangular}
standard:
  spectrum: simulated-standard.Spe
  reference-date: 2013-10-01
  activities:
    Eu-152: {value: 3800 Bq, U: 3 %, k: 2}
  summing: {negligible: the simulated standard has no summing}
background: simulated-background.Spe
conformity:
  result: Cs-134+Cs-137
  upper: 100 Bq/kg
  rule: guard-band
