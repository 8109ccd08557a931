"""What a capable SciPy user would write in an afternoon.

    scipy_baselines.py METHOD FILE

  interior    monotone LCPs: Mehrotra's predictor–corrector, on SuperLU or LAPACK, ending on a guessed support
  active-set  LCPs with a P-matrix: block principal pivoting, on the same
  fisher      Fisher markets: a primal–dual interior method; conjugate gradients where the goods are many
  highs-ds    zero-sum games: the linear program, by HiGHS's dual simplex method
  highs-ipm   the same, by its interior method
"""
import json
import sys
import time

import numpy as np
import scipy.linalg as la
import scipy.sparse as sp
import scipy.sparse.linalg as sla
from scipy.optimize import linprog

from arrays import read_problem


def factor(m, diagonal):
    if sp.issparse(m):
        return sla.splu((m + sp.diags(diagonal)).tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01).solve
    lu = la.lu_factor(m + np.diag(diagonal), check_finite=False)
    return lambda b: la.lu_solve(lu, b, check_finite=False)


def reach(*pairs):
    """The longest step, up to 1, that keeps every x + step * dx non-negative."""
    return 1 / max(1, *(np.max(-dx / x) for x, dx in pairs))


def solves(m, q, z):
    w, size = m @ z + q, abs(m) @ z + abs(q) + 1e-300
    return np.max(np.where(z > 0, abs(w), -w) / size) < 1e-10


def on_support(m, q, z, free):
    """The nearest point to z that makes w vanish on `free`. A small shift lets a singular block through."""
    block, z = m[free][:, free], np.where(free, z, 0)
    if free.any():
        solve = factor(block, np.full(free.sum(), 1e-13 * abs(block).max() + 1e-300))
        for _ in range(3):
            z[free] -= solve(block @ z[free] + q[free])
    return z


def interior(m, q):
    n = len(q)
    w = np.full(n, abs(q).max())
    z = w / abs(m).max()
    gap, unit = z @ w, abs(m).max()
    for step in range(1, 200):
        solve, miss = factor(m, w / z), w - m @ z - q
        def direction(target):
            dz = solve(target / z - w + miss)
            return dz, m @ dz - miss
        dz, dw = direction(0)
        t = reach((z, dz), (w, dw))
        dz, dw = direction(((z + t * dz) @ (w + t * dw) / (z @ w)) ** 3 * (z @ w) / n - t * dz * dw)
        t = 0.995 * reach((z, dz), (w, dw))
        last, z, w = (z, w), z + t * dz, w + t * dw
        if z @ w < 1e-6 * gap:
            guess = np.maximum(on_support(m, q, z, z / last[0] > w / last[1]), 0)
            if solves(m, q, guess):
                return {"z": guess}, step
    return None, step


def active_set(m, q):
    free, fewest, patience = q <= 0, len(q) + 1, 10
    for step in range(1, 2000):
        z = on_support(m, q, np.zeros(len(q)), free)
        if solves(m, q, np.maximum(z, 0)):
            return {"z": np.maximum(z, 0)}, step
        wrong = np.flatnonzero(np.where(free, z, m @ z + q) < 0)
        fewest, patience = (len(wrong), 10) if len(wrong) < fewest else (fewest, patience - 1)
        free[wrong if patience > 0 or sp.issparse(m) else wrong[-1:]] ^= True
    return None, step


def fisher(needs, budgets, supply):
    """Prices p and slacks y with Aᵀ(b / Ap) + y = 1 and p∘y → 0, in units of each good's supply."""
    a, b = needs @ sp.diags(1 / supply), budgets / budgets.sum()
    at, n = (a.T.tocsr() if sp.issparse(a) else a.T), len(supply)
    squares = at.multiply(at) if sp.issparse(a) else at * at
    p, y = np.full(n, 1 / n), np.ones(n)
    for step in range(1, 200):
        cost = a @ p
        u = b / cost
        demand, weight = at @ u, u / cost
        if max(demand.max() - 1, abs(1 - demand)[p > y / n].max(initial=0), p[p <= y / n].max(initial=0) * n) < 1e-10:
            return {"prices": np.where(p > y / n, p, 0) / supply, "utilities": u}, step
        mu = (0.1 if abs(demand + y - 1).max() < 0.1 else 0.5) * (p @ y) / n
        right = demand - 1 + mu / p
        if n <= 100:
            dp = la.solve(sp.csr_matrix(at @ sp.diags(weight) @ a).toarray() + np.diag(y / p), right, assume_a="pos")
        else:
            scale = 1 / (squares @ weight + y / p)
            system = sla.LinearOperator((n, n), lambda v: at @ (weight * (a @ v)) + y / p * v)
            dp = sla.cg(system, right, rtol=1e-2, maxiter=500, M=sla.LinearOperator((n, n), lambda v: scale * v))[0]
        dy = mu / p - y - y / p * dp
        p, y = p + 0.99 * reach((p, dp)) * dp, y + 0.99 * reach((y, dy)) * dy
    return None, step


def highs(a, method):
    m, n = a.shape
    found = linprog(np.r_[np.zeros(m), -1], np.c_[-a.T, np.ones(n)], np.zeros(n), [np.r_[np.ones(m), 0]], [1],
                    [(0, None)] * m + [(None, None)], method=method)
    return (found.success and {"row": found.x[:m], "column": -found.ineqlin.marginals}) or None, found.nit


def call_for(name, problem):
    """The function and its arguments, or None if the method does not take this problem."""
    kind = problem["kind"]
    if name.startswith("highs"):
        zero_sum = kind == "bimatrix" and not (problem["rowPayoffs"] + problem["columnPayoffs"]).any()
        return (highs, problem["rowPayoffs"], name) if zero_sum else None
    if name == "fisher":
        plain = kind == "fisher" and "caps" not in problem
        return (fisher, problem["coefficients"], problem["budgets"], problem["supply"]) if plain else None
    plain = kind == "lcp" and "lower" not in problem and "upper" not in problem
    return ({"interior": interior, "active-set": active_set}[name], problem["M"], problem["q"]) if plain else None


def measure(method, *args):
    start = time.perf_counter()
    solution, steps = method(*args)
    report = {"seconds": time.perf_counter() - start, "steps": int(steps)}
    if not solution:
        return {**report, "status": "stalled"}
    return {**report, "status": "solved", "solution": {key: value.tolist() for key, value in solution.items()}}


call = call_for(sys.argv[1], read_problem(sys.argv[2]))
print("ready", flush=True)
print(json.dumps(measure(*call) if call else {"status": "declined"}))
