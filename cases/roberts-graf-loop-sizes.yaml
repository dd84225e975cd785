# yaml-language-server: $schema=../docs/case.schema.json
#
# The report's loop at 24 sizes, from 0.05 to 1.2 wavelengths round: the dip appears as the loop grows.
#
# The whole loop is scaled, tube and gap too, which is the same as changing the frequency. Here kb is the frequency over
# `unit`, and the report's 137 MHz is kb = 0.785.
format: 1
title: The loop of the 1964 report, from kb = 0.05 to 1.2
parameters:
  unit: 137 MHz / (pi / 4)
  radius: 273.533 mm
frequency: {from: 0.05 * unit, to: 1.2 * unit, points: 24}
wires:
  - name: loop
    circle: {radius: radius}
    diameter: 0.25 in
    material: copper
ports:
  - {name: loop, wire: loop, at: 0%, gap: 1 in}
patterns:
  - {name: azimuth, type: azimuth}
