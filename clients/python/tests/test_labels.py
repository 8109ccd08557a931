import itertools
import pickle

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from support import A, B

import equipath

ROWS, COLUMNS = ["up", "down"], ["left", "right"]
ROW, COLUMN = pd.DataFrame(A, ROWS, COLUMNS), pd.DataFrame(B, ROWS, COLUMNS)
ABC = ["a", "b", "c"]
#: Positive definite, so z = (1, 2, 0) is the only solution.
M = pd.DataFrame([[4, 1, 0], [-1, 3, 1], [1, 0, 5]], ABC, ABC)
Q = pd.Series([-6, -5, 2], ABC)
NEEDS = pd.DataFrame([[2, 1, 0], [1, 1, 1], [0, 1, 3]], ["Ann", "Bob", "Cy"], ["cpu", "ram", "disk"])
BUDGETS, SUPPLY = pd.Series([3, 1, 2], NEEDS.index), pd.Series([4, 2, 9], NEEDS.columns)
ORDERS = [list(order) for order in itertools.permutations(range(3))]


def backwards(table):
    return table.iloc[::-1, ::-1] if table.ndim == 2 else table.iloc[::-1]


@pytest.mark.parametrize(
    "other",
    [COLUMN, COLUMN.iloc[::-1], COLUMN.iloc[:, ::-1], backwards(COLUMN), [COLUMN.loc[r][::-1] for r in ROWS]],
)
def test_a_game_is_matched_by_label_in_every_call(other):
    result = equipath.solve_game(ROW, other)
    assert_allclose([result.solution.row, result.solution.column], [[1 / 3, 2 / 3], [1 / 4, 3 / 4]])
    assert (result.labels.row, result.labels.column) == (ROWS, COLUMNS)
    game = equipath.game(ROW, other)
    assert equipath.verify(game, {"row": ["1/3", "2/3"], "column": [0.25, 0.75]})
    assert_allclose(equipath.enumerate(game).equilibria[0].column.astype(float), [1 / 4, 3 / 4])
    assert_allclose(equipath.qre(game).limit.profile, [[1 / 3, 2 / 3], [1 / 4, 3 / 4]])
    strategic = equipath.solve({"kind": "strategic", "payoffs": [ROW, other]})
    assert_allclose(strategic.solution.profile, [[1 / 3, 2 / 3], [1 / 4, 3 / 4]])


def test_a_symmetric_game_pairs_each_row_with_the_column_of_its_label():
    table = pd.DataFrame([[0, 1, -2], [-1, 0, 3], [2, -3, 0]], ABC, ABC)
    solution = equipath.solve_game(table[["c", "a", "b"]], symmetric=True).solution
    assert_allclose([solution.row, solution.column], [[1 / 2, 1 / 3, 1 / 6]] * 2)


@pytest.mark.parametrize("order", ORDERS)
def test_an_lcp_is_in_the_order_of_its_rows(order):
    q = Q.iloc[order]
    for vector in (q, q.to_frame(), q.to_frame().T):
        assert_allclose(equipath.solve_lcp(M, vector).solution.z, [1, 2, 0])
        assert_allclose(equipath.solve({"kind": "lcp", "M": M, "q": vector}).solution.z, [1, 2, 0])
    result = equipath.solve_lcp(M.iloc[order], Q)
    assert dict(zip(result.labels.z, result.solution.z)) == pytest.approx({"a": 1, "b": 2, "c": 0})
    lower, upper = pd.Series([0, 0, 1], ABC).iloc[order], pd.Series([0.5, np.inf, 9], ABC).iloc[order]
    assert_allclose(equipath.solve_lcp(M.iloc[:, order], q, lower, upper).solution.z, [0.5, 1.5, 1])
    assert_allclose(equipath.solve_lcp(M.to_numpy(), Q, lower, upper).solution.z, [0.5, 1.5, 1])


def test_rows_and_columns_with_names_of_their_own_are_paired_by_position():
    named = M.set_axis(["x", "y", "z"], axis=1)
    upper = pd.Series({"z": 9, "x": 0.5, "y": 9})
    result = equipath.solve_lcp(named, backwards(Q), upper=upper)
    assert_allclose(result.solution.z, [0.5, 5.5 / 3, 0])
    assert (result.labels.w, result.labels.z) == (ABC, ["x", "y", "z"])
    assert equipath.verify({"kind": "lcp", "M": M.values, "q": Q.values, "upper": [0.5, 9, 9]}, result)


@pytest.mark.parametrize("order", ORDERS)
def test_markets_are_matched_by_label(order):
    caps = pd.Series([0.5, np.inf, 9], NEEDS.index)
    owned = pd.DataFrame([[1, 0, 2], [3, 1, 0], [0, 2, 1]], NEEDS.index, NEEDS.columns)
    square = NEEDS.set_axis(NEEDS.index, axis=1) + 1
    for tables, shuffled in [
        (
            {"coefficients": NEEDS, "budgets": BUDGETS, "supply": SUPPLY, "caps": caps},
            {"budgets": BUDGETS.iloc[order], "supply": SUPPLY.iloc[order], "caps": backwards(caps)},
        ),
        ({"coefficients": NEEDS, "endowments": owned}, {"endowments": owned.iloc[order, order[::-1]]}),
        ({"coefficients": square}, {"coefficients": square.iloc[:, order]}),
    ]:
        expected = equipath.solve_market(**{name: table.to_numpy() for name, table in tables.items()})
        solution = equipath.solve_market(**{**tables, **shuffled}).solution
        assert_allclose(solution.prices, expected.solution.prices)
        assert_allclose(solution.utilities, expected.solution.utilities)


def test_the_names_of_a_problem_are_labels_too():
    game = {**equipath.game(A, backwards(COLUMN)), "row_strategies": ROWS, "columnStrategies": COLUMNS}
    for problem in (game, {**game, "rowPayoffs": backwards(ROW)}):
        assert_allclose(equipath.solve(problem).solution.row, [1 / 3, 2 / 3])
    renamed = equipath.solve({**equipath.game(ROW, backwards(COLUMN)), "rowStrategies": ["U", "D"]})
    assert_allclose(renamed.solution.row, [1 / 3, 2 / 3])
    with pytest.raises(equipath.InputError, match="rowStrategies: it has 'down', 'up' and lacks 'U', 'D'"):
        equipath.solve({**game, "row_strategies": ["U", "D"]})


@pytest.mark.parametrize(
    "rows, columns, index",
    [
        (range(3), range(3), range(3)),
        ([1, 2, 3], ["1", "2", "3"], [1.0, 2.0, 3.0]),
        ([np.nan, "b", "c"],) * 3,
        (pd.date_range("2020-01-01", periods=3),) * 3,
        (pd.MultiIndex.from_tuples([("EU", 1), ("EU", 2), ("US", 1)]),) * 3,
        (pd.CategoricalIndex(ABC),) * 3,
    ],
)
def test_labels_of_any_type(rows, columns, index):
    matrix = pd.DataFrame(M.values, rows, columns).iloc[:, [1, 2, 0]]
    assert_allclose(equipath.solve_lcp(matrix, backwards(pd.Series(Q.values, index))).solution.z, [1, 2, 0])


def test_what_has_no_labels_goes_by_position():
    twice = ["a", "a", "b"]
    for matrix, q in [
        (M, Q.values),
        (M, pd.Series(Q.values)),
        (pd.DataFrame(M.values), Q),
        (pd.DataFrame(M.values, index=[1, 2, 3]), list(Q)),
        (pd.DataFrame(M.values, twice, twice), pd.Series(Q.values, twice)),
    ]:
        assert_allclose(equipath.solve_lcp(matrix, q).solution.z, [1, 2, 0])
    assert equipath.solve_lcp(M.values, Q.values).labels is None


def test_a_start_is_matched_by_label():
    """It has three equilibria, and stays at the one that it starts from."""
    table = pd.DataFrame([[2, 0], [0, 1]], ROWS, COLUMNS)
    for row, column in zip(ROWS, COLUMNS):
        x, y = pd.Series(np.equal(ROWS, row) * 1, ROWS), pd.Series(np.equal(COLUMNS, column) * 1, COLUMNS)
        result = equipath.solve_game(table, table, start={"row": backwards(x), "column": backwards(y)})
        assert_allclose(result.solution.row, x)
        again = equipath.solve_game(backwards(table), table, start=pickle.loads(pickle.dumps(result)))
        assert_allclose(again.solution.row, backwards(x))
        smaller = equipath.solve_game(table.loc[[row], [column]])
        for start in (smaller, {"row": x[[row]], "column": y[[column]]}):
            assert_allclose(equipath.solve_game(table, table, start=start).solution.row, x)
    assert equipath.solve_game(M, start=result).status == "solved"


def test_an_answer_is_matched_by_label():
    answer = {"row": pd.Series({"down": "2/3", "up": "1/3"}), "column": pd.Series([0.25, 0.75], COLUMNS)}
    assert equipath.verify(equipath.game(ROW, COLUMN), answer)
    assert not equipath.verify(equipath.game(ROW, COLUMN), {**answer, "row": answer["row"].values})
    reordered = equipath.game(backwards(ROW), COLUMN)
    assert equipath.verify(reordered, equipath.solve_game(ROW, COLUMN, exact=True))
    assert equipath.verify(reordered, equipath.enumerate(equipath.game(ROW, COLUMN)))
    result = equipath.solve_market(NEEDS, BUDGETS, SUPPLY)
    assert len(result.solution.free_goods) > 0
    for order in ORDERS:
        market = {"kind": "fisher", "coefficients": NEEDS.iloc[order, order], "budgets": BUDGETS}
        assert equipath.verify({**market, "supply": SUPPLY}, result)


@pytest.mark.parametrize(
    "call, message",
    [
        (
            lambda: equipath.solve_game(ROW, COLUMN.rename({"up": "top"})),
            "^columnPayoffs, rows: its labels differ from those of rowPayoffs, rows: it has 'top' and lacks",
        ),
        (lambda: equipath.solve_game(ROW, COLUMN.T), "^columnPayoffs, rows: its labels differ"),
        (lambda: equipath.solve_lcp(M, Q.rename(str.upper)), "^q: its labels differ"),
        (lambda: equipath.solve_lcp(M, Q[:2]), "^q: .* it lacks 'c'"),
        (lambda: equipath.solve_lcp(M, Q.iloc[[0, 1, 2, 0]]), "^q: .* has 'a' more than once"),
        (lambda: equipath.solve_lcp(M.rename(columns={"a": "d"}), Q), "^M, columns: its labels differ"),
        (lambda: equipath.solve_lcp(M, Q, upper=Q.rename({"a": "d"})), "^upper: its labels differ"),
        (lambda: equipath.solve_lcp(pd.DataFrame(M.values), Q.set_axis([1, 2, 3])), "^q: its labels differ"),
        (lambda: equipath.solve_lcp(M, Q, start={"z": Q.rename({"a": "d"})}), "^start, z: its labels"),
        (lambda: equipath.solve_lcp(M, Q, options={"lemke.covering_vector": SUPPLY}), "covering_vector: its"),
        (lambda: equipath.solve_market(NEEDS, SUPPLY, BUDGETS), "^budgets: its labels differ"),
        (lambda: equipath.solve_market(NEEDS, endowments=NEEDS.T), "^endowments, rows: its labels differ"),
        (lambda: equipath.verify(equipath.game(M), equipath.solve_game(ROW)), "^answer: its labels differ"),
    ],
)
def test_labels_that_differ_are_refused(call, message):
    with pytest.raises(equipath.InputError, match=message):
        call()
