"""Holds `wirefield engine` to nec2c's printouts, and to the captures of 4nec2's and SimNEC's engines.

Tables, wording, rows and addresses must be the same. Results are compared only for gross errors, since NEC is not
converged: closely on the finely cut decks of engine-decks/, and by their shape on other people's.
"""

import cmath
import functools
import math
import re
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import printout
from everyday_decks import ROOT, default_cache, everyday_decks, nec2c_printout
from printout import CURRENTS, NEC2C, NEC2D, PATCH_CURRENTS, PATTERN, SEGMENTS, SOURCES, Table

WIREFIELD = ROOT / "wirefield"
SHARED = ROOT.parent / "shared"
NETWORK_POINTS = "STRUCTURE EXCITATION DATA AT NETWORK CONNECTION POINTS"
# How many leading fields of a row are addresses. Tables that are not named here have no results in their rows.
ADDRESSES = {
    SOURCES: 2,
    NETWORK_POINTS: 2,
    CURRENTS: 6,
    "CHARGE DENSITIES": 6,
    PATCH_CURRENTS: 4,
    PATTERN: 2,
    "NORMALIZED GAIN": 2,
    "NEAR ELECTRIC FIELDS": 3,
    "NEAR MAGNETIC FIELDS": 3,
    "RADIATED FIELDS NEAR GROUND": 3,
    "RECEIVING PATTERN PARAMETERS": 2,
    "NORMALIZED RECEIVING PATTERN": 2,
    "ISOLATION DATA": 6,
    "INPUT IMPEDANCE DATA": 1,
}
LENGTHS = {SEGMENTS: 4, CURRENTS: 5, "CHARGE DENSITIES": 5}
# What nec2c says of its own factorisation and integration.
OWN_TROUBLES = re.compile(r"PIVOT\(.*|ROM\d -- STEP SIZE LIMITED.*")
# nec2c is 2 to 6% off on plain dipoles (../shared/design.md). A wrong sign, sense, unit or factor is 30% or more.
CLOSE = 0.1
# Of a result after one common factor is taken out: a reversed wire or a swapped component leaves more than this.
GROSS = 0.3
# Real decks have coarse, thick and touching segments, on which NEC itself is far off.
LEAST_SHARE = 0.9

Results = Callable[[list[float]], list[complex]]


def polar(size: float, degrees: float) -> complex:
    return cmath.rect(size, math.radians(degrees))


def power(decibels: float) -> complex:
    return complex(10 ** (decibels / 10))


def ellipse(row: list[float]) -> list[complex]:
    """Sense, axial ratio and tilt of a pattern's row, weighted by the gain, as a point on Poincaré's sphere."""
    latitude = 2 * math.atan(row[5]) * row[7]
    return [power(row[4]) * polar(math.cos(latitude), 2 * row[6]), power(row[4]) * math.sin(latitude)]


def vector(row: list[float]) -> list[complex]:
    return [polar(row[i], row[i + 1]) for i in (3, 5, 7)]


def pair(first: int) -> Results:
    return lambda row: [complex(row[first], row[first + 1])]


def phasor(first: int) -> Results:
    return lambda row: [polar(row[first], row[first + 1])]


RESULTS: dict[str, dict[str, Results]] = {
    SOURCES: {"V": pair(2), "I": pair(4), "Z": pair(6), "Y": pair(8), "power": lambda row: [row[10]]},
    NETWORK_POINTS: {"V": pair(2), "I": pair(4)},
    CURRENTS: {"I": pair(6), "polar": phasor(8)},
    "CHARGE DENSITIES": {"q": pair(6), "polar": phasor(8)},
    PATCH_CURRENTS: {
        "J": lambda row: [complex(row[i], row[i + 1]) for i in (8, 10, 12)],
        "tangents": lambda row: [polar(row[4], row[5]), polar(row[6], row[7])],
    },
    PATTERN: {
        "E": lambda row: [polar(row[8], row[9]), polar(row[10], row[11])],
        "gains": lambda row: [power(gain) for gain in row[2:5]],
        "ellipse": ellipse,
    },
    "NORMALIZED GAIN": {"gains": lambda row: [power(gain) for gain in row[2::3]]},
    "NEAR ELECTRIC FIELDS": {"E": vector},
    "NEAR MAGNETIC FIELDS": {"H": vector},
    "RADIATED FIELDS NEAR GROUND": {"E": vector},
    "RECEIVING PATTERN PARAMETERS": {"I": phasor(2)},
    "NORMALIZED RECEIVING PATTERN": {"level": lambda row: [power(row[2]), row[3]]},
    "ISOLATION DATA": {"coupling": lambda row: [power(row[6])], "load": pair(7), "input": pair(9)},
    "INPUT IMPEDANCE DATA": {"Z": pair(1), "polar": phasor(3), "normalised": pair(5)},
}
# What is compared by its shape on other people's decks.
SHAPES = [(CURRENTS, "I"), (PATTERN, "E"), (PATTERN, "ellipse"), ("NEAR ELECTRIC FIELDS", "E"),
          ("NEAR MAGNETIC FIELDS", "H")]


def engine(*args: str | Path, stdin: bytes = b"", folder: Path = ROOT) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([WIREFIELD, "engine", *args], input=stdin, capture_output=True, cwd=folder, timeout=900)


def answer(deck: Path, layout: str) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        done = engine("-i", deck, "-o", Path(scratch, "out"), "--layout", layout)
        if done.returncode != 0:
            raise ValueError(done.stderr.decode().splitlines()[-1])
        return Path(scratch, "out").read_text()


def wording(table: Table) -> list[str]:
    """Its lines without their numbers and spaces."""
    return [re.sub(r"[-+]?\d[\d.]*(E[-+]\d+)?|[ *]", "", line) for line in table.lines]


def same(ours: float, theirs: float, slack: float) -> bool:
    """Whole numbers exactly, and others apart from their last digit."""
    if ours == theirs or math.isnan(theirs):
        return True
    return bool(theirs % 1 or ours % 1) and abs(ours - theirs) <= slack + 2.1e-4 + 1e-4 * abs(theirs)


def addresses(table: Table, row: list[float]) -> list[float]:
    if table.name == SEGMENTS:
        # The angles become the segment's extent, since an upright one has no azimuth.
        across = polar(row[4] * math.cos(math.radians(row[5])), row[6])
        return [*row[:5], across.real, across.imag, row[4] * math.sin(math.radians(row[5])), *row[7:]]
    return row[: ADDRESSES.get(table.name)]


def differences(ours: list[Table], theirs: list[Table], worded: bool = True) -> Iterator[str]:
    """In all but the results."""
    for mine, other in zip(ours, theirs):
        if mine.name != other.name:
            yield f"{mine.name} in place of {other.name}"
            return
        if len(mine.rows) != len(other.rows):
            yield f"{mine.name} has {len(mine.rows)} rows, not {len(other.rows)}"
        elif worded and wording(mine) != wording(other):
            lines = zip([*wording(mine), ""], [*wording(other), ""])
            yield f"{mine.name} says %r, not %r" % next(both for both in lines if both[0] != both[1])
        for row, wanted in zip(mine.rows, other.rows):
            a, b = addresses(mine, row), addresses(other, wanted)
            # NEC moves the ends that it joins, by up to a thousandth of a segment.
            slack = 1e-3 * row[LENGTHS[mine.name]] if mine.name in LENGTHS else 0
            # These places have only three decimals.
            slack += 1e-3 * (mine.name == PATCH_CURRENTS)
            if a != b and (len(a) != len(b) or not all(same(x, y, slack) for x, y in zip(a, b))):
                yield f"{mine.name} has the row {row}, not {wanted}"
                break
    if len(ours) != len(theirs):
        yield f"{len(ours)} tables, not {len(theirs)}"


def apart(ours: list[complex], theirs: list[complex], scaled: bool) -> float:
    """The distance over the length of theirs; if `scaled`, after fitting one complex factor to ours."""
    size = sum(abs(a) ** 2 for a in ours)
    factor = sum(a.conjugate() * b for a, b in zip(ours, theirs)) / size if scaled and size else 1
    distance = sum(abs(factor * a - b) ** 2 for a, b in zip(ours, theirs))
    return math.sqrt(distance / max(sum(abs(b) ** 2 for b in theirs), 1e-60))


def distances(ours: list[Table], theirs: list[Table], scaled: bool) -> dict[tuple[str, str], list[float]]:
    """Those of every table, for each kind of result; if `scaled`, only for the SHAPES."""
    found: dict[tuple[str, str], list[float]] = {}
    for mine, other in zip(ours, theirs):
        for name, results in RESULTS.get(mine.name, {}).items() if mine.rows else ():
            if scaled and (mine.name, name) not in SHAPES:
                continue
            a, b = ([value for row in table.rows for value in results(row)] for table in (mine, other))
            found.setdefault((mine.name, name), []).append(apart(a, b, scaled))
    return found


def far_notes(ours: list[Table], theirs: list[Table]) -> Iterator[str]:
    """Numbers outside the rows: powers, average gain, range, soil. Times and NEC's asymmetry are its own."""
    for mine, other in zip(ours, theirs):
        if mine.name != "MATRIX TIMING" and not any("ASYMMETRY" in line for line in other.lines):
            # A gain in decibels may be near 0.
            slack = 0.4 if mine.name == "NORMALIZED GAIN" else 1e-9
            if any(abs(a - b) > CLOSE * abs(b) + slack for a, b in zip(mine.notes, other.notes)):
                yield f"{mine.name} has {mine.notes}, not {other.notes}"


def own_decks() -> Iterator[str]:
    """Every table closely, in both layouts."""
    seen: set[str] = set()
    for deck in sorted(Path(__file__).with_name("engine-decks").glob("*.nec")):
        reference = nec2c_printout(deck.read_bytes(), default_cache())
        if reference is None:
            raise ValueError(f"nec2c does not solve {deck}")
        theirs = printout.read(reference.read_text(), NEC2C)
        for layout in (NEC2C, NEC2D):
            ours = printout.read(answer(deck, layout), layout)
            faults = list(differences(ours, theirs)) + list(far_notes(ours, theirs)) if layout == NEC2C else []
            ours, wanted = ([table for table in tables if table.name in RESULTS] for tables in (ours, theirs))
            faults += differences(ours, wanted, worded=False)
            worst = {key: max(each) for key, each in distances(ours, wanted, False).items()}
            faults += [f"{key} is {far:.0%} off" for key, far in worst.items() if far > CLOSE]
            yield from (f"{deck.name} as {layout}: {fault}" for fault in faults)
            seen |= {table.name for table in ours if table.rows}
    yield from (f"no deck of engine-decks has {name}" for name in RESULTS.keys() - seen)


def blank_hidden_points(ours: list[Table], theirs: list[Table]) -> None:
    """Zeroes the near fields inside wires and below a ground, where neither program's field has a meaning."""
    segments = [addresses(table, row) for table in theirs if table.name == SEGMENTS for row in table.rows]
    ground = any(table.name == "ANTENNA ENVIRONMENT" and "GROUND" in table.lines[1] for table in theirs)

    def inside(point: tuple[float, ...], segment: list[float]) -> bool:
        centre, length, extent, radius = segment[1:4], segment[4], segment[5:8], segment[8]
        if math.dist(point, centre) > length + radius:
            return False
        along = sum((p - c) * e for p, c, e in zip(point, centre, extent)) / length**2
        return math.dist(point, [c + max(-0.5, min(0.5, along)) * e for c, e in zip(centre, extent)]) <= radius

    @functools.cache
    def hidden(point: tuple[float, ...]) -> bool:
        return (ground and point[2] < 0) or any(inside(point, segment) for segment in segments)

    for row in (row for table in ours + theirs if table.name.startswith("NEAR ") for row in table.rows):
        if hidden(tuple(row[:3])):
            row[3:] = [0] * 6


class Shapes:
    """Counts the decks whose results have NEC's shape."""

    def __init__(self) -> None:
        self.compared: Counter[tuple[str, str]] = Counter()
        self.alike: Counter[tuple[str, str]] = Counter()

    def add(self, name: str, ours: list[Table], theirs: list[Table]) -> None:
        blank_hidden_points(ours, theirs)
        for key, each in distances(ours, theirs, True).items():
            # A gross error is in every table, where a shifted resonance spoils only a part of a sweep.
            far = statistics.median(each)
            self.compared[key] += 1
            self.alike[key] += far <= GROSS
            if far > GROSS:
                print(f"note: {name}: {' '.join(key)} is {far:.0%} from NEC's")

    def faults(self) -> Iterator[str]:
        for key, count in self.compared.items():
            print(f"{' '.join(key)}: {self.alike[key]} of {count} decks within {GROSS:.0%} of NEC's shape")
            if self.alike[key] < LEAST_SHARE * count:
                yield f"too few decks have NEC's {' '.join(key)}"


def everyday(shapes: Shapes) -> Iterator[str]:
    selection = everyday_decks(SHARED / "decks", default_cache())
    for deck, cause in selection.refused.items():
        print(f"refused: {deck.name}:{cause}")
    for deck in selection.decks:
        try:
            ours = printout.read(answer(deck, NEC2C), NEC2C)
        except ValueError as error:
            yield f"{deck.name}: {error}"
            continue
        theirs = printout.read(OWN_TROUBLES.sub("", selection.printouts[deck].read_text("latin-1")), NEC2C)
        faults = list(dict.fromkeys(differences(ours, theirs)))
        yield from (f"{deck.name}: {fault}" for fault in faults[:3])
        if not faults:
            shapes.add(deck.name, ours, theirs)
    print(f"{len(selection.decks)} everyday decks")


def has(cards: str, deck: Path) -> bool:
    return re.search(f"^({cards})", deck.read_text("latin-1"), re.MULTILINE) is not None


def four_nec2(shapes: Shapes) -> Iterator[str]:
    """As its batch file starts an engine: in a folder beside that of the files, with their names on two lines."""
    for deck in sorted((SHARED / "engine" / "4nec2").glob("*.inp")):
        theirs = printout.read(deck.with_suffix(".out").read_text("latin-1"), NEC2D)
        with tempfile.TemporaryDirectory() as scratch:
            for folder in ("exe", "out"):
                Path(scratch, folder).mkdir()
            # A GF card reads what another deck's WG card has stored.
            first = [other for other in sorted(deck.parent.glob("*.inp")) if has("GF", deck) and has("WG", other)]
            for one in [*first, deck]:
                Path(scratch, "out", "x.inp").write_bytes(one.read_bytes())
                engine(stdin=b"..\\out\\x.inp\r\n..\\out\\x.out\r\n", folder=Path(scratch, "exe"))
            text = Path(scratch, "out", "x.out").read_text()
        if has("GF|WG", deck):
            # NEC's tables of its stored matrix have no counterpart.
            if " ***** NEC ERROR - " in text or ("ANTENNA INPUT PARAMETERS" in text) != has("EX", deck):
                yield f"{deck.name}: the stored structure is not written or not solved"
            continue
        ours = printout.read(text, NEC2D)
        if not has("EN", deck):
            # The EN card that the Fortran adds has the numbers of the card before it.
            theirs[-1].rows = [[0.0] * 10]
        yield from (f"{deck.name}: {fault}" for fault in differences(ours, theirs))
        shapes.add(deck.name, ours, theirs)


def simnec(shapes: Shapes) -> Iterator[str]:
    for deck in sorted((SHARED / "engine" / "simnec").glob("*.deck")):
        # Its engine has remarks of its own, and writes no gain as -1e+03.
        capture = re.sub(r"(?m)^(MP:|.* Compute Time ).*$", "", deck.with_suffix(".out").read_text())
        theirs = printout.read(capture.replace(" -1e+03", "-999.99"), NEC2C)
        ours = printout.read(engine(stdin=deck.read_bytes()).stdout.decode(), NEC2C)
        yield from (f"{deck.name}: {fault}" for fault in differences(ours, theirs))
        shapes.add(deck.name, ours, theirs)


def main() -> None:
    shapes = Shapes()
    faults = [*own_decks(), *simnec(shapes), *four_nec2(shapes), *everyday(shapes), *shapes.faults()]
    for fault in faults:
        print("FAILED", fault)
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
