"""Reads a NEC printout in nec2c's or the Fortran's layout, as ../shared/engine/README.md describes them.

It shares nothing with Wirefield's writer. The four main tables are read by their columns, and others by their numbers.
"""

import math
import re
from dataclasses import dataclass, field

NEC2C = "nec2c"
NEC2D = "nec2d"
SEGMENTS = "SEGMENTATION DATA"
SOURCES = "ANTENNA INPUT PARAMETERS"
CURRENTS = "CURRENTS AND LOCATION"
PATCH_CURRENTS = "SURFACE PATCH CURRENTS"
PATTERN = "RADIATION PATTERNS"
CARD = "DATA CARD"
ROWS = {
    NEC2C: {
        SEGMENTS: "I6 7F10.4 4I6",
        SOURCES: "I5 I6 9E12.4",
        CURRENTS: "I6 I5 3F10.4 F10.5 3E12.4 F9.3",
        PATTERN: "F8.2 2F10.2 2F9.2 F12.4 F10.2 A7 E12.4 F10.2 E12.4 F10.2",
    },
    NEC2D: {
        SEGMENTS: "I6 4F10.5 F11.5 2F10.5 I6 2I5 I7",
        SOURCES: "2I6 9E12.5",
        CURRENTS: "I6 I5 3F9.4 F9.5 E13.4 2E12.4 F9.3",
        PATTERN: "F8.2 F9.2 F11.2 2F8.2 F11.5 F9.2 A8 E15.5 F9.2 E15.5 F9.2",
    },
}
SENSES = {"": "0", "LINEAR": "0", "RIGHT": "1", "LEFT": "-1"}
HEADING = re.compile(r" *-[- ]*? ([A-Z][A-Z ]+[A-Z]) [- ]*- *")
ECHO = re.compile(r"[ *]*DATA CARD N[Oo][.:] *\d+ +([A-Z][A-Z0-9]) (.*)")
NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?(?:E[-+]\d\d)?")
ONLY_NUMBERS = re.compile(r"[-+.\dE*]+")
ROW = re.compile(r" *(-?\d|ALL)")


@dataclass
class Table:
    """`rows` has the numbers of the lines that begin with one, and `notes` those of the others.

    `lines` has the text of all but the rows that are read by their columns.
    """

    name: str
    lines: list[str] = field(default_factory=list)
    rows: list[list[float]] = field(default_factory=list)
    notes: list[float] = field(default_factory=list)


class RowFormat:
    """A Fortran format. A sense reads as 1 for right, -1 for left and else 0; a field of asterisks as NaN."""

    def __init__(self, form: str, layout: str) -> None:
        parts = re.findall(r"(\d*)([AEFI])(\d+)", form)
        fields = [(kind, int(width)) for count, kind, width in parts for _ in range(int(count or 1))]
        self.layout = layout
        self.width = sum(width for _, width in fields)
        self.columns = re.compile("".join(f"(.{{{width}}})" for _, width in fields))
        self.count = len(fields)
        self.sense = next((i for i, (kind, _) in enumerate(fields) if kind == "A"), None)

    def read(self, line: str) -> list[float]:
        texts = line.split()
        if self.sense is not None and len(texts) == self.count - 1:
            texts.insert(self.sense, "")
        # C widens a field for a long number, and then only spaces part the fields.
        if self.layout == NEC2D or len(line) <= self.width:
            fixed = self.columns.fullmatch(line)
            if not fixed:
                raise ValueError(f"{line!r} is not {self.width} characters long")
            in_columns = [text.strip() for text in fixed.groups()]
            if self.layout == NEC2C and in_columns != texts:
                raise ValueError(f"fields touch or leave their columns in {line!r}")
            texts = in_columns
        if self.sense is not None:
            texts[self.sense] = SENSES[texts[self.sense]]
        if len(texts) != self.count or not ONLY_NUMBERS.fullmatch("".join(texts)):
            raise ValueError(f"{line!r} is not {self.count} numbers")
        return [math.nan if text[0] == "*" else float(text) for text in texts]


def numbers(line: str) -> list[float]:
    return [float(text) for text in NUMBER.findall(line)]


def read(text: str, layout: str) -> list[Table]:
    """The tables in their order. Each echoed card is one, named `DATA CARD` and the card. Comments are left out."""
    formats = {name: RowFormat(form, layout) for name, form in ROWS[layout].items()}
    tables: list[Table] = []
    skipping = True
    for line in text.splitlines():
        if "NUMERICAL ELECTROMAGNETICS CODE" in line or (not skipping and "RUN TIME" in line):
            skipping = True
        elif "- STRUCTURE SPECIFICATION -" in line:
            skipping = False
        if skipping or not line.strip(" _|*"):
            continue
        if echo := ECHO.fullmatch(line):
            tables.append(Table(f"{CARD} {echo[1]}", [line], [numbers(echo[2])]))
        elif heading := HEADING.fullmatch(line):
            tables.append(Table(heading[1], [line]))
        else:
            table = tables[-1]
            if not ROW.match(line):
                table.lines.append(line)
                table.notes += numbers(line)
            elif table.name in formats:
                table.rows.append(formats[table.name].read(line))
            elif table.name == PATCH_CURRENTS and table.rows and len(table.rows[-1]) == 1:
                # The Fortran gives a patch's number a line of its own.
                table.rows[-1] += numbers(line)
            else:
                table.lines.append(line)
                table.rows.append(numbers(line))
    return tables
