#!/usr/bin/env python3
"""References 1 to 11 for conducting surfaces, through the command line. docs/surfaces.md names their sources.

    .ci/checks/surfaces.py [NAME ...]
"""

import json
import math
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import bodies

WIREFIELD = Path(__file__).resolve().parents[2] / "wirefield"
ONE_METRE = 299_792_458
EPSILON = 8.8541878128e-12
Run = dict[str, Any]
# What was found, and whether it is within its margin.
Finding = tuple[str, bool]

# ka, then Mie's back, forward and total cross-sections over the sphere's own.
SPHERES = [
    (0.01, 8.99983e-8, 1.00025e-8, 3.33341e-8),
    (0.5, 0.529576, 0.0996655, 0.217148),
    (1, 3.63757, 1.68748, 2.03586),
    (2.7437, 0.87514, 8.98317, 2.16096),
    (3, 0.520765, 10.7967, 2.17252),
    (4.4934, 1.09433, 22.8188, 2.12161),
    (10, 0.92923, 106.358, 2.06241),
]
WHIP = {"name": "whip", "line": {"from": [0, 0, 0], "to": [0, 0, 0.25]}, "radius": 0.001}
FOOT = {"wire": "whip", "at": "0%", "gap": 0.01}
scratch = Path()


def solve(**case: Any) -> list[Run]:
    """It stops at a result whose power does not balance within 0.1%."""
    file = scratch / "case.json"
    file.write_text(json.dumps({"frequency": ONE_METRE, **case}))
    text = subprocess.run([WIREFIELD, "run", file, "--json", "-"], stdout=subprocess.PIPE, check=True).stdout
    runs: list[Run] = json.loads(text)["runs"]
    for run in runs:
        if run["power"]["inputW"] > 1e-25 and not abs(run["power"]["imbalance"]) < 1e-3:
            sys.exit(f"FAILED power does not balance: {run['power']} in {case}")
    return runs


def decibels(ratio: float) -> float:
    return 10 * math.log10(ratio)


def impedance(run: Run) -> complex:
    return complex(*run["ports"][0]["impedanceOhm"])


def mesh(triangles: list[bodies.Triangle]) -> list[Run]:
    bodies.write_stl(scratch / "body.stl", triangles)
    return [{"mesh": {"file": "body.stl", "unit": "mm"}}]


def sphere(name: str, surfaces: list[Run], ka: float, *mie: float) -> Finding:
    area = ka**2 / (4 * math.pi)
    wave, forward = {"planeWave": {"theta": 37, "phi": 21}}, {"theta": 143, "phi": 201}
    run = solve(surfaces=surfaces, sources=[wave], patterns=[forward])[0]
    total = 2 * 376.730313 * run["power"]["radiatedW"]
    found = run["backscatter"]["crossSectionM2"], run["patterns"][0]["crossSectionM2"][0], total
    errors = [decibels(ours / area / exact) for ours, exact in zip(found, mie)]
    # A cross-section goes as the square of the current.
    honest = "mesh" in surfaces[0] or max(map(abs, errors)) < 2 * decibels(1 + 2 * run["estimatedError"])
    text = f"{name}, ka = {ka}: {', '.join(f'{e:+.4f}' for e in errors)} dB, estimate {run['estimatedError']:.2%}"
    return text, honest and max(map(abs, errors)) < 0.05


def spheres() -> Iterator[Finding]:
    for ka, *mie in SPHERES:
        yield sphere("1 sphere", [{"sphere": {"radius": ka / (2 * math.pi)}}], ka, *mie)
    yield sphere("1 sphere from STL", mesh(bodies.sphere(3 / (2 * math.pi), 80)), *SPHERES[4])


def capacitances() -> Iterator[Finding]:
    """Each body is charged through ever thinner wires from a perfect ground far below it."""
    shapes = [
        ("square", {"polygon": [[-0.5, -0.5, 0], [0.5, -0.5, 0], [0.5, 0.5, 0], [-0.5, 0.5, 0]]}, 0, 0.3667874),
        ("cube", {"box": {"from": [-0.5, -0.5, -0.5], "to": [0.5, 0.5, 0.5]}}, -0.5, 0.6606781),
        ("disc", {"disc": {"radius": 1}}, 0, 2 / math.pi),
    ]
    hertz, height = 6000, 50
    for name, shape, bottom, exact in shapes:
        found = []
        radii = (1e-3, 1e-6, 1e-12)
        for radius in radii:
            lead = {"name": "lead", "line": {"from": [0, 0, -height], "to": [0, 0, bottom]}, "radius": radius}
            port = {"wire": "lead", "at": f"{height + bottom - 0.001} m", "gap": 0.002}
            model = {"surfaces": [shape], "wires": [lead], "ports": [port]}
            run = solve(frequency=f"{hertz} Hz", lift=height, ground="perfect", **model)[0]
            found.append(-2 * math.pi * hertz * impedance(run).imag * 4 * math.pi * EPSILON)
        # Of the elastance 1/C, the lead's share falls as 1/ln(radius), and the image takes 1/(2 height).
        alone = 1 / ((8 * found[2] - 6 * found[1] + found[0]) / 3 + 1 / (2 * height))
        yield f"2 {name}: {alone:.6f}, {alone / exact - 1:+.3%}", abs(alone / exact - 1) < 0.002


def echoes(surfaces: list[Run], hertz: float, theta: float, step: float) -> list[list[float]]:
    """In dBsm at seven azimuths, for a vertical and a horizontal wave."""
    angles = {"theta": theta, "phi": {"from": 0, "to": 6 * step, "step": step}}
    waves = [{"sources": [{"planeWave": {**angles, part: 1}}]} for part in ("eTheta", "ePhi")]
    runs = solve(frequency=hertz, surfaces=surfaces, runs=waves)
    levels = [decibels(run["backscatter"]["coPolarM2"] + 1e-30) for run in runs]
    return [levels[:7], levels[7:]]


def compared(name: str, ours: list[float], theirs: list[float], margin: float, in_dips: float) -> Finding:
    """A dip lies 12 dB or more under the highest of its row."""
    errors = [a - b for a, b in zip(ours, theirs)]
    within = all(abs(e) < (in_dips if b < max(theirs) - 12 else margin) for e, b in zip(errors, theirs))
    return f"{name}: {' '.join(f'{e:+.2f}' for e in errors)} dB", within


def plates() -> Iterator[Finding]:
    level = [{"polygon": [[0, 0, 0], [0.1778, 0, 0], [0.1778, 0.1016, 0], [0, 0.1016, 0]]}]
    v, h = echoes(level, 10e6, 80, 15)
    yield compared("3 10 MHz V", v, [-116.84, -117.17, -118.14, -119.67, -121.53, -123.19, -123.89], 0.3, 1)
    yield compared("3 10 MHz H", h, [-89.48, -89.03, -87.90, -86.57, -85.42, -84.67, -84.41], 0.3, 1)
    v, h = echoes(level, 5.12e9, 80, 15)
    yield compared("3 5.12 GHz V", v, [-30.44, -39.72, -36.35, -39.16, -43.44, -47.10, -32.04], 0.3, 1)
    yield compared("3 5.12 GHz H", h, [-26.24, -28.04, -31.39, -32.00, -28.70, -37.52, -18.04], 0.3, 1)
    v, h = echoes([{"polygon": [[0, 0, 0], [0, 0.2667, 0], [0, 0.2667, 0.1524], [0, 0, 0.1524]]}], 2.56e9, 90, 15)
    yield compared("4 V", v, [1.62, -14.71, -18.00, -22.10, -19.05, -16.19, -17.12], 0.15, 0.15)
    yield compared("4 H", h, [1.72, -13.93, -16.52, -19.24, -12.85, -21.45], 0.15, 0.15)
    v, h = echoes([{"box": {"from": [0, 0, 0], "to": [0.0016256, 0.2667, 0.1524]}}], 2.56e9, 90, 15)
    yield compared("5 V measured", v, [2.05, -13.94, -17.06, -21.56, -18.39, -16.13, -17.44], 0.5, 0.5)
    yield compared("5 H measured", h, [1.99, -13.34, -15.44, -19.56, -12.71, -20.36, -42.41], 0.5, 0.5)


def almond() -> Iterator[Finding]:
    v, h = echoes(mesh(bodies.almond(160)), 3.5e9, 90, 30)
    rows = [
        ("V computed", v, [-40.22, -39.32, -41.46, -31.70, -40.38, -37.28, -40.60], 0.3),
        ("V measured", v, [-41.11, -39.87, -38.89, -32.34, -40.63, -37.81, -41.42], 1.5),
        ("H computed", h, [-28.14, -30.02, -24.19, -21.04, -20.66, -22.82, -31.28], 0.3),
        ("H measured", h, [-29.27, -31.52, -25.78, -21.78, -21.46, -24.45, -33.61], 1.5),
    ]
    for name, ours, theirs, margin in rows:
        mean = sum(abs(a - b) for a, b in zip(ours, theirs)) / len(theirs)
        yield f"6 almond from STL, {name}: a mean of {mean:.2f} dB", mean < margin


def whip(name: str, exact: complex, gain: float, **case: Any) -> Finding:
    run = solve(**{"wires": [WHIP], "ports": [FOOT], **case})[0]
    error, estimate = abs(impedance(run) / exact - 1), run["estimatedError"]
    off = run["figures"]["peakGainDbi"] - gain
    text = f"{name}: {impedance(run):.3f} ohm, {error:.2%} off, estimate {estimate:.2%}; gain {off:+.3f} dB"
    return text, error < min(0.01, 2 * estimate) and abs(off) < 0.05


def whips() -> Iterator[Finding]:
    for radius, exact, gain in (0.25, 25.21 + 20.51j, 1.40), (0.5, 51.05 + 34.60j, 2.90), (2, 43.37 + 27.50j, 4.65):
        yield whip(f"7 disc of radius {radius}", exact, gain, surfaces=[{"disc": {"radius": radius}}])
    yield whip("7 infinite plane", 42.59 + 24.62j, 5.19, ground="perfect")
    can = [{"cylinder": {"from": [0, 0, -0.2], "to": [0, 0, 0], "radius": 0.1}}]
    yield whip("8 can", 57.31 - 1.94j, 2.21, surfaces=can)
    yield whip("8 can from STL", 57.31 - 1.94j, 2.21, surfaces=mesh(bodies.can(0.1, 0.2, 96)))
    short = [{**WHIP, "line": {"from": [0, 0, 0], "to": [0, 0, 0.05]}}]
    hat = [{"disc": {"center": [0, 0, 0.05], "radius": 0.1}}]
    yield whip("9 top hat", 4.177 + 45.84j, 4.69, wires=short, surfaces=hat, ground="perfect")


def patch() -> Iterator[Finding]:
    """The error in impedance is turned into one of frequency by the slope of our own curve."""
    exact = {1.6e9: 15.83 + 93.58j, 1.7e9: 141.2 + 149.6j, 1.75e9: 152.4 - 63.3j, 1.8e9: 40.65 - 41.74j}
    runs = solve(
        frequency=[hertz * factor for hertz in exact for factor in (1, 1.001)],
        surfaces=[{"disc": {"radius": 0.15}}, {"disc": {"center": [0, 0, 0.005], "radius": 0.1}}],
        wires=[{"name": "probe", "line": {"from": [0, 0, 0], "to": [0, 0, 0.005]}, "radius": 0.0005}],
        ports=[{"wire": "probe", "at": "50%", "gap": 0.005}],
    )
    for (hertz, z), at, above in zip(exact.items(), runs[::2], runs[1::2]):
        shift = 0.001 * abs(impedance(at) - z) / abs(impedance(above) - impedance(at))
        yield f"10 patch at {hertz / 1e9} GHz: {impedance(at):.2f} ohm, as {shift:.3%} in frequency", shift < 0.003


def strip() -> Iterator[Finding]:
    corners = [[-0.25, -0.002, 0], [0.25, -0.002, 0], [0.25, 0.002, 0], [-0.25, 0.002, 0]]
    port = {"surface": "strip", "at": [0, 0, 0], "direction": "x", "gap": 0.02}
    z = impedance(solve(surfaces=[{"name": "strip", "polygon": corners}], ports=[port])[0])
    yield f"11 strip: {z:.2f} ohm, {abs(z - 85.18 - 49.24j):.2f} ohm off", abs(z - 85.18 - 49.24j) < 2
    outline = [[-1, -1.5, 0], [1, -1.5, 0], [1, 1.5, 0], [-1, 1.5, 0]]
    sheet = {"name": "sheet", "polygon": {"points": outline, "holes": [corners]}}
    feed = {"surface": "sheet", "slot": {"from": [0, -0.002, 0], "to": [0, 0.002, 0], "width": 0.02}}
    z = impedance(solve(surfaces=[sheet], ports=[feed])[0])
    # A finite sheet has no reference. This bound is for gross errors, and allows for the echoes from its edges.
    yield f"11 slot in a sheet of 2 by 3: {z:.1f} ohm, against 312-180j in an infinite one", abs(z / (312 - 180j) - 1) < 0.05


def main() -> None:
    global scratch
    checks: list[Callable[[], Iterator[Finding]]] = [spheres, capacitances, plates, almond, whips, patch, strip]
    failed = False
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        for check in checks:
            for text, holds in check() if check.__name__ in sys.argv[1:] or len(sys.argv) == 1 else ():
                print(text if holds else f"FAILED {text}", flush=True)
                failed |= not holds
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main()
