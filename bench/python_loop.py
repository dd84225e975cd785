#!/usr/bin/env python3
"""Times a Python loop over a five-element Yagi's lengths, with the package and with nec2c. Run nothing else.

    bench/python_loop.py [--seconds 20] [cut] [sweep] [forward]

It needs the installed package. Each loop has a process and so a JVM of its own, and other lengths at every step.
Both sides return the same impedances and gains as Python numbers. nec2c has 21 segments an element and Wirefield its
default tolerance; the last columns give how far each impedance is from Wirefield's at a tolerance of 0.01%.
"""

import argparse
import multiprocessing
import random
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import wirefield

Lengths = dict[str, float]
# The impedances and the gains, frequency by frequency.
Answer = tuple[list[complex], list[float]]

LENGTHS = {"L1": 1.02, "L2": 0.97, "L3": 0.92, "L4": 0.91, "L5": 0.90}
PLACES = (0.0, 0.35, 0.65, 1.1, 1.6)
LOOPS = {
    "cut": "FR 0 1 0 0 145 0\nRP 0 1 360 1000 90 0 0 1\n",
    "sweep": "FR 0 21 0 0 144 0.1\nXQ\n",
    "forward": "FR 0 1 0 0 145 0\nRP 0 1 1 1000 90 0 0 0\n",
}
SYMBOLS = "symbols.nec"
# Once warm the two take turns, so that a change in the machine's speed meets both.
TURNS = 5
TURN_SECONDS = 0.4


def deck(loop: str, halves: list[str], symbols: str = "") -> str:
    wires = "".join(f"GW {n + 1} 21 {x} -{y} 0 {x} {y} 0 0.002\n" for n, (x, y) in enumerate(zip(PLACES, halves)))
    return f"CM Five-element Yagi\nCE\n{symbols}{wires}GE 0\nEX 0 2 11 0 1 0\n{LOOPS[loop]}EN\n"


def steps() -> Iterator[Lengths]:
    chance = random.Random(1)
    while True:
        yield {name: length * chance.uniform(0.98, 1.02) for name, length in LENGTHS.items()}


def with_wirefield(loop: str, folder: Path) -> Callable[[Lengths], Answer]:
    file = folder / SYMBOLS
    symbols = "".join(f"SY {name}={length}\n" for name, length in LENGTHS.items())
    file.write_text(deck(loop, [f"{name}/2" for name in LENGTHS], symbols))

    def solve(lengths: Lengths) -> Answer:
        result = wirefield.run(file, set=lengths)
        return result.impedance().tolist(), result.pattern().gain.ravel().tolist() if result.patterns else []

    return solve


def with_nec2c(loop: str, folder: Path) -> Callable[[Lengths], Answer]:
    file, printout = folder / "plain.nec", folder / "plain.out"

    def solve(lengths: Lengths) -> Answer:
        file.write_text(deck(loop, [f"{length / 2:.6f}" for length in lengths.values()]))
        subprocess.run(["nec2c", "-i", file, "-o", printout], check=True)
        text = printout.read_text()
        rows = [table.split("\n", 4)[3].split() for table in text.split("ANTENNA INPUT PARAMETERS")[1:]]
        gains = []
        for table in text.split("RADIATION PATTERNS")[1:]:
            gains += [float(row.split()[4]) for row in table.split("\n", 5)[5].split("\n\n")[0].splitlines()]
        return [complex(float(row[6]), float(row[7])) for row in rows], gains

    return solve


def rate(solve: Callable[[Lengths], Answer], lengths: Iterator[Lengths], seconds: float) -> float:
    start = time.perf_counter()
    count = 0
    while time.perf_counter() - start < seconds:
        solve(next(lengths))
        count += 1
    return count / (time.perf_counter() - start)


def require_agreement(ours: Answer, theirs: Answer) -> None:
    """Against gross errors only, since nec2c is not converged at 21 segments."""
    if [len(part) for part in ours] != [len(part) for part in theirs]:
        raise SystemExit("the two loops do not return the same quantities")
    impedances = all(abs(a - b) < 0.2 * abs(b) for a, b in zip(ours[0], theirs[0]))
    if not impedances or any(abs(a - b) > 0.5 for a, b in zip(ours[1][:1], theirs[1])):
        raise SystemExit(f"the two loops disagree: {ours[0][0]}, {ours[1][:1]} and {theirs[0][0]}, {theirs[1][:1]}")


def measure(loop: str, seconds: float) -> str:
    with tempfile.TemporaryDirectory() as folder:
        ours, theirs = with_wirefield(loop, Path(folder)), with_nec2c(loop, Path(folder))
        lengths = steps()
        cold = rate(ours, lengths, seconds)
        turns = [(rate(ours, lengths, TURN_SECONDS), rate(theirs, lengths, TURN_SECONDS)) for _ in range(TURNS)]
        answers = theirs(LENGTHS), ours(LENGTHS)
        require_agreement(answers[1], answers[0])
        converged = wirefield.run(Path(folder, SYMBOLS), tolerance="0.01%").impedance()
    errors = " | ".join(f"{max(abs(impedances / converged - 1)):.2%}" for impedances, _ in answers)
    warm, nec2c = (statistics.median(rates) for rates in zip(*turns))
    return f"| {loop} | {nec2c:.1f} | {warm:.1f} | {warm / nec2c:.2f} | {cold:.1f} | {cold / nec2c:.2f} | {errors} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("loops", nargs="*", metavar="LOOP", help="cut, sweep or forward; all by default")
    parser.add_argument("--seconds", type=float, default=20, help="the length of the loop that starts the JVM")
    args = parser.parse_args()
    if unknown := set(args.loops) - set(LOOPS):
        parser.error(f"there is no loop {min(unknown)}; choose from {', '.join(LOOPS)}")
    first = f"First {args.seconds:g} s, with the JVM's start"
    print(f"| Steps a second | nec2c | Once warm | Ratio | {first} | Ratio | nec2c off by | Wirefield off by |")
    print("|---" * 8 + "|")
    for loop in args.loops or LOOPS:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            print(process.submit(measure, loop, args.seconds).result(), flush=True)


if __name__ == "__main__":
    main()
