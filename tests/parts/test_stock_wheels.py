"""Wheels as makers stock them: their hubs, the grooves for the chain, and taper bushes that mount."""

import cmath
import math
import re

import pytest
import stock_wheels
from measuring import size

from sprocketgen import InputError, pulley, solid, sprocket


def warned(wheel):
    return [warning.key for warning in wheel.warnings]


def said(wheel):
    return " ".join(str(message) for message in (*wheel.notes, *wheel.conventions))


@pytest.mark.parametrize("maker", [stock_wheels.typed, stock_wheels.from_stock])
def test_every_row_of_the_catalogues_is_made_as_printed(maker):
    faults = [stock_wheels.fault_of(maker, False, row) for row in stock_wheels.ROWS]
    assert len(faults) == 599 and [fault for fault in faults if fault] == []


def test_every_starred_row_is_grooved_down_to_the_standards_largest_hub():
    starred = [stock_wheels.from_stock(row) for row in stock_wheels.ROWS if "*" in row["maker_type"]]
    assert len(starred) == 10
    for wheel in starred:
        assert 0 <= size(wheel, "largest_hub_diameter") - size(wheel, "hub_groove_diameter") < 0.1


@pytest.mark.parametrize(
    ("wheel", "hub", "words"),
    [
        (sprocket("08B", 19, hub="stock"), (60, 28), "Renold's stock wheel 08B-1, z19"),
        (sprocket("08B", 20, hub="stock"), (64, 28), "between those of Renold's 08B-1, z19 and z21"),
        (sprocket("16B", 114, hub="stock"), (135, 76), "nearest: Renold's 16B-1, z76"),
        (sprocket("428", 15, hub="có sẵn"), (45, 28), "nearest: Renold's 08B-1, z15"),
        (sprocket("20B-2", 19, hub="stock"), (120, 86), "nearest: Renold's 20B-1, z19"),
        (sprocket("12B", 22, bore="bush:auto"), (102, 45), "nearest: SATI's 12B-1, z21"),
        (pulley("B", 300, 3, hub="stock"), (144, 51), "nearest: SATI's SPB-3, Ø280"),
    ],
    ids=repr,
)
def test_a_stock_hub_says_whose_it_is(wheel, hub, words):
    assert tuple(wheel.body.hub) == hub and words in said(wheel)


def test_the_terminal_says_whose_hub_it_is(run):
    assert "Renold" in run("info 08B -z 19 --hub stock").stdout


def test_a_bore_over_the_catalogues_largest_is_a_warning():
    assert warned(sprocket("08B", 19, hub="stock", bore=40)) == []
    assert "catalogue's largest for this hub, 40 mm" in str(sprocket("08B", 19, hub="stock", bore=42).warnings)
    assert warned(sprocket("40", 19, hub="stock", bore=38)) == ["over_usual_stock_bore"]


@pytest.mark.parametrize(("bore", "screw"), [(12, "M3"), (16, "M4"), (20, "M5"), (30, "M6"), (35, "M8"), (40, "M10")])
def test_a_finished_stock_hub_has_the_makers_screws_and_keyway(bore, screw):
    sizes = sprocket("10B", 21, hub="stock", bore=bore, finished=True).dimensions
    assert (sizes["set_screw"].name, sizes["bore"].fit, sizes["keyway_width"].fit) == (screw, "H7", "H9")


@pytest.mark.parametrize(
    ("chain", "teeth", "bore", "bush"),
    [
        *[("06B", 22, "bush:auto", 1108), ("06B", 114, "bush:auto", 1215), ("40", 14, "bush:auto", 1008)],
        *[("40", 60, "bush:auto", 1610), ("08B", 25, "bush:auto-40", 1610), ("08B", 25, "bush:auto-48", 2012)],
    ],
)
def test_the_bush_that_is_left_to_us(chain, teeth, bore, bush):
    assert size(sprocket(chain, teeth, bore=bore), "bush") == bush


def test_a_clash_with_the_stock_hub_does_not_bring_a_weaker_bush():
    with pytest.raises(InputError, match="holes=4x8@108 break into the hub's wall"):
        sprocket("12B", 25, bore="bush:auto", holes="4x8@108")


@pytest.mark.parametrize(
    ("make", "arguments", "options", "words"),
    [
        (sprocket, ("25", 20), {"hub": "stock"}, "hub=auto"),
        (pulley, ("PK", 100), {"bore": "bush:auto"}, "bore=bush:1610"),
        (sprocket, ("06B", 12), {"bore": "bush:auto"}, "smallest 06B-1 on a bush is z17"),
        (sprocket, ("16B", 38), {"bore": "bush:auto-200"}, "9 to 125 mm"),
        (sprocket, ("08B", 19), {"hub": "stock", "keyway": True}, "needs bore"),
        (sprocket, ("08B", 13), {"hub": "50x28"}, "teeth.*largest that works is 44.55"),
        (sprocket, ("08B", 13), {"hub": "43x10"}, "stands out 6.9 mm"),
        (sprocket, ("08B", 19), {"hub": "22x28", "bore": 20, "set_screws": 2}, "least hub diameter that works is 26"),
        (sprocket, ("08B-3", 15), {"bore": "bush:1210"}, "would split"),
        (pulley, ("A", 100, 3), {"bore": 24, "hub": "45x15"}, "shortest that works is 19.2"),
        (pulley, ("A", 100, 3), {"bore": 24, "hub": "45x40", "hub_offset": 45}, "30"),
        (pulley, ("A", 100, 3), {"bore": 24, "hub": "45x40", "hub_offset": 5, "hub_sides": 2}, "both place"),
        (pulley, ("A", 100, 3), {"bore": 24, "hub_offset": 5, "finished": True}, "set_screws=0"),
        (pulley, ("SPA", 125, 3), {"bore": "bush:2012", "hub": "70x32"}, "least diameter that works is 70.85"),
    ],
)
def test_what_cannot_be_made_is_refused_with_what_works(make, arguments, options, words):
    with pytest.raises(InputError, match=words):
        make(*arguments, **options)


# ISO 606's width over the pins, b4.
@pytest.mark.parametrize(
    ("chain", "teeth", "hub", "over_pins"), [("08B", 17, "60x25", 17.0), ("12B-2", 20, "108x45", 42.2)]
)
def test_the_groove_clears_the_chains_pins(chain, teeth, hub, over_pins):
    wheel = sprocket(chain, teeth, bore=20, hub=hub)
    metal, radius = solid(wheel), size(wheel, "largest_hub_diameter") / 2 + 0.01
    pins_end = (wheel.rim_width + over_pins) / 2
    assert not any(metal.isInside((0, radius, z)) for z in (wheel.rim_width + 0.01, pins_end, pins_end + 0.95))
    assert metal.isInside((0, radius, pins_end + 1.2))


def test_a_hub_that_every_chain_clears_gets_no_groove():
    wheel = sprocket("08B", 15, bore=20, hub="47.5x28")
    assert "hub_groove_diameter" not in wheel.dimensions and warned(wheel) == ["hub_over_standard"]


@pytest.mark.parametrize("chain", ["25", "35", "40", "50", "60", "06B", "08B", "10B"])
def test_every_set_screw_of_a_small_finished_wheel_has_three_threads(chain):
    made = 0
    for teeth in range(9, 16):
        for bore in (8, 10, 12, 16, 20, 25, "3/8in", "1/2in", "5/8in", "3/4in", "1in"):
            try:
                wheel = sprocket(chain, teeth, bore=bore, finished=True)
            except InputError:
                continue
            screw = wheel.dimensions["set_screw"].name
            metric = {"M3": 0.5, "M4": 0.7, "M5": 0.8, "M6": 1.0}
            pitch = metric.get(screw) or 25.4 / int(re.search(r"-(\d+)", screw)[1])
            radius = size(wheel, "bore") / 2
            is_over_key = "set_screw_from_keyway" not in wheel.dimensions
            floor = size(wheel, "keyway_height") - radius if is_over_key else radius
            assert size(wheel, "hub_diameter") / 2 - floor > 3 * pitch - 1e-6, (teeth, bore)
            made += 1
    assert made > 25


def test_small_inch_wheels_that_makers_stock():
    grooved = sprocket("50", 10, bore="1in", finished=True)
    assert size(grooved, "hub_diameter") == pytest.approx(25.4 * 25 / 16) and grooved.body.grooves
    moved = sprocket("35", 10, bore="5/8in", finished=True)
    assert size(moved, "set_screw_from_keyway") == 180 and "keyway may break into the hub's groove" in said(moved)
    capped = sprocket("50", 10, bore="1in", hub="auto", keyway=True, chamfer="auto")
    assert [size(capped, key) / 25.4 for key in ("hub_diameter", "chamfer")] == pytest.approx([1.32, 0.01])


@pytest.mark.parametrize(
    "wheel",
    [
        sprocket("40", 14, bore="bush:1008", hub="1.813inx0.875in"),
        sprocket("40-2", 20, bore="bush:1610"),
        sprocket("06B-2", 17, bore="bush:1008"),
        pulley("SPZ", 63, 2, bore="bush:1108"),
        pulley("SPC", 630, 8, bore="bush:5050"),
    ],
    ids=repr,
)
def test_bushed_wheels_that_makers_stock_have_limits_on_the_cone(wheel):
    assert (wheel.dimensions["bore"].text()[-9:], wheel.dimensions["bush_taper"].text()) == ("(+0.05/0)", "8° ±5'")
    assert "hub_needs_waisted_plates" not in warned(wheel)


def test_the_half_holes_are_where_they_were_measured_on_a_3020():
    wheel = sprocket("16B", 30, bore="bush:3020")
    metal, (_, large_end) = solid(wheel), wheel.span

    def is_drilled(degrees, depth):
        at = cmath.rect(101.6 / 2 + 6, math.radians(90 + degrees))
        return not metal.isInside((at.real, at.imag, large_end - depth))

    assert [is_drilled(0, depth) for depth in (1, 31.7, 34)] == [True, True, False]
    assert all(is_drilled(degrees, depth) for degrees in (95, -95) for depth in (1, 50))
    assert not any(is_drilled(degrees, 10) for degrees in (87, -87, 103, -103, 180))
    assert wheel.dimensions["bush_screw"].name == "5/8-11 BSW" and "Check the angles" not in said(wheel)
    assert "Check the angles" in said(sprocket("16B", 30, bore="bush:2517"))


def test_a_bush_whose_holes_are_not_known_says_how_to_spot_them():
    wheel = sprocket("16B", 57, bore="bush:3535")
    assert wheel.body.drillings == [] and "spot them" in said(wheel)


def test_bolt_holes_keep_clear_of_the_half_holes_alone():
    sprocket("16B", 30, bore="bush:1610", hub="120x25", holes="3x6@68:60")
    with pytest.raises(InputError, match="half holes"):
        sprocket("16B", 30, bore="bush:1610", hub="120x25", holes="3x6@68")


def test_a_shaft_that_the_bush_is_not_sold_for():
    wheel = sprocket("12B", 25, bore="1610-50")
    assert warned(wheel) == ["bush_not_sold_for_shaft"] and "Order the bush" not in said(wheel)
    assert "Order the bush" in said(sprocket("12B", 25, bore="1610 1-5/8"))


def test_the_material_agrees_with_the_warning_of_a_slim_hub():
    ours, typed = (pulley("SPZ", 75, 2, bore="bush:1210", material=name) for name in (None, "grey iron"))
    assert str(ours.body.material) == "Steel C45" and "iron" not in str(ours.warnings)
    assert typed.body.is_iron and warned(typed) == ["slim_iron_bush_hub"]


@pytest.mark.parametrize(
    ("diameter", "options", "span"),
    [
        (400, {"bore": "bush:2517", "hub": "140x44.5"}, (18.75, 63.25)),
        (400, {"bore": "bush:2517", "hub": "140x44.5", "hub_offset": 0}, (37.5, 82)),
        (400, {"bore": "bush:2517", "hub_offset": 10}, (27.5, 72)),
        (180, {"bore": "bush:2517", "hub": "137x45"}, (37, 82)),
        (180, {"bore": 40, "hub": "80x60", "finished": True}, (38, 98)),
    ],
)
def test_a_pulleys_hub_may_be_shorter_than_its_rim(diameter, options, span):
    wheel = pulley("SPB", diameter, 4, **options)
    assert wheel.span == pytest.approx(span)
    assert wheel.web is None or span[0] < wheel.web.offset < span[1] - wheel.web.thickness


def test_a_wide_finished_pulley_has_a_bore_that_can_be_made():
    start, end = pulley("B", 250, 10, bore=50, finished=True).span
    assert end - start == 128 and start < 196 / 2 and end > 196
    assert pulley("A", 100, 3, bore=19, finished=True).span == (0, 62)


@pytest.mark.parametrize("hub", [{}, {"hub": "auto"}, {"finished": True}])
def test_a_hub_of_our_own_is_not_blamed_for_leaving_no_room_for_a_web(hub):
    with pytest.raises(InputError, match="too small to have a web"):
        pulley("B", 60, bore=30, web=3, **hub)


@pytest.mark.parametrize("chain", ["25", "06B", "08B"])
def test_a_finished_bore_far_larger_than_its_wheel_is_refused_in_words(chain):
    with pytest.raises(InputError, match="largest bore that works"):
        sprocket(chain, 8, bore=60, finished=True)
