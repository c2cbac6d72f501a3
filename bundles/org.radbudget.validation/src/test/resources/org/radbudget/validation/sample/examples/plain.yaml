# The author's own remark.
format: 1
method: sample
title: Plain
points:
  - x: 1
  - x: 4
sample:
  mass: {value: 2 g, u: 0.1 g}
