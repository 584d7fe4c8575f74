"""Shares a long list of jobs among several workers."""

import contextlib
from collections.abc import Callable, Container, Iterable, Iterator
from typing import TypeVar, cast

from sprocketgen.errors import SprocketgenError
from sprocketgen.workers.worker import Worker, WorkerDiedError, first_to_reply

Label = TypeVar("Label")
T = TypeVar("T")


class Pool:
    """Some workers, which are stopped by `close`. One that dies is replaced, and costs only the job that it had."""

    def __init__(self, count: int) -> None:
        """Raises WorkerDiedError if a worker cannot start."""
        self._workers: list[Worker] = []
        try:
            for _ in range(count):
                self._workers.append(Worker())
            for worker in self._workers:
                worker.wait_until_ready()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Stops every worker, with any job that it has."""
        for worker in self._workers:
            worker.stop()

    def results(self, jobs: Iterable[tuple[Label, Callable[[], T]]]) -> Iterator[tuple[Label, T | SprocketgenError]]:
        """Yields each job's label with its result or its error, in the order in which they finish.

        Jobs are drawn one at a time, so memory stays flat however many there are.
        """
        running: dict[Worker, Label] = {}

        def collect() -> tuple[Label, T | SprocketgenError]:
            worker = first_to_reply(running)
            label = running.pop(worker)
            try:
                return label, cast(T, worker.receive().value)
            except SprocketgenError as error:
                return label, error

        for label, job in jobs:
            finished = [collect()] if len(running) == len(self._workers) else []
            # The worker gets its next job first, so that it works while the caller deals with the last result.
            worker = self._free_worker(running)
            running[worker] = label
            with contextlib.suppress(WorkerDiedError):  # `collect` meets the same death, and reports it
                worker.begin(job)
            yield from finished
        while running:
            yield collect()

    def _free_worker(self, running: Container[Worker]) -> Worker:
        """Returns a worker that has no job, or a new one in its place if it has died."""
        worker = next(worker for worker in self._workers if worker not in running)
        if worker.is_fit_for_work:
            return worker
        worker.stop()
        successor = Worker()
        self._workers[self._workers.index(worker)] = successor
        return successor
