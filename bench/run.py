#!/usr/bin/env python3
"""Times ./wirefield beside nec2c, whole process, and prints Markdown tables. Run nothing else meanwhile.

    bench/run.py [--runs 5] [--shared ../shared] [GROUP or MODEL ...]

The groups are `models` (the benchmark decks), `others` (generated decks of the same kinds), `radials` (buried wires) and
`decks` (real files).
It exits 1 when a timed answer is not within 1% of Wirefield's own at --tolerance 0.1%.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import decks

ROOT = Path(__file__).resolve().parent.parent
WIREFIELD = str(ROOT / "wirefield")
REAL_DECKS = [
    "KJ7LNW+nec2c/Input__DIP_7.NEC",
    "KJ7LNW+xnec2c/examples__2m_extended_yagi.nec",
    "KJ7LNW+xnec2c/examples__10-80m_G5RV.nec",
    "KJ7LNW+xnec2c/examples__35-55MHz_logper.nec",
    "KJ7LNW+xnec2c/examples__13cm_corner_reflector.nec",
]
# nec2c cannot solve these, which are too large or buried, so they are set against its time for another model.
STAND_INS = {"array-42000": "array-4200"} | {name: "array-2100" for name in decks.radials()}
# A peer's run this long varies too little to be worth repeating.
LONG_SECONDS = 20


def measure(command):
    """Seconds and peak resident megabytes of one run."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_maxrss / 1000


def race(commands, runs):
    """Median seconds and largest megabytes of each command, taken in turns so that all meet the same machine."""
    results = [[] for _ in commands]
    for _ in range(runs):
        for command, so_far in zip(commands, results):
            if sum(seconds for seconds, _ in so_far) < LONG_SECONDS:
                so_far.append(measure(command))
    return [(statistics.median(s for s, _ in result), max(m for _, m in result)) for result in results]


def impedances(deck, *flags):
    text = subprocess.run([WIREFIELD, "run", deck, "--json", "-", *flags], capture_output=True, check=True).stdout
    return [complex(*port["impedanceOhm"]) for run in json.loads(text)["runs"] for port in run["ports"]]


def worst_error(deck):
    """Of the default answer, over all ports and frequencies, against direct solves at a tenth of the tolerance."""
    pairs = zip(impedances(deck), impedances(deck, "--tolerance", "0.1%", "--direct-sweep"), strict=True)
    return max(abs(z - fine) / abs(fine) for z, fine in pairs)


def table(models, runs, scratch, given):
    print("| Model | nec2c | Wirefield | Ratio | With `--json` | Ratio | Peak memory | Error |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    accurate = True
    for name, deck in models.items():
        # A child's peak memory starts from its parent's, so large results are read in another process.
        with ProcessPoolExecutor(1) as elsewhere:
            error = elsewhere.submit(worst_error, deck).result()
        accurate &= error <= 0.01
        # nec2c takes only short file names.
        (scratch / "in.nec").write_bytes((given / f"{STAND_INS[name]}.nec" if name in STAND_INS else deck).read_bytes())
        peer, plain, full = race(
            [
                ["nec2c", "-i", scratch / "in.nec", "-o", scratch / "out"],
                [WIREFIELD, "run", deck],
                [WIREFIELD, "run", deck, "--json", scratch / "out.json"],
            ],
            runs,
        )
        note = f" for {STAND_INS[name]}" if name in STAND_INS else ""
        print(
            f"| {name} | {peer[0]:.3g} s{note} | {plain[0]:.2f} s | {peer[0] / plain[0]:.3g} | {full[0]:.2f} s"
            f" | {peer[0] / full[0]:.3g} | {max(plain[1], full[1]):.0f} MB | {100 * error:.2f}% |",
            flush=True,
        )
    print()
    return accurate


def start_up(deck, runs, scratch):
    (scratch / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    subprocess.run(["javac", scratch / "Empty.java"], check=True)
    commands = [["java", "-cp", scratch, "Empty"], [WIREFIELD, "run", deck], [WIREFIELD, "run", deck, "--json", "-"]]
    empty, plain, full = race(commands, 5 * runs)
    print(
        f"{deck.stem} takes {plain[0] / empty[0]:.1f} times the {1000 * empty[0]:.0f} ms of an empty Java program,"
        f" and {full[0] / empty[0]:.1f} times with `--json`.\n"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("only", nargs="*")
    options = parser.parse_args()
    subprocess.run([WIREFIELD, "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        given = options.shared / "bench"
        names = ["array-210", "array-2100", "array-4200", "sweep-500x201", "grid-2000", "array-42000"]
        models = {name: given / f"{name}.nec" for name in names}
        models["array-2100-soil"] = decks.write(scratch, "soil", decks.over_soil(models["array-2100"].read_text(), 2))
        groups = {
            "models": models,
            "others": {name: decks.write(scratch, name, text) for name, text in decks.others().items()},
            "radials": {name: decks.write(scratch, name, text) for name, text in decks.radials().items()},
            "decks": {Path(name).name.split("__")[-1]: options.shared / "decks" / name for name in REAL_DECKS},
        }
        accurate = True
        for group, members in groups.items():
            chosen = {n: d for n, d in members.items() if not options.only or {n, group} & set(options.only)}
            if chosen:
                accurate &= table(chosen, options.runs, scratch, given)
            if "array-210" in chosen:
                start_up(chosen["array-210"], options.runs, scratch)
    sys.exit(0 if accurate else 1)


if __name__ == "__main__":
    main()
