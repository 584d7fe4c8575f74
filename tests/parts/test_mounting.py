"""Keys, fits, bushes and hubs, against printed tables and stock wheels."""

import math
import re

import pytest
from measuring import size

from sprocketgen import InputError, pulley, sprocket
from sprocketgen.batch.columns import Column, with_unit

# ISO 286-2, µm, for sizes up to each bound: F7, G7, K7, M7, N7, P7.
HOLES = """
3 16/6 12/2 0/-10 -2/-12 -4/-14 -6/-16
6 22/10 16/4 3/-9 0/-12 -4/-16 -8/-20
10 28/13 20/5 5/-10 0/-15 -4/-19 -9/-24
18 34/16 24/6 6/-12 0/-18 -5/-23 -11/-29
30 41/20 28/7 6/-15 0/-21 -7/-28 -14/-35
50 50/25 34/9 7/-18 0/-25 -8/-33 -17/-42
80 60/30 40/10 9/-21 0/-30 -9/-39 -21/-51
120 71/36 47/12 10/-25 0/-35 -10/-45 -24/-59
180 83/43 54/14 12/-28 0/-40 -12/-52 -28/-68
250 96/50 61/15 13/-33 0/-46 -14/-60 -33/-79
315 108/56 69/17 16/-36 0/-52 -14/-66 -36/-88
400 119/62 75/18 17/-40 0/-57 -16/-73 -41/-98
500 131/68 83/20 18/-45 0/-63 -17/-80 -45/-108
"""
# ASME B17.1, inches: the largest bore, the key's width, and a rectangular key's height.
INCH_KEYS = [
    *[(7 / 16, 3 / 32, None), (9 / 16, 1 / 8, 3 / 32), (7 / 8, 3 / 16, 1 / 8), (1.25, 1 / 4, 3 / 16)],
    *[(1.375, 5 / 16, 1 / 4), (1.75, 3 / 8, 1 / 4), (2.25, 1 / 2, 3 / 8), (2.75, 5 / 8, 7 / 16), (3.25, 3 / 4, 1 / 2)],
    *[(3.75, 7 / 8, 5 / 8), (4.5, 1, 3 / 4), (5.5, 1.25, 7 / 8), (6.5, 1.5, 1), (7.5, 1.75, 1.5)],
]


def big(**options):
    return sprocket("48B", 60, **options)


def limits(wheel, key, unit=0.001):
    return pytest.approx((wheel.dimensions[key].upper / unit, wheel.dimensions[key].lower / unit))


def warned(wheel):
    return [warning.key for warning in wheel.warnings]


@pytest.mark.parametrize("row", HOLES.strip().splitlines())
def test_iso_286_holes(row):
    bound, *cells = row.split()
    for fit, cell in zip(("F7", "G7", "K7", "M7", "N7", "P7"), cells, strict=True):
        for bore in (int(bound), int(bound) - 1):
            assert tuple(map(int, cell.split("/"))) == limits(big(bore=f"{bore}{fit}"), "bore"), (bore, fit)


@pytest.mark.parametrize(("typed", "over"), [("20H7", 21), ("20 H8", 33), ("Ø50H9", 62), ("100H11", 220), ("20", 33)])
def test_h_fits(typed, over):
    assert limits(big(bore=typed), "bore") == (over, 0)


@pytest.mark.parametrize(
    ("bore", "square", "rectangular"),
    [
        *[(0.5, 0.560, 0.544), (0.625, 0.709, 0.678), (0.75, 0.837, 0.806), (1, 1.114, 1.083)],
        *[(1.25, 1.367, 1.336), (1.5, 1.669, 1.606), (2, 2.223, 2.161), (2.5, 2.778, 2.684)],
    ],
)
def test_b17_1_size_over_the_keyway(bore, square, rectangular):
    for key, printed in ((None, square), ("asme", square), ("rectangular", rectangular)):
        wheel = big(bore=f"{bore}in", keyway=True, key=key)
        assert size(wheel, "keyway_height") / 25.4 == pytest.approx(printed, abs=0.00055)
        assert limits(wheel, "keyway_height", 25.4) == (0.010, 0)


@pytest.mark.parametrize(("bore", "width", "height"), INCH_KEYS)
def test_b17_1_key_sizes(bore, width, height):
    for typed in (bore, bore - 1 / 16):
        wheel = big(bore=f"{typed}in", keyway=True)
        assert size(wheel, "keyway_width") == pytest.approx(25.4 * width)
        assert limits(wheel, "keyway_width", 25.4) == (0.002 if width <= 0.5 else 0.003 if width <= 1 else 0.004, 0)
        assert limits(wheel, "bore", 25.4) == (0.002 if typed <= 2 else 0.003 if typed <= 3 else 0.004, 0)
    if height:
        over = (bore + math.sqrt(bore**2 - width**2) + height) / 2 + 0.005
        assert size(big(bore=f"{bore}in", key="rectangular"), "keyway_height") == pytest.approx(25.4 * over)


@pytest.mark.parametrize(
    ("bore", "width", "depth_over", "js9", "p9", "d10"),
    [
        (10, 3, 0.1, 12.5, (-6, -31), (60, 20)),
        (20, 6, 0.1, 15, (-12, -42), (78, 30)),
        (30, 8, 0.2, 18, (-15, -51), (98, 40)),
        (60, 18, 0.2, 21.5, (-18, -61), (120, 50)),
        (100, 28, 0.2, 26, (-22, -74), (149, 65)),
        (130, 32, 0.2, 31, (-26, -88), (180, 80)),
        (140, 36, 0.3, 31, (-26, -88), (180, 80)),
        (250, 56, 0.3, 37, (-32, -106), (220, 100)),
        (480, 100, 0.3, 43.5, (-37, -124), (260, 120)),
    ],
)
def test_din_6885_limits(bore, width, depth_over, js9, p9, d10):
    wheel = big(bore=bore, keyway=True)
    assert size(wheel, "keyway_width") == width and limits(wheel, "keyway_height", 1) == (depth_over, 0)
    for fit, printed in ((None, (js9, -js9)), ("P9", p9), ("D10", d10)):
        assert limits(big(bore=bore, keyway=True, key_fit=fit), "keyway_width") == printed


def test_a_key_is_named_or_typed():
    assert size(big(bore="1in", key="din"), "keyway_width") == 8
    assert size(big(bore=25.4, key="asme"), "keyway_width") == 6.35
    old_jis = big(bore=25, key="7x3")
    assert (size(old_jis, "keyway_width"), size(old_jis, "keyway_height")) == (7, 28)
    assert size(big(bore="1in", key="1/4x1/8in"), "keyway_height") == pytest.approx(25.4 + 3.175)


@pytest.mark.parametrize("teeth", [12, 13, 14, 21])
def test_keyway_on_a_tooth(teeth):
    plain, turned = (sprocket("10B", teeth, bore=20, keyway=True, key_on_tooth=on) for on in (False, True))
    assert plain.outline.distance(0.5j * size(plain, "root_diameter")) < 1e-6
    assert turned.outline.distance(0.5j * size(turned, "tip_diameter")) < 1e-6
    assert turned.volume == pytest.approx(plain.volume)


@pytest.mark.parametrize(
    ("bore", "area"),
    [("hex:1/2in", 12.7**2 * math.sqrt(3) / 2), ("square:25", 625), ("d:6x5.5", 27.149), ("d:6", 27.149)],
)
def test_a_shaped_bore_takes_its_area_out(bore, area):
    plain, bored = sprocket("08B", 19), sprocket("08B", 19, bore=bore)
    assert (plain.volume - bored.volume) / size(plain, "tooth_width") == pytest.approx(area, abs=0.002)


@pytest.mark.parametrize(("bush", "large", "small", "length"), [(1008, 35.2, 32.1, 22.2), (1610, 57.15, 53.6, 25.4)])
def test_the_cone_of_a_bush(bush, large, small, length):
    wheel = sprocket("40", 30, bore=f"bush:{bush}")
    assert [size(wheel, key) for key in ("bore", "bush_small_end", "hub_length")] == pytest.approx(
        [large, small, length], abs=0.01
    )


@pytest.mark.parametrize(
    ("chain", "teeth", "bush"),
    [
        *[("06B", 17, 1008), ("06B", 21, 1008), ("06B", 22, 1108), ("06B", 23, 1210), ("06B", 114, 1215)],
        *[("40", 14, 1008), ("40", 17, 1210), ("40", 20, 1610), ("40", 60, 1610), ("40", 70, 2012)],
    ],
)
def test_stock_bushed_wheels_can_be_made(chain, teeth, bush):
    wheel = sprocket(chain, teeth, bore=f"bush:{bush}")
    assert 1.195 <= size(wheel, "hub_diameter") / size(wheel, "bore") <= 1.53


@pytest.mark.parametrize(
    ("chain", "hub"), [("06B", "18x22"), ("08B", "24x25"), ("10B", "30x25"), ("12B", "37x30"), ("16B", "50x35")]
)
def test_stock_hubs_that_the_chain_would_touch_are_grooved(chain, hub):
    assert warned(sprocket(chain, 9, bore=10, hub=hub)) == ["hub_is_grooved"]


def test_a_finished_bore(run_json):
    sizes = run_json("info 10B -z 21 --bore 30 --finished")["dimensions"]
    values = {key: sizes[key]["value"] for key in ("hub_diameter", "hub_length", "keyway_width", "keyway_height")}
    assert values == {"hub_diameter": 48, "hub_length": 39, "keyway_width": 8, "keyway_height": 33.3}
    wheel = sprocket("10B", 21, bore=30, finished=True)
    assert (wheel.dimensions["bore"].fit, wheel.dimensions["set_screw"].name) == ("H7", "M6")
    assert (size(wheel, "chamfer"), size(wheel, "fillet"), len(wheel.body.cross_holes)) == (1, 0.6, 2)


def test_what_we_choose_beside_an_inch_bore_is_in_inches():
    wheel = sprocket("40", 15, bore="3/4in", finished=True)
    assert wheel.dimensions["set_screw"].name == "1/4-20 UNC"
    for key, parts in (("hub_diameter", 16), ("hub_length", 16), ("set_screw_position", 16), ("chamfer", 100)):
        assert (count := size(wheel, key) / 25.4 * parts) == pytest.approx(round(count)), key


def test_a_web_keeps_the_projection_of_a_hub_on_the_other_side():
    wheel = sprocket("10B", 28, bore=47, back_hub="84x5", web=6)
    assert wheel.span == pytest.approx((-5, size(wheel, "tooth_width")))


@pytest.mark.parametrize(
    ("fixed", "key", "typed", "remedy"),
    [
        ({"hub": "45x30"}, "chamfer", 9, "{}"),
        ({"hub": "45x30"}, "fillet", 30, "{}"),
        ({}, "hub", "99x30", "{}x30"),
        ({"set_screws": 2}, "hub", "45x12", "45x{}"),
        ({"hub": "45x30"}, "holes", "4x30@70", "4x{}@70"),
        ({"hub": "40x30", "spoke_width": 14}, "windows", 24, "{}"),
        ({}, "web", 9, "{}"),
    ],
)
def test_a_feature_that_breaks_into_another_names_a_size_that_works(fixed, key, typed, remedy):
    with pytest.raises(InputError) as refusal:
        sprocket("10B", 21 + 6 * (key == "web"), bore=20, **fixed, **{key: typed})
    said = str(refusal.value)
    works = re.search(r"(?:works(?: there)? is|at most|At most|at least|from 1 to|rim\.) (\d+(?:\.\d+)?)", said)
    assert works, said
    sprocket("10B", 21 + 6 * (key == "web"), bore=20, **fixed, **{key: remedy.format(works[1])})


def test_tolerances_are_not_the_designers_range():
    wheel = sprocket("48B", 114)
    assert wheel.dimensions["tip_diameter"].fit == "h12" and wheel.dimensions["tip_diameter"].upper == 0


@pytest.mark.parametrize("chain", ["08B", "40", "PR-12.7-18.2", "520"])
def test_odd_wheels_have_a_caliper_size(chain):
    wheel = sprocket(chain, 15)
    roller = size(wheel, "roller_diameter") if chain != "PR-12.7-18.2" else 2 * size(wheel, "seat_radius")
    across = size(wheel, "pitch_diameter") * math.cos(math.pi / 30) - roller
    assert size(wheel, "caliper_diameter") == pytest.approx(across, abs=0.002)


def test_materials_by_default():
    assert "C45" in str(sprocket("08B", 19).body.material) and "iron" in str(pulley("A", 100).body.material)
    assert sprocket("08B", 19, material="SUS304").body.material == "SUS304"


@pytest.mark.parametrize("bore", ["1", "hex:1", "1H7", "d:1x0.9"])
def test_a_bare_size_in_inch_work_is_doubted(bore, run):
    assert "1in" in run(f"info 40 -z 19 --bore {bore} --units in").stderr


@pytest.mark.parametrize(
    ("key", "cell", "read"),
    [
        *[("bore", "3/4", "3/4in"), ("bore", "0.75H7", "0.75inH7"), ("bore", "hex:1/2", "hex:1/2in")],
        *[("bore", "bush:1610", "bush:1610"), ("bore", "1 1/4", "1 1/4in"), ("hub", "2x1.5", "2inx1.5in")],
        *[("holes", "6x0.25@2:30", "6x0.25in@2in:30"), ("holes", "4xM8@2", "4xM8@2in"), ("chamfer", "auto", "auto")],
    ],
)
def test_a_column_in_inches(key, cell, read):
    assert with_unit(cell, Column(key, key, "in")) == read
