"""A process that takes one job at a time, and that can be ended at any moment."""

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Collection
from functools import partial
from multiprocessing.connection import Connection, wait
from typing import Any, Literal, NamedTuple, TypeVar

from sprocketgen.errors import KernelError, SprocketgenError
from sprocketgen.workers.interrupts import ctrl_c_ignored

T = TypeVar("T")

# A job is a module's function, or a `functools.partial` of one, so that it can be pickled.
Job = Callable[[], object]
# Such a job is called with a function to which it reports its progress.
ReportingJob = Callable[[Callable[[object], None]], object]

StartMethod = Literal["fork", "spawn"]
# A fork is quickest, as the child has nothing to import again. Windows has none, and on macOS it is unsafe.
QUICKEST_START: StartMethod = "fork" if sys.platform == "linux" else "spawn"


class WorkerDiedError(KernelError):
    """The process ended before it had answered."""


class Progress(NamedTuple):
    """What a job reports while it runs."""

    value: object


class Result(NamedTuple):
    """What a job returned."""

    value: object


class _Order(NamedTuple):
    job: Callable[..., object]
    reports_progress: bool


_READY = "ready"


class Worker:
    """A process with a pipe to it. It ignores Ctrl-C, and ends when it is stopped or when its parent ends.

    `warm_up` runs in it before the first job. Without a `start_method`, the program's own choice is used.
    """

    def __init__(self, start_method: StartMethod | None = None, warm_up: Job | None = None) -> None:
        self.is_busy = False
        self._is_ready = False
        context = multiprocessing.get_context(start_method)
        self._pipe, childs_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(childs_end, warm_up), daemon=True)  # type: ignore[attr-defined]
        with childs_end, ctrl_c_ignored():
            self._process.start()

    @property
    def is_fit_for_work(self) -> bool:
        """Whether the process is running, and has no unfinished job."""
        return not self.is_busy and self._process.is_alive()

    @property
    def is_starting(self) -> bool:
        """Whether `wait_until_ready` and `begin` would have to wait."""
        return not self._is_ready and not self.has_replied()

    def wait_until_ready(self) -> None:
        """Waits until the process has started and warmed up. Raises WorkerDiedError if it never does."""
        if not self._is_ready:
            self._read()
            self._is_ready = True

    def begin(self, job: Job) -> None:
        """Hands over a job, whose result is then fetched with `receive`."""
        self._send(_Order(job, reports_progress=False))

    def begin_reporting(self, job: ReportingJob) -> None:
        """Hands over a job that reports its progress."""
        self._send(_Order(job, reports_progress=True))

    def has_replied(self, timeout: float | None = 0) -> bool:
        """Returns whether there is something to receive, after waiting at most `timeout` seconds. A death counts."""
        return bool(wait(self._signs_of_life, timeout))

    def receive(self) -> Progress | Result:
        """Waits for the job's next reply. Raises the job's own error, or WorkerDiedError."""
        reply = self._read()
        if isinstance(reply, Progress):
            return reply
        self.is_busy = False
        if isinstance(reply, SprocketgenError):
            raise reply
        assert isinstance(reply, Result)
        return reply

    def stop(self) -> None:
        """Ends the process at once, whatever it is doing."""
        self._process.kill()
        self._process.join()
        self._pipe.close()

    @property
    def _signs_of_life(self) -> list[Any]:
        """What `wait` watches for this worker. The pipe's type differs from system to system."""
        if self._is_ready:
            return [self._pipe]
        # On Windows the pipe stays open if the child dies while it starts, so the process itself is watched too.
        return [self._pipe, self._process.sentinel]

    def _send(self, order: _Order) -> None:
        self.is_busy = True
        # A large order would wait for ever in the pipe of a child that died while it started.
        self.wait_until_ready()
        try:
            self._pipe.send(order)
        except OSError:
            raise WorkerDiedError("job_crashed") from None

    def _read(self) -> object:
        self.has_replied(timeout=None)
        with contextlib.suppress(EOFError, OSError):
            if self._pipe.poll():
                return self._pipe.recv()
        raise WorkerDiedError("job_crashed")


def first_to_reply(workers: Collection[Worker]) -> Worker:
    """Waits until one of the workers has replied or died, and returns it."""
    owners = {sign: worker for worker in workers for sign in worker._signs_of_life}
    return owners[wait(owners)[0]]


def _serve(pipe: Connection, warm_up: Job | None) -> None:
    """Runs in the child: does each job that comes down the pipe, and sends back its result or its error."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C ends
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a fork inherits the parent's handler
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    if warm_up:
        with contextlib.suppress(SprocketgenError):  # the first job that meets the same fault reports it
            warm_up()
    with contextlib.suppress(EOFError, ConnectionError):
        pipe.send(_READY)
        while True:
            pipe.send(_carry_out(pipe.recv(), pipe))


def _carry_out(order: _Order, pipe: Connection) -> Result | SprocketgenError:
    def report(progress: object) -> None:
        pipe.send(Progress(progress))

    job = partial(order.job, report) if order.reports_progress else order.job
    outcome = result_or_error(job)
    return outcome if isinstance(outcome, SprocketgenError) else Result(outcome)


def result_or_error(job: Callable[[], T]) -> T | SprocketgenError:
    """Does a job in this process. Any error is returned, not raised, so that it costs no other job."""
    try:
        return job()
    except SprocketgenError as error:
        return error
    except Exception as error:
        return KernelError("row_crashed", reason=repr(error))


def _exit_with_parent() -> None:
    """Ends this process when its parent has ended. A parent that is killed cannot stop its workers itself."""
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
