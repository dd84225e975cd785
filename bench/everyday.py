#!/usr/bin/env python3
"""Times `wirefield engine` beside nec2c on the everyday set, whole command against whole command. Run nothing else.

    bench/everyday.py [--shared ../shared] [--wirefield LAUNCHER] [--list FILE] [server] [alone]

`server` starts a server of its own, which meets each deck once. `alone` runs without one. nec2c is timed only
in the first of them.
"""

import argparse
import os
import re
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from everyday_decks import ROOT, default_cache, everyday_decks

# No deck should take longer than twice nec2c's time and this.
GRACE_SECONDS = 0.010
# The server gives memory back once it has been idle for a few seconds.
IDLE_SECONDS = 8


@dataclass(frozen=True)
class Timing:
    deck: Path
    nec2c: float
    wirefield: float

    def ratio(self) -> float:
        return self.nec2c / self.wirefield

    def share_of_limit(self) -> float:
        return self.wirefield / (2 * self.nec2c + GRACE_SECONDS)


def seconds(command: list[str], printout: Path) -> float:
    """Of one run that writes a new printout."""
    printout.unlink(missing_ok=True)
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def race(decks: list[Path], wirefield: str, scratch: Path, peers: dict[Path, float]) -> list[Timing]:
    """The programs take turns, once each on each deck. `peers` keeps nec2c's times for a later race."""
    # nec2c takes only short file names.
    deck, printout = scratch / "in.nec", scratch / "out"
    files = ["-i", str(deck), "-o", str(printout)]
    timings = []
    for path in decks:
        deck.write_bytes(path.read_bytes())
        if path not in peers:
            peers[path] = seconds(["nec2c", *files], printout)
        timings.append(Timing(path, peers[path], seconds([wirefield, "engine", *files], printout)))
    return timings


def resident_megabytes(status: str) -> float:
    pid = re.findall(r"pid (\d+)", status)[0]
    return int(subprocess.run(["ps", "-o", "rss=", "-p", pid], capture_output=True, check=True).stdout) * 1.024e-3


def report(name: str, timings: list[Timing]) -> None:
    peer, own = sum(t.nec2c for t in timings), sum(t.wirefield for t in timings)
    print(f"{name}, {len(timings)} decks:")
    print(f"  median ratio   {statistics.median(t.ratio() for t in timings):.3g}")
    print(f"  median times   {1000 * statistics.median(t.nec2c for t in timings):.0f} ms for nec2c,"
          f" {1000 * statistics.median(t.wirefield for t in timings):.0f} ms")
    print(f"  total          {peer:.1f} s for nec2c, {own:.1f} s; ratio {peer / own:.3g}")
    print(f"  faster on      {sum(t.ratio() > 1 for t in timings)}")
    print(f"  over the limit {sum(t.share_of_limit() > 1 for t in timings)}; the worst:")
    for t in sorted(timings, key=Timing.share_of_limit, reverse=True)[:6]:
        print(f"    {t.share_of_limit():5.2f} of it: {1000 * t.nec2c:.1f} ms, {1000 * t.wirefield:.1f} ms, {t.deck.name}")


def with_server(decks: list[Path], wirefield: str, scratch: Path, peers: dict[Path, float]) -> list[Timing]:
    start = time.perf_counter()
    subprocess.run([wirefield, "server", "start"], check=True, stdout=subprocess.DEVNULL)
    started = time.perf_counter() - start
    try:
        timings = race(decks, wirefield, scratch, peers)
        time.sleep(IDLE_SECONDS)
        status = subprocess.run([wirefield, "server", "status"], check=True, capture_output=True, text=True).stdout
        if f" {len(decks)} so far" not in status:
            raise RuntimeError(f"the server did not run every deck:\n{status}")
        report("With the server", timings)
        print(f"  the server     started in {started:.1f} s, and holds {resident_megabytes(status):.0f} MB when idle")
        return timings
    finally:
        subprocess.run([wirefield, "server", "stop"], check=True, stdout=subprocess.DEVNULL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("--wirefield", default=str(ROOT / "wirefield"), help="another launcher, such as the archive's")
    parser.add_argument("--list", type=Path, help="write every deck's seconds there")
    parser.add_argument("modes", nargs="*", default=["server", "alone"])
    options = parser.parse_args()
    rows = []
    peers: dict[Path, float] = {}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        os.environ["WIREFIELD_SERVER_DIR"] = str(scratch / "server")
        decks = everyday_decks(options.shared / "decks", default_cache(), Path(options.wirefield)).decks
        for mode in options.modes:
            if mode == "server":
                timings = with_server(decks, options.wirefield, scratch, peers)
            else:
                timings = race(decks, options.wirefield, scratch, peers)
                report("Without the server", timings)
            rows += [f"{mode}\t{t.deck.name}\t{t.nec2c:.4f}\t{t.wirefield:.4f}\n" for t in timings]
    if options.list:
        options.list.write_text("".join(rows))


if __name__ == "__main__":
    main()
