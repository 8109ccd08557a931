"""One engine: a Node process that speaks the protocol of docs/serve.md on two pipes."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import subprocess
import sys
import weakref
from collections.abc import Sequence
from typing import Any, BinaryIO, cast

from numpy.typing import NDArray

from _equipath_command import NEEDS_NODE, engine_command

from ._errors import EngineError

PROTOCOL = ("equipath-serve", 1)
#: What a pipe holds. Up to this, one write of a copy is quicker than several.
PIPE_BYTES = 65536
EXIT_SECONDS = 2

#: Its JSON, and its blocks.
Response = tuple[dict[str, Any], list[bytearray]]


def command() -> list[str]:
    try:
        return engine_command("serve")
    except FileNotFoundError as error:
        raise EngineError(str(error)) from None


def launch() -> subprocess.Popen[bytes]:
    # In a group of its own, a terminal's Ctrl-C does not reach it: that is for the caller to handle.
    flags = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0) | getattr(subprocess, "CREATE_NO_WINDOW", 0)
    pipe = subprocess.PIPE
    try:
        # Unbuffered, since a forked child would inherit a buffer's lock and its unsent bytes.
        return subprocess.Popen(
            command(), 0, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True, creationflags=flags
        )
    except OSError as error:
        raise EngineError(f"{NEEDS_NODE}, but could not start it: {error}") from error


def wait(process: subprocess.Popen[bytes]) -> None:
    # Never without a limit: a Ctrl-C inside `poll` can leave the lock of a `Popen` held.
    with contextlib.suppress(subprocess.TimeoutExpired):
        process.wait(EXIT_SECONDS)


def kill(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        if sys.platform == "win32":
            process.kill()
        else:
            # The whole group, since `node` may be a wrapper.
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
    wait(process)


def close_pipes(process: subprocess.Popen[bytes]) -> None:
    for pipe in (process.stdin, process.stdout, process.stderr):
        cast(BinaryIO, pipe).close()


def end(process: subprocess.Popen[bytes]) -> None:
    kill(process)
    close_pipes(process)


class Engine:
    """For one thread at a time. Its process ends when it is closed or collected, and when Python exits."""

    def __init__(self) -> None:
        self.process = launch()
        self.close = weakref.finalize(self, end, self.process)
        self.input = cast(BinaryIO, self.process.stdin)
        self.output = cast(BinaryIO, self.process.stdout)
        self.unread = bytearray()
        self.has_greeted = False
        #: Whether it has written anything since the last request. Long work writes spaces.
        self.has_stirred = False

    def is_alive(self) -> bool:
        return self.process.poll() is None

    def exchange(self, text: str, blocks: Sequence[NDArray[Any]]) -> Response:
        """A request's response. After any exception the streams are out of step, so close the engine."""
        # Killing it at Python's exit would raise an error in the daemon thread that waits for it. It ends by
        # itself once nobody reads its output.
        self.close.atexit = False
        try:
            if not self.has_greeted:
                self.read_greeting()
            self.has_stirred = False
            self.send(text, blocks)
            return self.receive()
        except (EOFError, BrokenPipeError):
            raise EngineError(self.describe_death()) from None
        finally:
            self.close.atexit = True

    def disown(self) -> None:
        """In a forked child: leaves the process to the parent, and lets it notice the parent's end."""
        self.close.detach()
        close_pipes(self.process)
        self.process.returncode = 0

    def read_greeting(self) -> None:
        greeting, _ = self.receive()
        if (greeting.get("protocol"), greeting.get("version")) != PROTOCOL:
            raise EngineError(f"the engine speaks another protocol: {greeting}")
        self.has_greeted = True

    def send(self, text: str, blocks: Sequence[NDArray[Any]]) -> None:
        pending = bytearray()
        for block in blocks:
            pending += b"#%d\n" % block.nbytes
            if len(pending) + block.nbytes <= PIPE_BYTES:
                pending += block.tobytes()
                continue
            self.write(memoryview(pending))
            self.write(block.reshape(-1).view("u1").data)
            pending = bytearray()
        self.write(memoryview(pending + text.encode() + b"\n"))

    def write(self, data: memoryview) -> None:
        while data:
            data = data[self.input.write(data):]

    def receive(self) -> Response:
        blocks = []
        line = self.read_line()
        try:
            while line.startswith(b"#"):
                blocks.append(self.read_bytes(int(line[1:])))
                line = self.read_line()
            return dict(json.loads(line)), blocks
        except (ValueError, TypeError):
            raise EngineError(f"the engine wrote what is no response: {bytes(line[:200])!r}") from None

    def read_line(self) -> bytearray:
        searched = 0
        while (newline := self.unread.find(b"\n", searched)) < 0:
            searched = len(self.unread)
            self.read_more()
        return self.read_bytes(newline + 1).strip()

    def read_bytes(self, count: int) -> bytearray:
        while len(self.unread) < count:
            self.read_more()
        data = self.unread[:count]
        del self.unread[:count]
        return data

    def read_more(self) -> None:
        chunk = self.output.read(PIPE_BYTES)
        if not chunk:
            raise EOFError
        self.has_stirred = True
        self.unread += chunk

    def describe_death(self) -> str:
        # If it exits by itself, its own code says more than our signal.
        wait(self.process)
        kill(self.process)
        code = self.process.returncode or 0
        how = f"was ended by signal {-code}" if code < 0 else f"exited with code {code}"
        said = cast(BinaryIO, self.process.stderr).read(PIPE_BYTES).decode(errors="replace").strip()
        when = "during the call" if self.has_greeted else f"as it started ({NEEDS_NODE})"
        return f"the engine {how} {when}" + (f". It said:\n{said[:2000]}" if said else "")
