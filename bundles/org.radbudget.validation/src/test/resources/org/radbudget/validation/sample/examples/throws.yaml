format: 1
method: sample
sample: {mass: 2 g}
points: [{x: 1}]
shape: round
