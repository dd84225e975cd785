#!/usr/bin/env python3
"""Designs a three-element Yagi for 145 MHz with SciPy: the most forward gain with an SWR of at most 1.5 on 50 ohms."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from scipy.optimize import minimize

import wirefield

# In metres: each size's start and its bounds.
SIZES = {
    "reflector": (1.06, (0.95, 1.15)),
    "driven": (0.97, (0.85, 1.05)),
    "director": (0.86, (0.80, 1.00)),
    "behind": (0.45, (0.20, 0.60)),
    "ahead": (0.30, (0.15, 0.60)),
}
MOST_SWR = 1.5


def element(name: str, x: float, length: float) -> dict[str, Any]:
    line = {"from": [x, -length / 2, 0], "to": [x, length / 2, 0]}
    return {"name": name, "line": line, "diameter": "6 mm", "material": "aluminum"}


# SciPy asks for the objective and the constraint apart, and one solve gives both.
@lru_cache(maxsize=None)
def gain_and_swr(reflector: float, driven: float, director: float, behind: float, ahead: float) -> tuple[float, float]:
    result = wirefield.run({
        "format": 1,
        "frequency": "145 MHz",
        "wires": [
            element("reflector", -behind, reflector),
            element("driven", 0, driven),
            element("director", ahead, director),
        ],
        "ports": [{"name": "feed", "wire": "driven", "at": "50%", "gap": "2 cm"}],
        "patterns": [{"name": "forward", "theta": 90, "phi": 0}],
    })
    return float(result.pattern().gain[0, 0]), float(result.swr()[0])


def main() -> None:
    start, bounds = zip(*SIZES.values())
    best = minimize(
        lambda sizes: -gain_and_swr(*sizes)[0],
        start,
        method="SLSQP",
        bounds=bounds,
        constraints={"type": "ineq", "fun": lambda sizes: MOST_SWR - gain_and_swr(*sizes)[1]},
        # The mesh follows the sizes, so SciPy's own step of 1e-8 could measure a change of mesh instead of a slope.
        options={"eps": 1e-3, "ftol": 1e-2},
    )
    if not best.success:
        raise SystemExit(f"the search failed: {best.message}")
    for label, sizes in (("start", start), ("best", best.x)):
        gain, swr = gain_and_swr(*sizes)
        listed = ", ".join(f"{name} {size:.3f}" for name, size in zip(SIZES, sizes))
        print(f"{label}: {gain:.2f} dBi, SWR {swr:.2f}; {listed}")
    print(f"{gain_and_swr.cache_info().currsize} solves")


if __name__ == "__main__":
    main()
