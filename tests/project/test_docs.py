"""The manual's commands and snippets run, its links lead somewhere, and the samples are today's."""

import ast
import re
import shlex
import shutil
import sys
import tomllib
from pathlib import Path

import pypdf
import pytest
from measuring import ROOT

PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/*.md"))]
LAYERS = [
    "words", "errors", "workers", "reading", "geometry", "figures", "catalog", "options", "profiles", "parts", "design",
    "inspection", "export", "batch", "page", "cli", "__main__",
]  # fmt: skip
NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][+-]?\d+)?")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def commands(page):
    return [
        line for block in blocks(page, "sh") for line in re.findall(r"(?:^|&& )sprocketgen (.*)", block, re.MULTILINE)
    ]


@pytest.fixture
def samples():
    shutil.copytree(ROOT / "samples", "samples")


@pytest.mark.parametrize("line", [line for page in PAGES for line in commands(page) if not line.startswith("serve")])
def test_command(line, run, samples):
    assert run("", *shlex.split(line)).stdout


@pytest.mark.parametrize(
    "snippet", [block for page in PAGES for block in blocks(page, "python")], ids=lambda code: len(code)
)
def test_snippet(snippet, samples):
    exec(snippet, {})
    assert len(list(Path().iterdir())) > 1


@pytest.mark.parametrize("command", ["", "chains", "info", "make", "pulley", "design chain", "design belt", "identify"])
def test_examples_in_help(command, run):
    examples = re.findall(r"^ +sprocketgen (.*)", run(f"{command} --help").stdout, re.MULTILINE)
    assert examples
    for line in examples:
        assert run("", *shlex.split(line), *(["-f", "cut"] if "-o out" in line else [])).stdout


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))]
    assert len(links) > 15 and [link for page, link in links if not (page.parent / link).exists()] == []


def comparable(path):
    """Its words and its numbers, without what a library's version or the last digit of a float would change."""
    if path.suffix == ".pdf":
        text = pypdf.PdfReader(path).pages[0].extract_text()
    else:
        text = path.read_text("utf-8", "replace")
    if path.suffix == ".dxf":
        text = text[text.index("\nBLOCKS\n") : text.index("\nOBJECTS\n")]
        text = "\n".join(
            value for code, value in re.findall(r"^ *(\d+)\n(.*)$", text, re.MULTILINE) if code not in ("5", "330")
        )
    elif path.suffix == ".step":
        text = "".join(sorted(re.findall(r"= ([A-Z_]+)\(", text))) + " ".join(
            re.findall(r"SURFACE\('',#\d+(,[^)]*)", text)
        )
    return NUMBER.sub("#", text), [float(number) for number in NUMBER.findall(text)]


def test_samples_are_what_the_code_writes(run):
    inputs = {"README.md", "parts.csv", "chains.toml", "layout.toml"}
    for name in inputs:
        shutil.copy(ROOT / "samples" / name, ".")
    for line in commands(ROOT / "samples" / "README.md"):
        run("", *shlex.split(line))
    kept, made = (
        {path.relative_to(top) for path in top.rglob("*.*") if path.name not in inputs}
        for top in (ROOT / "samples", Path())
    )
    assert kept == made
    for path in made:
        # Where two places for a label are equally good, the last digit of a sine decides, and systems differ in that.
        if sys.platform != "linux" and path.name.endswith((".drawing.dxf", ".layout.dxf", ".pdf", ".html")):
            continue
        (words, numbers), (kept_words, kept_numbers) = comparable(path), comparable(ROOT / "samples" / path)
        assert words == kept_words and numbers == pytest.approx(kept_numbers, abs=1e-6), path


def test_packages_import_only_from_those_above():
    for path in (ROOT / "sprocketgen").rglob("*.py"):
        own = path.relative_to(ROOT / "sprocketgen").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if own in LAYERS and isinstance(node, ast.ImportFrom) and node.module.startswith("sprocketgen."):
                assert LAYERS.index(node.module.split(".")[1]) <= LAYERS.index(own), f"{path} imports {node.module}"


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    found = {".".join(path.parent.relative_to(ROOT).parts) for path in (ROOT / "sprocketgen").rglob("__init__.py")}
    assert found <= set(listed)


def test_public_functions_and_classes_have_docstrings():
    bare = [
        f"{path.name}: {node.name}"
        for path in (ROOT / "sprocketgen").rglob("*.py")
        for node in ast.parse(path.read_text("utf-8")).body
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name[0] != "_" and not ast.get_docstring(node)
    ]
    assert bare == []


def test_exporters_know_no_body_feature():
    importing = [
        path.name for path in (ROOT / "sprocketgen/export").rglob("*.py") if "features" in path.read_text("utf-8")
    ]
    assert importing == []
