format: 1
method: sample
sample: {mass: {value: 2 g, u: 0.1 g}}
points: [{x: 1}]
factor: ../data/factor.txt
