# yaml-language-server: $schema=../docs/case.schema.json
#
# A quarter-wave whip for the 70 cm band on one end of a 3U CubeSat. The body is half a wave long and radiates too,
# so try the whip's place and lean.
format: 1
title: Whip on a 3U CubeSat
parameters:
  whip: 165 mm
  offset: 35 mm     # of its foot from the middle of the end
  lean: 45 deg
frequency: 437 MHz
surfaces:
  - {name: bus, box: {from: [-50 mm, -50 mm, -340 mm], to: [50 mm, 50 mm, 0]}, material: aluminum-6061}
wires:
  - name: whip
    line: {from: [offset, 0, 0], to: [offset + whip * sin(lean), 0, whip * cos(lean)]}
    diameter: 1 mm
    material: phosphor-bronze
ports:
  - {name: feed, wire: whip, at: 0%, gap: 5 mm}
patterns:
  - {name: elevation, type: elevation}
