"""Each file holds the command that makes it again."""

import html
import re
import shlex
import shutil
from pathlib import Path

import docx
import pypdf
import pytest
from measuring import ROOT

from sprocketgen import design_belt


def recorded_in(path):
    content = path.read_bytes()
    if path.suffix == ".pdf":
        return pypdf.PdfReader(path).metadata.subject
    if path.suffix == ".docx":
        return re.search(r"sprocketgen (design|layout).*", docx.Document(path).paragraphs[-1].text)[0]
    if path.suffix == ".stl":
        return content[:80].decode().strip()
    text = content.decode("utf-8-sig")
    if path.suffix == ".dxf":
        return "".join(re.findall(r"999\n(.*)\n", text.partition("SECTION")[0]))
    if path.suffix == ".step":
        quoted = re.search(r"FILE_DESCRIPTION\(\('(.*)'\),'2;1'\)", text)[1].replace("','", "").replace("''", "'")
        return re.sub(r"\\X2\\(....)\\X0\\", lambda found: chr(int(found[1], 16)), quoted)
    if path.suffix == ".nc":
        return " ".join(re.findall(r"\(> (.*)\)", text))
    return html.unescape(re.search(r'sprocketgen (make|pulley|design|layout) [^"<\r\n]*', text)[0])


@pytest.mark.parametrize(
    "line",
    [
        "make MY-10 -z 19T --bore 20 --catalog sub/chains.toml --kerf 0,2 --process laser "
        "-f cut,svg,gcode,drawing,pdf,step",
        "make '#40' -z 15 --bore 3/4in --finished --material 'Thép C45; \"x\" it`s' --title=-$1 --lang vi "
        "-f pdf,drawing,step",
        "pulley 2B -d 180 --holes 3x10@90 --holes 3x8@100:60 --name lower -f cut,svg",
        "make 08B -z 19 --bore 20 -f stl",
        "design chain --power 2.5 --speed 140 --ratio 2.5 --bore1 35 --author An -f cut,pdf,docx",
        "layout sub/layout.toml -f svg",
    ],
)
def test_the_command_in_a_file_makes_that_file(line, run):
    for folder in ("sub", "."):
        shutil.copytree(
            ROOT / "samples", folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*[0-9]*", "drive", "layout")
        )
    run("", *shlex.split(line), "-o", "first")
    for path in Path("first").iterdir():
        program, *words = shlex.split(recorded_in(path))
        assert program == "sprocketgen" and not any("sub/" in word or "first" in word for word in words)
        run("", *words, "-o", "again")
        assert Path("again", path.name).read_bytes() == path.read_bytes(), path


def test_users_words_in_a_program_stay_a_comment(run):
    run("make 08B -z 19 --bore 20 -f gcode --material", ")M3 S1;%(MSG,x)!~? " * 12)
    said = [line for line in Path("08B-1_z19.nc").read_text().splitlines() if "MSG" in line]
    assert said and all(re.fullmatch(r"\(> [^()%;!~?]*\)", line) for line in said)


@pytest.mark.parametrize(
    "given",
    [
        {"power": "3 ngựa", "speed": "1450 v/ph", "ratio": "3:1", "section": "6M", "slip": "2%"},
        {"torque": "1.4280", "speed": "1450", "driven_speed": "24 rad/s", "centre_distance": "2'6\"", "bore2": "20m7"},
    ],
)
def test_values_with_units_are_recorded_so_that_they_read_back(given, run_json):
    design = design_belt(**given)
    status = 0 if design.passed else 1
    assert run_json("", *design.drive.command, status=status)["results"] == pytest.approx(design.results)
