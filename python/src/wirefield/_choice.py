"""Finds a run, a port or a pattern by what the user calls it."""

from __future__ import annotations

import operator
from collections.abc import Sequence


def choose(what: str, wanted: str | int | None, names: Sequence[str]) -> int:
    """The index of a name or a number. None stands for the only one, and is never a guess among several."""
    if wanted is None and len(names) == 1:
        return 0
    if isinstance(wanted, str) and names.count(wanted) == 1:
        return names.index(wanted)
    listed = ", ".join(map(repr, names))
    if not names:
        raise LookupError(f"the result has no {what}")
    if wanted is None:
        raise LookupError(f"name the {what} that is meant, one of {listed}")
    if isinstance(wanted, str):
        if wanted in names:
            raise LookupError(f"more than one {what} is named {wanted!r}; give its number among {listed}")
        raise LookupError(f"there is no {what} {wanted!r}; choose from {listed}")
    index = operator.index(wanted)
    if not -len(names) <= index < len(names):
        raise LookupError(f"there is no {what} number {index}; they count from 0 to {len(names) - 1}")
    return index % len(names)
