"""Lends workers to a server's requests. A job that hangs, crashes or is abandoned costs only its worker."""

import asyncio
import contextlib
import time
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable
from typing import TypeVar, cast

from sprocketgen.errors import KernelError
from sprocketgen.workers.worker import Job, Progress, ReportingJob, Result, Worker

T = TypeVar("T")

_POLL_SECONDS = 0.003


class AsyncPool:
    """Some workers, each of which runs `warm_up` when it starts. They are stopped by `close`."""

    def __init__(self, count: int, warm_up: Job) -> None:
        self._warm_up = warm_up
        self._workers: set[Worker] = set()
        self._idle: asyncio.Queue[Worker] = asyncio.Queue()
        for _ in range(count):
            self._add_worker()

    def close(self) -> None:
        """Stops every worker, with any job that it has."""
        while self._workers:
            self._workers.pop().stop()

    async def run(self, job: Callable[[], T], seconds: float, is_abandoned: Callable[[], Awaitable[bool]]) -> T:
        """Returns the job's result, or raises its error. It may take `seconds`, once a worker is free.

        The job is not begun if `is_abandoned` says by then that nobody waits for it.
        """
        async with self._borrowed_worker(seconds) as worker:
            if await is_abandoned():
                raise KernelError("job_abandoned")
            worker.begin(job)
            await _wait_until(worker.has_replied, seconds)
            return cast(T, worker.receive().value)

    async def run_reporting(self, job: ReportingJob, seconds: float) -> AsyncGenerator[Progress | Result, None]:
        """Yields each report of the job's progress, and then its result. It may be silent for `seconds` at a time."""
        async with self._borrowed_worker(seconds) as worker:
            worker.begin_reporting(job)
            while worker.is_busy:
                await _wait_until(worker.has_replied, seconds)
                yield worker.receive()

    @contextlib.asynccontextmanager
    async def _borrowed_worker(self, seconds: float) -> AsyncIterator[Worker]:
        """Waits for a free, warm worker. One that never warms up, or leaves its job unfinished, is replaced."""
        worker = await self._idle.get()
        while not worker.is_fit_for_work:
            self._replace(worker)
            worker = await self._idle.get()
        try:
            await _wait_until(lambda: not worker.is_starting, seconds)
            yield worker
        finally:
            if worker.is_fit_for_work and not worker.is_starting:
                self._idle.put_nowait(worker)
            elif worker in self._workers:  # else the pool has been closed
                self._replace(worker)

    def _add_worker(self) -> None:
        # A forked child would inherit the server's sockets and threads.
        worker = Worker("spawn", self._warm_up)
        self._workers.add(worker)
        self._idle.put_nowait(worker)

    def _replace(self, worker: Worker) -> None:
        self._workers.remove(worker)
        worker.stop()
        self._add_worker()


async def _wait_until(condition: Callable[[], bool], seconds: float) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise KernelError("job_too_slow", seconds=round(seconds))
        await asyncio.sleep(_POLL_SECONDS)
