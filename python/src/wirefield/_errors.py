"""What can go wrong. Each keeps its parts in `args`, so that it can be pickled."""

from __future__ import annotations


def _located(text: str, file: str | None, line: int | None) -> str:
    if file is None:
        return text
    return f"{file}: {text}" if line is None else f"{file}:{line}: {text}"


class ModelError(ValueError):
    """The model or an option is wrong, unsupported or too large.

    Attributes:
        reason: the cause and its remedy.
        file: the file as it was named, `<dict>`, or an option such as `--frequency`.
        line: counted from 1, or None when the whole file is meant.
    """

    def __init__(self, reason: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(reason, file, line)
        self.reason = reason
        self.file = file
        self.line = line

    def __str__(self) -> str:
        return _located(self.reason, self.file, self.line)


class SolverError(RuntimeError):
    """Java is missing, its process ended during a solve, or Wirefield has a fault. The next call starts afresh."""


class ModelWarning(UserWarning):
    """A doubt about a model that was solved all the same.

    Attributes:
        text: the doubt and its remedy.
        kind: one of the kinds in docs/results.md, such as `thick-wire`. Unlike the text, it stays between releases.
        file, line: the main place, as in `ModelError`.
        wires: the names of the wires concerned.
    """

    def __init__(
        self, text: str, kind: str, file: str | None = None, line: int | None = None, wires: tuple[str, ...] = ()
    ) -> None:
        super().__init__(text, kind, file, line, wires)
        self.text = text
        self.kind = kind
        self.file = file
        self.line = line
        self.wires = wires

    def __str__(self) -> str:
        return _located(self.text, self.file, self.line)
