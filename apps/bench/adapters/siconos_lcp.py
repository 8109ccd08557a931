"""Times one of Siconos's solvers on an LCP, which may have free variables.

    siconos_lcp.py METHOD FILE
"""
import json
import os
import sys
import tempfile
import time

import numpy as np
import scipy.sparse as sp
import siconos.numerics as sn

from arrays import read_problem

# Each method's solver for a plain LCP, and for a mixed one.
SOLVERS = {
    "lemke": (sn.SICONOS_LCP_LEMKE, sn.SICONOS_MLCP_LCP_LEMKE),
    "newton": (sn.SICONOS_LCP_NEWTON_FB_FBLSA, sn.SICONOS_MLCP_FB),
    "gauss-seidel": (sn.SICONOS_LCP_RPGS, sn.SICONOS_MLCP_RPGS),
    "enumeration": (sn.SICONOS_LCP_ENUM, sn.SICONOS_MLCP_ENUM),
}
# The defaults stop short of what the verifier asks.
TOLERANCE = 1e-10
MOST_ITERATIONS = 100_000


def mixed_problem(m, q, k):
    """Some solvers read the matrix whole, and some by its blocks. Only Siconos's file reader fills in both."""
    n, problem = len(q), sn.MLCP()
    parts = m[:k, :k], m[k:, k:], m[:k, k:], m[k:, :k], q
    with tempfile.NamedTemporaryFile("w") as file:
        print(k, n - k, n, *(entry for part in parts for entry in part.ravel().tolist()), file=file, flush=True)
        sn.mixedLinearComplementarity_newFromFileOld(problem, file.name)
    return problem


def measure(method, m, q, free):
    # A mixed problem lists its free variables first.
    order, equalities = np.argsort(~free, kind="stable"), int(free.sum())
    m, q = np.asfortranarray(m[np.ix_(order, order)]), q[order]
    z, w = np.zeros(len(q)), np.zeros(len(q))
    options = sn.SolverOptions(SOLVERS[method][equalities > 0])
    options.dparam[sn.SICONOS_DPARAM_TOL] = TOLERANCE
    options.iparam[sn.SICONOS_IPARAM_MAX_ITER] = MOST_ITERATIONS
    problem = mixed_problem(m, q, equalities) if equalities else sn.LCP(m, q)

    start = time.perf_counter()
    if equalities:
        sn.mlcp_driver_init(problem, options)
        failure = sn.mlcp_driver(problem, z, w, options)
    else:
        failure = sn.linearComplementarity_driver(problem, z, w, options)
    report = {"seconds": time.perf_counter() - start, "status": "stalled" if failure else "solved"}
    if not np.isfinite(z).all():
        return {**report, "status": "stalled"}
    return {**report, "solution": {"z": z[np.argsort(order)].tolist()}}


def report_on(method, problem):
    if problem["kind"] != "lcp" or "upper" in problem:
        return {"status": "declined"}
    m, q = problem["M"], problem["q"]
    lower = problem.get("lower", np.zeros(len(q)))
    free = np.isinf(lower)
    if lower[~free].any():
        return {"status": "declined"}
    m = m.toarray() if sp.issparse(m) else m
    print("ready", file=output, flush=True)
    return measure(method, m, q, free)


# Siconos writes its own notes to standard output.
output = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
print(json.dumps(report_on(sys.argv[1], read_problem(sys.argv[2]))), file=output, flush=True)
