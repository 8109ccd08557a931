"""What the calls return. Each class only declares fields, so a field that the engine adds is there too."""

from __future__ import annotations

from fractions import Fraction
from typing import Any, Generic, Literal, TypeVar, Union

from numpy.typing import NDArray

from ._names import python_name

#: Of floats, or of `Fraction`s in an exact answer.
Vector = NDArray[Any]
Number = Union[float, Fraction]

Status = Literal[
    "solved",
    "infeasible",
    "secondary-ray",
    "trivial-solution",
    "iteration-limit",
    "time-limit",
    "cancelled",
    "stalled",
]


class Record:
    """Fields as attributes. `vars(record)` gives them as a dict."""

    def __init__(self, **fields: Any) -> None:
        vars(self).update(fields)

    def __getattr__(self, name: str) -> Any:
        """The spelling of the other manual pages works too: `rowPayoff` for `row_payoff`."""
        if python_name(name) != name:
            return getattr(self, python_name(name))
        raise AttributeError(f"{type(self).__name__} has no {name!r}, only {', '.join(vars(self))}")

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in vars(self).items())
        return f"{type(self).__name__}({fields})"


class GameSolution(Record):
    row: Vector
    column: Vector
    row_payoff: Number
    column_payoff: Number


class StrategicSolution(Record):
    #: Each player's probabilities.
    profile: list[Vector]
    payoffs: Vector


class TreeSolution(Record):
    #: The probabilities of the actions, by player and information set.
    behavior: list[list[Vector]]
    payoffs: Vector
    #: For each player, the probability that play gets to each of their sets.
    reach: list[Vector]


class LcpSolution(Record):
    z: Vector
    w: Vector


class MarketSolution(Record):
    #: Per unit of each good, summing to 1.
    prices: Vector
    utilities: Vector
    excess_supply: Vector
    classification: Literal["equilibrium", "quasi-equilibrium"]
    #: Indices, from 0.
    free_goods: Vector
    unbounded_traders: Vector
    #: In a Fisher market: per unit of each good, in the budgets' money.
    money_prices: Vector | None = None
    #: Trader by good, for a Fisher market or with endowments. It is sparse if the coefficients are.
    allocation: Any = None


S = TypeVar("S", bound=Record)


class Result(Record, Generic[S]):
    """Only a result whose status is "solved" has a solution, and that has passed verification."""

    status: Status
    solution: S | None = None
    residual: float | None = None
    #: Why it is not solved.
    message: str | None = None
    #: The code of a "stalled" result.
    reason: str | None = None
    #: The best point of a run that was cut short. It is no solution.
    best: S | None = None
    #: The solution in fractions, if they were asked for or exact arithmetic found it.
    exact: S | None = None
    #: The proof that an LCP is infeasible.
    certificate: Vector | None = None
    #: What made the run slower than it need be, and the cure.
    warnings: list[str] | None = None
    solver: str
    winner: str | None = None
    seed: int
    options: dict[str, Any]
    stats: Record
    names: Record | None = None
    #: From pandas objects: the label of each entry of a vector, under that vector's name.
    labels: Record | None = None

    def __repr__(self) -> str:
        shown = ("status", "solution", "residual", "message", "warnings")
        return f"Result({', '.join(f'{name}={vars(self)[name]!r}' for name in shown if name in vars(self))})"


class Enumeration(Record):
    """The status is "solved" only if the search was complete."""

    status: Status
    message: str | None = None
    #: Mixed equilibria were not sought, since the game does not have two players.
    pure_only: bool = False
    #: In fractions.
    equilibria: list[Record]
    #: Each as indices into `equilibria`.
    convex_sets: list[Vector]
    components: list[Vector]
    #: The equilibrium that the setting `best` picks, with its `index`.
    best: Record | None = None
    stats: Record
    names: Record | None = None
    #: From pandas objects: the label of each entry of a vector, under that vector's name.
    labels: Record | None = None


class QrePoint(Record):
    lambda_: float
    #: Each player's probabilities.
    profile: list[Vector]


class QreBranch(Record):
    """The status is "solved" only if no point is missing."""

    status: Status
    message: str | None = None
    #: In the order in which the branch passes them. It may pass one λ several times.
    points: list[QrePoint]
    #: The verified Nash equilibrium that the branch tends to.
    limit: StrategicSolution | None = None
    stats: Record
    names: Record | None = None
    #: From pandas objects: the label of each entry of a vector, under that vector's name.
    labels: Record | None = None


class Remedy(Record):
    """A keyword that may get past an error."""

    setting: str
    #: The values that may be meant, of which one is to be given. `None` if only the user can tell.
    values: list[Any] | None = None
    #: Other keywords to give at the same time.
    with_: dict[str, Any]
    #: The value that was given, if the remedy is to leave the keyword out.
    leave_out: Any = None


class Reading(dict[str, Any]):
    """A problem, with the fields of a JSON problem file, and how it was read."""

    #: The first file's format, as `from_` names it.
    format: str
    #: One line on the problem's kind and size.
    summary: str
    #: What was skipped or assumed.
    notes: list[str]


class Finding(Record):
    """It is true if the answer is valid."""

    valid: bool
    #: What the answer is, or why it is refused.
    message: str
    residual: float | None = None

    def __bool__(self) -> bool:
        return self.valid
