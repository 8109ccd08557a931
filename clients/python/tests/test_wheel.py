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


def test_the_wheel_works_outside_the_checkout_with_only_node(tmp_path):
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


def test_no_wheel_is_built_without_the_engine(tmp_path):
    built = build(tmp_path, "engine")
    assert built.returncode != 0
    assert "npm run build" in built.stderr
