# yaml-language-server: $schema=../docs/case.schema.json
#
# S. B. Roberts and E. R. Graf, "The Design, Construction and Evaluation of an Elliptically Polarized Antenna
# Element", Technical Report 2, NASA contract NAS8-11251, 1964: a dipole through the middle of a loop.
#
# From the report: 137 MHz; 1/2 in aluminum rods, tapered toward the feed, about 5% shorter than half a wave; a loop of
# 1/4 in copper tube, a quarter wave across.
#
# Assumed, since the report does not say:
#   - both feed gaps are 1 in wide;
#   - each rod narrows to 1/4 in over its last 2 in;
#   - the ends of the rods are open tubes.
# Left out: the Rexolite hub and supports, the baluns, the stubs and the feed lines.
# Each element has its own source, set by `wirefield tune` for circular polarization on the horizon at the loop's feed.
format: 1
title: Electric-magnetic dipole (Roberts and Graf, 1964)
parameters:
  half: 0.95 * lambda / 4
  gap: 1 in
  taper: 2 in
  rod: 0.5 in
  neck: 0.25 in
frequency: 137 MHz
wires:
  - name: rods
    material: aluminum
    group:
      - {name: lower-rod, line: {from: [0, 0, -half], to: [0, 0, -gap / 2 - taper]}, diameter: rod}
      - {name: lower-taper, line: {from: [0, 0, -gap / 2 - taper], to: [0, 0, -gap / 2]}, diameter: [rod, neck]}
      - {name: feed, line: {from: [0, 0, -gap / 2], to: [0, 0, gap / 2]}, diameter: neck}
      - {name: upper-taper, line: {from: [0, 0, gap / 2], to: [0, 0, gap / 2 + taper]}, diameter: [neck, rod]}
      - {name: upper-rod, line: {from: [0, 0, gap / 2 + taper], to: [0, 0, half]}, diameter: rod}
  - name: loop
    circle: {center: [0, 0, 0], radius: lambda / 8, normal: [0, 0, 1]}
    diameter: 0.25 in
    material: copper
ports:
  - {name: dipole, wire: feed, at: 50%, gap: gap, voltage: 1}
  - {name: loop, wire: loop, at: 0%, gap: gap, voltage: 5.89, phase: 3.6}
patterns:
  - {name: azimuth, theta: 90, phi: {from: 0, to: 359, step: 1}}
  - {name: elevation, type: elevation}
