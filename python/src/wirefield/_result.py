"""A solved model as NumPy arrays."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ._choice import choose
from ._errors import ModelWarning
from ._fields import Current, Pattern
from ._packed import Complexes, Json, Reals, complexes, from_pairs, plain, reals

if TYPE_CHECKING:
    import skrf

FIGURES = (
    "peakGainDbi", "peakThetaDeg", "peakPhiDeg", "estimatedGainErrorDb", "takeOffAngleDeg", "azimuthBeamwidthDeg",
    "elevationBeamwidthDeg", "frontToBackDb", "frontToRearDb", "rdfDb",
)


class Result:
    """What `run` returns. The first axis of every array is the frequency.

    A port, a pattern or a run is given by its name or its number from 0, and may be left out if there is only one. A
    file with several runs has arrays only for each of them: see `runs` and `select`.
    """

    def __init__(self, document: Json, sweeps: list[tuple[int, int]]) -> None:
        """`sweeps` has, for each run, the number of its entries in the document's runs and in its bands."""
        self._document = document
        self._sweeps = sweeps

    @cached_property
    def json(self) -> dict[str, Any]:
        """The JSON result of docs/results.md."""
        document: Json = plain(self._document)
        return document

    @property
    def title(self) -> str:
        return str(self._document["title"])

    @property
    def warnings(self) -> tuple[ModelWarning, ...]:
        """Every warning about the file, whatever the filters of Python's `warnings` are."""
        return tuple(_warning(details) for details in self._document["warningDetails"])

    @cached_property
    def runs(self) -> tuple[Result, ...]:
        """A result for each run, in the file's order."""
        results = []
        entry = band = 0
        for entries, bands in self._sweeps:
            part = {
                "runs": self._document["runs"][entry:entry + entries],
                "bands": self._document["bands"][band:band + bands],
            }
            results.append(Result({**self._document, **part}, [(entries, bands)]))
            entry, band = entry + entries, band + bands
        return tuple(results)

    def select(self, run: str | int) -> Result:
        """The result of one run."""
        return self.runs[choose("run", run, [each.name for each in self.runs])]

    @property
    def name(self) -> str:
        """The run's name, which may be empty."""
        return str(self._entries[0].get("name", ""))

    @property
    def frequency(self) -> Reals:
        """In hertz, in the file's order."""
        return np.array([entry["frequencyHz"] for entry in self._entries], dtype=np.float64)

    @property
    def estimated_error(self) -> Reals:
        """The largest estimated error of the ports' impedances, as a fraction."""
        return np.array([entry["estimatedError"] for entry in self._entries], dtype=np.float64)

    @property
    def ports(self) -> tuple[str, ...]:
        """The ports' names, in the order of the impedance matrix."""
        return tuple(port["name"] for port in self._entries[0]["ports"])

    def impedance(self, port: str | int | None = None) -> Complexes:
        """In ohms, with all sources acting."""
        return from_pairs(self._of_port(port, "impedanceOhm"))

    def reflection(self, port: str | int | None = None) -> Complexes:
        """Against the port's reference impedance."""
        return from_pairs(self._of_port(port, "reflection"))

    def swr(self, port: str | int | None = None) -> Reals:
        """Against the port's reference impedance. That of a port which takes no power reads 1e30."""
        return np.array(self._of_port(port, "swr"), dtype=np.float64)

    @property
    def impedance_matrix(self) -> Complexes:
        """The open-circuit matrix in ohms, with the shape (frequencies, ports, ports)."""
        if not self.ports:
            return np.empty((len(self._entries), 0, 0), dtype=np.complex128)
        return from_pairs([entry["impedanceMatrixOhm"] for entry in self._entries])

    @property
    def efficiency(self) -> Reals:
        """The radiated power over the input power."""
        return np.array([entry["power"]["efficiency"] for entry in self._entries], dtype=np.float64)

    def figure(self, key: str) -> Reals:
        """A figure of the whole sphere by its key in docs/results.md, such as `peakGainDbi`. NaN where it has none."""
        found = [entry.get("figures", {}) for entry in self._entries]
        choose("figure", key, list(dict.fromkeys([*FIGURES, *found[0]])))
        return np.array([figures.get(key) for figures in found], dtype=np.float64)

    @property
    def patterns(self) -> tuple[str, ...]:
        """The patterns' names."""
        return tuple(pattern["name"] for pattern in self._entries[0]["patterns"])

    def pattern(self, name: str | int | None = None) -> Pattern:
        """One that the file or the option `pattern` asks for."""
        index = choose("pattern", name, self.patterns)
        return Pattern([entry["patterns"][index] for entry in self._entries])

    @property
    def wires(self) -> tuple[str, ...]:
        """The wires' names."""
        return tuple(current["wire"] for current in self._entries[0]["currents"])

    def currents(self, wire: str | int | None = None) -> tuple[Current, ...]:
        """A wire's current at each frequency. They form no array, since a higher frequency has more samples."""
        index = choose("wire", wire, self.wires)
        found = [entry["currents"][index] for entry in self._entries]
        return tuple(Current(reals(one["at"]), reals(one["positionM"]), complexes(one["currentA"])) for one in found)

    def network(self) -> skrf.Network:
        """The ports as a scikit-rf Network on their reference impedances, with its frequencies in rising order."""
        try:
            import skrf
        except ImportError as error:
            raise ImportError("Result.network needs scikit-rf; install it with 'pip install scikit-rf'") from error
        if not self.ports:
            raise LookupError("the result has no port")
        hertz, rows = np.unique(self.frequency, return_index=True)
        reference = np.array([port["referenceOhm"] for port in self._entries[0]["ports"]], dtype=np.float64)
        z = self.impedance_matrix[rows] / np.sqrt(np.outer(reference, reference))
        unit = np.eye(len(reference))
        network = skrf.Network(
            frequency=skrf.Frequency.from_f(hertz, unit="hz"),
            s=np.linalg.solve(z + unit, z - unit),
            z0=np.tile(reference, (len(hertz), 1)),
            name=self.name or self.title,
        )
        network.port_names = list(self.ports)
        return network

    def __repr__(self) -> str:
        if len(self._sweeps) > 1:
            return f"<wirefield.Result {self.title!r}: runs {[run.name for run in self.runs]}>"
        return f"<wirefield.Result {self.title!r}: {len(self._entries)} frequencies, ports {list(self.ports)}>"

    @property
    def _entries(self) -> list[Json]:
        if len(self._sweeps) > 1:
            names = ", ".join(repr(run.name) for run in self.runs)
            raise LookupError(f"the file has {len(self._sweeps)} runs, {names}; take one with .select(NAME) or .runs[N]")
        entries: list[Json] = self._document["runs"]
        return entries

    def _of_port(self, port: str | int | None, key: str) -> list[Any]:
        index = choose("port", port, self.ports)
        return [entry["ports"][index][key] for entry in self._entries]


def _warning(details: Json) -> ModelWarning:
    place = details["places"][0] if details["places"] else {"file": None, "line": 0}
    return ModelWarning(details["text"], details["kind"], place["file"], place["line"] or None, tuple(details["wires"]))
