# Text that each format has to keep as text. The tests of all formats read this case.
format: 1
method: formula
title: "<script>alert(\"x\")</script> & 'more' \e[31m \u202Eright"
model:
  - y = (a - b)/t
inputs:
  a:
    value: 1.2
    U: 2 %
    k: 2
    label: "=1+1"
    note: "first line\nsecond \"quoted\", line"
    certificate: {id: "C-<17>", issuer: "A & B ]]>", date: 2025-04-01, valid-until: 2027-03-31}
  b: {readings: [0.198, 0.203, 0.201, 0.198], label: "計数率の繰り返し 简体 繁體"}
  t: {value: 50 µs, half-width: 0.3 µs, distribution: rectangular, label: "Timer \U0010FFFD _x0041_"}
results: {y: s-1}
correlations: [[a, t, 0.5]]
conformity: {upper: 30000 s-1}
report:
  number: "0042"
  date: 2026-03-05
  measured-from: 2026-03-02
  location: laboratory
  laboratory: {name: "Lab <b>bold</b>", city: Tsukuba, country: 日本}
  customer: {name: "@SUM(A1)", country: gb}
  item: {name: "\" onload=\"x", serial: "1e5"}
  approver: "+1"
  remarks: "One.\nTwo."
