"""Lets in only the page itself, on this machine."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_OUR_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "content-security-policy": "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "frame-ancestors 'none'; form-action 'none'; base-uri 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
}


class Guard:
    """Refuses the requests that another site makes a browser send to this port.

    Such a request comes by that site's own name, which shows in Host, or by ours, and then Origin gives it away.
    """

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        self._hosts = {f"{name}:{port}" for name in _OUR_NAMES}
        if port == 80:  # a browser leaves the usual port out
            self._hosts.update(_OUR_NAMES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_our_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})  # the page opens none
        elif scope["type"] == "http" and not self._is_ours(Headers(scope=scope)):
            await PlainTextResponse("This page answers only to itself, on 127.0.0.1.", 403)(scope, receive, send)
        else:
            await self._app(scope, receive, with_our_headers)

    def _is_ours(self, headers: Headers) -> bool:
        host = headers.get("host", "").lower()
        return host in self._hosts and headers.get("origin", f"http://{host}").lower() == f"http://{host}"
