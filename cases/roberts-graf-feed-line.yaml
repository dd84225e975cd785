# yaml-language-server: $schema=../docs/case.schema.json
#
# The report's loop with the outer conductor of its feed line as a wire. The report blames the feed line in part for a
# slightly asymmetric pattern, and does not give its route.
#
# Assumed: a 5 mm cable that starts 1 in under the feed, crosses to a mast 6 in to one side of the axis, and drops to
# 1.75 m below the loop. The balun is taken as perfect, so the shield is not joined to the loop and only picks up its
# field. With `--set side=0` the route is symmetric, and so is the pattern.
format: 1
title: The loop of the 1964 report with a feed line
parameters:
  radius: lambda / 8
  side: 6 in
  drop: 1.75 m
frequency: 137 MHz
wires:
  - name: loop
    circle: {radius: radius}
    diameter: 0.25 in
    material: copper
  - name: shield
    polyline: {points: [[radius, 0, -1 in], [0, side, -1 in], [0, side, -drop]]}
    diameter: 5 mm
    material: copper
ports:
  - {name: loop, wire: loop, at: 0%, gap: 1 in}
patterns:
  - {name: azimuth, type: azimuth}
