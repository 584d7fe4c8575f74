"""The launcher finds a Python that fits, installs once, and says what to do if it cannot."""

import re
import runpy
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from measuring import ROOT


class Machine:
    """Stands in for a computer on which each command in `pythons` describes itself as given."""

    def __init__(self, monkeypatch, pythons):
        shutil.copytree(ROOT / "launcher", "launcher")
        shutil.copy(ROOT / "pyproject.toml", ".")
        self.launcher = runpy.run_path("launcher/start.py")
        self.pythons = pythons
        self.commands = []
        self.pip_status = 0
        monkeypatch.setattr(subprocess, "check_output", self.describe)
        monkeypatch.setattr(subprocess, "call", self.call)
        monkeypatch.setitem(self.launcher["main"].__globals__, "run_to_its_end", self.call)

    def describe(self, command, **_):
        name = " ".join(command[:-2])
        if name not in self.pythons:
            raise FileNotFoundError(name)
        return self.pythons[name].encode()

    def call(self, command, **_):
        if "-m" not in command:
            return 0
        python, module = " ".join(command[: command.index("-m")]), command[command.index("-m") + 1]
        if module == "venv":
            Path(".venv").mkdir(exist_ok=True)
            self.pythons[self.launcher["PYTHON"][0]] = self.pythons[python]
        self.commands.append(f"{python} venv" if module == "venv" else module)
        return self.pip_status if module == "pip" else 0

    def double_click(self):
        self.commands = []
        return self.launcher["main"]([]), self.commands


@pytest.mark.parametrize(
    "description", ["3.15 win-amd64 0", "3.10 win-amd64 0", "3.13 win32 0", "3.13 win-arm64 0", "3.14 win-amd64 1", ""]
)
def test_with_no_python_that_fits_both_languages_say_what_to_install(description, monkeypatch, capsys):
    machine = Machine(monkeypatch, {sys.executable: description, "python": description})
    assert machine.double_click() == (1, []) and not Path(".venv").exists()
    printed = capsys.readouterr().out
    assert "Install Python 3.13" in printed and "Hãy cài Python 3.13" in printed


def test_it_installs_once_with_the_python_that_fits(monkeypatch):
    machine = Machine(monkeypatch, {sys.executable: "3.15 win-amd64 0", "py -3.12": "3.12 win-amd64 0"})
    assert machine.double_click() == (0, ["py -3.12 venv", "pip", "sprocketgen"])
    assert machine.double_click() == (0, ["sprocketgen"])
    Path("pyproject.toml").write_text("# a later release")
    assert machine.double_click() == (0, ["pip", "sprocketgen"])


def test_an_install_that_failed_is_tried_again(monkeypatch, capsys):
    machine = Machine(monkeypatch, {"python": "3.11 win-amd64 0"})
    machine.pip_status = 1
    assert machine.double_click() == (1, ["python venv", "pip"]) and "kết nối mạng" in capsys.readouterr().out
    machine.pip_status = 0
    assert machine.double_click() == (0, ["pip", "sprocketgen"])


def test_a_real_python_describes_itself():
    fitting_version = runpy.run_path(ROOT / "launcher/start.py")["fitting_version"]
    assert fitting_version([sys.executable]) == "{}.{}".format(*sys.version_info)
    assert fitting_version(["no-such-python"]) is None


def test_every_place_names_the_same_pythons():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["requires-python"]
    first, beyond = map(int, re.fullmatch(r">=3\.(\d+),<3\.(\d+)", declared).groups())
    versions = [f"3.{minor}" for minor in range(first, beyond)]
    assert sorted(runpy.run_path(ROOT / "launcher/start.py")["VERSIONS"]) == versions
    assert set(re.findall(r"3\.\d+", (ROOT / "launcher/no-python.txt").read_text("utf-8"))) == set(versions)
    assert f"Python {versions[0]} to {versions[-1]}" in (ROOT / "README.md").read_text("utf-8")
    assert f"Python {versions[0]} đến {versions[-1]}" in (ROOT / "README.vi.md").read_text("utf-8")
