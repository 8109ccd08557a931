import json
import os
import shutil
import subprocess
import sys

from support import CLIENT


def python(*arguments, **options):
    command = [sys.executable, *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=300, **options)


def build(folder, *left_out):
    """From a copy, since setuptools writes beside the source."""
    shutil.copytree(CLIENT, folder / "source", ignore=shutil.ignore_patterns("build", ".*", *left_out))
    flags = ["--no-build-isolation", "--no-deps", "--no-index"]
    return python("-m", "pip", "wheel", *flags, "./source", cwd=folder)


def test_the_wheel_and_its_command_work_outside_the_checkout_with_only_node(tmp_path):
    built = build(tmp_path)
    assert built.returncode == 0, built.stderr
    shutil.rmtree(tmp_path / "source")
    [wheel] = tmp_path.glob("equipath-*-py3-none-any.whl")
    site, tools = tmp_path / "site", tmp_path / "bin"
    assert python("-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel).returncode == 0
    assert (site / "equipath" / "py.typed").exists()

    tools.mkdir()
    node = subprocess.check_output(["node", "-p", "process.execPath"], text=True).strip()
    (tools / "node").symlink_to(node)
    code = "import equipath as e; print(e.__file__, *e.solve_game([[3, 0], [0, 1]], exact=True).solution.row)"
    ran = python("-c", code, cwd=tmp_path, env={**os.environ, "PATH": str(tools), "PYTHONPATH": str(site)})
    assert ran.stdout == f"{site / 'equipath' / '__init__.py'} 1/4 3/4\n", ran.stderr
    assert "## bullmq" in (site / "equipath" / "engine" / "LICENSES.md").read_text("utf-8")

    def command(*arguments, path=f"{site / 'bin'}{os.pathsep}{tools}", **variables):
        environment = {**os.environ, "PATH": path, "PYTHONPATH": str(site), **variables}
        options = {"capture_output": True, "text": True, "timeout": 300, "input": "3,0\n0,1\n"}
        return subprocess.run(["equipath", *arguments], cwd=tmp_path, env=environment, **options)

    solved = command("solve", "-", "--as", "zero-sum", "--exact", "--json", PYTHONPROFILEIMPORTTIME="1")
    assert json.loads(solved.stdout)["exact"]["row"] == ["1/4", "3/4"]
    assert "_equipath_command" in solved.stderr and "numpy" not in solved.stderr
    assert command("solve", "-", "--as", "zero-sum", "--plot", "my path.svg").returncode == 0
    assert (tmp_path / "my path.svg").read_text("utf-8").startswith("<svg")
    workbook = CLIENT.parents[1] / "test" / "cases" / "files" / "no-cell-addresses.xlsx"
    assert json.loads(command("batch", workbook, "--as", "game", "--out", "-").stdout)["status"] == "solved"
    assert command("solve", "absent.csv").returncode == 2
    without_node = command("--help", path=str(site / "bin"))
    assert (without_node.returncode, without_node.stdout) == (127, "")
    assert "needs Node.js" in without_node.stderr


def test_no_wheel_is_built_without_the_engine(tmp_path):
    built = build(tmp_path, "engine")
    assert built.returncode != 0
    assert "npm run build" in built.stderr
