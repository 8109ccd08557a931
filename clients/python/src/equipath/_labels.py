"""The labels along one axis of a problem, such as its goods, and how another object's labels fit them."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Any

from ._errors import InputError

#: For each position on an axis, where an object has that entry. `None` is an entry that it lacks.
Order = Sequence[Any]

MOST_SHOWN = 3


def is_pandas(value: Any) -> bool:
    # Whoever holds one has imported pandas, so we never do.
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, (pandas.Series, pandas.DataFrame))


def key_of(label: Any) -> Hashable:
    """Labels are compared as text, since a table's header has "1" where its index has 1 or 1.0."""
    if isinstance(label, tuple):
        return tuple(map(key_of, label))
    return str(int(label) if isinstance(label, float) and label.is_integer() else label)


class Labels:
    def __init__(self, place: str, values: Any) -> None:
        self.place = place
        #: A pandas index, or a list of names.
        self.values = values

    @cached_property
    def keys(self) -> list[Hashable]:
        return list(map(key_of, self.values))

    @cached_property
    def positions(self) -> dict[Hashable, int]:
        return {key: position for position, key in enumerate(self.keys)}

    @cached_property
    def is_default(self) -> bool:
        """Whether they are the 0, 1, 2, … that pandas gives to an object with no labels."""
        return all(type(label) is int and label == position for position, label in enumerate(self.values))

    def equals(self, other: Labels) -> bool:
        return bool(getattr(self.values, "equals", lambda _: False)(other.values)) or self.keys == other.keys

    def overlaps(self, other: Labels) -> bool:
        return not self.positions.keys().isdisjoint(other.keys)

    def has_the_same_as(self, other: Labels) -> bool:
        return self.positions.keys() == other.positions.keys()

    def order_of(self, other: Labels, may_lack: bool = False) -> Order:
        """Raises `InputError` unless each of these labels is once in `other`, and nothing else is."""
        extra = [key for key in other.positions if key not in self.positions]
        lacking = [] if may_lack else [key for key in self.positions if key not in other.positions]
        if extra or lacking:
            faults = [f"{verb} {listed(keys)}" for verb, keys in (("has", extra), ("lacks", lacking)) if keys]
            raise refusal(other, f"its labels differ from those of {self.place}: it {' and '.join(faults)}")
        for labels in (self, other):
            if repeated := [key for key, count in Counter(labels.keys).items() if count > 1]:
                fault = f"{labels.place} has {listed(repeated)} more than once"
                raise refusal(other, f"cannot be matched with {self.place}, since {fault}")
        return [other.positions.get(key) for key in self.keys]


def listed(keys: Sequence[Hashable]) -> str:
    more = f" and {len(keys) - MOST_SHOWN} more" if len(keys) > MOST_SHOWN else ""
    return ", ".join(map(repr, keys[:MOST_SHOWN])) + more


def refusal(labels: Labels, fault: str) -> InputError:
    return InputError(labels.place, f"{fault}. To match by position, give arrays, as from .to_numpy()")


class Axis:
    """The first labels that it meets set its order."""

    def __init__(self) -> None:
        #: Each names the same positions. There are several where row i goes with a column i of another name.
        self.spellings: list[Labels] = []

    def order_of(self, labels: Labels, may_lack: bool = False) -> Order | None:
        """`None` if the object is in order as it stands."""
        if any(known.equals(labels) for known in self.spellings):
            return None
        if labels.is_default and all(known.is_default for known in self.spellings):
            self.spellings = self.spellings or [labels]
            return None
        sharing = [known for known in self.spellings if known.overlaps(labels)]
        if sharing:
            best = max(sharing, key=labels.has_the_same_as)
            return best.order_of(labels, may_lack)
        named = [known for known in self.spellings if not known.is_default]
        if named and not labels.is_default:
            return named[0].order_of(labels)
        self.spellings.append(labels)
        return None

    def pair_with(self, labels: Labels) -> None:
        """Takes a square matrix's columns, or a problem's own names, which may well differ from its rows."""
        for known in self.spellings:
            is_unnamed = known.is_default or labels.is_default
            if known.has_the_same_as(labels) or (known.overlaps(labels) and not is_unnamed):
                return
        self.spellings.append(labels)

    def labels(self, last: bool = False) -> list[Any] | None:
        named = [known for known in self.spellings if not known.is_default] or self.spellings
        return list(named[-1 if last else 0].values) if named else None
