#!/usr/bin/env python3
"""Times the workbench in headless Chromium against an empty Java program. Run nothing else meanwhile.

    bench/workbench.py [--no-grid]

It needs chromium, node and npm. It exits 1 when the median from a slider's move to redrawn charts is not under the
empty program's.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import decks
from run import ROOT, WIREFIELD, measure

EMPTY_RUNS = 15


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


def spread(times: list[float]) -> str:
    return f"{statistics.median(times):.0f} ms | {statistics.quantiles(times, n=10)[-1]:.0f} ms"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--no-grid", action="store_true", help="leave out turning the 3D view of a large wire grid")
    options = parser.parse_args()
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the path; install it")
    folder = prepared()
    models = [folder / "yagi.nec", *([] if options.no_grid else [plate(folder)])]
    empty = empty_milliseconds(folder)
    driver = ["node", folder / "time-workbench.js", chromium, WIREFIELD, *models]
    times = json.loads(subprocess.run(driver, stdout=subprocess.PIPE, check=True).stdout)
    empty += empty_milliseconds(folder)
    ratio = statistics.median(times["moves"]) / statistics.median(empty)
    print("| | Median | 9 in 10 under |\n|---|--:|--:|")
    print(f"| An empty Java program | {spread(empty)} |")
    print(f"| From a slider's move to redrawn charts | {spread(times['moves'])} |")
    if times["turns"]:
        print(f"| From a key to a turned view of 5,101 wires | {spread(times['turns'])} |")
    print(f"\nA move takes {ratio:.2f} times as long as the empty program.")
    sys.exit(0 if ratio < 1 else 1)


if __name__ == "__main__":
    main()
