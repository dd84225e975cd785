"""Reads the arrays that PackedArray.java writes."""

from __future__ import annotations

import binascii
from typing import Any

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Json = dict[str, Any]


def reals(packed: Json) -> Reals:
    values = np.frombuffer(binascii.a2b_base64(packed["float64"]), "<f8").astype(np.float64)
    return values if packed["columns"] == 1 else values.reshape(-1, packed["columns"])


def complexes(packed: Json) -> Complexes:
    return from_pairs(reals(packed))


def from_pairs(pairs: object) -> Complexes:
    """From an array whose last axis is [re, im]. A null becomes NaN."""
    return np.array(pairs, dtype=np.float64).view(np.complex128)[..., 0]


def plain(node: Any) -> Any:
    """A copy with each packed array as the lists of the JSON result."""
    if isinstance(node, list):
        return [plain(item) for item in node]
    if not isinstance(node, dict):
        return node
    if "float64" not in node:
        return {key: plain(value) for key, value in node.items()}
    values = reals(node)
    listed = values.astype(object)
    listed[~np.isfinite(values)] = None
    return listed.tolist()
