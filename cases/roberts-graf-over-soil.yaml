# yaml-language-server: $schema=../docs/case.schema.json
#
# The antenna of roberts-graf-1964.yaml over soil, and in free space for comparison. The report measured it on an
# outdoor range and gives neither its height nor the soil: 5 m and average soil are assumed.
#
# It is driven for right-hand circular polarization in free space, on the horizon in front of the loop's feed. The cone
# at 90 degrees is left out, since the reflected wave cancels the field along a lossy ground.
format: 1
title: The 1964 antenna over soil
parameters:
  height: 5 m
  half: 0.95 * lambda / 4
  gap: 1 in
  taper: 2 in
  rod: 0.5 in
  neck: 0.25 in
frequency: 137 MHz
wires:
  - name: rods
    material: aluminum
    transform: {move: [0, 0, height]}
    group:
      - {name: lower-rod, line: {from: [0, 0, -half], to: [0, 0, -gap / 2 - taper]}, diameter: rod}
      - {name: lower-taper, line: {from: [0, 0, -gap / 2 - taper], to: [0, 0, -gap / 2]}, diameter: [rod, neck]}
      - {name: feed, line: {from: [0, 0, -gap / 2], to: [0, 0, gap / 2]}, diameter: neck}
      - {name: upper-taper, line: {from: [0, 0, gap / 2], to: [0, 0, gap / 2 + taper]}, diameter: [neck, rod]}
      - {name: upper-rod, line: {from: [0, 0, gap / 2 + taper], to: [0, 0, half]}, diameter: rod}
  - name: loop
    circle: {center: [0, 0, height], radius: lambda / 8, normal: [0, 0, 1]}
    diameter: 0.25 in
    material: copper
ports:
  - {name: dipole, wire: feed, at: 50%, gap: gap, voltage: 1}
  - {name: loop, wire: loop, at: 0%, gap: gap, voltage: 5.889, phase: 3.58}
patterns:
  - {name: cones, theta: {from: 60, to: 85, step: 5}, phi: {from: 0, to: 355, step: 5}}
  - {name: elevation, theta: {from: -89, to: 89, step: 0.5}, phi: 0}
runs:
  - {name: over soil, ground: average}
  - {name: free space}
