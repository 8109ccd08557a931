"""Verified equilibria of games and Leontief markets, and solutions of linear complementarity problems.

>>> import equipath
>>> equipath.solve_game([[3, 0], [0, 1]], [[0, 2], [1, 0]]).solution.row
array([0.33333333, 0.66666667])

The work is done by a Node.js process, which starts on first use.
"""

from ._calls import enumerate as enumerate  # noqa: F401 (`import *` must not hide the built-in)
from ._calls import game, qre, solve, solve_game, solve_lcp, solve_market, verify
from ._errors import EngineError, InputError, ReadingWarning
from ._read import read
from ._results import (
    Enumeration,
    Finding,
    GameSolution,
    LcpSolution,
    MarketSolution,
    QreBranch,
    QrePoint,
    Reading,
    Record,
    Remedy,
    Result,
    StrategicSolution,
    TreeSolution,
)

__all__ = [
    "EngineError",
    "Enumeration",
    "Finding",
    "GameSolution",
    "InputError",
    "LcpSolution",
    "MarketSolution",
    "QreBranch",
    "QrePoint",
    "Reading",
    "ReadingWarning",
    "Record",
    "Remedy",
    "Result",
    "StrategicSolution",
    "TreeSolution",
    "game",
    "qre",
    "read",
    "solve",
    "solve_game",
    "solve_lcp",
    "solve_market",
    "verify",
]
