"""Patterns and currents as arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._choice import choose
from ._packed import Complexes, Json, Reals, complexes, reals


class Pattern:
    """A far-field pattern, from `Result.pattern`. Every array has the shape (frequencies, directions).

    The directions have a row for each frequency too, because a cut through the peak follows the peak. Theta varies
    fastest. `pattern["axialRatioDb"]` gives any array of a pattern by its key in docs/results.md.
    """

    def __init__(self, entries: list[Json]) -> None:
        self._entries = entries

    @property
    def name(self) -> str:
        return str(self._entries[0]["name"])

    @property
    def theta(self) -> Reals:
        """Degrees from the zenith."""
        return self["thetaDeg"]

    @property
    def phi(self) -> Reals:
        """Degrees from x toward y."""
        return self["phiDeg"]

    @property
    def gain(self) -> Reals:
        """In dBi. A null reads -300."""
        return self["gainDbi"]

    @property
    def e_theta(self) -> Complexes:
        """r·E along theta in peak volts, without exp(-jkr)."""
        return self["eThetaV"]

    @property
    def e_phi(self) -> Complexes:
        """r·E along phi."""
        return self["ePhiV"]

    def __getitem__(self, key: str) -> NDArray[Any]:
        keys = [name for name in self._entries[0] if name not in ("name", "metrics")]
        choose("array", key, keys)
        if key == "sense":
            return np.array([entry[key] for entry in self._entries])
        if self._entries[0][key]["columns"] == 2:
            return np.array([complexes(entry[key]) for entry in self._entries])
        return np.array([reals(entry[key]) for entry in self._entries])

    def __repr__(self) -> str:
        frequencies, directions = self.theta.shape
        return f"<wirefield.Pattern {self.name!r}: {frequencies} frequencies, {directions} directions>"


@dataclass(frozen=True, eq=False)
class Current:
    """The current along one wire at one frequency, from `Result.currents`.

    Attributes:
        at: the samples' places, as fractions of the wire's length.
        position: the same in metres, with the shape (samples, 3).
        amperes: the complex peak current, flowing from the wire's start to its end.
    """

    at: Reals
    position: Reals
    amperes: Complexes
