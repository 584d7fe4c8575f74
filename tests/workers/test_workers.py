"""Workers that crash, hang, or never start cost no more than their own job, on every system."""

import asyncio
import contextlib
import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest
from measuring import ROOT, python

from sprocketgen import InputError, KernelError, OutputError, sprocket, write
from sprocketgen.workers.async_pool import AsyncPool
from sprocketgen.workers.interrupts import any_stop_interrupts
from sprocketgen.workers.meanwhile import done_meanwhile
from sprocketgen.workers.pool import Pool
from sprocketgen.workers.worker import Progress, Result, Worker, WorkerDiedError

DIES_WHILE_STARTING = """
import os
from functools import partial
if __name__ != "__main__":
    os._exit(3)
from sprocketgen.workers import meanwhile
meanwhile.QUICKEST_START = "spawn"
with meanwhile.done_meanwhile(partial(len, bytes(1_000_000))) as wait_for_result:
    print(wait_for_result())
"""
KILLED_WHILE_ITS_WORKER_SLEEPS = """
import os, time
from functools import partial
from sprocketgen.workers.worker import QUICKEST_START, Worker
if __name__ == "__main__":
    Worker(QUICKEST_START).begin(partial(time.sleep, 600))
    os._exit(0)
"""


def count_to(last, report):
    for number in range(last):
        report(number)
    return "done"


def die_unless_in(process_id):
    return "here" if os.getpid() == process_id else os._exit(1)


async def nobody_left():
    return False


def test_a_jobs_error_arrives_whole_and_the_worker_goes_on():
    Path("file").touch()
    worker = Worker("spawn")
    try:
        worker.begin(partial(sprocket, "08B", 2))
        with pytest.raises(InputError, match="teeth=2") as refused:
            worker.receive()
        assert "răng" in refused.value.message.text("vi")
        worker.begin(partial(write, sprocket("08B", 19), "file/inside", "svg"))
        with pytest.raises(OutputError, match="is a file"):
            worker.receive()
        worker.begin(partial(divmod, 1, 0))
        with pytest.raises(KernelError, match="ZeroDivisionError"):
            worker.receive()
        worker.begin_reporting(partial(count_to, 2))
        replies = [worker.receive() for _ in range(3)]
        assert [(type(reply), reply.value) for reply in replies] == [(Progress, 0), (Progress, 1), (Result, "done")]
        assert worker.is_fit_for_work
    finally:
        worker.stop()


def test_a_death_in_a_pool_costs_one_job():
    jobs = [(number, partial(os._exit, 1) if number in (2, 3, 9) else partial(pow, number, 2)) for number in range(10)]
    with contextlib.closing(Pool(2)) as pool:
        results = dict(pool.results(jobs))
    assert all(isinstance(results.pop(number), WorkerDiedError) for number in (2, 3, 9))
    assert results == {number: number**2 for number in (0, 1, 4, 5, 6, 7, 8)}


def test_a_job_is_done_meanwhile_elsewhere_or_after_a_death_here():
    with done_meanwhile(os.getpid) as wait_for_result:
        assert wait_for_result() != os.getpid()
    with done_meanwhile(partial(die_unless_in, os.getpid())) as wait_for_result:
        assert wait_for_result() == "here"


def test_nothing_waits_for_a_worker_that_dies_while_it_starts():
    Path("script.py").write_text(DIES_WHILE_STARTING)
    assert python("script.py").stdout.strip() == b"1000000"


def test_a_worker_ends_with_its_parent():
    Path("script.py").write_text(KILLED_WHILE_ITS_WORKER_SLEEPS)
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    # The worker shares the output pipe, which therefore closes only when it has gone too.
    assert (
        subprocess.run([sys.executable, "script.py"], capture_output=True, env=environment, timeout=120).returncode == 0
    )


def test_the_pages_pool_outlives_a_hang_a_crash_and_a_reader_who_leaves():
    async def scenario(pool):
        process_ids = [await pool.run(os.getpid, 120, nobody_left)]
        with pytest.raises(KernelError) as stopped:
            await pool.run(partial(time.sleep, 600), 0.05, nobody_left)
        assert stopped.value.message.key == "job_too_slow"
        process_ids.append(await pool.run(os.getpid, 120, nobody_left))
        with pytest.raises(WorkerDiedError):
            await pool.run(partial(os._exit, 1), 120, nobody_left)
        process_ids.append(await pool.run(os.getpid, 120, nobody_left))
        async with contextlib.aclosing(pool.run_reporting(partial(count_to, 5), 120)) as replies:
            assert (await anext(replies)).value == 0
        process_ids.append(await pool.run(os.getpid, 120, nobody_left))
        assert len(set(process_ids)) == 4

    with contextlib.closing(AsyncPool(1, int)) as pool:
        asyncio.run(scenario(pool))


@pytest.mark.parametrize("own_handler", [True, False])
def test_a_request_to_stop_goes_to_whatever_handles_ctrl_c(own_handler):
    heard = []
    before = signal.signal(signal.SIGINT, (lambda number, _: heard.append(number)) if own_handler else signal.SIG_IGN)
    try:
        with any_stop_interrupts():
            signal.raise_signal(signal.SIGTERM)
    except KeyboardInterrupt:
        heard.append("raised")
    finally:
        signal.signal(signal.SIGINT, before)
    assert heard == [signal.SIGINT if own_handler else "raised"]
