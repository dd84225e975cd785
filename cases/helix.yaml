# yaml-language-server: $schema=../docs/case.schema.json
#
# A right-hand axial-mode helix over a perfect ground plane: one wavelength around, with a pitch angle of 13 degrees.
# It radiates right-hand circular polarization along its axis.
format: 1
title: Axial-mode helix
parameters:
  turns: 8
  radius: lambda / (2 * pi)
  pitch: tan(13) * 2 * pi * radius
  post: 0.03 lambda
frequency: 435 MHz
ground: perfect
wires:
  - name: conductor
    diameter: 6 mm
    material: copper
    group:
      - {name: post, line: {from: [radius, 0, 0], to: [radius, 0, post]}}
      - {name: helix, helix: {base: [0, 0, post], radius: radius, pitch: pitch, turns: turns, hand: right}}
ports:
  - {name: feed, wire: post, at: 50%, gap: 100%, reference: 150}
patterns:
  - {name: elevation, type: elevation}
  - {name: sphere, type: sphere}
