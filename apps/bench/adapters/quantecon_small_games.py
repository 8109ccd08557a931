"""Times QuantEcon warm on the game in a JSON file: building its game from two NumPy arrays, then lemke_howson.

A second argument is its `capping`.
"""
import json
import statistics
import sys
import time

import numpy as np
from quantecon.game_theory import NormalFormGame, Player, lemke_howson

WARM_UP_SECONDS = 0.1
REPEAT_SECONDS = 0.25
CALLS_A_SAMPLE = 100

with open(sys.argv[1]) as file:
    problem = json.load(file)
row_payoffs, column_payoffs = (np.array(problem[field], float) for field in ("rowPayoffs", "columnPayoffs"))
capping = int(sys.argv[2]) if len(sys.argv) > 2 else None


def solve():
    return lemke_howson(NormalFormGame([Player(row_payoffs), Player(column_payoffs.T)]), capping=capping)


def median_seconds(seconds):
    samples, end = [], time.perf_counter() + seconds
    while time.perf_counter() < end:
        start = time.perf_counter()
        for _ in range(CALLS_A_SAMPLE):
            solve()
        samples.append((time.perf_counter() - start) / CALLS_A_SAMPLE)
    return statistics.median(samples)


row, column = solve()  # numba compiles here
print("ready", flush=True)
median_seconds(WARM_UP_SECONDS)
print(json.dumps({
    "status": "solved",
    "solution": {"row": row.tolist(), "column": column.tolist()},
    "seconds": median_seconds(REPEAT_SECONDS),
}))
