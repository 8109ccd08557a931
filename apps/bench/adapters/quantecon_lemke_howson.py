"""Times QuantEcon's lemke_howson from a game's arrays. usage: quantecon_lemke_howson.py FILE [CAPPING]"""
import json
import sys
import time

import numpy as np
from arrays import read_problem
from quantecon.game_theory import NormalFormGame, Player, lemke_howson


def solve(row, column):
    game = NormalFormGame([Player(row), Player(np.ascontiguousarray(column.T))])
    # Only the harness's time limit ends a run.
    return lemke_howson(game, capping=capping, max_iter=10**15, full_output=True)


problem = read_problem(sys.argv[1])
capping = int(sys.argv[2]) if len(sys.argv) > 2 else None
solve(np.array([[3.0, 0], [1, 2]]), np.array([[0.0, 2], [3, 1]]))  # numba compiles here
print("ready", flush=True)

start = time.perf_counter()
(row, column), result = solve(problem["rowPayoffs"], problem["columnPayoffs"])
seconds = time.perf_counter() - start
print(json.dumps({
    "status": "solved" if result.converged else "stalled",
    "solution": {"row": row.tolist(), "column": column.tolist()},
    "steps": int(result.num_iter),
    "seconds": seconds,
}))
