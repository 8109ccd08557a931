class InputError(ValueError):
    """A bad problem or setting. Numerical outcomes are statuses, never errors."""

    def __init__(self, place: str, reason: str) -> None:
        super().__init__(place, reason)
        #: Where the fault is: a field, a cell or a setting. Rows and columns count from 1.
        self.place = place
        #: What is wrong there.
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}"


class EngineError(RuntimeError):
    """The engine could not start, died, or failed on a request. The next call starts afresh."""
