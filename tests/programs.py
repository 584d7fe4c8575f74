"""The other programs that our files are tried in.

A test is skipped if its program is missing, or is not a build that the test can drive. With CI set, it fails instead.
"""

import os
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

import pytest

FREECAD_VERSION = "0.20"  # the tests' scripts are written for its DXF importer, and for its sprocket
HEADLESS = os.environ | {"QT_QPA_PLATFORM": "offscreen"}


def unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def require(program):
    """Returns the program's path."""
    return shutil.which(program) or unavailable(f"{program} is not installed")


def require_freecad():
    require("freecadcmd")
    if f"version {FREECAD_VERSION} " not in _freecad_version():
        unavailable(f"this FreeCAD is not version {FREECAD_VERSION}")


def require_librecad():
    require("librecad")
    if "dxf2pdf" not in _printed_by("librecad", "dxf2pdf", "--help"):
        unavailable("this LibreCAD cannot plot from the command line")


def require_libreoffice():
    """Returns the path of a LibreOffice that has both Writer and Math, which can each be left out of an install."""
    program = require("soffice")
    libraries = [path.name for path in Path(program).resolve().parent.glob("*s[wm]lo.*")]
    if not all(any(part in name for name in libraries) for part in ("swlo", "smlo")):
        unavailable("LibreOffice's Writer or Math is not installed")
    return program


@cache
def _freecad_version():
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "version.py")
        script.write_text("import FreeCAD; print('version {}.{} '.format(*FreeCAD.Version()), flush=True)")
        return _printed_by("freecadcmd", script)


def _printed_by(*command):
    try:
        result = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, env=HEADLESS, timeout=60)
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return result.stdout.decode(errors="replace")
