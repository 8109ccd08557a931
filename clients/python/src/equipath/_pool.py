"""The engines of this process. A call has one to itself, so threads solve in parallel and share no stream."""

from __future__ import annotations

import os
import queue
import sys
import threading
import weakref
from collections import deque
from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

from ._errors import EngineError
from ._process import Engine, Response

#: With an engine busy on every core, a call waits this long for one. Then it starts another, so that
#: long solves cannot hold up a short one for good.
PATIENCE_SECONDS = 2


def usable_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Pool:
    def __init__(self) -> None:
        # Re-entrant, since a signal handler may call or fork while its thread holds it.
        self.lock = threading.RLock()
        self.engines: weakref.WeakSet[Engine] = weakref.WeakSet()
        self.idle: list[Engine] = []
        #: First come, first served: otherwise a thread in a tight loop would take its engine straight back.
        self.waiting: deque[queue.SimpleQueue[Engine]] = deque()
        self.cores = usable_cores()

    def exchange(self, text: str, blocks: Sequence[NDArray[Any]]) -> Response:
        engine = self.take()
        was_used = engine.has_greeted
        try:
            return self.use(engine, text, blocks)
        except EngineError:
            if engine.has_stirred or not was_used:
                raise
        # It was most likely dying as the call began, and never saw the request.
        return self.use(self.start(), text, blocks)

    def use(self, engine: Engine, text: str, blocks: Sequence[NDArray[Any]]) -> Response:
        try:
            fields, _ = response = engine.exchange(text, blocks)
        except BaseException:
            # This is also how Ctrl-C cancels: it works in the middle of a write, a step or a read.
            self.discard(engine)
            raise
        if fields.get("id") is None:
            # It could not read the request, so more errors may follow.
            self.discard(engine)
        else:
            self.give_back(engine)
        return response

    def take(self) -> Engine:
        with self.lock:
            while self.idle:
                engine = self.idle.pop()
                if engine.is_alive():
                    return engine
                self.discard(engine)
            if len(self.engines) < self.cores:
                return self.start()
            turn: queue.SimpleQueue[Engine] = queue.SimpleQueue()
            self.waiting.append(turn)
        try:
            return turn.get(timeout=PATIENCE_SECONDS)
        except queue.Empty:
            pass
        finally:
            with self.lock:
                if turn in self.waiting:
                    self.waiting.remove(turn)
        return self.start() if turn.empty() else turn.get()

    def start(self) -> Engine:
        # A fork waits for the lock, so no child holds a pipe that the pool does not know of.
        with self.lock:
            engine = Engine()
            self.engines.add(engine)
        return engine

    def give_back(self, engine: Engine) -> None:
        with self.lock:
            if self.waiting:
                self.waiting.popleft().put(engine)
            elif len(self.idle) < self.cores:
                self.idle.append(engine)
            else:
                self.discard(engine)

    def discard(self, engine: Engine) -> None:
        with self.lock:
            engine.close()
            self.engines.discard(engine)


pool = Pool()


def exchange(text: str, blocks: Sequence[NDArray[Any]]) -> Response:
    return pool.exchange(text, blocks)


def leave_engines_to_parent() -> None:
    global pool
    for engine in pool.engines:
        engine.disown()
    pool = Pool()


if sys.platform != "win32":
    os.register_at_fork(
        before=lambda: pool.lock.acquire(),
        after_in_parent=lambda: pool.lock.release(),
        after_in_child=leave_engines_to_parent,
    )
