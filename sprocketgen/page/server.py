"""Serves the page on this machine until it is interrupted, and leaves nothing behind."""

import contextlib
import socket
import tempfile
from collections.abc import Callable
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from sprocketgen.errors import InputError
from sprocketgen.page import jobs
from sprocketgen.page.guard import Guard
from sprocketgen.page.routes import Routes
from sprocketgen.page.uploads import Uploads
from sprocketgen.workers.async_pool import AsyncPool
from sprocketgen.workers.interrupts import any_stop_interrupts

_LOOPBACK = "127.0.0.1"
_PORTS_TRIED = 50
_WORKERS_OF_EACH_KIND = 2


def serve(port: int, announce: Callable[[str], None]) -> None:
    """Serves on this port or the next free one; port 0 is any. `announce` is given the address once it is open."""
    with (
        contextlib.suppress(KeyboardInterrupt),
        any_stop_interrupts(),
        _listen(port) as listener,
        tempfile.TemporaryDirectory(prefix="sprocketgen-", ignore_cleanup_errors=True) as scratch,
        contextlib.closing(AsyncPool(_WORKERS_OF_EACH_KIND, jobs.warm_up_previews)) as preview_workers,
        contextlib.closing(AsyncPool(_WORKERS_OF_EACH_KIND, jobs.warm_up_downloads)) as job_workers,
    ):
        port = listener.getsockname()[1]
        routes = Routes(preview_workers, job_workers, Uploads(Path(scratch)))
        app = Guard(Starlette(routes=routes.all()), port)
        config = uvicorn.Config(
            app, log_level="critical", lifespan="off", timeout_graceful_shutdown=1, proxy_headers=False
        )
        announce(f"http://{_LOOPBACK}:{port}/")
        uvicorn.Server(config).run([listener])


def _listen(first_port: int) -> socket.socket:
    for port in range(first_port, min(first_port + _PORTS_TRIED, 65_536)):
        with contextlib.suppress(OSError):
            listener = socket.create_server((_LOOPBACK, port))
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise InputError("no_free_port", first=first_port, last=first_port + _PORTS_TRIED - 1)
