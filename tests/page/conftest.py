"""A real Chromium on a running server. Each of its tests also fails on a console error, or a request elsewhere."""

import shutil

import programs
import pytest
from playwright.sync_api import Error, expect, sync_playwright
from serving import Server
from user import User

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("server"))
    yield server.address
    server.stop()


@pytest.fixture(scope="module")
def chromium():
    if not CHROMIUM:
        programs.unavailable("Chromium is not installed")
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--enable-unsafe-swiftshader"])
        except Error as error:  # Ubuntu's is a snap, or only a note on how to install one
            programs.unavailable(f"Chromium does not start: {error}")
        yield browser


@pytest.fixture
def visit(chromium, address):
    """Opens a link in a browser of its own, on a laptop's screen unless another is given."""
    faults = []

    def note_a_request_elsewhere(request):
        if not request.url.startswith((address, "blob:", "data:")):
            faults.append(request.url)

    def opened(link="", **settings):
        usual = {"locale": "en-GB", "viewport": {"width": 1366, "height": 768}}
        page = chromium.new_context(permissions=["clipboard-read", "clipboard-write"], **usual | settings).new_page()
        page.set_default_timeout(60_000)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", note_a_request_elsewhere)
        page.goto(f"{address}#{link}")
        return User(page)

    yield opened
    for context in chromium.contexts:
        context.close()
    assert faults == []
