"""The main path in Firefox, driven by Mozilla's own Marionette: from a start to a laser file, a drawing and back."""

import contextlib
import shutil
import socket
import subprocess
from pathlib import Path

import programs
import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException, StaleElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

import sprocketgen

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")


@pytest.fixture
def firefox(tmp_path):
    if not FIREFOX:
        programs.unavailable("Firefox is not installed")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    profile = tmp_path / "profile"
    profile.mkdir()
    preferences = {
        "marionette.port": port,
        "browser.download.folderList": 2,
        "browser.download.dir": f'"{tmp_path.as_posix()}"',
        "browser.download.alwaysOpenPanel": "false",
        "intl.accept_languages": '"en"',
    }
    (profile / "user.js").write_text("".join(f'user_pref("{key}", {value});\n' for key, value in preferences.items()))
    command = [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        browser = Marionette("127.0.0.1", port=port)
        browser.start_session(timeout=120)
        browser.set_window_rect(width=1366, height=768)
        yield browser
        with contextlib.suppress(OSError):
            browser.delete_session()
    finally:
        process.terminate()
        process.wait(60)


def test_the_main_path(firefox, address):
    wait = Wait(firefox, 60, ignored_exceptions=(NoSuchElementException, StaleElementException))

    def shown(path):
        return wait.until(
            lambda _: next(filter(lambda found: found.is_displayed(), elements(path)), None), message=path
        )

    def elements(path):
        return firefox.find_elements(By.XPATH, path)

    def press(words):
        shown(f'//button[starts-with(normalize-space(), "{words}")]').click()

    def box(label):
        return shown(f'//input[@aria-label="{label}"]')

    firefox.navigate(address)
    press("A motorcycle or kart plate")
    box("Chain").send_keys("42")
    shown('//*[@role="option"][starts-with(., "428 ")]').click()
    sizes = {"Number of teeth": "42", "Bore diameter": "58", "Holes": "4", "Hole diameter": "10,5", "Bolt circle": "90"}
    for label, text in sizes.items():
        box(label).send_keys(text)
    shown('//*[text()="4 holes Ø10.5 on Ø90"]')
    press("Laser cutting")
    saved = Path("428_z42.cut.dxf")
    [expected] = sprocketgen.write(sprocketgen.sprocket("428", 42, bore=58, holes="4x10.5@90"), "out", "cut").files
    wait.until(lambda _: saved.exists() and saved.read_bytes() == expected.read_bytes(), message="the laser file")

    press("Drawing")
    shown('//*[@id="sheet"]//*[local-name()="svg"][contains(., "175.48")]')
    box("Number of teeth").send_keys(Keys.ARROW_UP)
    shown('//h1[.="Sprocket 428, 43 teeth"]')
    press("Drive design")
    press("Fill in an example")
    shown('//*[@role="status"][.="Passes"]')
    firefox.go_back()
    shown('//h1[.="Sprocket 428, 43 teeth"]')
    firefox.refresh()
    assert box("Hole diameter").get_property("value") == "10,5"
