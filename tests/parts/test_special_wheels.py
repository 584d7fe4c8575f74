"""Bores with two flats, idlers on ball bearings, double-single wheels and split plates."""

import math
from pathlib import Path

import pytest
from measuring import size

from sprocketgen import InputError, make_all, pulley, solid, sprocket

KART = {"bore": 116, "holes": "6x6.6@133", "split": True}


@pytest.mark.parametrize("bore", ["dd:10x8.5", "DD 10x8,5", "double D 10x8.5", "10x8.5 two flats", "2 mặt vát 10x8,5"])
def test_a_bore_with_two_flats(bore):
    plain, bored = sprocket("25", 11), sprocket("25", 11, bore=bore)
    cut_off = 25 * math.acos(0.85) - 4.25 * math.sqrt(25 - 4.25**2)
    assert (plain.volume - bored.volume) / plain.rim_width == pytest.approx(25 * math.pi - 2 * cut_off, abs=0.01)


@pytest.mark.parametrize(
    ("typed", "seat"),
    [
        *[("bearing:6203", "40 N7"), ("6203-2RS", "40 N7"), ("6204ZZ P7", "47 P7"), ("bearing 6205-2Z/C3", "52 N7")],
        *[("bạc đạn 6203", "40 N7"), ("vòng bi 608", "22 N7"), ("bearing:6203M7", "40 M7")],
    ],
)
def test_a_bearing_by_its_number(typed, seat):
    assert sprocket("16B", 15, bore=typed).dimensions["bore"].text().startswith(seat)


# A catalogue's idlers, with the seat and the width of the outer ring that it prints.
@pytest.mark.parametrize(
    ("chain", "teeth", "number", "seat", "width"),
    [
        *[("05B", 23, 6203, 40, 12), ("06B", 21, 6203, 40, 12), ("081", 18, 6203, 40, 12), ("08B", 16, 6203, 40, 12)],
        *[("10B", 14, 6203, 40, 12), ("12B", 13, 6203, 40, 12), ("16B", 12, 6204, 47, 14), ("20B", 13, 6205, 52, 15)],
    ],
)
def test_stock_idlers_hold_their_bearing_in_line_with_the_teeth(chain, teeth, number, seat, width):
    wheel = sprocket(chain, teeth, bore=f"bearing:{number}")
    assert (size(wheel, "bore"), size(wheel, "bearing_width")) == (seat, width) and not wheel.warnings
    middle = wheel.span[1] - size(wheel, "bearing_depth") + width / 2
    assert middle == pytest.approx(wheel.rim_width / 2, abs=0.1)


def test_the_seat_has_its_shoulder_and_its_circlip_groove():
    wheel = sprocket("08B", 18, bore="bearing:6203")
    metal, middle = solid(wheel), wheel.rim_width / 2
    assert [metal.isInside((19.5, 0, middle + z)) for z in (-6.1, -5.9, 5.9, 9)] == [True, False, False, False]
    assert [metal.isInside((21, 0, middle + z)) for z in (5.9, 6.1, 7.8, 7.9)] == [True, False, False, True]
    assert wheel.dimensions["circlip_groove_diameter"].text() == "42.5 H12 (+0.25/0)"


@pytest.mark.parametrize(
    ("options", "stops", "warning"),
    [
        ({"hub": "55x20"}, {"bearing_shoulder", "circlip_groove_width"}, []),
        ({"hub": "55x15"}, {"bearing_shoulder"}, ["bearing_held_by_shoulder"]),
        ({"hub": "55x12"}, set(), ["bearing_held_by_none"]),
        ({"bearing_stop": "circlips"}, {"circlip_groove_width"}, []),
        ({"bearing_stop": "none"}, set(), []),
    ],
)
def test_what_holds_the_bearing(options, stops, warning):
    wheel = sprocket("08B", 18, bore="bearing:6203", **options)
    assert wheel.dimensions.keys() & {"bearing_shoulder", "circlip_groove_width"} == stops
    assert [message.key for message in wheel.warnings] == warning


def test_an_idler_pulley():
    wheel = pulley("A", 90, bore="bearing:6203")
    assert wheel.span == (-2, 22) and size(wheel, "bearing_shoulder") == 36


@pytest.mark.parametrize(
    ("chain", "apart", "overall"),
    [("06B", 19, 24.3), ("08B", 23.8, 31), ("10B", 27.3, 36.5), ("12B", 33.9, 45), ("16B", 47.3, 63.5)],
)
def test_double_single_wheels_are_as_the_catalogues_print_them(chain, apart, overall):
    wheel = sprocket(chain, 17, double_single=True)
    assert size(wheel, "transverse_pitch") == apart and size(wheel, "overall_width") == pytest.approx(overall, abs=0.1)
    assert size(wheel, "tooth_width") == size(sprocket(chain, 17), "tooth_width")


def test_other_double_single_wheels_leave_room_for_a_connecting_link():
    apart = sprocket("40", 17, double_single=True).dimensions["transverse_pitch"]
    assert apart.value > 17.8 + 3.9 + 1 and apart.grade == "ours"
    assert size(sprocket("06B", 19, double_single=True, bore="bush:1008"), "transverse_pitch") == 18.2


@pytest.mark.parametrize(("teeth", "halves"), [(60, [30, 30]), (73, [36, 37])])
def test_a_split_wheel_is_parted_through_two_gaps(teeth, halves):
    wheel = sprocket("35", teeth, **KART)
    tip = size(wheel, "tip_diameter") / 2
    tips = [sum(abs(edge.at(0.5)) > tip - 1e-6 for edge in piece.outline.segments) for piece in wheel.pieces]
    assert tips == halves and size(wheel, "hole_angle_1") == 30
    pieces = solid(wheel).Solids()
    assert len(pieces) == 2 and sum(piece.Volume() for piece in pieces) == pytest.approx(wheel.volume, rel=1e-4)
    for piece in wheel.pieces:
        assert [piece.outline.distance(hole.centre) > 5 for hole in piece.openings] == [True] * 3


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        (("25", 11), {"bore": "dd:8.5x10"}, "diameter comes first"),
        (("25", 11), {"bore": "dd:10"}, "dd:10x8.5"),
        (("08B", 18), {"bore": "6203"}, "bore=bearing:6203"),
        (("08B", 18), {"bore": 608}, "bore=bearing:608"),
        (("08B", 18), {"bore": 3535}, "bore=bush:3535"),
        (("08B", 18), {"bore": "bearing:7203"}, "bore=40N7"),
        (("08B", 12), {"bore": "bearing:6203"}, "bore=bearing:6903"),
        (("08B", 18), {"bore": "bearing:6203", "keyway": True}, "turns freely"),
        (("08B", 18), {"bore": "bearing:6203", "hub": "55x15", "bearing_stop": "both"}, "19.65"),
        (("08B", 18), {"bore": 40, "bearing_stop": "both"}, "name the bearing"),
        (("08B-2", 17), {"double_single": True}, "08B-1"),
        (("KT1-65-45", 8), {"double_single": True}, "roller"),
        (("35", 60), {"split": True, "bore": 116}, "needs holes"),
        (("35", 60), KART | {"hub": "auto"}, "Leave out hub"),
        (("35", 60), KART | {"holes": "6x6.6@133:0"}, "turned by 30°"),
        (("35", 60), KART | {"holes": "3x6.6@133"}, "4 holes or more"),
        (("35", 60), KART | {"bore": "hex:50"}, "round"),
        (("35", 80), KART | {"windows": 5}, "even number"),
        (("35-2", 60), KART, "one row"),
    ],
)
def test_what_cannot_be_made_is_refused_with_what_works(arguments, options, words):
    with pytest.raises(InputError, match=words):
        sprocket(*arguments, **options)


def test_a_parts_list_has_them_all():
    Path("list.csv").write_text(
        "chain,teeth,type,bore,bearing,taper bush,hub,holes,section,diameter,grooves,hub offset\n"
        "08B,18,,6203-2RS,,,,,,,,\n"
        "08B,17,double single,25,,,,,,,,\n"
        "35,60,split,116,,,,6x6.6@133,,,,\n"
        "12B,25,,40,,auto,,,,,,\n"
        "10B,21,,,,,stock,,,,,\n"
        ",,,,,2517,140x45,,SPB,400,4,10\n"
    )
    outcomes, _, _ = make_all("list.csv", "out", "svg", jobs=1)
    wheels = [
        sprocket("08B", 18, bore="bearing:6203"),
        sprocket("08B", 17, bore=25, double_single=True),
        sprocket("35", 60, bore=116, holes="6x6.6@133", split=True),
        sprocket("12B", 25, bore="bush:2517-40", hub=(108, 45)),
        sprocket("10B", 21, bore=16, hub=(75, 30)),
        pulley("SPB", 400, grooves=4, bore="bush:2517", hub=(140, 45), hub_offset=10),
    ]
    assert [outcome.sizes["mass"] for outcome in outcomes] == [wheel.dimensions["mass"].value for wheel in wheels]
    remarks = Path("out/summary.csv").read_text("utf-8-sig").splitlines()
    assert "It takes taper bush 2517." in remarks[4] and "stock wheel 10B-1" in remarks[5]


@pytest.mark.parametrize("heading", ["bearing", "bearing no", "sprocket", "piece", "offset"])
def test_an_orders_own_column_does_not_change_the_bore(heading):
    Path("list.csv").write_text(f"chain,teeth,bore,{heading}\n10B,21,25,6205\n")
    (outcome,), _, _ = make_all("list.csv", "out", "svg", jobs=1)
    assert outcome.sizes["bore"] == 25 and outcome.others == {heading: "6205"}
