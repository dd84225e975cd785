#!/usr/bin/env python3
"""Times the workbench in headless Chromium against an empty Java program. Run nothing else meanwhile.

    bench/workbench.py [band] [wide] [grid]

It needs chromium, node and npm. It exits 1 when a median, from a key's press until all figures are painted, is not
under the empty program's.
"""

import argparse
import json
import re
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import decks
from run import ROOT, WIREFIELD, measure

EMPTY_RUNS = 10


def prepared() -> Path:
    """A folder with the browser's driver, and the empty program."""
    folder = ROOT / "target" / "bench" / "workbench"
    shutil.copytree(ROOT / ".ci" / "browser", folder, dirs_exist_ok=True)
    subprocess.run(["npm", "install", "--prefix", folder, "--no-fund", "--no-audit", "--silent"], check=True)
    (folder / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    subprocess.run(["javac", folder / "Empty.java"], check=True)
    subprocess.run([WIREFIELD, "--version"], check=True, stdout=subprocess.DEVNULL)
    return folder


def empty_milliseconds(folder: Path) -> list[float]:
    return [1000 * measure(["java", "-cp", folder, "Empty"])[0] for _ in range(EMPTY_RUNS)]


def plate(folder: Path) -> Path:
    """A whip on a plate of 5,100 wires."""
    wires = [(7, 0, 0, 0, 0, 0, 0.5, 0.003), *decks.mesh(50, 50, lambda i, j: (0.1 * (i - 25), 0.1 * (j - 25), 0), 0.008)]
    return decks.write(folder, "plate", decks.deck(wires, "1 1", "1 0 0 145 0"))


def yagi(folder: Path, name: str, sweep: str) -> Path:
    """The five-element Yagi of the browser's checks, over 21 frequencies from a start in steps."""
    text = (folder / "yagi.nec").read_text()
    return decks.write(folder, name, re.sub("(?m)^FR .*", f"FR 0 21 0 0 {sweep}", text))


def presses(folder: Path, what: str, model: Path) -> list[list[float]]:
    """For each press, the milliseconds until the SWR curve is painted, and until all figures are."""
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the path; install it")
    driver = ["node", folder / "time-workbench.js", chromium, WIREFIELD, what, model]
    return json.loads(subprocess.run(driver, stdout=subprocess.PIPE, check=True).stdout)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("only", nargs="*")
    only = parser.parse_args().only
    folder = prepared()
    trials = {
        "band": ("A slider's move, 144 to 148 MHz", "slide", yagi(folder, "band", "144 0.2")),
        "wide": ("A slider's move, 140 to 150 MHz", "slide", yagi(folder, "wide", "140 0.5")),
        "grid": ("A turn of 5,101 wires", "turn", plate(folder)),
    }
    print("| | SWR curve | All figures | 9 in 10 under | Empty Java program | Ratio |\n|---|--:|--:|--:|--:|--:|")
    quick = True
    for name, (label, what, model) in trials.items():
        if only and name not in only:
            continue
        before = empty_milliseconds(folder)
        firsts, times = zip(*presses(folder, what, model))
        median, empty = statistics.median(times), statistics.median(before + empty_milliseconds(folder))
        most = statistics.quantiles(times, n=10)[-1]
        first = f"{statistics.median(firsts):.0f} ms" if what == "slide" else ""
        print(f"| {label} | {first} | {median:.0f} ms | {most:.0f} ms | {empty:.0f} ms | {median / empty:.2f} |", flush=True)
        quick &= median < empty
    sys.exit(0 if quick else 1)


if __name__ == "__main__":
    main()
