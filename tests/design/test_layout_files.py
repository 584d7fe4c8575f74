"""Layout and catalogue files as people write them: read, or refused with a hint for the line's own mistake."""

import re
import unicodedata
from pathlib import Path

import pytest
from measuring import ROOT

from sprocketgen import InputError, layout, sprocket
from sprocketgen.page import layout_fields

PLAIN = """format = 1
chain = "12B"
speed = 300
turns = "counter-clockwise"

[[wheel]]
teeth = 19
at = [0, 0]
bore = 35

[[wheel]]
teeth = 19
side = "outside"
slot = [[250, -20], [250, 140]]
bore = "47N7"

[[wheel]]
teeth = 38
at = [600, 0]
power = 2.2
bore = 40
keyway = true

[[wheel]]
teeth = 25
at = [300, 400]
power = 1
"""


def solved(text, encoding="utf-8"):
    Path("layout.toml").write_bytes(text.encode(encoding))
    return layout("layout.toml")


def outcome(design):
    return design.results, design.wheels, [wheel.volume for wheel in design.drive.built]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("power = 2.2", f"power = {typed}") for typed in ("2,2", "2.2kW", "2,2 kW  # the mixer", "2200 W", "2.200")),
        *(("speed = 300", typed)
          for typed in ("speed = 300 rpm", "Speed: 300", "tốc độ = 300 vg/ph", '"Số vòng quay" = 300')),
        *(('"12B"', typed) for typed in ("12B", "‘12B’", "“12B”", "12B simplex", '"12B",')),
        *(("[600, 0]", typed) for typed in ("(600, 0)", "600, 0", "[600,0; 0]", "[0.6m, 0]", "[600.000, 0.000]")),
        ("at = [600, 0]", "x = 600\ny = 0"),
        ("at = [600, 0]", "vị trí = (60 cm; 0)"),
        ("[[250, -20], [250, 140]]", "((250, -20), (250mm, 140))"),
        ("[[250, -20], [250, 140]]", "[\n  [250, -20],\n  [250, 140],\n]\nmaterial = C45"),
        ('"47N7"', "47N7"), ('"47N7"', "Ø47 (N7)"), ('"outside"', "ngoài"), ('"counter-clockwise"', "CCW"),
        ("keyway = true", "keyway = yes"), ("keyway = true", "keyway = TRUE"), ("keyway = true", "rãnh then = 12x8"),
        ("format = 1", "format = 1.0"), ("teeth", "số răng"), ("power", "Công suất"), ("bore", "lỗ trục"),
        ("[[wheel]]", "[wheel]"), ("[[wheel]]", "[[Đĩa xích]]"), ("[[wheel]]\nteeth = 38", "[[Wheel 3]]\nz = 38"),
    ],
)  # fmt: skip
def test_a_spelling_is_read(old, new):
    text = PLAIN.replace(old, new)
    assert text != PLAIN and outcome(solved(text)) == outcome(solved(PLAIN))
    on_the_page = layout_fields.text_of(layout_fields.values_in(text, "layout.toml"))
    assert outcome(solved(on_the_page)) == outcome(solved(PLAIN))


def test_windows_1258_is_read_and_said():
    text = PLAIN.replace('"outside"', '"ngoài"\nmaterial = "Thép C45"  # đĩa căng').replace(
        "ĩ", unicodedata.normalize("NFD", "ĩ")
    )
    design = solved(text, "cp1258")
    assert design.drive.built[1].body.material == "Thép C45" and "Windows-1258" in str(design.warnings[-1])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("speed = 300", "speed = 1.450", "line 3: .*1450 or 1.45"),
        ("speed = 300", "speed = 1.428", "line 3: .*1428 or 1.4280"),
        ("[600, 0]", "[1.200, 0]", "line 19: .*1200 or 1.2"),
        ("[600, 0]", "[600, -1.200]", "line 19: .*-1200 or -1.2"),
        ("[600, 0]", "[1,200, 0]", "line 19: .*not a point"),
        ("power = 1\n", "power = 1\nload = shock", "line 28: .*Move it to the top"),
        ("speed = 300", "speed = 300\npower = 3", "line 4: .*below that wheel's"),
        ("speed = 300", "units = in", "line 3: .*after each size"),
        ('"12B"', '"12B', "line 2: .*not closed"),
        ('"12B"', "#60", "line 2: .*in quotes"),
        ("[600, 0]", "[600, 0", "line 19: .*Close each bracket"),
        ("[300, 400]\npower = 1\n", "[300, 400\n", "line 26: .*Close each bracket"),
        ("teeth = 38", "teeth 38", "line 18: .*Write = between"),
        ("bore = 40", "bore =", "line 21: .*value is missing"),
        ("[[wheel]]\nteeth = 38", "teeth = 38", "line 17: .*already set above"),
        ("[[wheel]]\nteeth = 38", "[[wheel\nteeth = 38", "line 17: .*double square brackets"),
        ("teeth = 38", "teeth = 38\nsố răng = 38", "line 18: .*given twice"),
    ],
)
def test_a_mistake_gets_its_own_hint(old, new, said):
    with pytest.raises(InputError, match=said):
        solved(PLAIN.replace(old, new))


@pytest.mark.parametrize("y", ["3.175", "13.755", "1.2000", "0.125"])
def test_a_place_that_nobody_means_as_thousands_is_read(y):
    assert solved(PLAIN.replace("[600, 0]", f"[600, {y}]")).wheels[2]["y"] == float(y)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"MY-10"', "“MY-10”"), ('"MY-10"', "MY-10"), ("5.5", "5,5 mm"), ("format = 1", "format = 1.0"),
        ("pitch = 10", "Bước xích = 1 cm"), ('["conveyor"]', "(conveyor, băng tải)"), ("[[chain]]", "[Chain]"),
    ],
)  # fmt: skip
def test_a_catalogue_is_read_the_same_way(old, new):
    sample = ROOT / "samples/chains.toml"
    Path("own.toml").write_text(sample.read_text("utf-8").replace(old, new, 1 if "pitch" in old else -1), "utf-8")
    assert sprocket("conveyor", 20, catalog="own.toml").volume == sprocket("MY-10", 20, catalog=sample).volume


def test_a_keyway_with_no_bore_is_told_a_bore_that_works():
    Path("a.toml").write_text(PLAIN.replace("bore = 35", "keyway = true"))
    design = layout("a.toml")
    assert "keyway_width" not in design.drive.built[0].dimensions
    [bore] = re.findall(r"bore=(\d+)", " ".join(map(str, design.warnings)))
    Path("a.toml").write_text(PLAIN.replace("bore = 35", f"keyway = true\nbore = {bore}"))
    assert layout("a.toml").passed


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("speed = 300", "speed = -1\nslack = -1\nshifts = 9\nlinks = 1", 3),
        ("slot = [[250, -20], [250, 140]]", 'pivot = [250, 0]\narm = 100\nswing = "wide"', 14),
    ],
)
def test_the_first_mistake_is_told_with_its_own_line(old, new, line):
    Path("a.toml").write_text(PLAIN.replace(old, new))
    with pytest.raises(InputError, match=f"line {line}:"):
        layout("a.toml")
