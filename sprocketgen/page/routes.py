"""What the browser can ask for."""

import contextlib
import json
from collections.abc import AsyncIterator, Awaitable, Callable
from functools import partial
from pathlib import Path
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Route

from sprocketgen.batch import parts_list
from sprocketgen.catalog import chain_files
from sprocketgen.design.layout import file as layout_file
from sprocketgen.errors import InputError, SprocketgenError
from sprocketgen.export.drawing.lettering import FONT_FILE
from sprocketgen.inspection import check
from sprocketgen.page import following, jobs, layout_fields, list_template, manual, requests
from sprocketgen.page.answers import ANSWERS
from sprocketgen.page.description import description
from sprocketgen.page.form_layouts import page_layout
from sprocketgen.page.forms import FORMS
from sprocketgen.page.panels import names
from sprocketgen.page.refusals import refusal_of_values
from sprocketgen.page.replies import Refusal
from sprocketgen.page.requests import PageRequest
from sprocketgen.page.submission import LAYOUT_FILE, ChainFile, Submission
from sprocketgen.page.uploads import Uploads, safe_name
from sprocketgen.reading import input_files
from sprocketgen.words import say
from sprocketgen.workers.async_pool import AsyncPool
from sprocketgen.workers.worker import Progress

# Windows' own table of types is not to be trusted: other programs change it.
_MEDIA_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".html": "text/html",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}
_LARGEST_FORM_BYTES = 8_000_000  # a form may hold a chain file
_LARGEST_UPLOAD_MB = {
    "check": check.LARGEST_FILE_MB,
    "list": parts_list.LARGEST_FILE_MB,
    "layout": layout_file.LARGEST_FILE_MB,
    "catalog": chain_files.LARGEST_FILE_MB,
}
_PREVIEW_SECONDS = 90
_JOB_SECONDS = 600
_MOST_WARNINGS_SENT = 20  # they travel in a header

FormHandler = Callable[[Request, PageRequest], Awaitable[Response]]


class Routes:
    """The page's routes. Previews have workers of their own, so that no download or list holds them up."""

    def __init__(self, preview_workers: AsyncPool, job_workers: AsyncPool, uploads: Uploads) -> None:
        self._preview_workers = preview_workers
        self._job_workers = job_workers
        self._uploads = uploads
        self._assets = _assets()

    def all(self) -> list[Route]:
        """Returns them as Starlette takes them."""
        return [
            self._form_route("/panel", self._panel),
            self._form_route("/names", self._names),
            self._form_route("/answer", self._answer),
            self._form_route("/mesh", partial(self._preview, "solid", jobs.mesh)),
            self._form_route("/sheet", partial(self._preview, "sheet", jobs.sheet)),
            self._form_route("/report", partial(self._preview, "report", jobs.report)),
            self._form_route("/files", self._files),
            self._form_route("/layout-file", self._layout_file),
            self._form_route("/opened", self._opened),
            self._form_route("/check", self._check),
            self._form_route("/list", self._list),
            Route("/upload/{kind}", self._upload, methods=["POST"]),
            Route("/made/{token}", self._made),
            Route("/forms/{lang}", self._forms),
            Route("/description/{lang}", self._description),
            Route("/template/{lang}", self._template),
            Route("/manual/{name}", self._manual),
            Route("/{name:path}", self._asset),
        ]

    def _form_route(self, path: str, handler: FormHandler) -> Route:
        """Returns a route that is posted a form. A refusal is an answer too, so it comes with status 200."""

        async def endpoint(http: Request) -> Response:
            try:
                body = b"".join([chunk async for chunk in _limited_body(http, _LARGEST_FORM_BYTES, "form")])
                request = requests.read(json.loads(body))
            except (SprocketgenError, ValueError, RecursionError, ClientDisconnect) as error:
                return _error_response(Refusal(text=str(error)), 400)
            try:
                return await handler(http, request)
            except SprocketgenError as error:
                return _error_response(await self._refusal(request, error), 200)

        return Route(path, endpoint, methods=["POST"])

    async def _refusal(self, request: PageRequest, error: SprocketgenError) -> Refusal:
        reply = await run_in_threadpool(refusal_of_values, request.submission, error, request.edit)
        reply["text"] = self._uploads.hide_folders(reply["text"])
        return reply

    async def _panel(self, http: Request, request: PageRequest) -> Response:
        fields = request.fields
        if request.duty is not None and request.submission.form in ("chain", "belt"):
            fields = following.with_duty_of(request.duty, request.submission.form, fields or {})
        return JSONResponse(await run_in_threadpool(following.panel_reply, request.submission, fields))

    async def _names(self, http: Request, request: PageRequest) -> Response:
        return JSONResponse(await run_in_threadpool(names.lists_for, request.submission))

    async def _answer(self, http: Request, request: PageRequest) -> Response:
        submission = request.submission
        if submission.form not in ANSWERS:
            raise InputError("bad_request")
        if request.fields is None:
            return JSONResponse(await run_in_threadpool(ANSWERS[submission.form], submission))
        return JSONResponse(await run_in_threadpool(following.outcome, submission, request.fields, request.edit.field))

    async def _preview(
        self, view: str, render: Callable[[Submission], bytes], http: Request, request: PageRequest
    ) -> Response:
        if view not in FORMS[request.submission.form].views:
            raise InputError("bad_request")
        job = partial(render, request.submission)
        content = await self._preview_workers.run(job, _PREVIEW_SECONDS, http.is_disconnected)
        return Response(content, media_type="application/octet-stream")

    async def _files(self, http: Request, request: PageRequest) -> Response:
        job = partial(jobs.download, request.submission, request.chosen_formats())
        return _download_response(await self._job_workers.run(job, _JOB_SECONDS, http.is_disconnected))

    async def _layout_file(self, http: Request, request: PageRequest) -> Response:
        text = layout_fields.text_of(request.submission.values)
        return _download_response(jobs.Download(LAYOUT_FILE, text.encode(errors="replace"), []))

    async def _opened(self, http: Request, request: PageRequest) -> Response:
        """Answers with an uploaded layout as the form's fields, or with an uploaded chain file as its checked text."""
        upload = self._uploads.require(request.token)
        text, _ = input_files.read_text(upload.path, chain_files.LARGEST_FILE_MB)
        if request.kind == "layout":
            return JSONResponse({"values": await run_in_threadpool(layout_fields.values_in, text, upload.name)})
        submission = request.submission._replace(chain_file=ChainFile(upload.name, text))
        catalog = await run_in_threadpool(lambda: submission.catalog)
        own_names = [chain.name for chain in catalog.chains if chain.file]
        return JSONResponse({"catalog": submission.chain_file, "names": own_names})

    async def _check(self, http: Request, request: PageRequest) -> Response:
        job = partial(jobs.check, request.submission, self._uploads.require(request.token))
        return JSONResponse(await self._job_workers.run(job, _JOB_SECONDS, http.is_disconnected))

    async def _list(self, http: Request, request: PageRequest) -> Response:
        """Streams one line of JSON for each row of a parts list, and then one with the answer."""
        upload = self._uploads.require(request.token)
        job = partial(jobs.parts_list, request.submission, upload, request.chosen_formats())

        async def lines() -> AsyncIterator[str]:
            try:
                async with contextlib.aclosing(self._job_workers.run_reporting(job, _JOB_SECONDS)) as replies:
                    async for reply in replies:
                        key = "progress" if isinstance(reply, Progress) else "result"
                        yield json.dumps({key: reply.value}) + "\n"
            except SprocketgenError as error:
                yield json.dumps({"error": await self._refusal(request, error)}) + "\n"

        return StreamingResponse(lines(), media_type="application/x-ndjson")

    async def _upload(self, http: Request) -> Response:
        largest_mb = _LARGEST_UPLOAD_MB.get(http.path_params["kind"])
        if largest_mb is None:
            return Response(status_code=404)
        name = safe_name(http.query_params.get("name", ""))
        try:
            token = await self._uploads.add(name, _limited_body(http, largest_mb * 1_000_000, name))
        except InputError as error:
            lang = _language(http.query_params.get("lang"))
            return _error_response(Refusal(text=error.message.text(lang)), 413)
        except ClientDisconnect:
            return _error_response(Refusal(text=""), 413)
        return JSONResponse({"token": token})

    def _made(self, http: Request) -> Response:
        upload = self._uploads.find(http.path_params["token"])
        if upload is None or not upload.parts_zip.exists():
            return Response(status_code=404)
        return FileResponse(upload.parts_zip, filename=f"{upload.path.stem}.zip", media_type="application/zip")

    def _forms(self, http: Request) -> Response:
        return JSONResponse(page_layout(_language(http.path_params["lang"])))

    def _description(self, http: Request) -> Response:
        return JSONResponse(description(_language(http.path_params["lang"])))

    def _template(self, http: Request) -> Response:
        lang = _language(http.path_params["lang"])
        return _download_response(jobs.Download(say("page_template_name", lang), list_template.workbook(lang), []))

    def _manual(self, http: Request) -> Response:
        text = manual.page(http.path_params["name"])
        return Response(status_code=404) if text is None else HTMLResponse(text)

    def _asset(self, http: Request) -> Response:
        path = self._assets.get(http.path_params["name"])
        if path is None:
            return Response(status_code=404)
        return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix])


def _assets() -> dict[str, Path]:
    """Returns the page's own files, by the names under which they are served."""
    static = Path(__file__).with_name("static")
    assets = {path.name: path for path in static.iterdir() if path.suffix in _MEDIA_TYPES}
    return assets | {"": assets["index.html"], "lettering.ttf": Path(FONT_FILE)}


def _language(asked_for: str | None) -> str:
    return "vi" if asked_for == "vi" else "en"


async def _limited_body(http: Request, most_bytes: int, name: str) -> AsyncIterator[bytes]:
    """Yields the body in chunks. One that is too large is refused: unread, if it declares its size."""
    too_large = InputError("upload_too_large", file=name, most=most_bytes // 1_000_000)
    declared = http.headers.get("content-length", "")
    if declared.isdigit() and int(declared) > most_bytes:
        raise too_large
    size = 0
    async for chunk in http.stream():
        size += len(chunk)
        if size > most_bytes:
            raise too_large
        yield chunk


def _error_response(reply: Refusal, status: int) -> Response:
    return JSONResponse({"error": reply}, status)


def _download_response(download: jobs.Download) -> Response:
    headers = {
        "content-disposition": f'attachment; filename="{download.name}"',
        "x-warnings": quote(json.dumps(download.warnings[:_MOST_WARNINGS_SENT])),
    }
    return Response(download.content, media_type="application/octet-stream", headers=headers)
