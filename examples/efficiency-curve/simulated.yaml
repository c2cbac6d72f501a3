# The three spectra are simulated. The true values are 24 Bq/kg of Cs-134 and 62 Bq/kg of Cs-137.
format: 1
method: efficiency-curve
title: Radiocaesium in rice, from simulated spectra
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
