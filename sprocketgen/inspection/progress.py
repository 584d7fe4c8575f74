"""Reports how a long check is getting on, and keeps quiet during a short one."""

import time
from collections.abc import Callable

from sprocketgen.words import Message

_QUIET_SECONDS = 3.0


class Progress:
    """Passes messages on to `listener`, at most one in every few seconds."""

    def __init__(self, listener: Callable[[Message], object] | None = None) -> None:
        self._listener = listener
        self._last_report = time.monotonic()

    def report(self, message: Message) -> None:
        """Passes the message on if none has been passed on for a while."""
        if time.monotonic() - self._last_report >= _QUIET_SECONDS:
            self.announce(message)

    def announce(self, message: Message) -> None:
        """Passes the message on at once, before a long step that cannot be broken into."""
        self._last_report = time.monotonic()
        if self._listener:
            self._listener(message)
