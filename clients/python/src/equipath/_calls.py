"""The public calls. Each builds a request, and none does any arithmetic."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Sized
from decimal import Decimal
from numbers import Real
from typing import Any, Protocol, TypeVar, Union, overload

import numpy as np

from ._decode import Decoder
from ._encode import Encoder
from ._errors import InputError
from ._labels import is_pandas
from ._matching import match_labels
from ._request import send
from ._results import (
    Enumeration,
    Finding,
    GameSolution,
    LcpSolution,
    MarketSolution,
    Number,
    QreBranch,
    Record,
    Result,
    StrategicSolution,
    TreeSolution,
)


class Dense(Protocol):
    def __array__(self) -> Any:
        ...


class Sparse(Protocol):
    def tocsr(self) -> Any:
        ...


#: An entry is an int, a float, a bool, a `Fraction`, a `Decimal`, or text such as "1/3".
Array = Union[Dense, Sparse, Sequence[Any]]
Bounds = Union[Array, Number, None]
Problem = Mapping[str, Any]

R = TypeVar("R", bound=Record)

#: NumPy's limit. Lists that go deeper hold themselves, which the encoder reports.
MOST_AXES = 64

SOLUTION_TYPES: dict[str, type[Record]] = {
    "bimatrix": GameSolution,
    "strategic": StrategicSolution,
    "extensive": TreeSolution,
    "lcp": LcpSolution,
    "leontief": MarketSolution,
    "fisher": MarketSolution,
}


def call(command: str, record_type: type[R], problem: Problem, settings: Problem, **more: Any) -> R:
    problem, settings, answers, labels = match_labels(problem, settings, more)
    encoder = Encoder()
    fields = encoder.fields("problem", problem)
    request = {name: encoder.fields(name, value) for name, value in answers.items()}
    result, blocks = send(command, encoder, settings, problem=fields, **request)
    solution_type = SOLUTION_TYPES.get(fields["kind"], Record)
    if record_type is Enumeration and solution_type is TreeSolution:
        # A tree's equilibria are listed in its strategic form.
        solution_type = StrategicSolution
    record = Decoder(blocks, solution_type).record(record_type, result)
    if labels and record_type is not Finding:
        vars(record)["labels"] = Record(**labels)
    return record


def as_start(start: Any) -> Any:
    """Without the parts that are long to send and are no hint."""
    if not isinstance(start, Record):
        return start
    unused = ("allocation", "exact", "pivots", "stats", "options")
    return Record(**{name: as_start(value) for name, value in vars(start).items() if name not in unused})


def as_vector(name: str, vector: Any) -> Any:
    """A single row or column is a vector too."""
    shape = getattr(vector, "shape", ())
    if len(shape) < 2 and not hasattr(vector, "toarray"):
        return vector
    if sum(size > 1 for size in shape) > 1:
        raise InputError(name, f"must be a vector, not {' × '.join(map(str, shape))}")
    if is_pandas(vector) and vector.size > 1:
        return vector.iloc[:, 0] if vector.shape[1] == 1 else vector.iloc[0]
    return np.ravel(vector.toarray() if hasattr(vector, "toarray") else vector)


def as_bounds(name: str, bounds: Any, q: Any) -> Any:
    """One number stands for every entry."""
    if isinstance(bounds, (Real, Decimal)) and isinstance(q, Sized):
        return [bounds] * len(q)
    return as_vector(name, bounds)


def solve(problem: Problem, **settings: Any) -> Result[Any]:
    """Solves a problem of any kind: a dict with the fields of a JSON problem file, which may hold arrays.

    The settings are `solver`, `options`, `seed`, `time_limit` (in seconds), `exact`, `strict`, `symmetric`
    and `start` (an earlier result or solution). The status is "solved" only if the answer was verified.

    Raises `InputError`, a `ValueError`, for a bad problem or setting.
    """
    settings["start"] = as_start(settings.get("start"))
    result = call("solve", Result, problem, settings)
    if settings.get("exact") and result.solution is not None and result.exact is not None:
        result.solution = type(result.solution)(**{**vars(result.solution), **vars(result.exact)})
    return result


def axes_of(array: Any) -> int:
    """Going by its first entries. A list of matrices has three."""
    axes = 0
    while isinstance(array, (list, tuple)) and array and axes < MOST_AXES:
        array, axes = array[0], axes + 1
    return axes + int(getattr(array, "ndim", 0))


def game(A: Array, B: Array | None = None, *others: Array) -> dict[str, Any]:
    """The problem with these payoffs, one array a player. One matrix alone is a zero-sum game."""
    if others:
        return {"kind": "strategic", "payoffs": [A, B, *others]}
    for name, payoffs in (("rowPayoffs", A), ("columnPayoffs", B)):
        if 2 < (axes := axes_of(payoffs)) < MOST_AXES:
            raise InputError(name, f"has {axes} axes, not 2: give each player's array as an argument")
    if B is None:
        return {"kind": "bimatrix", "rowPayoffs": A, "zeroSum": True}
    return {"kind": "bimatrix", "rowPayoffs": A, "columnPayoffs": B}


@overload
def solve_game(A: Array, B: Array | None = None, **settings: Any) -> Result[GameSolution]:
    ...


@overload
def solve_game(A: Array, B: Array, *others: Array, **settings: Any) -> Result[Any]:
    ...


def solve_game(A: Array, B: Array | None = None, *others: Array, **settings: Any) -> Result[Any]:
    """One Nash equilibrium. The row player gets A[i, j], and the column player B[i, j], or else -A[i, j].

    With more players, each has an array with an axis for every player, in order: the third gets C[i, j, k].
    The settings are those of `solve`.
    """
    return solve(game(A, B, *others), **settings)


def solve_lcp(
    M: Array, q: Array, lower: Bounds = None, upper: Bounds = None, **settings: Any
) -> Result[LcpSolution]:
    """Finds z ≥ 0 with w = Mz + q ≥ 0 and z·w = 0.

    With bounds, w ≥ 0 where z is at its lower bound, w ≤ 0 at its upper, and w = 0 between. One number
    bounds every entry, and `None` or an infinity is no bound. The settings are those of `solve`.
    """
    q = as_vector("q", q)
    lower, upper = as_bounds("lower", lower, q), as_bounds("upper", upper, q)
    return solve({"kind": "lcp", "M": M, "q": q, "lower": lower, "upper": upper}, **settings)


def solve_market(
    coefficients: Array,
    budgets: Array | None = None,
    supply: Array | None = None,
    *,
    caps: Array | None = None,
    endowments: Array | None = None,
    **settings: Any,
) -> Result[MarketSolution]:
    """Equilibrium prices. Trader i needs `coefficients[i, j]` of good j for each unit of utility.

    With `budgets` and `supply` it is a Fisher market, whose `caps` limit each buyer's utility. Otherwise
    trader i owns row i of `endowments`, or else one unit of good i. The settings are those of `solve`.
    """
    vectors = {"budgets": budgets, "supply": supply, "caps": caps}
    fisher = {name: as_vector(name, vector) for name, vector in vectors.items()}
    kind = "leontief" if all(value is None for value in fisher.values()) else "fisher"
    return solve({"kind": kind, "coefficients": coefficients, "endowments": endowments, **fisher}, **settings)


def enumerate(problem: Problem, **settings: Any) -> Enumeration:
    """Every extreme equilibrium of a game, a small tree or a small pairing economy, in fractions.

    Unless a game has two players, only its pure equilibria are listed, and `pure_only` says so.
    The settings are `limit`, `time_limit`, and `best` ("welfare", "row" or "column").
    """
    return call("enumerate", Enumeration, problem, settings)


def verify(problem: Problem, answer: Record | Mapping[str, Any], *, strict: bool = False) -> Finding:
    """Checks a result, an enumeration or a bare solution, and trusts nothing that it claims.

    `strict` refuses a quasi-equilibrium.
    """
    return call("verify", Finding, problem, {"strict": strict}, answer=answer)


def qre(problem: Problem, lambda_: float | Array | None = None, **settings: Any) -> QreBranch:
    """The principal branch of a game's logit quantal response equilibria, at each λ given, or else whole.

    The settings are `time_limit` and `max_steps`.
    """
    return call("qre", QreBranch, problem, {"lambda_": lambda_, **settings})
