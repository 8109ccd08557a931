import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import assert_solves, children, finish, run, start, state_of, wait_until, wait_until_busy

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are found through /proc")


def engine_of(program):
    """Once the program has printed a line."""
    program.stdout.readline()
    [engine] = children(program.pid)
    return engine


def test_one_engine_starts_on_first_use_and_ends_with_python():
    engine = run("""
        assert children() == []
        assert_solves(1)
        engines = children()
        assert_solves(2)
        assert children() == engines
        print(*engines)
    """)
    assert state_of(int(engine)) is None


def test_an_engine_that_died_is_replaced():
    run("""
        for waits in (True, False, False):
            assert_solves()
            os.kill(*children(), signal.SIGKILL)
            wait_until(lambda: not waits or children() == [])
        assert_solves(size=150)
    """)


def test_a_death_during_a_call_is_an_error_for_that_call_alone():
    program = start("""
        assert_solves()
        print(flush=True)
        try:
            endless()
        except equipath.EngineError as error:
            print(error)
        assert_solves()
    """)
    engine = engine_of(program)
    wait_until_busy(engine)
    os.kill(engine, signal.SIGKILL)
    assert finish(program) == "the engine was ended by signal 9 during the call"


def test_ctrl_c_cancels_the_call_and_the_next_is_answered():
    program = start("""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        assert_solves()
        print(flush=True)
        try:
            endless()
        except KeyboardInterrupt:
            print(children())
        assert_solves()
    """)
    wait_until_busy(engine_of(program))
    os.killpg(program.pid, signal.SIGINT)
    assert finish(program) == "[]"


def test_an_interruption_at_any_moment_leaves_no_stale_answer():
    run("""
        def interrupt(*_):
            raise KeyboardInterrupt
        signal.signal(signal.SIGALRM, interrupt)
        large = np.ones((600, 600))
        for seed, delay in enumerate([1e-5, 2e-4, 1e-3, 4e-3]):
            assert_solves(seed)
            try:
                signal.setitimer(signal.ITIMER_REAL, delay)
                while True:
                    equipath.solve_game(large)
            except KeyboardInterrupt:
                pass
        assert_solves()
        assert len(children()) == 1
    """)


@pytest.mark.parametrize("work", ["endless()", "time.sleep(100)"])
def test_the_engine_ends_when_python_is_killed_though_a_fork_lives_on(work):
    reader, writer = os.pipe()
    with start(
        f"""
        assert_solves()
        engine, = children()
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        print(engine, flush=True)
        {work}
        """,
        stdin=reader,
    ) as program:
        try:
            engine = int(program.stdout.readline())
            if work == "endless()":
                wait_until_busy(engine)
            program.kill()
            wait_until(lambda: state_of(engine) is None)
        finally:
            program.kill()
            os.close(reader)
            os.close(writer)


def test_many_threads_get_their_own_answers():
    with ThreadPoolExecutor(24) as threads:
        assert len(list(threads.map(assert_solves, range(300)))) == 300
    assert len(children()) <= len(os.sched_getaffinity(0))


def test_long_solves_on_every_core_do_not_hold_up_a_short_one():
    run("""
        equipath._pool.pool.cores, equipath._pool.PATIENCE_SECONDS = 1, 0.05
        threading.Thread(target=endless, daemon=True).start()
        wait_until(children)
        assert_solves()
    """)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_of_processes_beside_a_busy_thread(method):
    run(f"""
        import multiprocessing
        from concurrent.futures import ThreadPoolExecutor
        assert_solves()
        engine, = children()
        with ThreadPoolExecutor(1) as thread:
            busy = thread.map(assert_solves, range(300))
            with multiprocessing.get_context("{method}").Pool(2) as pool:
                pool.map(assert_solves, range(20))
                assert pool.apply(equipath.solve_game, (A, B)).status == "solved"
            list(busy)
        assert engine in children()
    """)


def test_a_fork_that_exits_leaves_the_parents_engine_alone():
    run("""
        assert_solves()
        engines = children()
        if os.fork() == 0:
            assert_solves(1)
            sys.exit()
        assert os.wait()[1] == 0
        assert_solves(2)
        assert children() == engines
    """)


def test_closed_standard_streams():
    run("""
        for descriptor in range(3):
            os.close(descriptor)
        assert_solves()
    """)


def test_a_cap_on_address_space_costs_no_solver():
    run("""
        import resource
        resource.setrlimit(resource.RLIMIT_AS, (4 * 10**9, 4 * 10**9))
        needs = np.random.default_rng(1).random((100, 100))
        result = equipath.solve_market(needs, solver="homotopy")
        assert result.status == "solved" and result.warnings is None, vars(result)
    """)


@pytest.mark.parametrize(
    "node, message",
    [
        (None, "needs Node.js 20 or later, but there is no `node` on the PATH"),
        ("echo too old >&2; exit 3", "as it started (equipath needs Node.js 20 or later). It said:\ntoo"),
        ("echo hello; read line", "wrote what is no response: b'hello'"),
        ("""echo '{"protocol": "equipath-serve", "version": 2}'; read line""", "speaks another protocol"),
    ],
)
def test_a_missing_or_unfit_node_is_named(tmp_path, node, message):
    if node:
        (tmp_path / "node").write_text(f"#!/bin/sh\n{node}\n")
        (tmp_path / "node").chmod(0o755)
    assert message in run(f"""
        path, os.environ["PATH"] = os.environ["PATH"], {str(tmp_path)!r}
        try:
            assert_solves()
        except equipath.EngineError as error:
            print(error)
        os.environ["PATH"] = path
        assert_solves()
    """)
