# yaml-language-server: $schema=../docs/case.schema.json
#
# The antenna of roberts-graf-1964.yaml above a small spacecraft, with the same drives.
# The report names no spacecraft: the drum's size and the clearance are assumed, and the insulating mast is left out.
format: 1
title: Electric-magnetic dipole on a spacecraft
parameters:
  half: 0.95 * lambda / 4
  clearance: 0.15 m     # from the lower tip to the deck
  body: 0.6 m
frequency: 137 MHz
wires:
  - {name: rods, line: {from: [0, 0, -half], to: [0, 0, half]}, diameter: 0.5 in, material: aluminum, ends: flat}
  - {name: loop, circle: {radius: lambda / 8}, diameter: 0.25 in, material: copper}
surfaces:
  - name: drum
    material: aluminum
    cylinder: {from: [0, 0, -half - clearance - body], to: [0, 0, -half - clearance], diameter: 0.8 m}
ports:
  - {name: dipole, wire: rods, at: 50%, gap: 1 in, voltage: 1}
  - {name: loop, wire: loop, at: 0%, gap: 1 in, voltage: 5.89, phase: 3.6}
patterns:
  - {name: azimuth, theta: 90, phi: {from: 0, to: 359, step: 1}}
  - {name: elevation, type: elevation}
