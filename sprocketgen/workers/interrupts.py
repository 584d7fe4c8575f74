"""Ctrl-C and its kin, which Windows and Unix deliver in different ways."""

import _thread
import contextlib
import signal
import sys
import threading
from collections.abc import Iterator
from types import FrameType

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _CTRL_CLOSE_EVENT = 2
    _SECONDS_TO_CLOSE = 4.5  # Windows ends the process 5 s after its console is closed
    _ConsoleHandler = ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.DWORD)
    _set_console_handler = ctypes.WinDLL("kernel32").SetConsoleCtrlHandler

    @contextlib.contextmanager
    def ctrl_c_ignored() -> Iterator[None]:
        """Ignores Ctrl-C for a moment. A process started meanwhile inherits that, from its very first import."""
        # A child inherits this setting of the console, but not Python's SIG_IGN.
        _set_console_handler(None, True)
        try:
            yield
        finally:
            _set_console_handler(None, False)

    @contextlib.contextmanager
    def _closing_the_console_interrupts() -> Iterator[None]:
        """Makes closing the console interrupt the main thread, and keeps the process alive while that tidies up."""
        tidied_up = threading.Event()

        def on_console_event(event: int) -> bool:
            if event != _CTRL_CLOSE_EVENT:
                return False
            _thread.interrupt_main()
            tidied_up.wait(_SECONDS_TO_CLOSE)  # Windows ends the process as soon as this handler returns
            return True

        handler = _ConsoleHandler(on_console_event)
        _set_console_handler(handler, True)
        try:
            yield
        finally:
            tidied_up.set()
            _set_console_handler(handler, False)

else:

    @contextlib.contextmanager
    def ctrl_c_ignored() -> Iterator[None]:
        """Ignores Ctrl-C for a moment. A process started meanwhile inherits that, from its very first import."""
        # Only the main thread may set a handler, and a host program's own (None here) could not be put back.
        if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGINT) is None:
            yield
            return
        with _handled_by(signal.SIG_IGN, signal.SIGINT):
            yield

    # Closing a terminal sends SIGHUP, which is among the stop signals.
    _closing_the_console_interrupts = contextlib.nullcontext


@contextlib.contextmanager
def any_stop_interrupts() -> Iterator[None]:
    """Makes a request to stop, or the closing of the terminal, do what Ctrl-C does."""
    with contextlib.ExitStack() as stack:
        stack.enter_context(_closing_the_console_interrupts())
        for number in _STOP_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:  # as nohup leaves SIGHUP
                stack.enter_context(_handled_by(_act_as_ctrl_c, number))
        yield


def _act_as_ctrl_c(number: int, frame: FrameType | None) -> None:
    """Calls whatever handles Ctrl-C at this moment. A server has its own handler, and would swallow an exception."""
    handler = signal.getsignal(signal.SIGINT)
    if not callable(handler):
        raise KeyboardInterrupt
    handler(signal.SIGINT, frame)


@contextlib.contextmanager
def _handled_by(handler: "signal._HANDLER", number: int) -> Iterator[None]:
    before = signal.signal(number, handler)
    try:
        yield
    finally:
        signal.signal(number, before)
