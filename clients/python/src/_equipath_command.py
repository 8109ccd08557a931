"""The `equipath` command, which Node runs. It is outside the package, so as not to wait for NumPy."""

from __future__ import annotations

import os
import shutil
import sys

SCRIPT = os.path.join(os.path.dirname(os.path.realpath(__file__)), "equipath", "engine", "cli.cjs")
NEEDS_NODE = "equipath needs Node.js 20 or later"
#: As from a shell, for a program that it cannot find.
CANNOT_START = 127


def engine_command(*arguments: str) -> list[str]:
    """Raises `FileNotFoundError` if Node or the engine is missing."""
    node = shutil.which("node") or shutil.which("nodejs")
    if node is None:
        advice = "Install it from nodejs.org."
        raise FileNotFoundError(f"{NEEDS_NODE}, but there is no `node` on the PATH. {advice}")
    if not os.path.exists(SCRIPT):
        raise FileNotFoundError(f"{SCRIPT} is missing. In a checkout, run `npm run build` first.")
    return [node, SCRIPT, *arguments]


def main() -> int:
    try:
        command = engine_command(*sys.argv[1:])
        if sys.platform == "win32":
            import signal
            import subprocess

            # There `exec` does not wait. Ctrl-C reaches both processes, and Node's answer to it counts.
            signal.signal(signal.SIGINT, lambda *_: None)
            return subprocess.call(command)
        # Node takes this process's place, and with it the signals, the streams and the exit code.
        os.execv(command[0], command)
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return CANNOT_START
