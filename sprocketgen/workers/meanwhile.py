"""Runs one job in a second process while this one does something else."""

import contextlib
from collections.abc import Callable, Iterator
from typing import TypeVar, cast

from sprocketgen.errors import SprocketgenError
from sprocketgen.workers.worker import QUICKEST_START, Worker, WorkerDiedError

T = TypeVar("T")


@contextlib.contextmanager
def done_meanwhile(job: Callable[[], T]) -> Iterator[Callable[[], T]]:
    """Begins the job, and yields a function that waits for its result.

    The second process only saves time. If it cannot start or the job fails there, that function does the job here.
    """
    try:
        worker = Worker(QUICKEST_START)
    except OSError:
        yield job
        return

    def wait_for_result() -> T:
        with contextlib.suppress(SprocketgenError):
            return cast(T, worker.receive().value)
        return job()

    try:
        with contextlib.suppress(WorkerDiedError):  # `wait_for_result` meets the same death
            worker.begin(job)
        yield wait_for_result
    finally:
        worker.stop()
