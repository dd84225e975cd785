"""Decks of the benchmark's kinds and sizes with other shapes, to show that the ratios are not particular to its own."""

import math
import random


def write(folder, name, text):
    path = folder / f"{name}.nec"
    path.write_text(text)
    return path


def over_soil(text, height):
    """The deck raised above average soil."""
    return text.replace("GE 0", f"GM 0 0 0 0 0 0 0 {height} 0\nGE 0\nGN 2 0 0 0 13 0.005")


def deck(wires, source, frequencies):
    """Each wire is (segments, x1, y1, z1, x2, y2, z2, radius)."""
    cards = [f"GW {tag} {wire[0]} " + " ".join(f"{v:.5g}" for v in wire[1:]) for tag, wire in enumerate(wires, 1)]
    return "\n".join(["CM generated", "CE", *cards, "GE 0", f"EX 0 {source} 0 1 0", f"FR 0 {frequencies}", "XQ", "EN", ""])


def rods(columns, rows, layers):
    """Tilted rods of about half a wave at 145 MHz, on a lattice."""
    draw = random.Random(columns * rows * layers)
    for i in range(columns * rows * layers):
        centre = (1.1 * (i % columns), 0.9 * (i // columns % rows), 1.4 * (i // columns // rows))
        half = (draw.uniform(-0.1, 0.1), draw.uniform(-0.1, 0.1), draw.uniform(0.43, 0.52))
        ends = [c + sign * h for sign in (-1, 1) for c, h in zip(centre, half)]
        yield (21, *ends, draw.choice([0.001, 0.003]))


def mesh(columns, rows, node, radius):
    """One wire between each two neighbouring nodes."""
    for i in range(columns + 1):
        for j in range(rows + 1):
            if i < columns:
                yield (1, *node(i, j), *node(i + 1, j), radius)
            if j < rows:
                yield (1, *node(i, j), *node(i, j + 1), radius)


def dish():
    """A dipole before a parabolic cylinder of mesh."""
    yield (11, 0, -0.48, 1.5, 0, 0.48, 1.5, 0.004)
    yield from mesh(40, 24, lambda i, j: (0.17 * (i - 20), 0.17 * (j - 12), (0.17 * (i - 20)) ** 2 / 6), 0.008)


def whip():
    """A monopole that stands on a plate of mesh, and so drives strong currents in all of it."""
    yield (7, 0, 0, 0, 0, 0, 0.52, 0.003)
    yield from mesh(32, 30, lambda i, j: (0.2 * (i - 16), 0.2 * (j - 15), 0), 0.01)


def all_driven(text, count):
    """With a source in the middle of every rod."""
    sources = "".join(f"EX 0 {tag} 11 0 1 0\n" for tag in range(2, count + 1))
    return text.replace("FR 0", f"{sources}FR 0")


def mast_on_radials(soil: str, shortest: float = 1) -> str:
    """A broadcast mast for 1 MHz on 120 buried quarter-wave radials, or on ones from a share of that length up."""
    draw = random.Random(120)
    cards = ["GW 1 1 0 0 -0.152 0 0 0 0.0127", "GW 2 1 0 0 0 0 0 0.152 0.0127", "GW 3 30 0 0 0.152 0 0 72.771 0.0127"]
    for i in range(120):
        length, angle = 74.948 * draw.uniform(shortest, 1), math.radians(3 * i)
        cards.append(f"GW {i + 4} 30 0 0 -0.152 {length * math.cos(angle):.9f} {length * math.sin(angle):.9f} -0.152 0.001")
    control = [f"GN 2 0 0 0 {soil}", "LD 5 0 0 0 5.814E7", "EX 0 2 1 0 1 0", "FR 0 1 0 0 1 0", "XQ", "EN", ""]
    return "\n".join(["CM generated", "CE", *cards, "GE -1", *control])


def radials() -> dict[str, str]:
    return {
        "radials-120-poor": mast_on_radials("5 0.001"),
        "radials-120": mast_on_radials("13 0.005"),
        "radials-120-rich": mast_on_radials("20 0.0303"),
        "radials-120-unequal": mast_on_radials("13 0.005", 0.6),
    }


def others():
    return {
        "stack-4200": deck(rods(10, 10, 2), "45 11", "1 0 0 145 0"),
        "phased-4200": all_driven(deck(rods(20, 10, 1), "1 11", "1 0 0 145 0"), 200),
        "stack-500x201": deck(rods(4, 3, 2), "6 11", "201 0 0 125 0.2"),
        "dish-2000": deck(dish(), "1 6", "1 0 0 145 0"),
        "whip-2000": deck(whip(), "1 1", "1 0 0 137 0"),
    }
