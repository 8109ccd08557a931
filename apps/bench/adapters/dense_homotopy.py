"""The paper's homotopy with a dense LAPACK factorization at every step. usage: dense_homotopy.py FILE

It takes a pairing economy or a game in generic position, since it has no perturbation.
"""
import json
import sys
import time

import numpy as np
from arrays import read_problem
from scipy.linalg import lu_factor, lu_solve


def coefficients(problem):
    if problem["kind"] == "leontief":
        return problem["coefficients"]
    row, column = problem["rowPayoffs"], problem["columnPayoffs"]
    row, column = ((x - x.min()) / np.ptp(x) + 0.01 for x in (row, column))
    m, k = row.shape
    return np.block([[np.zeros((m, m)), column], [row.T, np.zeros((k, k))]])


class Point:
    """z = (log p, -log(1 - t)); u and y follow from it."""

    def __init__(self, A, z):
        self.A, self.p, self.mu = A, np.exp(z[:-1]), np.exp(-z[-1])
        self.cost = A @ self.p
        self.unit_demand = (self.p / self.cost) @ A
        self.u, self.y = (1 - self.mu) * self.p / self.cost, self.mu / self.p
        self.residual = ((1 - self.mu) * self.unit_demand + self.y - 1) / self.y

    def factor(self, border):
        """LU of the bordered Jacobian, and the sign of its determinant."""
        A, n = self.A, len(self.A)
        weighted = A * np.sqrt(self.u / self.cost)[:, None]
        J = np.empty((n + 1, n + 1))
        J[:n, :n] = (A.T * self.u - (weighted.T @ weighted) * self.p) / self.y[:, None] - np.eye(n)
        J[:n, n] = self.mu * self.unit_demand / self.y - 1
        J[n] = border
        lu = lu_factor(J, check_finite=False)
        return lu, np.prod(np.sign(np.diag(lu[0]))) * (-1) ** np.count_nonzero(lu[1] != np.arange(n + 1))


def exact_utilities(point):
    A = point.A
    B = np.flatnonzero(point.u > point.y)
    try:
        u = np.linalg.solve(A[np.ix_(B, B)].T, np.ones(len(B)))
    except np.linalg.LinAlgError:
        return None
    if not (len(B) and u.min() > 0 and (u @ A[B]).max() <= 1 + 1e-10):
        return None
    utilities = np.zeros(len(A))
    utilities[B] = u
    return utilities


def solution(problem, A, u):
    if problem["kind"] == "bimatrix":
        row, column = np.split(u, [len(problem["rowPayoffs"])])
        return {"row": (row / row.sum()).tolist(), "column": (column / column.sum()).tolist()}
    # Theorem 1: the prices are the stationary vector of the support's spending.
    B = np.flatnonzero(u)
    balance = u[B, None] * A[np.ix_(B, B)] - np.eye(len(B))
    balance[-1] = 1
    prices = np.zeros(len(A))
    prices[B] = np.linalg.solve(balance, np.eye(len(B))[-1])
    return {"prices": prices.tolist(), "utilities": u.tolist()}


def predict(previous, z, tangent, h):
    if previous is None:
        return z + h * tangent
    z0, tangent0 = previous
    d = np.linalg.norm(z - z0)
    s = 1 + h / d
    return ((2 * s**3 - 3 * s**2 + 1) * z0 + (s**3 - 2 * s**2 + s) * d * tangent0
            + (3 * s**2 - 2 * s**3) * z + (s**3 - s**2) * d * tangent)


def correct(A, z, lu, radius):
    """Chord Newton. Returns the corrected point and the first correction's size, or None."""
    sizes = []
    for _ in range(12):
        dz = lu_solve(lu, np.append(-Point(A, z).residual, 0), check_finite=False)
        size = np.abs(dz).max()
        if not size < radius or (sizes and size > 0.6 * sizes[-1]):
            return None
        z = z + dz
        sizes.append(size)
        if size < 1e-6:
            return z, sizes[0]
    return None


def refine_tangent(A, z, tangent, lu):
    for _ in range(2):
        slope = (Point(A, z + 1e-5 * tangent).residual - Point(A, z - 1e-5 * tangent).residual) / 2e-5
        tangent = tangent - lu_solve(lu, np.append(slope, 0), check_finite=False)
        tangent /= np.linalg.norm(tangent)
    return tangent


def track(A, max_angle=0.6, radius=0.5):
    n = len(A)
    z, last = np.zeros(n + 1), np.eye(1, n + 1, n)[0]
    lu, orientation = Point(A, z).factor(last)
    tangent = lu_solve(lu, last)
    tangent /= np.linalg.norm(tangent)
    h, previous, steps, turns = 0.3, None, 0, 0
    while h > 1e-9 and z[-1] < 22:
        guess = predict(previous, z, tangent, h)
        lu, sign = Point(A, guess).factor(tangent)
        ahead = lu_solve(lu, last, check_finite=False)
        ahead /= np.linalg.norm(ahead)
        corrected = sign == orientation and ahead @ tangent > np.cos(max_angle) and correct(A, guess, lu, radius)
        if not corrected:
            h /= 2
            continue
        previous = z, tangent
        z, error = corrected
        tangent = refine_tangent(A, z, ahead, lu)
        steps += 1
        turns += int(tangent[-1] * previous[1][-1] < 0)
        angle = np.arccos(min(1, tangent @ previous[1]))
        h *= np.clip(min(0.7 * max_angle / max(angle, 1e-9), (0.25 * radius / max(error, 1e-9)) ** (1 / 3)), 0.5, 2)
        utilities = exact_utilities(Point(A, z))
        if utilities is not None:
            return utilities, {"steps": steps, "turns": turns}
    return None, {"steps": steps, "turns": turns}


np.seterr(all="ignore")
problem = read_problem(sys.argv[1])
print("ready", flush=True)
start = time.perf_counter()
matrix = coefficients(problem)
found, counts = track(matrix)
report = {"status": "stalled"} if found is None else {"status": "solved", "solution": solution(problem, matrix, found)}
print(json.dumps({**report, **counts, "seconds": time.perf_counter() - start}))
