"""What is advised when a drive fails, or only just passes."""

import re
import shlex
from pathlib import Path

import ezdxf
import pytest

KART = "design chain --horsepower 6.5 --speed 3600 --prime-mover engine --chain 35 --z1 12 --z2 60"


def followed(line, advice):
    """The command line with a piece of advice typed in."""
    how = advice.rpartition(": ")[2].partition(". That gives")[0]
    to_set, _, to_leave_out = how.partition("leave out ")
    words = shlex.split(line)
    for flag in re.findall(r"--[\w-]+", to_set + to_leave_out):
        if flag in words:
            del words[words.index(flag) : words.index(flag) + 2]
    return f"{shlex.join(words)} {to_set.removesuffix(', and ')}"


def test_a_kart_is_first_told_that_it_holds_by_strength(run_json):
    _, first, *others = run_json(KART, status=1)["advice"]
    assert "15,000 h" in first and "--method strength" in first and "ANSI-35-1, z 12/60, which passes" in first
    assert others and "ISO or ANSI" not in " ".join(others)


def test_an_industrial_drive_is_not_told_to_do_without_a_life(run_json):
    advice = run_json("design chain --power 9 --speed 300 --chain 10B --z1 19 --z2 38", status=1)["advice"]
    assert "strength" not in " ".join(advice) and "--chain 16B-1" in " ".join(advice)


@pytest.mark.parametrize(
    "line",
    [
        KART,
        "design chain --power 9 --speed 140 --chain 19.05 --z1 25 --z2 63 --links 124",
        "design chain --power 10 --speed 100 --ratio 3 --max-diameter 300",
        "design chain --power 8 --speed 100 --ratio 3 --chain 08B --max-diameter 200",
        "design belt --power 6 --speed 968 --section A-52 --d1 125 --d2 375 --belts 2",
        "design belt --power 30 --speed 500 --ratio 3 --max-centre-distance 300",
    ],
)
def test_every_change_that_is_advised_passes_as_typed(line, run_json):
    changes = [advice for advice in run_json(line, status=1)["advice"] if "which passes" in advice]
    assert 1 <= len(changes) <= 3
    for advice in changes:
        run_json(followed(line, advice), status=0)


def test_both_obstacles_are_named(run_json):
    line = "design chain --power 1.5 --speed 30 --ratio 5 --max-diameter 250 --bore2 50"
    advice = " ".join(run_json(line, status=1)["advice"])
    diameter, bore = re.search(r"--max-diameter (\d+).*second obstacle.*--bore2 (\d+)", advice).groups()
    assert "gears" not in advice and run_json(line.replace("250", diameter).replace("bore2 50", f"bore2 {bore}"))


def test_a_failure_stands_on_every_page_that_is_acted_on(run_json):
    duty = "--power 5.5 --speed 72 --ratio 2 --load shock --shifts 2 --series iso --bore1 50 --bore2 80"
    told = run_json(f"design chain {duty} -o . -f drawing", status=1)
    assert [line for line in told["to_order"] if "FAILS" in line] == [told["to_order"][2]]
    fitters_page = Path("chain-drive.report.html").read_text("utf-8").partition("For the fitter")[2]
    assert "Do NOT order" in fitters_page and "--bore1 55" in fitters_page
    sheets = [file for file in told["files"] if file.endswith(".dxf")]
    assert len(sheets) == 3
    for sheet in sheets:
        assert "FAILED" in " ".join(text.text for text in ezdxf.readfile(sheet).modelspace().query("MTEXT"))


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("chain --power 5.5 --speed 72 --load shock --chain 20A --z1 19 --z2 38", r"1\.\d % to spare.*24A-1, z 19/38"),
        ("chain --power 2.15 --speed 160 --ratio 3 --service-factor 1.755 --z1 25", r"1\.7 % to spare.*PR-25.4"),
        ("belt --power 6.2 --speed 968 --load light --ratio 3.15 --section A --d1 160", r"spare.*5 × A 2000"),
        ("conveyor --pull 15 --chain-speed 18", r"2 % to spare.*KT1"),
    ],
)
def test_a_thin_margin_is_said_with_the_next_size(line, said, run_json):
    assert re.search(said, " ".join(run_json(f"design {line}")["warnings"]))
