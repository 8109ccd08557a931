"""A constant-sum tree of two players, by HiGHS on the linear program of its sequence form.

    highs_trees.py highs-ds|highs-ipm FILE

Only the call of HiGHS is timed: not building the program, nor turning its answer into behavior.
"""
import json
import sys
import time

import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog

from arrays import read_problem


def leaves(tree):
    """For each leaf: chance's probability of it, and each player's last action and payoff."""
    depth, action = tree["depth"], tree["actionInto"]
    chance = tree["chance"][action]
    last = np.where(tree["actor"][action][:, None] == [0, 1], action[:, None], 0)
    payoffs = np.r_[tree["payoffs"], 0, 0].reshape(-1, 2)[tree["outcomeAt"]]
    for level in range(1, tree["height"]):
        above, nodes = np.flatnonzero(depth == level - 1), np.flatnonzero(depth == level)
        parents = above[np.searchsorted(above, nodes) - 1]
        chance[nodes] *= chance[parents]
        last[nodes] = np.maximum(last[nodes], last[parents])
        payoffs[nodes] += payoffs[parents]
    is_leaf = tree["setAt"] < 0
    return chance[is_leaf], last[is_leaf], payoffs[is_leaf]


def constraints(tree, player):
    """The player's sequences, as their last actions, and the E of a realization plan's Ex = (1, 0, …, 0)."""
    first, cells = tree["firstAction"], [(0, 0, 1)]
    for row, h in enumerate(tree["setsOf"][player], 1):
        cells += [(row, tree["actionBefore"][h], -1), *((row, a, 1) for a in range(first[h], first[h + 1]))]
    rows, actions, values = zip(*cells)
    sequences, columns = np.unique(actions, return_inverse=True)
    return sequences, sp.csr_matrix((values, (rows, columns)), dtype=float)


def behavior(tree, weights):
    mixes = [[weights[tree["firstAction"][h]:tree["firstAction"][h + 1]] for h in sets] for sets in tree["setsOf"]]
    return [[(mix / mix.sum()).tolist() if mix.any() else [1 / len(mix)] * len(mix) for mix in own] for own in mixes]


def solve(problem, method):
    """Maximises v[0] with Fᵀv ≤ Aᵀx and Ex = e. The multipliers are the second player's plan."""
    if problem["kind"] != "extensive" or problem["nodes"]["playerCount"] != 2:
        return {"status": "declined"}
    tree = problem["nodes"]
    chance, last, payoffs = leaves(tree)
    if np.ptp(payoffs.sum(axis=1)) > 0:
        return {"status": "declined"}
    (xs, e), (ys, f) = constraints(tree, 0), constraints(tree, 1)
    cells = np.searchsorted(xs, last[:, 0]), np.searchsorted(ys, last[:, 1])
    a = sp.csr_matrix((chance * payoffs[:, 0], cells), (len(xs), len(ys)))
    m, n = len(xs), f.shape[0]
    program = (-np.eye(1, m + n, m)[0], sp.hstack([-a.T, f.T]), np.zeros(len(ys)),
               sp.hstack([e, sp.csr_matrix((e.shape[0], n))]), np.eye(1, e.shape[0])[0],
               [(0, None)] * m + [(None, None)] * n)
    print("ready", flush=True)
    start = time.perf_counter()
    found = linprog(*program, method=method)
    report = {"seconds": time.perf_counter() - start, "steps": int(found.nit)}
    if not found.success:
        return {**report, "status": "stalled"}
    weights = np.zeros(len(tree["actor"]))
    weights[xs], weights[ys] = found.x[:m], -found.ineqlin.marginals
    return {**report, "status": "solved", "solution": {"behavior": behavior(tree, np.maximum(weights, 0))}}


print(json.dumps(solve(read_problem(sys.argv[2]), sys.argv[1])))
