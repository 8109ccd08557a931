import os
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import numpy as np

CLIENT = Path(__file__).resolve().parents[1]
#: Its one equilibrium is (1/3, 2/3) against (1/4, 3/4).
A, B = [[3, 0], [0, 1]], [[0, 2], [1, 0]]

PRELUDE = """
import os, signal, sys, threading, time
import numpy as np
import equipath
from support import A, B, assert_solves, children, endless, wait_until
"""


def regret(A, B, solution):
    x, y = solution.row, solution.column
    return max((A @ y).max() - x @ A @ y, (x @ B).max() - x @ B @ y)


def assert_solves(seed=0, size=6):
    import equipath

    A, B = np.random.default_rng(seed).random((2, size, size))
    assert regret(A, B, equipath.solve_game(A, B).solution) < 1e-9


def endless():
    import equipath

    equipath.enumerate(equipath.game(*np.random.default_rng(1).random((2, 50, 50))))


def state_of(pid):
    """The state's letter, the parent and the processor time in ticks, or None if it is gone."""
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None
    return None if fields[0] == "Z" else (fields[0], int(fields[1]), int(fields[11]))


def children(parent=None):
    states = {int(name): state_of(name) for name in os.listdir("/proc") if name.isdigit()}
    return [pid for pid, state in states.items() if state and state[1] == (parent or os.getpid())]


def wait_until(holds):
    """The deadline only guards against a hang."""
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def wait_until_busy(pid):
    """It has spent half a second more than it had."""
    ticks = state_of(pid)[2]
    wait_until(lambda: state_of(pid)[2] > ticks + 50)


def start(code, **options):
    """A program of a user's, in a process group of its own."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(CLIENT / "src"), str(CLIENT / "tests")])}
    return subprocess.Popen(
        [sys.executable, "-W", "error::ResourceWarning", "-c", PRELUDE + textwrap.dedent(code)],
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        **options,
    )


def finish(program):
    try:
        output, errors = program.communicate(timeout=120)
    finally:
        program.kill()
    assert (program.returncode, errors) == (0, "")
    return output.strip()


def run(code, **options):
    return finish(start(code, **options))
