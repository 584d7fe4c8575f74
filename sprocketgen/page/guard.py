"""Lets in only the page itself, on this machine."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "content-security-policy": "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "frame-ancestors 'none'; form-action 'none'; base-uri 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
}


class Guard:
    """Another site can make a browser call this port: by its own name (see Host), or by ours (see Origin)."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        self._hosts = {name + end for name in ("127.0.0.1", "localhost") for end in (f":{port}", *[""] * (port == 80))}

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
