"""Worker processes, warmed at the start. A job that hangs, crashes or is abandoned costs only its worker."""

import asyncio
import contextlib
import multiprocessing
import signal
import time
from collections.abc import AsyncGenerator, Awaitable, Callable
from multiprocessing.connection import Connection
from typing import Any

from sprocketgen.errors import KernelError, SprocketgenError
from sprocketgen.words import Message

_GLANCE = 0.003  # seconds between looks at a worker's pipe


class Workers:
    """Each has one pipe, and takes one job at a time."""

    def __init__(self, count: int, with_the_kernel: bool) -> None:
        self._with_the_kernel = with_the_kernel
        self._processes: dict[Any, Any] = {}  # by pipe
        self._idle: asyncio.Queue[Any] = asyncio.Queue()
        for _ in range(count):
            self._start()

    def _start(self) -> None:
        # A forked child would inherit the server's sockets and threads.
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        self._processes[ours] = context.Process(target=_work, args=(theirs, self._with_the_kernel), daemon=True)
        # A child inherits the deafness, so Ctrl-C during its imports prints no traceback.
        hearing = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self._processes[ours].start()
        finally:
            signal.signal(signal.SIGINT, hearing)
        theirs.close()
        self._idle.put_nowait(ours)

    def _end(self, pipe: Any) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()

    def close(self) -> None:
        """Ends them all."""
        for pipe in list(self._processes):
            self._end(pipe)

    async def _take(self) -> Any:
        while not self._processes[pipe := await self._idle.get()].is_alive():
            self._end(pipe)
            self._start()
        return pipe

    async def stream(
        self,
        job: str,
        arguments: tuple[Any, ...],
        seconds: float,
        is_abandoned: Callable[[], Awaitable[bool]] | None = None,
    ) -> AsyncGenerator[tuple[str, Any], None]:
        """Each "progress" of a job in `jobs`, then its "result". `seconds` is the longest that it may be silent."""
        pipe, is_free = await self._take(), True
        try:
            if is_abandoned and await is_abandoned():
                raise KernelError("job_abandoned")
            pipe.send((job, arguments))
            is_free = False
            while not is_free:
                deadline = time.monotonic() + seconds
                while not pipe.poll():
                    if time.monotonic() > deadline:
                        raise KernelError("job_too_slow", seconds=round(seconds))
                    await asyncio.sleep(_GLANCE)
                kind, value = pipe.recv()
                is_free = kind != "progress"
                if kind == "error":
                    raise _refusal(*value)
                yield kind, value
        except (EOFError, ConnectionError):
            raise KernelError("job_crashed") from None
        finally:
            if is_free:
                self._idle.put_nowait(pipe)
            elif pipe in self._processes:
                self._end(pipe)
                self._start()

    async def result(
        self, job: str, *arguments: Any, seconds: float, is_abandoned: Callable[[], Awaitable[bool]]
    ) -> Any:
        """Of a job that tells no progress."""
        return [value async for _, value in self.stream(job, arguments, seconds, is_abandoned)][-1]


def _refusal(kind: type[SprocketgenError], message: Message) -> SprocketgenError:
    error = kind(message.key)
    error.message = message
    return error


def _work(pipe: Connection, with_the_kernel: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server ends us
    from sprocketgen.page import jobs

    with contextlib.suppress(SprocketgenError):  # a missing kernel is reported to whoever asks for a solid
        jobs.warm(with_the_kernel)
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            job, arguments = pipe.recv()
            telling = {"progress": lambda news: pipe.send(("progress", news))} if job == "parts_list" else {}
            try:
                outcome = "result", getattr(jobs, job)(*arguments, **telling)
            except SprocketgenError as error:
                outcome = "error", (type(error), error.message)
            except Exception as error:
                outcome = "error", (KernelError, Message("row_crashed", reason=repr(error)))
            pipe.send(outcome)
