format: 1
method: density
mass: {readings: [199, 200, 201, 200, 200], unit: g}
volume: {value: 100 cm³, u: 1 mL}
temperature: {value: 20 °C, u: 0.5 °C}
grains: {counts: 40000}
