# yaml-language-server: $schema=../docs/case.schema.json
#
# The antenna of roberts-graf-1964.yaml with its tube and rods as true surfaces, which tests the thin-wire model.
# The rods are solid here. docs/surfaces.md compares the two.
format: 1
title: Electric-magnetic dipole as surfaces (Roberts and Graf, 1964)
parameters:
  half: 0.95 * lambda / 4
  gap: 1 in
  taper: 2 in
  rod: 0.25 in      # radii
  neck: 0.125 in
  tube: 0.125 in
frequency: 137 MHz
surfaces:
  - name: rods
    material: aluminum
    revolution:
      profile:
        - [0, -half]
        - [rod, -half]
        - [rod, -gap / 2 - taper]
        - [neck, -gap / 2]
        - [neck, gap / 2]
        - [rod, gap / 2 + taper]
        - [rod, half]
        - [0, half]
  - name: loop
    material: copper
    revolution:
      profile:
        - circle: {center: [lambda / 8, 0, 0], radius: tube, normal: y}
ports:
  - {name: dipole, surface: rods, at: [0, 0, 0], direction: z, gap: gap, voltage: 1}
  - {name: loop, surface: loop, at: [lambda / 8, 0, 0], direction: y, gap: gap, voltage: 5.89, phase: 3.6}
patterns:
  - {name: azimuth, theta: 90, phi: {from: 0, to: 359, step: 1}}
  - {name: elevation, type: elevation}
