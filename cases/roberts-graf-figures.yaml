# yaml-language-server: $schema=../docs/case.schema.json
#
# Computed counterparts of the report's figures, for perfect conductors and a rod without taper. The result is kept in
# baselines/roberts-graf-figures.json as a regression baseline; it is not a measurement.
#
# The first two runs impress the currents that the report assumes, and the others solve for them.
format: 1
title: Counterparts of the figures of the 1964 report
parameters:
  half: 0.95 * lambda / 4
frequency: 137 MHz
runs:
  - name: A-1 and A-3, sinusoidal dipole
    wires:
      - {name: dipole, line: {from: [0, 0, -lambda / 4], to: [0, 0, lambda / 4]}, diameter: 0.1 mm}
    sources:
      - current: {wire: dipole, shape: sinusoidal, amplitude: 1 A}
    patterns:
      - {name: A-1, theta: {from: 0, to: 180, step: 5}, phi: 0}
      - {name: A-3, type: azimuth, step: 15}
  - name: A-2 and A-3, uniform loop
    wires:
      - &loop {name: loop, circle: {radius: lambda / 8}, diameter: 0.25 in}
    sources:
      - current: {wire: loop, shape: uniform, amplitude: 1 A}
    patterns:
      - {name: A-2, theta: {from: 0, to: 180, step: 5}, phi: 0}
      - {name: A-3, type: azimuth, step: 15}
  - name: B-1, dipole
    wires:
      - &dipole {name: dipole, line: {from: [0, 0, -half], to: [0, 0, half]}, diameter: 0.5 in}
    ports:
      - &dipole-port {name: dipole, wire: dipole, at: 50%, gap: 1 in}
    patterns:
      - {name: B-1, type: azimuth, step: 15}
  - name: B-2, loop
    wires: [*loop]
    ports:
      - {name: loop, wire: loop, at: 0%, gap: 1 in}
    patterns:
      - {name: B-2, type: azimuth, step: 5}
  - name: B-3 to B-11, both, tuned in front of the loop's feed
    wires: [*dipole, *loop]
    ports:
      - *dipole-port
      - {name: loop, wire: loop, at: 0%, gap: 1 in, voltage: 6.049, phase: 9.49}
    patterns:
      - {name: B-3 and B-4, theta: 90, phi: [0, 40, 95]}
      - {name: B-5, type: conical, theta: 90, step: 5}
      - {name: B-6, type: conical, theta: 85, step: 5}
      - {name: B-7, type: conical, theta: 80, step: 5}
      - {name: B-8, type: conical, theta: 75, step: 5}
      - {name: B-9, type: conical, theta: 70, step: 5}
      - {name: B-10, type: conical, theta: 65, step: 5}
      - {name: B-11, type: conical, theta: 60, step: 5}
