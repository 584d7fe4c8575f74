"""The standards' own tables and published examples."""

import csv
import math

import pytest
from measuring import ROOT, size

from sprocketgen import pulley, sprocket


def table(name):
    with open(ROOT / "tests" / "data" / name, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_tcvn6376_table_a1():
    rows = [row for row in table("tcvn6376_table_a1.csv") if not row["misprinted"]]
    assert len(rows) == 136
    for row in rows:
        per_pitch = size(sprocket("06C", row["z"]), "pitch_diameter") / 9.525
        assert per_pitch == pytest.approx(float(row["d_per_unit_pitch"]), abs=1e-4), row


def test_tcvn1789_table_3():
    keys = {"Dc": "pitch_diameter", "De": "tip_diameter", "Di": "root_diameter", "H": "root_radius"}
    keys |= {"y": "measuring_depth", "runout": "radial_runout"}
    rows = table("tcvn1789_table3.csv")
    assert len(rows) == 120
    for row in rows:
        wheel = sprocket(row["chain"], row["Z"], angles="table")
        for column in keys.keys() - set(row["misprinted"].split()):
            allowed = 0.025 if column == "runout" else 0.25
            assert size(wheel, keys[column]) == pytest.approx(float(row[column]), abs=allowed), (row, column)


def test_tcvn1789_thickness_and_pitch_as_printed():
    wheel = sprocket("KT1-100-150", 8, angles="table")
    printed = {
        "tooth_thickness": 43.4,
        "tooth_pitch": 197.8,
        "gap_centre_pitch": 124.5,
        "tooth_width": 22,
        "tip_width": 15,
    }
    assert {key: size(wheel, key) for key in printed} == pytest.approx(printed, abs=0.06)
    assert wheel.dimensions["tooth_pitch"].deviations() == ("+0.28", "-0.84")
    assert wheel.dimensions["tooth_thickness"].deviations() == ("±0.08",)


def test_tcvn1789_exact_angles_stand_off_the_table():
    exact, printed = (
        size(sprocket("KT1-250-400", 16, angles=angles), "pitch_diameter") for angles in ("exact", "table")
    )
    assert printed - exact == pytest.approx(6.6, abs=0.1)


@pytest.mark.parametrize(
    ("teeth", "tip", "pitch"), [(9, 41.0, 37.13), (13, 57.4, 53.06), (19, 81.7, 77.16), (38, 158.6, 153.80)]
)
def test_chiaravalli_08b(teeth, tip, pitch):
    wheel = sprocket("08B-1", teeth)
    assert size(wheel, "pitch_diameter") == pytest.approx(pitch, abs=0.02)
    assert size(wheel, "least_tip_diameter") <= tip <= size(wheel, "largest_tip_diameter")
    assert size(wheel, "tooth_width") == pytest.approx(7.2, abs=0.01)


def test_ansi_published_example():
    wheel = sprocket("custom", 28, form="ansi", pitch="1in", roller="5/8in", inner_width="5/8in")
    printed = {"pitch_diameter": 8.9314, "seat_radius": 0.3156, "working_radius": 0.8156}
    printed |= {"straight_length": 0.0844, "topping_radius": 0.5114}
    assert {key: size(wheel, key) / 25.4 for key in printed} == pytest.approx(printed, abs=6e-5)


def test_ansi_simplex_widths():
    printed = {25: 0.110, 35: 0.168, 41: 0.227, 40: 0.284, 50: 0.343, 60: 0.459, 80: 0.575, 100: 0.692, 120: 0.924}
    printed |= {140: 0.924, 160: 1.156, 180: 1.301, 200: 1.389, 240: 1.738}
    assert {number: size(sprocket(str(number), 20), "tooth_width") / 25.4 for number in printed} == pytest.approx(
        printed, abs=8e-4
    )


@pytest.mark.parametrize(("chain", "k", "roller"), [("80", 1.4, 15.88), ("PR-25.4", 1.24, 15.88)])
@pytest.mark.parametrize("teeth", [9, 28, 120])
def test_topping_arc_is_centred_on_the_chord(chain, k, roller, teeth):
    wheel = sprocket(chain, teeth, tip_diameter=5000)
    seated = 0.5j * size(wheel, "pitch_diameter")
    along = complex(math.cos(math.pi / teeth), -math.sin(math.pi / teeth))
    assert abs(wheel.profile.flank[3].centre - (seated + k * roller * along)) < 1e-9


@pytest.mark.parametrize(
    ("chain", "printed"),
    [
        ("PZ-12.7-22.5", [1.99, 3.68, 2.50, 4.21, 3.10, 5.03]),
        ("PZ-15.875-30", [2.48, 4.59, 3.13, 5.26, 3.87, 6.28]),
        ("PZ-19.05-45", [2.98, 5.52, 3.75, 6.32, 4.64, 7.55]),
    ],
)
def test_silent_chain_table(chain, printed):
    ours = [
        size(sprocket(chain, teeth), key) for teeth in (17, 25, 60) for key in ("measuring_depth", "tooth_thickness")
    ]
    assert ours == pytest.approx(printed, abs=0.02)


@pytest.mark.parametrize(
    ("section", "diameters", "widths"),
    [
        ("Z", (71, 80, 160, 180), (10.0, 10.1, 10.2, 10.2)),
        ("A", (112, 125, 400, 450), (13.0, 13.1, 13.3, 13.4)),
        ("B", (160, 180, 500, 560), (16.6, 16.7, 16.9, 17.0)),
        ("C", (315, 355, 710), (22.7, 22.9, 23.1)),
        ("D", (450, 500, 1000), (32.3, 32.6, 32.9)),
        ("E", (560, 630, 1250), (38.2, 38.6, 38.9)),
    ],
)
def test_gost_20889_angles_and_top_widths(section, diameters, widths):
    wheels = [pulley(section, diameter) for diameter in diameters]
    assert [size(wheel, "groove_angle") for wheel in wheels] == [34, 36, 38, 40][-len(wheels) :]
    # Z at 40° is printed as 10.2, where its own bp and b give 10.32.
    assert [size(wheel, "top_width") for wheel in wheels] == pytest.approx(widths, abs=0.12 if section == "Z" else 0.11)


def test_din_2211_angle_changes_above_its_diameter():
    assert [size(pulley("SPA", diameter), "groove_angle") for diameter in (90, 118, 118.1)] == [34, 34, 38]


def test_tooth_widths_by_strands():
    widths = {
        name: size(sprocket(name, 21), "tooth_width") for name in ("06C-3", "06B-3", "16B-2", "2PR-25.4", "4PR-25.4")
    }
    expected = [0.88 * 4.77, 0.91 * 5.72, 0.93 * 17.02, 0.9 * 15.88 - 0.15, 0.86 * 15.88 - 0.3]
    assert list(widths.values()) == pytest.approx(expected)


@pytest.mark.parametrize(("teeth", "lower", "radial"), [(19, -0.25, 0.15), (38, -0.30, 0.196), (114, -0.40, 0.442)])
def test_root_limits_and_runout(teeth, lower, radial):
    wheel = sprocket("08B", teeth)
    assert wheel.dimensions["root_diameter"][3:5] == wheel.dimensions["over_pins"][3:5] == (0, lower)
    assert size(wheel, "radial_runout") == pytest.approx(radial, abs=5e-4)


def test_no_tolerance_is_invented_past_iso_286():
    wheel = sprocket("48B", 150)
    assert wheel.dimensions["root_diameter"].lower is None
    assert "3150" in str(wheel.warnings[0])


@pytest.mark.parametrize(
    ("bore", "upper", "key", "top"),
    [(20, 0.033, 6, 22.8), (22, 0.033, 6, 24.8), (22.1, 0.033, 8, 25.4), (50, 0.039, 14, 53.8)],
)
def test_bore_and_key(bore, upper, key, top):
    wheel = sprocket("08B", 30, bore=bore, keyway=True)
    assert (wheel.dimensions["bore"].upper, size(wheel, "keyway_width")) == (upper, key)
    assert size(wheel, "keyway_height") == pytest.approx(top)


@pytest.mark.parametrize(
    ("teeth", "diameters", "small", "large"),
    [
        (22, (69.57, 68.86), (4.71, 8.09), (5.89, 10.09)),
        (30, (94.71, 94.19), (5.36, 8.86), (6.70, 11.05)),
        (40, (126.18, 125.79), (5.78, 9.44), (7.23, 11.78)),
        (60, (190.11, 189.85), (6.19, 10.07), (7.74, 12.57)),
        (96, (304.10, 303.94), (6.48, 10.58), (8.11, 13.23)),
    ],
)
def test_gost_13576_type_ii(teeth, diameters, small, large):
    for chain, printed, rows in (("PZ-25.4-57", small, 4), ("PZ-31.75-129", large, 8)):
        wheel = sprocket(chain, teeth)
        at_ten = [10 * size(wheel, key) / size(wheel, "pitch") for key in ("pitch_diameter", "tip_diameter")]
        found = [*at_ten, size(wheel, "measuring_depth"), size(wheel, "tooth_thickness")]
        assert found == pytest.approx([*diameters, *printed], abs=0.035)
        assert size(wheel, "overall_width") == pytest.approx(size(wheel, "chain_width") + 1.58 * 3, abs=0.1)
        assert (wheel.teeth, size(wheel, "teeth_cut"), size(wheel, "rows")) == (teeth, teeth // 2, rows)
