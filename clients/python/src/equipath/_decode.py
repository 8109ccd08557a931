"""A response's JSON and blocks as records, arrays and fractions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar

import numpy as np

from ._names import python_name
from ._results import QrePoint, Record, StrategicSolution

#: These hold an answer's numbers. Elsewhere, text that looks like a fraction is somebody's name.
SOLUTIONS = {"solution", "exact", "best", "equilibria"}
OTHER_NUMBERS: dict[str, type[Record]] = {
    "certificate": Record,
    "ray": Record,
    "residual": Record,
    "points": QrePoint,
    "limit": StrategicSolution,
}
INDICES = {"freeGoods", "unboundedTraders", "convexSets", "components", "index"}
#: Their items are no numbers, so they stay lists when empty.
LISTS = {"equilibria", "convexSets", "components", "points"}
#: Their keys are data.
DICTS = {"options", "details"}
FRACTION = re.compile(r"(-?\d+)(?:/(\d+))?")

R = TypeVar("R", bound=Record)


class Decoder:
    def __init__(self, blocks: Sequence[bytearray], solution_type: type[Record]) -> None:
        self.blocks = blocks
        self.solution_type = solution_type

    def record(self, record_type: type[R], fields: dict[str, Any]) -> R:
        return record_type(**{python_name(name): self.field(name, value) for name, value in fields.items()})

    def field(self, name: str, value: Any) -> Any:
        if value == [] and name in LISTS:
            return value
        if name in SOLUTIONS:
            return self.numbers(value, float, self.solution_type)
        if name in OTHER_NUMBERS:
            return self.numbers(value, float, OTHER_NUMBERS[name])
        if name in INDICES:
            return self.numbers(value, int)
        if isinstance(value, dict) and name not in DICTS:
            return self.record(Record, value)
        if isinstance(value, list):
            return [self.field(name, item) for item in value]
        return value

    def numbers(self, value: Any, dtype: type, record_type: type[Record] = Record) -> Any:
        """The innermost lists become arrays. Those around them stay lists, since they may be ragged."""
        if isinstance(value, list):
            if value and isinstance(value[0], (list, dict)):
                return [self.numbers(item, dtype, record_type) for item in value]
            if str in map(type, value):
                return np.array([to_fraction(str(item)) for item in value], dtype=object)
            return np.array(value, dtype=dtype)
        if isinstance(value, dict):
            if "block" in value:
                return self.array(value).astype(dtype, copy=False)
            if "rowStart" in value:
                return self.sparse(value)
            fields = {
                python_name(name): self.numbers(item, int if name in INDICES else float)
                for name, item in value.items()
            }
            if "behavior" in fields:
                # A player who never moves has no sets, which is not a set with no actions.
                fields["behavior"] = [list(sets) for sets in fields["behavior"]]
            return record_type(**fields)
        if isinstance(value, str):
            return to_fraction(value) if FRACTION.fullmatch(value) else value
        return value if value is None or isinstance(value, bool) else dtype(value)

    def array(self, description: dict[str, Any]) -> Any:
        dtype = "<i4" if description["type"] == "int32" else "<f8"
        return np.frombuffer(self.blocks[description["block"]], dtype).reshape(description["shape"])

    def sparse(self, matrix: dict[str, Any]) -> Any:
        shape = (matrix["rows"], matrix["columns"])
        data, indices, starts = (self.array(matrix[part]) for part in ("data", "columnIndex", "rowStart"))
        try:
            from scipy.sparse import csr_array
        except ImportError:
            dense = np.zeros(shape)
            dense[np.repeat(np.arange(shape[0]), np.diff(starts)), indices] = data
            return dense
        return csr_array((data, indices, starts), shape=shape)


def to_fraction(text: str) -> Fraction:
    # Through `Decimal`, since `int` refuses text of more than 4300 digits.
    numerator, _, denominator = text.partition("/")
    if not denominator:
        return Fraction(Decimal(numerator))
    return Fraction(Decimal(numerator)) / Fraction(Decimal(denominator))
