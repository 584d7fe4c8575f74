"""Makes a part's solid in a second process, so that its sheet is drawn while the kernel loads."""

import contextlib
import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection

from sprocketgen.parts.wheel import Wheel

# Elsewhere a fork is missing or unsafe.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"


@contextlib.contextmanager
def step_made_meanwhile(wheel: Wheel, name: str, command: str) -> Iterator[Callable[[], bytes | None]]:
    """Gives a function that waits for the file. It gives None after any failure, which the caller then meets itself."""
    context = multiprocessing.get_context(START_METHOD)
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(target=_send_step, args=(theirs, wheel, name, command), daemon=True)  # type: ignore[attr-defined]

    def awaited() -> bytes | None:
        with contextlib.suppress(EOFError, OSError):
            return ours.recv_bytes()
        return None

    with ours:
        with theirs, contextlib.suppress(OSError):
            process.start()
        try:
            yield awaited
        finally:
            if process.is_alive():
                process.kill()


def _send_step(pipe: Connection, wheel: Wheel, name: str, command: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends us
    with contextlib.suppress(Exception):
        from sprocketgen.export.solid import build, step

        pipe.send_bytes(step.part(build.build(wheel), name, command))
