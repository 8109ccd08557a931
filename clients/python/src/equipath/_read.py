"""Problems from files. Python opens them, and the engine's readers make sense of the bytes."""

from __future__ import annotations

import os
import warnings
from importlib.util import find_spec
from typing import IO, Any, Union

import numpy as np

from ._decode import Decoder, to_fraction
from ._encode import Encoder
from ._errors import InputError, ReadingWarning
from ._matching import AXES
from ._request import send, to_sentence
from ._results import Reading, Record

File = Union[str, "os.PathLike[str]", IO[bytes], IO[str]]

#: The keywords that name a vector's own file. All others are the readers' options.
VECTORS = ("budgets", "supply", "caps", "q", "lower", "upper")


def read(path: File, *others: File, **options: Any) -> Reading:
    """The problem in a file of any format that the command reads, as a dict for `solve` and the other calls.

    `others` are its other tables, such as the column player's payoffs. The options are the command's reading
    flags, such as `as_="zero-sum"`, `sheet=2` or `budgets="budgets.csv"`. A file is a path, or an open file.

    What was skipped or assumed is a `ReadingWarning`. Raises `OSError` for a file that cannot be opened, and
    `InputError` for one that cannot be understood, whose `remedies` are the options that may help.
    """
    encoder = Encoder()
    files = [describe("path", file, encoder) for file in (path, *others)]
    for field in VECTORS:
        if (file := options.pop(field, None)) is not None:
            files.append({**describe(field, file, encoder), "field": field})
    result, blocks = send("read", encoder, options, files=files)
    decoder = Decoder(blocks, Record)
    reading = Reading(result["problem"])
    for field in AXES.get(reading["kind"], {}).keys() & reading.keys():
        reading[field] = to_array(reading[field], decoder)
    if "payoffs" in reading:
        reading["payoffs"] = [to_array(payoffs, decoder) for payoffs in reading["payoffs"]]
    reading.format, reading.summary = result["format"], result["summary"]
    reading.notes = [to_sentence(wording) for wording in result["noteWordings"]]
    for note in reading.notes:
        warnings.warn(note, ReadingWarning, stacklevel=2)
    return reading


def describe(place: str, file: Any, encoder: Encoder) -> dict[str, Any]:
    if isinstance(file, (str, os.PathLike)):
        with open(file, "rb") as opened:
            return describe(place, opened, encoder)
    if not hasattr(file, "read"):
        raise InputError(place, f"must be a path or an open file, not {type(file).__name__}")
    name, content = getattr(file, "name", None), file.read()
    name = os.fsdecode(name) if name and isinstance(name, (str, bytes, os.PathLike)) else "the file"
    if isinstance(content, str):
        return {"name": name, "text": content}
    encoder.blocks.append(np.frombuffer(content, np.uint8))
    return {"name": name, "block": len(encoder.blocks) - 1}


def to_array(value: Any, decoder: Decoder) -> Any:
    if isinstance(value, list):
        # Doubles would lose a digit of some entry.
        exactly = np.frompyfunc(lambda entry: None if entry is None else to_fraction(str(entry)), 1, 1)
        return exactly(np.array(value, dtype=object))
    if "block" in value:
        return decoder.array(value)
    if "entries" in value:
        return value
    if find_spec("scipy"):
        return decoder.sparse(value)
    data, columns, starts = (decoder.array(value[part]) for part in ("data", "columnIndex", "rowStart"))
    rows = np.repeat(np.arange(value["rows"]), np.diff(starts))
    entries = list(zip(rows.tolist(), columns.tolist(), data.tolist()))
    return {"rows": value["rows"], "columns": value["columns"], "entries": entries}
