# yaml-language-server: $schema=../docs/case.schema.json
#
# The six-element Yagi of NBS Technical Note 688, whose measured gain is 10.2 dBd (12.35 dBi), good to 0.5 dB.
# Assumed: the driven element's length, which the gain hardly depends on, its gap, and no boom.
format: 1
title: Six-element Yagi (NBS Technical Note 688)
parameters:
  spacing: 0.25 lambda
  reflector: 0.482 lambda
  driven: 0.45 lambda
  outer: 0.428 lambda     # the first and last director
  inner: 0.420 lambda
frequency: 400 MHz
wires:
  - name: elements
    diameter: 0.0085 lambda
    material: aluminum
    group:
      - {name: reflector, line: {from: [-0.2 lambda, -reflector / 2, 0], to: [-0.2 lambda, reflector / 2, 0]}}
      - {name: driven, line: {from: [0, -driven / 2, 0], to: [0, driven / 2, 0]}}
      - name: outer
        line: {from: [spacing, -outer / 2, 0], to: [spacing, outer / 2, 0]}
        copies: {total: 2, move: [3 * spacing, 0, 0]}
      - name: inner
        line: {from: [2 * spacing, -inner / 2, 0], to: [2 * spacing, inner / 2, 0]}
        copies: {total: 2, move: [spacing, 0, 0]}
ports:
  - {name: feed, wire: driven, at: 50%, gap: 15 mm}
patterns:
  - {name: azimuth, type: azimuth}
  - {name: elevation, type: elevation}
