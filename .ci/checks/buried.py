#!/usr/bin/env python3
"""Solves masts on buried radials, and prints the tables of docs/buried-wires.md. It exits 1 when one misses its margin."""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

WIREFIELD = Path(__file__).resolve().parents[2] / "wirefield"


class Mast(NamedTuple):
    """Lengths are in metres."""

    megahertz: float
    height: float
    radius: float
    depth: float
    gap: float
    radial_radius: float
    metal: str


class Answer(NamedTuple):
    impedance: complex
    gain: float
    # In mV/m rms for 1 kW, at 1 km.
    ground_wave: float


TOP_BAND = Mast(1.83, 40, 0.0125, 0.1638, 0.1638, 0.001, "57.47 MS/m")
BROADCAST = Mast(1, 72.771, 0.0127, 0.152, 0.152, 0.001, "58.14 MS/m")
MEASURED = Mast(3, 21.4, 0.03175, 0.1524, 0.1, 0.00163, "perfect")

# The soil, the radials, then the impedance and gain of NEC-4 and of the other Galerkin solver.
TOP_BAND_ROWS = [
    ((5, 0.001), 4, 87.04 + 25.31j, -4.37, 85.35 + 29.45j, -4.27),
    ((5, 0.001), 16, 52.71 + 12.43j, -1.61, 49.53 + 15.90j, -1.89),
    ((5, 0.001), 64, 40.68 + 4.11j, -1.19, 37.32 + 7.33j, -0.93),
    ((13, 0.005), 4, 60.96 + 20.42j, -0.71, 61.63 + 22.13j, -0.74),
    ((13, 0.005), 16, 46.79 + 12.83j, 0.86, 46.93 + 14.18j, 0.47),
    ((13, 0.005), 64, 39.73 + 8.50j, 1.26, 39.76 + 9.77j, 1.14),
]
# The same, with NEC-4's ground wave in place of the radials.
BROADCAST_ROWS = [
    ((5, 0.001), 189.5, 41.46 - 2.92j, -0.80, 36.19 - 0.48j, -0.20),
    ((13, 0.002), 229.7, 38.75 - 0.63j, 0.67, 36.79 + 0.88j, 0.90),
    ((13, 0.005), 276.1, 37.87 + 1.00j, 1.86, 37.51 + 1.77j, 1.91),
    ((20, 0.0303), 304.8, 36.90 + 1.58j, 3.44, 37.63 + 2.44j, 3.37),
]
# By the radials' length and count, the resistance that Brown, Lewis and Epstein measured.
MEASURED_OHMS = {41.148: {15: 34, 30: 30, 60: 26, 113: 24.3}, 13.716: {15: 33, 30: 31, 60: 31, 113: 31}}


def solve(mast: Mast, soil: tuple[float, float], count: int, length: float) -> Answer:
    radials = {"count": count, "length": length, "depth": mast.depth}
    line = {"from": [0, 0, -mast.depth], "to": [0, 0, mast.height]}
    case = {
        "frequency": f"{mast.megahertz} MHz",
        "ground": {"soil": {"permittivity": soil[0], "conductivity": soil[1]}},
        "wires": [
            {"name": "mast", "line": line, "radius": mast.radius, "material": mast.metal},
            {"radials": radials, "radius": mast.radial_radius, "material": mast.metal},
        ],
        "ports": [{"wire": "mast", "at": f"{mast.depth + mast.gap / 2} m", "gap": f"{mast.gap} m"}],
        "nearFields": [{"name": "far", "points": [[1000, 0, 0]]}],
    }
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "mast.json")
        file.write_text(json.dumps(case))
        command = [str(WIREFIELD), "run", str(file), "--power", "1kW", "--json", "-"]
        run = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["runs"][0]
    upright = complex(*run["nearFields"][0]["eVPerM"][0][2])
    impedance = complex(*run["ports"][0]["impedanceOhm"])
    return Answer(impedance, run["figures"]["peakGainDbi"], 1000 * abs(upright) / math.sqrt(2))


def cell(impedance: complex, gain: float) -> str:
    return f"{impedance.real:.2f} {'-' if impedance.imag < 0 else '+'} j{abs(impedance.imag):.2f}, {gain:.2f}"


def agrees(ours: Answer, impedance: complex, gain: float) -> bool:
    """The other solver is good to 1 ohm and 0.1 dB."""
    return abs(ours.impedance - impedance) <= 1 and abs(ours.gain - gain) <= 0.1


def main() -> None:
    passed = True
    for soil, count, nec, nec_gain, other, other_gain in TOP_BAND_ROWS:
        ours = solve(TOP_BAND, soil, count, 40.955)
        print(f"| {soil} | {count} | {cell(*ours[:2])} | {cell(other, other_gain)} | {cell(nec, nec_gain)} |")
        passed &= agrees(ours, other, other_gain)
    for soil, wave, nec, nec_gain, other, other_gain in BROADCAST_ROWS:
        ours = solve(BROADCAST, soil, 120, 74.948)
        figures = f"{cell(*ours[:2])} | {cell(other, other_gain)} | {cell(nec, nec_gain)}"
        print(f"| {soil} | {figures} | {ours.ground_wave:.1f} | {wave} |")
        passed &= agrees(ours, other, other_gain)
        passed &= abs(ours.ground_wave / wave - 1) <= (0.02 if soil[1] >= 0.005 else 0.08)
    for length, measured in MEASURED_OHMS.items():
        ohms = {count: solve(MEASURED, (15, 0.002), count, length).impedance.real for count in measured}
        print(f"| {length} m | " + " | ".join(f"{ohms[count]:.1f} ({measured[count]})" for count in measured) + " |")
        passed &= all(abs(ohms[count] - measured[count]) <= 4 for count in measured)
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
