import io
import json
import pickle
import subprocess
import warnings
from fractions import Fraction as F

import numpy as np
import pytest
import scipy.io
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from support import A, B, CLIENT

import equipath
from _equipath_command import engine_command

ROOT = CLIENT.parents[1]
FILES = [
    path
    for folder in ("examples", "test/cases/files", "test/release/stored/33da698/converted")
    for path in sorted((ROOT / folder).glob("*.*"))
]


@pytest.fixture(autouse=True)
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name, text: (tmp_path / name).write_text(text, "utf-8") and name


def in_fractions(value):
    """A problem as JSON has it, whichever way its numbers are held."""
    if sparse.issparse(value):
        cells = value.tocoo()
        entries = list(zip(cells.row.tolist(), cells.col.tolist(), cells.data.tolist()))
        value = {"rows": value.shape[0], "columns": value.shape[1], "entries": entries}
    if isinstance(value, dict):
        return {name: in_fractions(item) for name, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [in_fractions(item) for item in value]
    try:
        return F(str(value))
    except ValueError:
        return None if value in (np.inf, -np.inf) else value


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_file_is_read_as_the_command_reads_it(path):
    command = subprocess.run(engine_command("convert", path, "--to", "json"), capture_output=True, text=True)
    if command.returncode != 0:
        with pytest.raises(equipath.InputError) as caught:
            equipath.read(path)
        assert command.stderr.startswith(f"error: {caught.value.place}: ")
        assert " --" not in str(caught.value)
        return
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        problem = equipath.read(path)
    assert in_fractions(problem) == in_fractions(json.loads(command.stdout))
    assert [str(warning.message) for warning in warned] == problem.notes
    assert len(problem.notes) == command.stderr.count("note: ")
    assert " --" not in " ".join(problem.notes)
    assert equipath.verify(problem, equipath.solve(problem))


def test_several_files_and_the_options_of_the_command(write):
    np.save("a.npy", np.transpose(A))
    write("b.csv", "0;1,0\n2,0;0\n")
    with pytest.warns(equipath.ReadingWarning, match="b.csv: read commas as decimal marks"):
        game = equipath.read("a.npy", "b.csv", as_="game", transpose=True, decimal="comma")
    assert_array_equal([game["rowPayoffs"], game["columnPayoffs"]], [A, B])
    twin = pickle.loads(pickle.dumps(game))
    assert (twin.format, twin.notes, twin["kind"]) == ("npy", game.notes, "bimatrix")
    assert "2 × 2" in twin.summary


@pytest.mark.filterwarnings("ignore::equipath.ReadingWarning")
def test_a_vector_has_a_keyword_and_a_sparse_matrix_stays_sparse(write, monkeypatch):
    scipy.io.mmwrite("needs.mtx", sparse.coo_matrix([[1.0, 0], [0, 2]]))
    files = {"supply": write("s.csv", "6\n8\n"), "budgets": write("b.csv", "1\n1\n")}
    market = equipath.read("needs.mtx", as_="fisher", **files)
    assert sparse.issparse(market["coefficients"])
    assert_allclose(equipath.solve(market).solution.utilities, [6, 4])
    monkeypatch.setattr("equipath._read.find_spec", lambda name: None)
    market = equipath.read("needs.mtx", as_="fisher", **files)
    assert market["coefficients"]["entries"] == [(0, 0, 1), (1, 1, 2)]
    assert_allclose(equipath.solve(market).solution.utilities, [6, 4])


def test_no_digit_is_lost_and_names_stay_text():
    text = ",1/2,x\n1/3,1/3,0\ny,0,0.10000000000000000001\n"
    for file in (io.StringIO(text), io.BytesIO(text.encode())):
        game = equipath.read(file, as_="zero-sum", names="both")
        assert game["rowStrategies"] == ["1/3", "y"]
        a, d = F(1, 3), F("0.10000000000000000001")
        assert game["rowPayoffs"].tolist() == [[a, 0], [0, d]]
        assert equipath.solve(game, exact=True).solution.row_payoff == a * d / (a + d)


def test_large_files_one_after_another_keep_their_own_numbers():
    matrices = np.random.default_rng(1).random((3, 300, 300))
    for k, matrix in enumerate(matrices):
        np.save(f"{k}.npy", matrix)
    assert_array_equal([equipath.read(f"{k}.npy", as_="zero-sum")["rowPayoffs"] for k in range(3)], matrices)


def test_advice_is_in_keywords_and_following_it_reads_the_file(write):
    write("as --as.csv", "3,0\n0,1\n")
    with pytest.raises(equipath.InputError, match='^as --as.csv: .*as_="zero-sum"') as caught:
        equipath.read("as --as.csv")
    [remedy] = [each for each in pickle.loads(pickle.dumps(caught.value)).remedies if not each.with_]
    assert remedy.setting == "as_" and "zero-sum" in remedy.values
    assert_array_equal(equipath.read("as --as.csv", **{remedy.setting: "zero-sum"})["rowPayoffs"], A)
    with pytest.raises(equipath.InputError, match="leave out transpose=True") as caught:
        equipath.read(ROOT / "examples" / "game.json", transpose=True)
    assert [(each.setting, each.leave_out) for each in caught.value.remedies] == [("transpose", True)]


@pytest.mark.parametrize(
    "call, error, message",
    [
        (lambda: equipath.read("absent.csv"), FileNotFoundError, "absent.csv"),
        (lambda: equipath.read(3), equipath.InputError, "^path: must be a path or an open file, not int"),
        (lambda: equipath.read(io.BytesIO()), equipath.InputError, "^the file: "),
        (lambda: equipath.read(FILES[0], supply=[1]), equipath.InputError, "^supply: must be a path"),
        (lambda: equipath.read(FILES[0], kind="lcp"), equipath.InputError, '"kind" is unknown: use as_, '),
        (lambda: equipath.read(FILES[0], as_="gam"), equipath.InputError, "^option as_: .*zero-sum"),
    ],
)
def test_bad_input(call, error, message):
    with pytest.raises(error, match=message):
        call()
