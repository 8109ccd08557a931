"""Python's values as a request: JSON, with arrays in binary blocks. The engine checks what they mean."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._names import engine_name
from ._results import Record

#: A double holds every integer below this. Larger ones travel as text, so that no digit is lost.
EXACT_INTEGERS = 2**53
#: A shorter list is quicker to send as text than as a block.
SHORTEST_BLOCK = 32
PLAIN_NUMBERS = {float, int, bool, np.float64}


def digits(integer: Any) -> str:
    # `str` refuses an integer of more than 4300 digits.
    return str(Decimal(int(integer)))


class Encoder:
    def __init__(self) -> None:
        self.blocks: list[NDArray[Any]] = []

    def fields(self, place: str, fields: Any) -> dict[str, Any]:
        """A problem, settings or an answer, under the engine's names. `None` leaves a field out."""
        if isinstance(fields, Record):
            fields = vars(fields)
        if not isinstance(fields, Mapping):
            raise InputError(place, f"must be a dict, not {type(fields).__name__}")
        encoded = {}
        for key, value in fields.items():
            name = engine_name(str(key))
            if value is None:
                continue
            if name in encoded:
                raise InputError(name, "is given twice")
            try:
                encoded[name] = self.value(name, value)
            except RecursionError:
                raise InputError(name, "is nested too deeply, or holds itself") from None
        return encoded

    def value(self, place: str, value: Any) -> Any:
        if value is None or isinstance(value, (str, bool)):
            return value
        if isinstance(value, float):
            # JSON has no infinity and no NaN.
            return value if math.isfinite(value) else self.block(np.array(value))
        if isinstance(value, int):
            return value if abs(value) < EXACT_INTEGERS else digits(value)
        if isinstance(value, np.ndarray):
            return self.array(place, value)
        if isinstance(value, (list, tuple, range)):
            return self.sequence(place, value)
        if isinstance(value, Record):
            return self.fields(place, value)
        # SciPy's dictionary of keys is a mapping too.
        if hasattr(value, "tocsr"):
            return self.sparse(place, value)
        if isinstance(value, Mapping):
            return {
                engine_name(str(key)): self.value(f"{place}, {key}", item)
                for key, item in value.items()
                if item is not None
            }
        return self.other(place, value)

    def other(self, place: str, value: Any) -> Any:
        if isinstance(value, np.bool_):
            return bool(value)
        if isinstance(value, numbers.Integral):
            return self.value(place, int(value))
        if isinstance(value, numbers.Rational):
            return f"{digits(value.numerator)}/{digits(value.denominator)}"
        if isinstance(value, Decimal) and value.is_finite():
            return str(value)
        if isinstance(value, (numbers.Real, Decimal)):
            return self.value(place, float(value))
        if hasattr(value, "__array__") and not isinstance(value, np.generic):
            return self.array(place, np.asarray(value))
        if isinstance(value, Sequence) and not isinstance(value, (bytes, bytearray)):
            return self.sequence(place, list(value))
        raise InputError(place, f"must be a real number, a list or an array, not {type(value).__name__}")

    def sequence(self, place: str, items: Sequence[Any]) -> Any:
        if len(items) >= SHORTEST_BLOCK:
            types = set(map(type, items))
            if types <= PLAIN_NUMBERS and (int not in types or max(-min(items), max(items)) < EXACT_INTEGERS):
                return self.block(np.array(items, dtype=np.float64))
        return self.entries(place, items)

    def entries(self, place: str, items: Iterable[Any]) -> list[Any]:
        encoded: list[Any] = []
        for item in items:
            if type(item) is float and math.isfinite(item):
                encoded.append(item)
                continue
            noun = "row" if isinstance(item, (list, tuple, np.ndarray)) else "entry"
            entry = self.value(f"{place}, {noun} {len(encoded) + 1}", item)
            encoded.append(int(entry) if isinstance(entry, bool) else entry)
        return encoded

    def array(self, place: str, array: NDArray[Any]) -> Any:
        if array.dtype.kind not in "fiubOUT":
            raise InputError(place, f"must hold real numbers, not {array.dtype}")
        if array.ndim > 0 and fits_doubles(array):
            return self.block(array)
        return self.value(place, array.tolist())

    def sparse(self, place: str, matrix: Any) -> Any:
        if matrix.ndim != 2:
            return self.array(place, matrix.toarray())
        compressed = matrix.tocsr()
        if not compressed.has_canonical_format:
            compressed = compressed.copy()
            compressed.sum_duplicates()
        rows, columns = map(int, compressed.shape)
        count = compressed.indptr[-1]
        data = compressed.data[:count]
        if not fits_doubles(data):
            cells = compressed.tocoo()
            triples = zip(cells.row.tolist(), cells.col.tolist(), self.array(place, data))
            return {"rows": rows, "columns": columns, "entries": list(triples)}
        return {
            "rows": rows,
            "columns": columns,
            "rowStart": self.block(compressed.indptr),
            "columnIndex": self.block(compressed.indices[:count]),
            "data": self.block(data),
        }

    def block(self, array: NDArray[Any]) -> dict[str, Any]:
        name, dtype = ("int32", "<i4") if array.dtype == np.int32 else ("float64", "<f8")
        self.blocks.append(np.asarray(array, dtype=dtype, order="C"))
        return {"block": len(self.blocks) - 1, "type": name, "shape": array.shape}


def fits_doubles(array: NDArray[Any]) -> bool:
    """A masked entry does not: it travels as `null`."""
    if type(array) is not np.ndarray and np.any(getattr(array, "mask", False)):
        return False
    if array.dtype.kind in "iu" and array.itemsize > 4 and array.size > 0:
        return -EXACT_INTEGERS < int(array.min()) and int(array.max()) < EXACT_INTEGERS
    return array.dtype.kind in "fiub"
