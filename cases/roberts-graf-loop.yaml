# yaml-language-server: $schema=../docs/case.schema.json
#
# The loop of roberts-graf-1964.yaml alone. The 1 in gap is assumed. The loop is 0.785 wavelength around, so its current
# is far from uniform, and its azimuth pattern has two dips.
format: 1
title: The loop of the 1964 report
parameters:
  radius: lambda / 8
  gap: 1 in
frequency: 137 MHz
wires:
  - name: loop
    circle: {center: [0, 0, 0], radius: radius, normal: [0, 0, 1]}
    diameter: 0.25 in
    material: copper
ports:
  - {name: loop, wire: loop, at: 0%, gap: gap}
patterns:
  - {name: azimuth, type: azimuth}
  - {name: elevation, type: elevation}
