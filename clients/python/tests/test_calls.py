import copy
import pickle
from decimal import Decimal
from fractions import Fraction as F

import numpy as np
import pytest
from scipy import sparse
from support import A, B, regret

import equipath


def strided(matrix):
    return np.repeat(np.array(matrix, float), 3, axis=1)[::-1].copy()[::-1, ::3]


def with_repeats(matrix):
    """Compressed rows that are unsorted, and give every cell twice."""
    halves = np.array(matrix)[:, [1, 0, 1, 0]].ravel() / 2
    return sparse.csr_matrix((halves, [1, 0] * 4, [0, 4, 8]))


class Frame:
    def __init__(self, matrix):
        self.matrix = matrix

    def __array__(self, dtype=None, copy=None):
        return np.array(self.matrix)


FORMS = {
    "lists": list,
    "tuples": lambda matrix: tuple(map(tuple, matrix)),
    "rows": lambda matrix: list(np.array(matrix)),
    "scalars": lambda matrix: [list(row) for row in np.array(matrix, np.float32)],
    "fortran": lambda matrix: np.asfortranarray(matrix, float),
    "strided": strided,
    "repeats": with_repeats,
    "frame": Frame,
    "unmasked": np.ma.array,
    "fractions": lambda matrix: np.array(matrix) * F(1, 7),
    "decimals": lambda matrix: [[Decimal(entry) / 10 for entry in row] for row in matrix],
    "text": lambda matrix: np.array([[f"{entry}/7" for entry in row] for row in matrix]),
    **{
        dtype: lambda matrix, dtype=dtype: np.array(matrix, dtype)
        for dtype in ["f2", "f4", ">f8", "g", "i1", "i4", ">i4", "i8", "u8"]
    },
    **{name: getattr(sparse, f"{name}_matrix") for name in ["csr", "csc", "coo", "dok", "lil", "dia", "bsr"]},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_matrix_is_the_same_game(form):
    solution = equipath.solve_game(FORMS[form](A), FORMS[form](B)).solution
    assert solution.row.dtype == float
    assert solution.row == pytest.approx([1 / 3, 2 / 3])
    assert solution.column == pytest.approx([1 / 4, 3 / 4])


@pytest.mark.parametrize("form", [np.array, list, sparse.csr_matrix])
def test_truth_values_are_zero_and_one(form):
    assert equipath.solve_game(form([[True, False], [False, True]])).solution.row_payoff == pytest.approx(0.5)


def test_the_input_is_left_as_it_was():
    matrix = with_repeats(A)
    equipath.solve_game(matrix)
    assert list(matrix.indices) == [1, 0] * 4


@pytest.mark.parametrize("form", [np.array, np.asfortranarray, np.ndarray.tolist])
def test_large_games_in_turn_do_not_mix(form):
    for seed, shape in enumerate([(150, 120), (140, 110), (155, 125)]):
        A = np.random.default_rng(seed).random(shape)
        assert regret(A, -A, equipath.solve_game(form(A), form(-A)).solution) < 1e-9


def test_exact_answers_are_fractions():
    solution = equipath.solve_game([[F(1, 3), 0], [0, 0.1]], exact=True).solution
    assert list(solution.row) == [F(3, 13), F(10, 13)]
    assert solution.row_payoff == solution.rowPayoff == F(1, 13)
    assert {type(value) for value in [*solution.row, *solution.column, solution.column_payoff]} == {F}


@pytest.mark.parametrize("form", [list, np.array, sparse.csr_matrix])
def test_large_integers_lose_no_digit(form):
    n, large = 40, 2**62 + 1
    M = form((np.eye(n, dtype=np.int64) * large).tolist())
    assert list(equipath.solve_lcp(M, [-1] * n, exact=True).solution.z) == [F(1, large)] * n


def test_fractions_may_be_longer_than_python_prints():
    tiny = F(10**1500 + 1, 10**1500)
    problem = {"kind": "lcp", "M": [[1, 0, 0], [-tiny, 1, 0], [0, -tiny, 1]], "q": [-tiny, 0, 0]}
    assert equipath.solve(problem, exact=True).solution.z[2] == tiny**3


def test_a_sparse_lcp_with_bounds():
    n = 3000
    M = sparse.diags([-1, 4, -1], [-1, 0, 1], (n, n), dtype=float)
    q = np.random.default_rng(1).normal(size=n)
    lower, upper = np.where(q > 1, -np.inf, 0), [None, 0.1] * (n // 2)
    z = equipath.solve_lcp(M, q, lower, upper).solution.z
    assert z == pytest.approx(np.clip(z - (M @ z + q), lower, [np.inf, 0.1] * (n // 2)), abs=1e-8)
    z[0] = 1


@pytest.mark.parametrize("form", [np.array, sparse.csr_matrix, lambda column: np.array(column) * F(1)])
def test_a_column_is_a_vector_and_one_number_bounds_every_entry(form):
    z = equipath.solve_lcp(np.eye(3), form([[-2], [0], [3]]), -np.inf, F(1, 2)).solution.z
    assert z == pytest.approx([0.5, 0, -3])


def test_options_may_be_spelt_as_in_python():
    result = equipath.solve_game(A, B, solver="homotopy", options={"max_steps": 77, "backend": "ml-matrix"})
    assert (result.status, result.options["maxSteps"]) == ("solved", 77)


def deviations(payoffs, profile):
    """What each of three players would get from each of their strategies."""
    x, y, z = profile
    return [payoffs[0] @ z @ y, x @ (payoffs[1] @ z), y @ np.tensordot(x, payoffs[2], 1)]


@pytest.mark.parametrize("form", [np.array, np.asfortranarray, np.ndarray.tolist])
def test_a_game_of_three_players(form):
    payoffs = np.random.default_rng(1).random((3, 3, 4, 40))
    payoffs -= payoffs.mean(axis=0)
    stacked = {"kind": "strategic", "payoffs": form(payoffs)}
    for result in (equipath.solve_game(*map(form, payoffs)), equipath.solve(stacked)):
        best = [values.max() for values in deviations(payoffs, result.solution.profile)]
        assert result.solution.payoffs == pytest.approx(best, abs=1e-9)
        assert equipath.verify(stacked, result)


@pytest.mark.parametrize("exact", [False, True])
def test_a_tree(exact):
    # The second player does not see the first move, so it is the game of A and B.
    leaves = np.stack([A, B], axis=-1)
    replies = [{"player": 1, "set": 1, "set_name": "blind", "children": row} for row in leaves]
    tree = {"kind": "extensive", "root": {"player": np.int64(0), "chance": None, "children": replies}}
    result = equipath.solve(tree, exact=exact)
    [[row], [column]] = result.solution.behavior
    assert [*row, *column] == pytest.approx([1 / 3, 2 / 3, 1 / 4, 3 / 4])
    assert isinstance(row[0], F if exact else float)
    assert result.names.information_sets[1] == ["blind"]
    assert equipath.verify(tree, result)


def test_a_player_who_never_moves_has_no_sets():
    tree = {"kind": "extensive", "root": {"player": 1, "children": np.eye(2)}}
    result = equipath.solve(tree)
    idle, [mix] = result.solution.behavior
    assert (idle, list(mix)) == ([], [0, 1])
    assert equipath.verify(tree, result)


def test_lists_of_equilibria_for_trees_and_many_players():
    entry = {"player": 0, "children": [[1, 1], {"player": 1, "children": [[0, 0], [2, 1]]}]}
    tree = {"kind": "extensive", "root": entry}
    listed = equipath.enumerate(tree)
    assert {type(item) for item in listed.equilibria} == {equipath.StrategicSolution}
    assert sorted(item.profile[1][0] for item in listed.equilibria) == [0, F(1, 2), 1]
    assert equipath.verify(tree, listed) and not listed.pure_only

    unanimous = np.zeros((2, 2, 2))
    unanimous[0, 0, 0], unanimous[1, 1, 1] = 1, 2
    listed = equipath.enumerate(equipath.game(unanimous, unanimous, unanimous))
    assert listed.pure_only
    assert sorted(item.payoffs[0] for item in listed.equilibria) == [1, 2]


def test_a_deep_tree_is_listed_and_not_nested():
    def nested(depth):
        return {"player": 0, "children": [[0], nested(depth - 1)]} if depth else [7]

    assert equipath.solve({"kind": "extensive", "root": nested(30)}).solution.payoffs == [7]
    with pytest.raises(ValueError, match="^problem: is nested past the limit"):
        equipath.solve({"kind": "extensive", "root": nested(31)})
    nodes = [{"player": 0, "actions": ["stop", "go"]}, [0]] * 100 + [[7]]
    assert equipath.solve({"kind": "extensive", "nodes": nodes}).solution.payoffs == [7]


def test_quantal_responses_are_logit_replies():
    payoffs = np.random.default_rng(1).random((3, 2, 3, 4))
    game = equipath.game(*payoffs)
    branch = equipath.qre(game, np.array([0, 0.5, 4]))
    assert [point.lambda_ for point in branch.points] == [0, 0.5, 4]
    for point in branch.points:
        for mix, values in zip(point.profile, deviations(payoffs, point.profile)):
            weights = np.exp(point.lambda_ * values)
            assert mix == pytest.approx(weights / weights.sum())
    assert equipath.verify(game, branch.limit)
    assert equipath.qre(equipath.game(A, B)).limit.profile[1] == pytest.approx([1 / 4, 3 / 4])
    assert equipath.qre(game, time_limit=0).points == []


def test_no_answer_is_a_status():
    problem = {"kind": "lcp", "M": [[-1]], "q": [-1]}
    result = equipath.solve(problem)
    assert (result.status, result.solution) == ("infeasible", None)
    assert result.certificate[0] > 0
    assert equipath.verify(problem, result)
    assert equipath.solve_game(A, B, time_limit=0).status == "time-limit"
    assert equipath.solve_game(A, B, time_limit=np.inf, seed=np.int64(2), exact=np.True_).seed == 2


@pytest.mark.parametrize("form", [np.array, sparse.csr_matrix])
def test_a_fisher_market(form):
    needs = np.array([[1, 0, 1], [0, 2, 0], [1, 1, 0]])
    problem = {"kind": "fisher", "coefficients": form(needs), "budgets": [1, 3, 0], "supply": [1, 1, 5]}
    result = equipath.solve_market(form(needs), [1, 3, 0], [1, 1, 5])
    solution = result.solution
    assert solution.money_prices == pytest.approx([1, 3, 0], abs=1e-8)
    assert solution.prices[solution.free_goods] == pytest.approx([0])
    assert sparse.issparse(solution.allocation) == (form is not np.array)
    allocation = sparse.csr_matrix(solution.allocation).toarray()
    assert allocation == pytest.approx(np.array([[1, 0, 1], [0, 1, 0], [0, 0, 0]]), abs=1e-8)
    assert equipath.verify(problem, result)
    solution.allocation = solution.allocation * 2
    assert "allocation" in equipath.verify(problem, result).message


def test_economies():
    swap = [[0, 1], [1, 0]]
    assert list(equipath.solve_market(swap, exact=True).solution.prices) == [F(1, 2)] * 2
    solution = equipath.solve_market(swap, endowments=[[1, 0], [0, 3]]).solution
    assert solution.prices == pytest.approx([3 / 4, 1 / 4])
    assert solution.classification == "equilibrium"


def test_names_stay_text():
    names = ["1/2", "é\n\ud800"]
    result = equipath.solve({**equipath.game(A, B), "row_strategies": np.array(names)}, exact=True)
    assert result.names.row_strategies == names


def test_a_start_is_used():
    rng = np.random.default_rng(1)
    root = rng.normal(size=(200, 200))
    M, q = root @ root.T + np.eye(200), rng.normal(size=200)
    cold = equipath.solve_lcp(M, q)
    for start in (cold, cold.solution, {"z": cold.solution.z}):
        assert equipath.solve_lcp(M, q, start=start).stats.iterations < cold.stats.iterations


def test_enumerate_and_verify():
    game = equipath.game(np.diag([2, 1]), np.diag([1, 3]))
    listed = equipath.enumerate(game, best="welfare")
    assert sorted(item.row[0] for item in listed.equilibria) == [0, F(3, 4), 1]
    assert listed.equilibria[listed.best.index].column_payoff == 3
    assert sorted(index for indices in listed.components for index in indices) == [0, 1, 2]
    assert equipath.verify(game, listed)
    assert equipath.verify(game, listed.best)
    assert "exact" in equipath.verify(game, equipath.solve(game, exact=True)).message
    assert not equipath.verify(game, {"row": np.array([1, 0]), "column": [0, 1]})


def test_results_can_be_pickled_and_copied():
    result = equipath.solve_game(A, B, exact=True)
    for twin in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert repr(twin) == repr(result)
    with pytest.raises(AttributeError, match="only row, column"):
        result.solution.prices


@pytest.mark.parametrize("layout", ["coo", "csr", "csc"])
def test_a_boolean_given_twice_in_a_sparse_matrix_is_one(layout):
    data = np.ones(3, bool)
    cells = ([0, 0, 1], [0, 0, 1])
    M = getattr(sparse, f"{layout}_matrix")((data, cells) if layout == "coo" else (data, cells[0], [0, 2, 3]))
    assert M.nnz == 3
    assert equipath.solve_lcp(M, [-1, -1]).solution.z.tolist() == [1, 1]


def holding_itself():
    rows = []
    rows.append(rows)
    return rows


@pytest.mark.parametrize(
    "matrix, message",
    [
        (np.array([[1, 2], [np.nan, 4]], order="F"), "rowPayoffs, row 2, column 1: NaN"),
        ([[1, float("inf")]], "rowPayoffs, row 1, column 2: Infinity"),
        ([[0.5] * 99 + [float("nan")]], "rowPayoffs, row 1, column 100: NaN"),
        ([[1, Decimal("nan")]], "row 1, column 2: NaN"),
        ([[1, 10**400]], "row 1, column 2: .* out of range"),
        ([[1, None]], "row 1, column 2: null"),
        (np.ma.masked_equal([[1, 2]], 2), "row 1, column 2: null"),
        ([[1, "two"]], 'row 1, column 2: "two"'),
        ([[1, 2], [3]], "rowPayoffs, row 2: has length 1"),
        ([[1, 2], [3, 4j]], "rowPayoffs, row 2, entry 2: must be a real number, .* not complex"),
        (np.eye(2) * 1j, "rowPayoffs: must hold real numbers, not complex128"),
        (sparse.eye(2) * 1j, "rowPayoffs: must hold real numbers"),
        (sparse.csr_matrix([[0, np.nan]]), "rowPayoffs, .*NaN"),
        (np.ones(2), "rowPayoffs, row 1: must be a list"),
        (np.ones((2, 2, 2)), "rowPayoffs: has 3 axes"),
        ([np.eye(2), np.eye(2)], "rowPayoffs: has 3 axes, not 2: give each player's array as an argument"),
        ((A, B), "rowPayoffs: has 3 axes"),
        (np.ones((0, 2)), "rowPayoffs: has no rows"),
        (np.ones((2, 0)), "rowPayoffs: has no columns"),
        (np.array(3), "rowPayoffs: must be a list of rows"),
        (None, "rowPayoffs: is missing"),
        ({1, 2}, "rowPayoffs: must be .* not set"),
        (holding_itself(), "rowPayoffs: is nested too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_matrix_is_a_value_error_that_names_the_place(matrix, message):
    with pytest.raises(ValueError, match=message):
        equipath.solve_game(matrix)


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: equipath.solve_game(A, [[1]]), "columnPayoffs: is 1 × 1"),
        (lambda: equipath.solve_game(A, time_limt=1), 'settings: "time_limt" is unknown: .*time_limit'),
        (lambda: equipath.solve_game(A, time_limit=-1), "^time_limit: must be"),
        (lambda: equipath.solve_game(A, time_limit=1, timeLimit=2), "is given twice"),
        (lambda: equipath.solve_game(A, solver="simplex"), "solver"),
        (lambda: equipath.solve_game(A, options={"homotopy.predictor": "x"}), "predictor"),
        (lambda: equipath.solve_lcp(np.eye(4), np.ones((2, 2))), "q: must be a vector"),
        (lambda: equipath.solve_market(A, budgets=[1, 1]), "supply: is missing"),
        (lambda: equipath.solve(A), "problem: must be a dict"),
        (lambda: equipath.solve_game(*np.ones((2, 2, 2, 2)), np.ones((2, 2))), "payoffs, player 3"),
        (lambda: equipath.qre(equipath.game(A), -1), "lambda_: must be at least 0"),
        (lambda: equipath.solve({}), "kind: is missing"),
    ],
)
def test_other_bad_input(call, message):
    with pytest.raises(equipath.InputError, match=message) as caught:
        call()
    twin = pickle.loads(pickle.dumps(caught.value))
    assert f"{twin.place}: {twin.reason}" == str(caught.value)
