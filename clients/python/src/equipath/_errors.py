from __future__ import annotations

from collections.abc import Sequence

from ._results import Remedy


class InputError(ValueError):
    """A bad problem or setting. Numerical outcomes are statuses, never errors."""

    def __init__(self, place: str, reason: str, remedies: Sequence[Remedy] = ()) -> None:
        super().__init__(place, reason)
        #: Where the fault is: a field, a cell or a setting. Rows and columns count from 1.
        self.place = place
        #: What is wrong there.
        self.reason = reason
        #: The keywords that the reason suggests.
        self.remedies = list(remedies)

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}"


class ReadingWarning(UserWarning):
    """What `read` skipped or assumed in a file."""


class EngineError(RuntimeError):
    """The engine could not start, died, or failed on a request. The next call starts afresh."""
