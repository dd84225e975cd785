# yaml-language-server: $schema=../docs/case.schema.json
#
# The dipole of roberts-graf-1964.yaml alone, with the same assumptions. --set neck=0.5in removes the taper.
format: 1
title: The dipole of the 1964 report
parameters:
  half: 0.95 * lambda / 4
  gap: 1 in
  taper: 2 in
  rod: 0.5 in
  neck: 0.25 in
frequency: 137 MHz
wires:
  - name: arm
    material: aluminum
    group:
      - {name: taper, line: {from: [0, 0, gap / 2], to: [0, 0, gap / 2 + taper]}, diameter: [neck, rod]}
      - {name: rod, line: {from: [0, 0, gap / 2 + taper], to: [0, 0, half]}, diameter: rod}
    copies: {total: 2, mirror: z}
  - {name: feed, line: {from: [0, 0, -gap / 2], to: [0, 0, gap / 2]}, diameter: neck, material: aluminum}
ports:
  - {name: dipole, wire: feed, at: 50%, gap: gap}
patterns:
  - {name: azimuth, type: azimuth}
  - {name: elevation, type: elevation}
