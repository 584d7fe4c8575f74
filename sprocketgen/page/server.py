"""Serves the page on this machine until it is interrupted, and leaves nothing behind."""

import contextlib
import signal
import socket
import tempfile
from collections.abc import Callable
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from sprocketgen.errors import InputError
from sprocketgen.page.guard import Guard
from sprocketgen.page.routes import Routes
from sprocketgen.page.workers import Workers

_LOOPBACK = "127.0.0.1"
_PORTS_TRIED = 50


def serve(port: int, announce: Callable[[str], None]) -> None:
    """`announce` is given the address, once it answers. Port 0 is any that is free."""
    with contextlib.ExitStack() as stack:
        stack.enter_context(contextlib.suppress(KeyboardInterrupt))
        # Closing the terminal must clean up as Ctrl-C does.
        for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), signal.default_int_handler)
        listener = stack.enter_context(_listening(port))
        scratch = Path(
            stack.enter_context(tempfile.TemporaryDirectory(prefix="sprocketgen-", ignore_cleanup_errors=True))
        )
        quick, slow = (stack.enter_context(contextlib.closing(Workers(2, solids))) for solids in (False, True))
        port = listener.getsockname()[1]
        app = Guard(Starlette(routes=Routes(quick, slow, scratch).all), port)
        config = uvicorn.Config(
            app, log_level="critical", lifespan="off", timeout_graceful_shutdown=1, proxy_headers=False
        )
        announce(f"http://{_LOOPBACK}:{port}/")
        uvicorn.Server(config).run([listener])


def _listening(first: int) -> socket.socket:
    for port in range(first, min(first + _PORTS_TRIED, 65_536)):
        with contextlib.suppress(OSError):
            listener = socket.create_server((_LOOPBACK, port))
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise InputError("no_free_port", first=first, last=first + _PORTS_TRIED - 1)
