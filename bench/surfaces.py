#!/usr/bin/env python3
"""Times models with surfaces, whole process, beside nec2c and beside a grid of wires. Run nothing else meanwhile.

    bench/surfaces.py [--runs 3] [--shared ../shared]

It exits 1 when a sphere's echo is not within 0.05 dB of Mie's series.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import decks
from run import ROOT, WIREFIELD, race

RADIUS = 10 / (2 * math.pi)
# Mie's monostatic cross-section at ka = 10, in square wavelengths.
ECHO = 0.92923 * math.pi * RADIUS**2
MOVED = [{"rotate": {"axis": [1, 2, 3], "angle": 37}}, {"move": [5, -3, 2]}]


def sphere(transform: list[Any], wire: bool) -> dict[str, Any]:
    """The wire is short and stands in the shadow, so that Mie's series still gives the echo."""
    foot = [RADIUS * value for value in (0.48, 0.6, -0.64)]
    line = {"from": foot, "to": [1.03 * value for value in foot]}
    return {
        "frequency": 299_792_458,
        "surfaces": [{"sphere": {"radius": RADIUS}, "transform": transform}],
        "wires": [{"line": line, "radius": 0.001, "transform": transform}] if wire else [],
        "sources": [{"planeWave": {"theta": 30, "phi": 230}}],
    }


def whip_on_plate() -> dict[str, Any]:
    """That of decks.whip, on a solid plate of its grid's size."""
    return {
        "frequency": "137 MHz",
        "surfaces": [{"polygon": [[-3.2, -3, 0], [3.2, -3, 0], [3.2, 3, 0], [-3.2, 3, 0]]}],
        "wires": [{"name": "whip", "line": {"from": [0, 0, 0], "to": [0, 0, 0.52]}, "radius": 0.003}],
        "ports": [{"wire": "whip", "at": "0%", "gap": 0.52 / 7}],
    }


def echo_error(case: Path) -> float:
    text = subprocess.run([WIREFIELD, "run", case, "--json", "-"], stdout=subprocess.PIPE, check=True).stdout
    return 10 * math.log10(json.loads(text)["runs"][0]["backscatter"]["crossSectionM2"] / ECHO)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    options = parser.parse_args()
    subprocess.run([WIREFIELD, "--version"], check=True, stdout=subprocess.DEVNULL)
    models = {"sphere": sphere([], False), "sphere-moved-wire": sphere(MOVED, True), "whip-plate": whip_on_plate()}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        cases = [scratch / f"{name}.json" for name in models]
        for case, model in zip(cases, models.values()):
            case.write_text(json.dumps(model))
        (scratch / "in.nec").write_bytes((options.shared / "bench" / "array-2100.nec").read_bytes())
        grid = decks.write(scratch, "grid", decks.others()["whip-2000"])
        peers = [["nec2c", "-i", scratch / "in.nec", "-o", scratch / "out"], [WIREFIELD, "run", grid]]
        nec2c, on_grid, *ours = race([*peers, *([WIREFIELD, "run", case] for case in cases)], options.runs)
        errors = [echo_error(case) for case in cases[:2]]
    print("| Model | Peer | Its time | Wirefield | Ratio | Peak memory | Error |\n|---|---|--:|--:|--:|--:|--:|")
    against = [("nec2c on array-2100", nec2c[0])] * 2 + [("Wirefield on whip-2000", on_grid[0])]
    for name, (peer, its), (seconds, memory), error in zip(models, against, ours, [*(f"{e:+.3f} dB" for e in errors), ""]):
        print(f"| {name} | {peer} | {its:.3g} s | {seconds:.2f} s | {its / seconds:.3g} | {memory:.0f} MB | {error} |")
    sys.exit(0 if max(map(abs, errors)) < 0.05 else 1)


if __name__ == "__main__":
    main()
