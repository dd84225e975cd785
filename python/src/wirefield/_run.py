"""The package's one function."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Mapping, Sequence
from json import JSONDecoder
from typing import Any, Literal, Union

from numpy.typing import NDArray

from . import _spelling
from ._errors import ModelError, ModelWarning, SolverError
from ._jvm import FAULT, RESIDENT, Reply
from ._result import Result

Value = Union[str, float]
File = Union[str, "os.PathLike[str]"]

# Of a fault that many wires repeat, Python's warnings get as many as the command line prints.
MOST_OF_A_KIND = 3
DECODER = JSONDecoder()


def run(
    model: File | Mapping[str, Any],
    *,
    set: Mapping[str, Value] | None = None,
    frequency: Value | Sequence[Value] | NDArray[Any] | None = None,
    tolerance: Value | None = None,
    reference: Value | None = None,
    soil: str | tuple[float, float] | None = None,
    dialect: Literal["nec2", "nec4", "nec5", "xnec2c"] | None = None,
    pattern: str | Sequence[str] = (),
    swr_limit: Value | None = None,
    sky: Value | None = None,
    earth: Value | None = None,
    power: Value | None = None,
    exposure: bool = False,
    duty: Value | None = None,
    exposure_plane: str | None = None,
    method: Literal["auto", "dense", "compressed"] | None = None,
    direct_sweep: bool = False,
    threads: int | None = None,
    json: File | None = None,
    out: File | None = None,
    timings: bool = False,
) -> Result:
    """Solves a model, as `wirefield run` does. Text is read as on the command line, and numbers are in SI units.

    Args:
        model: the path of a case file, a NEC deck, an MMANA or an EZNEC file, or a dict with the keys of a case file.
        set: other values for parameters or SY symbols. A deck's numbers are in the deck's own units.
        frequency: in place of the file's: hertz, an array of them, "144MHz:146MHz:21" or a band such as "2m".
        tolerance: the error allowed in each port's impedance, as 0.001 or "0.1%". The default is 1%.
        reference: the impedance that SWR and reflection are taken against, for all ports.
        soil: under an MMANA model: a name, or (permittivity, conductivity).
        dialect: whose cards a deck has, where it does not show that itself.
        pattern: adds "sphere", or an "azimuth" or "elevation" cut through the peak, or several of them.
        swr_limit: the limit of a sweep's bands. The default is 2.
        sky, earth: their temperatures, for the antenna temperature and G/T.
        power: scales all drives together to this input power.
        exposure, duty, exposure_plane: with `power`, the distances beyond which the limits of exposure hold.
        method: "auto", "dense" or "compressed".
        direct_sweep: solves at every frequency instead of fitting a rational model to a few.
        threads: the most threads for Java and OpenBLAS.
        json: also writes the JSON result to this file.
        out: also writes the JSON, CSV tables, Touchstone and the HTML report to this folder.
        timings: prints the seconds of each stage on standard error.

    Raises:
        ModelError: the model or an option is wrong, unsupported or too large.
        SolverError: Java is missing or has ended.

    Warns:
        ModelWarning: for each doubt about the model.
    """
    case = _spelling.Case(model) if isinstance(model, Mapping) else None
    if isinstance(model, (str, os.PathLike)):
        args = [_spelling.path("model", model), ""]
    elif case is not None:
        args = [_spelling.DICT, case.text]
    else:
        raise TypeError(f"the model is a path or a dict, not {type(model).__name__}")
    for name, setting in (set or {}).items():
        args += ["--set", f"{_spelling.text('--set', name)}={_spelling.text('--set', setting)}"]
    for kind in _spelling.each("--pattern", pattern):
        args += ["--pattern", _spelling.text("--pattern", kind)]
    values = {
        "--frequency": None if frequency is None else _spelling.frequencies(frequency),
        "--soil": soil and ",".join(_spelling.text("--soil", part) for part in _spelling.each("--soil", soil)),
        "--json": None if json is None else _spelling.path("--json", json),
        "--out": None if out is None else _spelling.path("--out", out),
        "--tolerance": tolerance, "--reference": reference, "--swr-limit": swr_limit, "--sky": sky, "--earth": earth,
        "--power": power, "--duty": duty, "--exposure-plane": exposure_plane, "--method": method, "--threads": threads,
        "--dialect": dialect,
    }
    for option, value in values.items():
        if value is not None:
            args += [option, _spelling.text(option, value)]
    for option, wanted in (("--exposure", exposure), ("--direct-sweep", direct_sweep), ("--timings", timings)):
        if wanted:
            args += [option, ""]
    return _result(RESIDENT.ask(args), case, timings)


def _result(reply: Reply, case: _spelling.Case | None, timings: bool) -> Result:
    if reply.code != 0:
        raise _failure(reply, case)
    if timings:
        sys.stderr.writelines(line for line in reply.err.splitlines(True) if not line.startswith("warning: "))
    document = DECODER.decode(reply.out.decode())
    extra = document.pop("packed")
    if case is not None:
        for details in document["warningDetails"]:
            _name_keys(details, case)
    result = Result(document, [(entries, bands) for entries, bands in extra["sweeps"]])
    counts: dict[str, int] = {}
    for warning in (*result.warnings, *(ModelWarning(text, kind) for kind, text in extra["notices"])):
        counts[warning.kind] = counts.get(warning.kind, 0) + 1
        if counts[warning.kind] <= MOST_OF_A_KIND:
            warnings.warn(warning, stacklevel=3)
    return result


def _name_keys(details: dict[str, Any], case: _spelling.Case) -> None:
    """A dict has keys where a file has lines."""
    for place in details["places"]:
        if place["file"] == _spelling.DICT:
            place["file"], place["line"] = _place(case, place["line"] or None), 0


def _place(case: _spelling.Case, line: int | None) -> str:
    return f"{_spelling.DICT} {case.keys_at(line)}".strip()


def _failure(reply: Reply, case: _spelling.Case | None) -> Exception:
    if reply.err.count("\0") < 3:
        return SolverError(f"a fault of Wirefield; please report it with the model\n{reply.err}")
    _, file, number, reason = reply.err.split("\0", 3)
    if reply.code == FAULT:
        return SolverError(f"a fault of Wirefield; please report it with the model\n{reason}")
    line = int(number) or None
    if case is not None and file == _spelling.DICT:
        file, line = _place(case, line), None
    return ModelError(reason, file or None, line)
