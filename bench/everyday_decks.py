#!/usr/bin/env python3
"""The everyday set: the plain NEC-2 decks of a folder that nec2c solves.

    bench/everyday_decks.py [FOLDER]

prints the set, and then the decks that belong to it but that Wirefield refuses, with the cause.
"""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GEOMETRY_CARDS = frozenset("GA GC GE GF GH GM GR GS GW GX SC SM SP".split())
CONTROL_CARDS = frozenset("CP EK EN EX FR GD GN KH LD NE NH NT NX PL PQ PT RP TL WG XQ".split())
# The types that 4nec2 adds to NEC-2's cards.
EXTENDED_TYPES = {"EX": (6,), "LD": (6, 7), "GN": (3,)}
# How many fields nec2c reads; the rest of a line is a remark.
GEOMETRY_FIELDS = 9
CONTROL_FIELDS = 10
NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
RESULT = re.compile(r"ANTENNA INPUT PARAMETERS|CURRENTS AND LOCATION|RADIATION PATTERNS|RECEIVING PATTERN")
NOT_A_NUMBER = re.compile(r"(?<![A-Za-z])(nan|inf)(?![A-Za-z])", re.IGNORECASE)
# nec2c loops for ever on a few faulty decks.
PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Selection:
    """`printouts` has nec2c's for each of the `decks`; `refused` has Wirefield's message for each of the others."""

    decks: list[Path]
    printouts: dict[Path, Path]
    refused: dict[Path, str]


def is_plain(text: str) -> bool:
    """Whether it has only NEC-2's cards and types, with numbers in their fields."""
    for line in text.splitlines():
        card = line[:2].upper()
        if card == "EN":
            return True
        if card in ("CM", "CE") or not line.strip() or line[0] in "#'":
            continue
        if card not in GEOMETRY_CARDS | CONTROL_CARDS:
            return False
        count = GEOMETRY_FIELDS if card in GEOMETRY_CARDS else CONTROL_FIELDS
        fields = re.split(r"['!]", line[2:])[0].replace(",", " ").split()[:count]
        if not all(NUMBER.fullmatch(field) for field in fields):
            return False
        if fields and float(fields[0]) in EXTENDED_TYPES.get(card, ()):
            return False
    return True


def nec2c_solves(folder: Path) -> bool:
    """Runs it on in.nec there. It is given up only once its printout stands still, so a slow machine has the same set."""
    printout = folder / "out"
    command = ["nec2c", "-i", "in.nec", "-o", printout.name]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        size = 0
        while True:
            try:
                return process.wait(PATIENCE_SECONDS) == 0
            except subprocess.TimeoutExpired:
                before, size = size, printout.stat().st_size
                if size == before or not has_results(printout):
                    process.kill()
                    return False


def has_results(printout: Path) -> bool:
    """Whether there are any, and all are numbers."""
    results = printout.read_text("latin-1").partition("DATA CARD No:")[2]
    return bool(RESULT.search(results)) and not NOT_A_NUMBER.search(results)


def nec2c_printout(deck: bytes, cache: Path) -> Path | None:
    """nec2c's printout, kept in the cache under the deck's hash; None unless it has results that are numbers."""
    printout = cache / f"{hashlib.sha256(deck).hexdigest()[:20]}.out"
    if not printout.exists():
        cache.mkdir(parents=True, exist_ok=True)
        # nec2c takes only short file names, and a PL card writes beside the deck.
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "in.nec").write_bytes(deck)
            printout.write_bytes(Path(scratch, "out").read_bytes() if nec2c_solves(Path(scratch)) else b"")
    return printout if has_results(printout) else None


def refusal(deck: Path, wirefield: Path) -> str | None:
    """Why Wirefield does not take the deck. Nothing is solved."""
    check = subprocess.run([wirefield, "check", deck], capture_output=True, text=True, errors="replace")
    if check.returncode not in (0, 2):
        raise RuntimeError(f"wirefield check {deck} ended with {check.returncode}: {check.stderr}")
    return check.stderr.splitlines()[-1].removeprefix(f"{deck}:") if check.returncode else None


def everyday_decks(folder: Path, cache: Path, wirefield: Path = ROOT / "wirefield") -> Selection:
    """Chooses the set, in the order of the paths and with the first of equal files.

    `cache` is a folder for nec2c's printouts, which a later call uses again. Each deck is read once by
    `wirefield check`, so call this before starting a server that is to meet the decks for the first time.
    """
    plain: dict[bytes, Path] = {}
    for path in sorted(path for path in folder.glob("*/**/*") if path.is_file()):
        deck = path.read_bytes()
        if is_plain(deck.decode("latin-1")):
            plain.setdefault(deck, path)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        printouts = list(pool.map(lambda deck: nec2c_printout(deck, cache), plain))
    selection = Selection([], {}, {})
    for path, printout in zip(plain.values(), printouts):
        if printout is None:
            continue
        cause = refusal(path, wirefield)
        if cause is None:
            selection.decks.append(path)
            selection.printouts[path] = printout
        else:
            selection.refused[path] = cause
    return selection


def default_cache() -> Path:
    """NEC2C_PRINTOUTS names another folder."""
    return Path(os.environ.get("NEC2C_PRINTOUTS", ROOT / "target" / "nec2c-printouts"))


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared" / "decks"
    selection = everyday_decks(folder, default_cache())
    for deck in selection.decks:
        print(deck.relative_to(folder))
    for deck, cause in selection.refused.items():
        print(f"refused: {deck.relative_to(folder)}:{cause}")


if __name__ == "__main__":
    main()
