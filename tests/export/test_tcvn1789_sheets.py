"""A TCVN 1789 wheel can be made and inspected from its sheet alone."""

import csv
import math

import ezdxf
import pytest
from measuring import ROOT
from sheets import assert_is_complete, faults_of, words_of

from sprocketgen import sprocket, write

TABLE_1 = "t tk R B B′ Dc Di H De tr λ tβ tα φ β α r γ ty y b1 b2 Dv l"


def sheet(wheel, **options):
    return ezdxf.readfile(write(wheel, ".", "drawing", **options).files[0])


def limits(wheel, key):
    return wheel.dimensions[key].upper, wheel.dimensions[key].lower


@pytest.mark.parametrize(
    ("chain", "teeth", "lang"), [("KT1-100-150", 8, "en"), ("KT2-65-45", 4, "vi"), ("KT2-250-400", 16, "en")]
)
def test_the_sheet_has_every_size_of_table_1(chain, teeth, lang):
    wheel = sprocket(chain, teeth, bore=40, hub="auto")
    document = sheet(wheel, lang=lang)
    assert set(TABLE_1.split()) <= set(words_of(document).split())
    assert {"taper_depth", "tooth_pitch", "tooth_thickness", "flank_angle"} <= set(assert_is_complete(document, wheel))
    assert faults_of(document) == []


def test_the_sheet_uses_the_standards_name_and_says_what_is_left_open():
    wheel = sprocket("KT1-100-150", 8, bore=80, hub="auto")
    words = words_of(sheet(wheel))
    assert words.count("KT1-100-15.10⁴") == 4 and "KT1-100-150" not in words
    assert "figure is lost" in words and "outline is inferred" in words and "unknown" not in words
    assert (wheel.designation, wheel.name) == ("KT1-100-150", "KT1-100-150_z8")


@pytest.mark.parametrize(
    ("chain", "teeth", "root", "pitch", "thickness"),
    [
        ("KT1-65-45", 4, (0.04, -0.2), (0.23, -0.68), 0.07),
        ("KT1-65-45", 25, (0.1, -0.5), (0.23, -0.68), 0.06),
        ("KT2-100-150", 8, (0.08, -0.4), (0.28, -0.84), 0.08),
        ("KT1-160-400", 20, (0.1, -0.7), (0.35, -1.06), 0.08),
    ],
)
def test_limits_are_table_3s(chain, teeth, root, pitch, thickness):
    wheel = sprocket(chain, teeth)
    assert (limits(wheel, "root_radius"), limits(wheel, "tooth_pitch")) == (root, pitch)
    assert limits(wheel, "tooth_thickness") == (thickness, -thickness)


def test_runouts_are_table_3s():
    with (ROOT / "tests" / "data" / "tcvn1789_table3.csv").open() as table:
        rows = [row for row in csv.DictReader(table) if "runout" not in row["misprinted"]]
    made = [sprocket(row["chain"], row["Z"]).dimensions["radial_runout"].value for row in rows]
    assert made == [float(row["runout"]) for row in rows]


@pytest.mark.parametrize(("chain", "teeth"), [("KT1-100-150", 15), ("KT1-250-400", 20)])
def test_a_wheel_that_table_3_lacks_has_fitted_limits(chain, teeth):
    root = sprocket(chain, teeth).dimensions["root_radius"]
    assert root.lower == pytest.approx(-0.025 * math.sqrt(root.value)) and root.grade == "inferred"
