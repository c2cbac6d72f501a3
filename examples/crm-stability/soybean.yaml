# The JSAC evaluation of 2021-07-20, by its own rule for the uncertainty of the mixture. The
# half-lives are those that its decayed values imply.
format: 1
method: crm-stability
title: Stability of the JSAC soybean reference materials
uncertainty-rule: averaged-variances
materials:
  - name: JSAC 0763
    mass: 2
    reference-date: 2013-02-01
    certified-on: 2013-05-27
    certified-values:
      Cs-137: {value: 68.16 Bq/kg, U: 4.57 Bq/kg, k: 2}
      Cs-134: {value: 37.06 Bq/kg, U: 2.55 Bq/kg, k: 2}
      K-40: {value: 619.17 Bq/kg, U: 59.77 Bq/kg, k: 2}
  - name: JSAC 0766
    mass: 5
    reference-date: 2013-02-01
    certified-on: 2013-09-13
    certified-values:
      Cs-137: {value: 345.09 Bq/kg, U: 19.09 Bq/kg, k: 2}
      Cs-134: {value: 190.34 Bq/kg, U: 10.81 Bq/kg, k: 2}
      K-40: {value: 612.74 Bq/kg, U: 40.32 Bq/kg, k: 2}
proficiency-test:
  reference-date: 2020-11-01
  nuclides:
    Cs-137: {assigned-value: 218.6 Bq/kg, robust-standard-deviation: 4.556 Bq/kg, participants: 45}
    Cs-134: {assigned-value: 10.7 Bq/kg, robust-standard-deviation: 0.451 Bq/kg, participants: 43}
    K-40: {assigned-value: 611.4 Bq/kg, robust-standard-deviation: 18.0 Bq/kg, participants: 32}
nuclear-data:
  Cs-137: {half-life: 30.155 a, source: implied by table 1 of the JSAC evaluation}
  Cs-134: {half-life: 2.0636 a, source: implied by table 1 of the JSAC evaluation}
