# Every kind of circuit part, for the check of converted decks.
frequency: 30 MHz
wires:
  - {name: dipole, line: {from: [0, 0, -2.4], to: [0, 0, 2.4]}, radius: 1 mm, material: steel}
gaps:
  - {name: middle, wire: dipole, at: 50%}
ports:
  - {name: feed, terminal: input}
circuit:
  - transformer: {from: input, to: near, ratio: 0.6}
  - line: {from: near, to: tee, length: 3, impedance: 50, velocityFactor: 0.66, loss: 0.1 dB/m}
  - stub: {at: tee, end: short, length: 70 deg, impedance: 50}
  - stub: {at: tee, end: open, length: 30 deg, impedance: 50}
  - branch: {from: tee, to: balun, series: {resistance: 5, capacitance: 1 nF}}
  - balun: {from: balun, to: middle, impedance: 50, velocityFactor: 0.66}
patterns:
  - {type: elevation, step: 5}
