"""What the browser can ask for."""

import contextlib
import json
import secrets
import shutil
from collections.abc import AsyncIterator, Awaitable, Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Route

from sprocketgen.batch import parts_list
from sprocketgen.catalog import chain_files
from sprocketgen.design.layout import file as layout_file
from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.export.drawing.lettering import FONT_FILE
from sprocketgen.inspection import check
from sprocketgen.page import asking, forms, layout_fields
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.asking import Asked
from sprocketgen.page.refusals import refusal
from sprocketgen.page.workers import Workers
from sprocketgen.reading import input_files

_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".html": "text/html",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}
_LARGEST_FORM = 8_000_000  # bytes: a form may hold a chain file
_LARGEST_MB = {
    "check": check.LARGEST_FILE_MB,
    "list": parts_list.LARGEST_FILE_MB,
    "layout": layout_file.LARGEST_FILE_MB,
    "catalog": chain_files.LARGEST_FILE_MB,
}
_UPLOADS_KEPT = 24
_PREVIEW_SECONDS, _JOB_SECONDS = 90, 600

Handler = Callable[[Request, Asked, dict[str, Any]], Awaitable[Response]]


def _assets() -> dict[str, Path]:
    """three.js comes with NiceGUI, which is not itself imported. Windows' own table of types is not to be trusted."""
    own = {path.name: path for path in Path(__file__).with_name("static").iterdir() if path.suffix in _TYPES}
    spec = find_spec("nicegui")
    three = {"three.js": Path(spec.origin).parent / "elements/scene/dist/index.js"} if spec and spec.origin else {}
    return own | three | {"": own["index.html"], "lettering.ttf": Path(FONT_FILE)}


class Routes:
    """An upload is kept in `scratch` under a random token, which is all that a browser learns of it."""

    def __init__(self, quick: Workers, slow: Workers, scratch: Path) -> None:
        self._quick, self._slow, self._scratch, self._assets = quick, slow, scratch, _assets()
        self._uploads: dict[str, Path] = {}

    @property
    def all(self) -> list[Route]:
        """For Starlette."""
        asking_for: dict[str, Handler] = {
            **{"answer": self._answer, "files": self._files, "check": self._check, "list": self._list},
            **{"layout-file": self._layout_file, "opened": self._opened},
            **dict.fromkeys(("mesh", "sheet", "report"), self._preview),
        }
        return [
            *(Route(f"/{name}", self._handling(handler), methods=["POST"]) for name, handler in asking_for.items()),
            Route("/upload/{kind}", self._upload, methods=["POST"]),
            Route("/made/{token}", self._made),
            Route(
                "/forms/{lang}",
                lambda request: JSONResponse(forms.described("vi" if request.path_params["lang"] == "vi" else "en")),
            ),
            Route("/{name:path}", self._asset),
        ]

    def _asset(self, request: Request) -> Response:
        path = self._assets.get(request.path_params["name"])
        return FileResponse(path, media_type=_TYPES[path.suffix]) if path else Response(status_code=404)

    def _handling(self, handler: Handler) -> Callable[[Request], Awaitable[Response]]:
        """A refusal is an answer, not a fault of the request, so it comes with status 200."""

        async def handle(request: Request) -> Response:
            try:
                body = b"".join([chunk async for chunk in _limited(request, _LARGEST_FORM, "form")])
                document = json.loads(body)
                asked = asking.read(document)
            except (SprocketgenError, ValueError, RecursionError, ClientDisconnect) as error:
                return JSONResponse({"error": {"text": str(error)}}, 400)
            try:
                return await handler(request, asked, document)
            except SprocketgenError as error:
                return JSONResponse({"error": await self._refused(asked, error, document)})

        return handle

    async def _refused(self, asked: Asked, error: SprocketgenError, document: dict[str, Any]) -> dict[str, Any]:
        before, edited = document.get("before"), str(document.get("edited", ""))
        edited = edited if edited in asked.values or edited in forms.FORMS[asked.form].options else ""
        found = await run_in_threadpool(refusal, asked, error, edited, before if isinstance(before, str) else None)
        for path in self._uploads.values():
            found["text"] = found["text"].replace(str(path), path.name)
        return found

    async def _answer(self, request: Request, asked: Asked, _: dict[str, Any]) -> Response:
        if asked.form not in ANSWERS:
            raise InputError("bad_request")
        return JSONResponse(await run_in_threadpool(ANSWERS[asked.form], asked))

    async def _preview(self, request: Request, asked: Asked, _: dict[str, Any]) -> Response:
        job = request.url.path.strip("/")
        if {"mesh": "solid"}.get(job, job) not in forms.FORMS[asked.form].views:
            raise InputError("bad_request")
        content = await self._quick.result(job, asked, seconds=_PREVIEW_SECONDS, is_abandoned=request.is_disconnected)
        return Response(content, media_type="application/octet-stream")

    async def _files(self, request: Request, asked: Asked, document: dict[str, Any]) -> Response:
        job = self._slow.result(
            "files", asked, _formats(asked, document), seconds=_JOB_SECONDS, is_abandoned=request.is_disconnected
        )
        name, content, warnings = await job
        return _download(name, content, warnings[:20])

    async def _layout_file(self, request: Request, asked: Asked, _: dict[str, Any]) -> Response:
        return _download(asking.LAYOUT_FILE, layout_fields.text_of(asked.values).encode(errors="replace"), [])

    async def _upload(self, request: Request) -> Response:
        name, most = (
            asking.safe_name(request.query_params.get("name", "")),
            _LARGEST_MB.get(request.path_params["kind"]),
        )
        if most is None:
            return Response(status_code=404)
        path = self._scratch / (token := secrets.token_hex(16)) / "upload" / name
        path.parent.mkdir(parents=True)
        try:
            with path.open("wb") as file:
                async for chunk in _limited(request, most * 1_000_000, name):
                    file.write(chunk)
        except (InputError, ClientDisconnect) as error:
            shutil.rmtree(self._scratch / token)
            lang = "vi" if request.query_params.get("lang") == "vi" else "en"
            return JSONResponse(
                {"error": {"text": error.message.text(lang) if isinstance(error, InputError) else ""}}, 413
            )
        self._uploads[token] = path
        for old in list(self._uploads)[:-_UPLOADS_KEPT]:
            shutil.rmtree(self._uploads.pop(old).parent.parent, ignore_errors=True)
        return JSONResponse({"token": token})

    def _uploaded(self, document: dict[str, Any]) -> Path:
        if (path := self._uploads.get(str(document.get("token")))) is None:
            raise InputError("upload_gone")
        return path

    async def _opened(self, request: Request, asked: Asked, document: dict[str, Any]) -> Response:
        """A layout file as the form's fields, or a chain file as its checked text."""
        path = self._uploaded(document)
        text, _ = input_files.read_text(path, chain_files.LARGEST_FILE_MB)
        if document.get("kind") == "layout":
            return JSONResponse({"values": await run_in_threadpool(layout_fields.values_in, text, path.name)})
        chains = await run_in_threadpool(lambda: asked._replace(catalog=(path.name, text)).chains)
        return JSONResponse(
            {"catalog": [path.name, text], "names": [chain.name for chain in chains.chains if chain.file]}
        )

    async def _check(self, request: Request, asked: Asked, document: dict[str, Any]) -> Response:
        job = self._slow.result(
            "check", asked, self._uploaded(document), seconds=_JOB_SECONDS, is_abandoned=request.is_disconnected
        )
        return JSONResponse(await job)

    async def _list(self, request: Request, asked: Asked, document: dict[str, Any]) -> Response:
        """One line of JSON for each row, then the answer."""
        arguments = (asked, self._uploaded(document), _formats(asked, document))

        async def lines() -> AsyncIterator[str]:
            try:
                async with contextlib.aclosing(self._slow.stream("parts_list", arguments, _JOB_SECONDS)) as news:
                    async for kind, value in news:
                        yield json.dumps({kind: value}) + "\n"
            except SprocketgenError as error:
                yield json.dumps({"error": await self._refused(asked, error, document)}) + "\n"

        return StreamingResponse(lines(), media_type="application/x-ndjson")

    def _made(self, request: Request) -> Response:
        upload = self._uploads.get(request.path_params["token"])
        if upload is None or not (path := upload.parent.with_name("parts.zip")).exists():
            return Response(status_code=404)
        return FileResponse(path, filename=f"{upload.stem}.zip", media_type="application/zip")


def _formats(asked: Asked, document: dict[str, Any]) -> list[str]:
    formats, offered = document.get("formats"), forms.FORMS[asked.form].formats
    if not isinstance(formats, list) or not formats or not all(name in offered for name in formats):
        raise InputError("choose_a_format")
    return formats


async def _limited(request: Request, most: int, name: str) -> AsyncIterator[bytes]:
    size, declared = 0, request.headers.get("content-length", "")
    refusal = InputError("upload_too_large", file=name, most=most // 1_000_000)
    if declared.isdigit() and int(declared) > most:
        raise refusal
    async for chunk in request.stream():
        if (size := size + len(chunk)) > most:
            raise refusal
        yield chunk


def _download(name: str, content: bytes, warnings: list[str]) -> Response:
    headers = {"content-disposition": f'attachment; filename="{name}"', "x-warnings": quote(json.dumps(warnings))}
    return Response(content, media_type="application/octet-stream", headers=headers)
