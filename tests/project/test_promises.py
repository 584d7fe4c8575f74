"""A program written against a release keeps working, and what users stored with it still opens."""

import json
import shlex
import shutil
from pathlib import Path
from urllib.parse import parse_qsl

import interface
import pytest
from measuring import ROOT

import sprocketgen
from sprocketgen.batch import columns
from sprocketgen.page import answers, requests

RELEASED = ROOT / "tests" / "released"
RELEASES = [json.loads(path.read_text("utf-8")) for path in sorted(RELEASED.glob("*.json"))]


def every(part):
    return [pair for release in RELEASES for pair in release.get(part, {}).items()]


@pytest.fixture
def samples():
    shutil.copytree(RELEASED / "samples", "samples")
    for name in ("08B-1_z19.cut.dxf", "KT1-100-150_z8.step"):
        shutil.copy(ROOT / "samples" / name, "samples")


def test_flags():
    today = interface.flags()
    for flag, (takes_value, repeats, required) in every("flags"):
        assert today[flag][0] == takes_value and today[flag][1] >= repeats and today[flag][2] <= required, flag


def test_public_names_and_their_arguments():
    today = interface.public_names()
    for name, then in every("names"):
        now = today[name]
        if "attributes" in then:
            assert set(then["attributes"]) <= set(now["attributes"]), name
        else:
            assert now["positional"][: len(then["positional"])] == then["positional"], name
            assert set(then["named"]) <= set(now["named"]) and set(now["required"]) <= set(then["required"]), name


def test_list_columns():
    assert [(heading, key) for heading, key in every("columns") if columns.meaning(heading).key != key] == []


@pytest.mark.parametrize(("line", "then"), every("commands"), ids=[line for line, _ in every("commands")])
def test_the_manuals_commands_give_their_keys_and_files(line, then, samples):
    now = interface.outcome(line)
    assert now["status"] == then["status"] and set(then["keys"].split()) - set(now["keys"].split()) == set()
    assert set(then["files"]) <= set(now["files"]) and all(Path(file).is_file() for file in now["files"])


@pytest.mark.parametrize("snippet", [code for release in RELEASES for code in release["snippets"]], ids=len)
def test_the_manuals_snippets_run(snippet, samples):
    exec(snippet, {})
    assert len(list(Path().iterdir())) > 1


def test_the_stored_list_and_catalogue_open_whole(samples):
    outcomes, _, warnings = sprocketgen.make_all("samples/parts.csv", "out", "svg", jobs=1)
    assert [(each.name, each.sizes["bore"]) for each in outcomes] == [
        ("08B-1_z19", 20), ("06C-2_z21", 20.5), ("520_z45", 110), ("KT1-100-150_z8", 80),
    ]  # fmt: skip
    assert outcomes[0].sizes["hub_length"] == 30 and outcomes[0].sizes["keyway_width"] == 6 and warnings == []
    wheels = [sprocketgen.sprocket(name, 20, catalog="samples/chains.toml") for name in ("conveyor-2", "MY-08")]
    assert [(wheel.designation, wheel.standard) for wheel in wheels] == [
        ("MY-10-2", "ISO 606"),
        ("MY-08-1", "ANSI B29.1"),
    ]


@pytest.mark.parametrize(("line", "then"), every("parts"), ids=[line for line, _ in every("parts")])
def test_a_recorded_command_makes_the_same_part(line, then, run_json):
    now = run_json(line, "-f", "svg")["dimensions"]
    # Corrected since: the run-outs of ANSI and TCVN 1789 wheels, and the metal that a bush's half holes take.
    corrected = {"mass": 0.005 * then["mass"]} if "bush" in then else {}
    if "caliper_diameter" in then and "tabulated_root_diameter" in then:
        corrected["axial_runout"] = then["axial_runout"]
    if "root_radius" in then:
        corrected |= {"radial_runout": 0.025, "axial_runout": 0.025}
    for key, value in then.items():
        assert now[key]["value"] == pytest.approx(value, abs=corrected.get(key, 1e-6)), key


@pytest.mark.parametrize(("name", "then"), every("layouts"))
def test_a_stored_layout_opens_whole(name, then, samples):
    design = sprocketgen.layout(f"samples/{name}")
    assert (design.results["chain"], design.results["links"]) == (then["chain"], then["links"])
    for wheel, figures in zip(design.wheels, then["wheels"], strict=True):
        assert [wheel[key] for key in ("x", "y", "speed", "wrap_angle")] == pytest.approx(figures, abs=1e-3)


@pytest.mark.parametrize(("link", "commands"), every("links"), ids=["link" for _ in every("links")])
def test_a_stored_link_gives_what_its_commands_gave(link, commands, run_json):
    def outcome(command):
        told = run_json("", *shlex.split(command.partition(" -f ")[0])[1:], "-f", "svg", "-o", "out")
        return told.get("dimensions") or told["results"]

    fields = dict(parse_qsl(link))
    for form, then in commands.items():
        values = {name.partition(".")[2]: text for name, text in fields.items() if name.startswith(f"{form}.")}
        request = requests.read({"form": form, "values": values, "lang": fields["lang"]})
        now = answers.ANSWERS[form](request.submission)
        assert outcome(now["command"]) == outcome(then)
