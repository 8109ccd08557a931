"""Times calls from Python, and prints the figures as JSON. The argument is the share of the work to do."""

import json
import os
import platform
import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "clients" / "python" / "src"))

import equipath  # noqa: E402

SMALL = {"size": 10, "games": 5000}
LARGE = {"size": 1000, "games": 20}
COMMANDS = 10
TIME_LIMIT = 5


def game(size, seed):
    return np.random.default_rng(seed).random((2, size, size))


def is_equilibrium(A, B, x, y):
    is_mixed = all(p.min() >= 0 and abs(p.sum() - 1) < 1e-9 for p in (x, y))
    return bool(is_mixed and max((A @ y).max() - x @ A @ y, (x @ B).max() - x @ B @ y) < 1e-9)


def timed_call(size, seed):
    A, B = game(size, seed)
    began = time.perf_counter()
    result = equipath.solve_game(A, B, time_limit=TIME_LIMIT)
    seconds = time.perf_counter() - began
    solved = result.status == "solved" and is_equilibrium(A, B, result.solution.row, result.solution.column)
    return seconds, result.stats.seconds, solved


def summary(size, games):
    calls, solves, solved = zip(*(timed_call(size, seed) for seed in range(1, games + 1)))
    beyond = [call - solve for call, solve in zip(calls, solves)]
    return {
        "size": size,
        "games": games,
        "solved": sum(solved),
        "mean": statistics.mean(calls),
        "median": statistics.median(calls),
        "meanBeyond": statistics.mean(beyond),
        "firstBeyond": beyond[0],
    }


def timed_command(seed):
    command = ROOT / "dist" / "cli.cjs"
    A, B = game(SMALL["size"], seed)
    began = time.perf_counter()
    text = json.dumps({"kind": "bimatrix", "rowPayoffs": A.tolist(), "columnPayoffs": B.tolist()})
    json.loads(subprocess.check_output(["node", command, "solve", "-", "--json"], input=text, text=True))
    return time.perf_counter() - began


def main(scale):
    node = subprocess.check_output(["node", "--version"], text=True).strip()
    figures = {
        "machine": {"cores": os.cpu_count(), "node": node, "python": platform.python_version()},
        "firstCall": timed_call(SMALL["size"], 0)[0],
        "small": summary(SMALL["size"], max(1, round(SMALL["games"] * scale))),
        "large": summary(LARGE["size"], max(1, round(LARGE["games"] * scale))),
        "command": statistics.mean(timed_command(seed) for seed in range(1, COMMANDS + 1)),
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main(float(sys.argv[1]))
