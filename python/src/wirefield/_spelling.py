"""Writes Python's values as Wirefield reads them."""

from __future__ import annotations

import json
import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._errors import ModelError

DICT = "<dict>"


def text(option: str, value: object) -> str:
    """Text as it is, and a number with all its digits."""
    if isinstance(value, str):
        if "\0" in value:
            raise ModelError(f"{value!r} holds a NUL; remove it", option)
        try:
            value.encode()
        except UnicodeEncodeError:
            raise ModelError(f"{value!r} is not valid Unicode; choose another name", option) from None
        return value
    if isinstance(value, (np.ndarray, np.generic)) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{option} takes text or a real number, not {type(value).__name__}")
    if not math.isfinite(value):
        raise ModelError(f"{value} is not a finite number; give one", option)
    return str(value) if isinstance(value, int) else repr(float(value))


def path(option: str, value: str | os.PathLike[str]) -> str:
    name = text(option, os.fsdecode(value))
    if not name:
        raise ModelError("the path is empty; name a file", option)
    # A lone dash would mean standard output.
    return os.path.join(os.curdir, name) if name == "-" else name


def each(option: str, value: object) -> list[object]:
    """The items of a sequence, or a lone value."""
    if isinstance(value, bytes):
        raise TypeError(f"{option} takes text or numbers, not bytes")
    if isinstance(value, str) or not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0:
        return [value]
    return list(value)


def frequencies(value: object) -> str:
    items = each("--frequency", value)
    if not items:
        raise ModelError("the list is empty; give a frequency, or None for the file's own", "--frequency")
    # Without a unit, a number that looks like megahertz is refused rather than solved in hertz.
    return ",".join(text("--frequency", item) for item in items)


class Case:
    """A dict as the text of a case file with one value to a line, so that a line leads back to its keys."""

    def __init__(self, model: Mapping[str, Any]) -> None:
        self._lines: list[str] = []
        self._keys: list[str] = []
        self._add("", model, "", "")
        self.text = "\n".join(self._lines)

    def keys_at(self, line: int | None) -> str:
        """As in `wires[0].radius`; empty for the whole."""
        return self._keys[line - 1] if line is not None and line <= len(self._keys) else ""

    def _add(self, label: str, value: object, keys: str, comma: str) -> None:
        if isinstance(value, (np.ndarray, np.generic)):
            value = value.tolist()
        if isinstance(value, complex):
            value = [value.real, value.imag]
        if isinstance(value, Mapping):
            members = [(f"{json.dumps(str(key))}: ", item, f"{keys}.{key}".lstrip(".")) for key, item in value.items()]
            self._enclose(label + "{", members, "}" + comma, keys)
        elif isinstance(value, (list, tuple, range)):
            self._enclose(label + "[", [("", item, f"{keys}[{i}]") for i, item in enumerate(value)], "]" + comma, keys)
        else:
            self._line(label + _scalar(value, keys) + comma, keys)

    def _enclose(self, start: str, members: list[tuple[str, Any, str]], end: str, keys: str) -> None:
        self._line(start, keys)
        for number, (label, item, inner) in enumerate(members, 1):
            self._add(label, item, inner, "," if number < len(members) else "")
        self._line(end, keys)

    def _line(self, line: str, keys: str) -> None:
        self._lines.append(line)
        self._keys.append(keys)


def _scalar(value: object, keys: str) -> str:
    if isinstance(value, str):
        return json.dumps(value)
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{keys} is a {type(value).__name__}; a model holds dicts, lists, arrays, text and numbers")
    if not math.isfinite(value):
        raise ModelError(f"{value} is not a finite number; give one", f"{DICT} {keys}")
    return str(value) if isinstance(value, int) else repr(float(value))
