"""Solves wire antennas by the method of moments. Start with `run`; the manual is docs/python.md."""

from ._errors import ModelError, ModelWarning, SolverError
from ._fields import Current, Pattern
from ._result import Result
from ._run import run

__all__ = ["Current", "ModelError", "ModelWarning", "Pattern", "Result", "SolverError", "run"]

# Tracebacks and pickles then hold the public names, which stay when the modules move.
for _name in __all__:
    globals()[_name].__module__ = __name__
del _name
