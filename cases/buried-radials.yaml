# yaml-language-server: $schema=../docs/case.schema.json
#
# A ground-mounted quarter-wave vertical for 40 m. More radials take less of the power into the soil: try --set count=4.
format: 1
title: Vertical on buried radials for 40 m
parameters:
  mast: 10.1 m
  count: 32
  radial: 10 m
frequency: {from: 6.7 MHz, to: 7.5 MHz, points: 17}
ground: average
wires:
  - {name: mast, line: {from: [0, 0, 0], to: [0, 0, mast]}, diameter: 30 mm, material: aluminum}
  - name: radial
    radials: {count: count, length: radial, depth: 5 cm, lead: true}
    diameter: awg(16)
    material: copper
ports:
  - {name: feed, wire: mast, at: 5 cm, gap: 10 cm}
