"""Puts the pandas objects of a call in one order, by their labels, since the engine knows only positions."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, Optional

import numpy as np

from ._errors import InputError
from ._labels import Axis, Labels, Order, is_pandas
from ._names import engine_name, python_name
from ._results import Record

#: What runs along each axis of a field: a name, a player's number, or `None` for what is never reordered.
Axes = Sequence[Optional[Any]]
Fields = Mapping[str, Any]

TABLE = ("rows", "columns")
ROWS, COLUMNS = ("rows",), ("columns",)
MARKET: dict[str, Axes] = {
    "coefficients": TABLE,
    "endowments": TABLE,
    "budgets": ROWS,
    "supply": COLUMNS,
    "caps": ROWS,
}
#: The arrays of each kind of problem. The first sets the order.
AXES: dict[str, dict[str, Axes]] = {
    "bimatrix": {"rowPayoffs": TABLE, "columnPayoffs": TABLE},
    "leontief": MARKET,
    "fisher": MARKET,
    "lcp": {"M": TABLE, "q": ROWS, "lower": COLUMNS, "upper": COLUMNS},
}
NAMES = {"rowStrategies": "rows", "columnStrategies": "columns", "traders": "rows", "goods": "columns"}
#: The vectors of an answer whose labels a result gives.
LABELLED = {
    "bimatrix": {"row": "rows", "column": "columns"},
    "leontief": {"utilities": "rows", "prices": "columns"},
    "fisher": {"utilities": "rows", "prices": "columns"},
    "lcp": {"w": "rows", "z": "columns"},
}
#: The arrays of an answer, a start or a solver's options.
ANSWER_AXES: dict[str, Axes] = {
    **dict.fromkeys(["row", "utilities", "w", "certificate", "coveringVector"], ROWS),
    **dict.fromkeys(["column", "prices", "moneyPrices", "excessSupply", "z"], COLUMNS),
    "allocation": TABLE,
}
ANSWER_INDICES = {"freeGoods": "columns", "unboundedTraders": "rows"}
#: Where an answer holds other answers.
INNER = ("solution", "exact", "best", "equilibria")


def match_labels(problem: Any, settings: Fields, more: Fields) -> tuple[Any, Fields, Fields, Fields]:
    """The same three, with every labelled object in the problem's order; and the labels of its answer."""
    records = [vars(value) for value in (*settings.values(), *more.values()) if isinstance(value, Record)]
    may_have_labels = "pandas" in sys.modules or any("labels" in fields for fields in records)
    if not may_have_labels or not isinstance(problem, Mapping):
        return problem, settings, more, {}
    matcher = Matcher(problem, settings.get("symmetric") is True)
    arranged = matcher.problem()
    labels = matcher.labels() if matcher.has_met_pandas else {}
    settings = {
        name: matcher.answer(name, value, is_hint=name == "start") if name in ("start", "options") else value
        for name, value in settings.items()
    }
    return arranged, settings, {name: matcher.answer(name, value) for name, value in more.items()}, labels


def take(array: Any, order: Order | None, axis: int = 0) -> Any:
    """An entry that it lacks is 0."""
    if order is None:
        return array
    if None in order:
        return [0 if position is None else array[position] for position in order]
    if hasattr(array, "tocsr"):
        return array.tocsr()[:, order] if axis else array.tocsr()[order]
    return np.take(array, order, axis)


class Matcher:
    def __init__(self, problem: Fields, is_symmetric: bool) -> None:
        self.given = problem
        self.fields = {engine_name(str(key)): value for key, value in problem.items()}
        self.kind = str(self.fields.get("kind"))
        self.axes: defaultdict[Any, Axis] = defaultdict(Axis)
        self.has_met_pandas = False
        self.arrays = AXES.get(self.kind, {})
        self.first = next(iter(self.arrays), "")
        owns_one_good = self.kind == "leontief" and self.fields.get("endowments") is None
        is_paired = owns_one_good or (self.kind == "bimatrix" and is_symmetric)
        # Row i goes with column i. An array is in that order already, whatever the problem calls them.
        if self.kind == "lcp" or (is_paired and is_pandas(self.fields.get(self.first))):
            self.axes["columns"] = self.axes["rows"]
        if self.kind == "bimatrix":
            self.axes[0], self.axes[1] = self.axes["rows"], self.axes["columns"]

    def problem(self) -> Fields:
        payoffs = self.fields.get("payoffs")
        if self.kind == "strategic" and isinstance(payoffs, (list, tuple)):
            players = range(len(payoffs))
            self.set_order("payoffs, player 1", payoffs[0] if payoffs else None, players)
            tables = [self.array(f"payoffs, player {k + 1}", payoffs[k], players) for k in players]
            arranged: dict[str, Any] = {"payoffs": tables}
        else:
            self.set_order(self.first, self.fields.get(self.first), TABLE)
            arranged = {
                name: self.array(name, self.fields.get(name), axes) for name, axes in self.arrays.items()
            }
        return {key: arranged.get(engine_name(str(key)), value) for key, value in self.given.items()}

    def set_order(self, place: str, matrix: Any, axes: Axes) -> None:
        """From the problem's names and its first matrix. Names that are not its labels only rename them."""
        own = {}
        if is_pandas(matrix) and matrix.ndim == len(axes) == 2:
            own = {axes[k]: Labels(f"{place}, {TABLE[k]}", matrix.axes[k]) for k in range(2)}
        names: dict[Any, tuple[str, Any]]
        names = {axis: (field, self.fields[field]) for field, axis in NAMES.items() if field in self.fields}
        if isinstance(strategies := self.fields.get("strategies"), (list, tuple)):
            for player, each in enumerate(strategies):
                names[player] = (f"strategies, player {player + 1}", each)
        for axis in axes:
            field, values = names.get(axis, ("", None))
            candidates = [own[axis]] if axis in own else []
            if isinstance(values, (list, tuple)) or getattr(values, "ndim", 0) == 1:
                named = Labels(field, values)
                if axis not in own or named.has_the_same_as(own[axis]):
                    candidates = [named]
                elif not named.overlaps(own[axis]):
                    candidates.append(named)
            for labels in candidates:
                self.axes[axis].pair_with(labels)

    def array(self, place: str, array: Any, axes: Axes, may_lack: bool = False) -> Any:
        if isinstance(array, (list, tuple)) and len(axes) > 1:
            # Its rows may have labels.
            return [self.array(f"{place}, row {k + 1}", row, axes[1:]) for k, row in enumerate(array)]
        if not is_pandas(array):
            return array
        self.has_met_pandas = True
        if array.ndim > len(axes) and 1 in array.shape and array.size > 1:
            array = array.squeeze()
        if array.ndim != len(axes):
            return array
        values = np.asarray(array)
        for k, index in enumerate(array.axes):
            labels = Labels(f"{place}, {TABLE[k]}" if array.ndim > 1 else place, index)
            values = take(values, self.axes[axes[k]].order_of(labels, may_lack and array.ndim == 1), k)
        return values

    def labels(self) -> Fields:
        vectors = LABELLED.get(self.kind, {})
        labels: dict[str, Any] = {
            name: self.axes[axis].labels(last=axis == "columns") for name, axis in vectors.items()
        }
        if self.kind == "bimatrix":
            labels["profile"] = [labels["row"], labels["column"]]
        elif self.kind == "strategic":
            labels["profile"] = [self.axes[player].labels() for player in range(len(self.fields["payoffs"]))]
        return labels

    def answer(self, place: str, answer: Any, is_hint: bool = False) -> Any:
        """An answer, a start or options. The arrays of an earlier result have the labels of that result."""
        if not isinstance(answer, Record) or "labels" not in vars(answer):
            return self.inner(place, answer, {}, is_hint)
        fields = dict(vars(answer))
        earlier = vars(fields.pop("labels"))
        known: dict[Any, Any] = dict(enumerate(earlier.get("profile", [])))
        known.update((axis, earlier.get(name)) for name, axis in LABELLED.get(self.kind, {}).items())
        try:
            orders = {
                axis: self.axes[axis].order_of(Labels(place, values), is_hint)
                for axis, values in known.items()
                if values is not None and self.axes[axis].spellings
            }
        except InputError:
            if not is_hint:
                raise
            # The result of another problem is a poor start, and no fault.
            return None
        return self.inner(place, type(answer)(**fields), orders, is_hint)

    def inner(self, place: str, answer: Any, orders: Mapping[Any, Order | None], is_hint: bool) -> Any:
        if isinstance(answer, Record):
            return type(answer)(**self.inner(place, vars(answer), orders, is_hint))
        if not isinstance(answer, Mapping):
            return answer

        def arrange(where: str, array: Any, axes: Axes) -> Any:
            if not is_pandas(array):
                for k, axis in enumerate(axes):
                    array = take(array, orders.get(axis), k)
            return self.array(where, array, axes, is_hint)

        arranged = dict(answer)
        for key, value in answer.items():
            # An option may be addressed to one solver.
            name = engine_name(str(key)).rpartition(".")[2]
            where, is_list = f"{place}, {python_name(name)}", isinstance(value, (list, tuple))
            if value is None:
                continue
            if name in ANSWER_AXES:
                arranged[key] = arrange(where, value, ANSWER_AXES[name])
            elif name == "profile" and is_list:
                arranged[key] = [arrange(f"{where} {k + 1}", mix, [k]) for k, mix in enumerate(value)]
            elif order := orders.get(ANSWER_INDICES.get(name)):
                arranged[key] = np.flatnonzero(np.isin(order, value))
            elif name == "equilibria" and is_list:
                arranged[key] = [self.inner(place, each, orders, is_hint) for each in value]
            elif name in INNER:
                arranged[key] = self.inner(place, value, orders, is_hint)
        return arranged
