"""A sheet's limits can all hold, its dimensions keep off each other, and the cut file lies within them."""

from itertools import combinations

import ezdxf
import pytest
import shapely
from limits import contradictions, outside_limits
from measuring import entity_points, size
from sheets import words_of

from sprocketgen import pulley, sprocket, write

SECTIONS = {"Z": 80, "B": 250, "SPZ": 100, "SPB": 400, "PK": 100, "3V": "6in", "RMA-B": "8in"}


def sheet(wheel, **options):
    return ezdxf.readfile(write(wheel, ".", "drawing", **options).files[0])


@pytest.mark.parametrize(
    "wheel",
    [
        *(pulley(section, diameter, 3, bore=25) for section, diameter in SECTIONS.items()),
        *(sprocket(chain, teeth, bore=10) for chain in ("25", "35", "40", "80", "160", "C2042") for teeth in (10, 15)),
        *(sprocket(chain, 19, bore=20) for chain in ("08B-3", "PR-25.4", "PZ-12.7-22.5", "KT1-65-45")),
        *(sprocket("16B", 19, bore=f"47{fit}") for fit in ("N7", "P7", "F7")),
        *(sprocket("16B", 19, bore=30, key_fit=fit) for fit in ("P9", "D10")),
        *(sprocket("16B", 19, bore=bore) for bore in ("hex:30G7", "dd:30x25N7", "spline:6x23x26F7")),
        sprocket("16B", 19, bore="bearing:6204", bearing_stop="none"),
        pulley("A", 125, 2, bore="47N7", chamfer=1),
    ],
    ids=repr,
)
def test_the_limits_agree_and_the_cut_file_is_within_them(wheel):
    assert contradictions(wheel) == []
    assert outside_limits(wheel, write(wheel, ".", "cut").files[0]) == []


def test_those_checks_can_fail():
    wheel = pulley("SPB", 400, 4)
    wheel.dimensions["tip_diameter"] = wheel.dimensions["tip_diameter"]._replace(qualifier="")
    assert contradictions(wheel)
    wheel = sprocket("40", 15)
    wheel.dimensions["caliper_diameter"] = wheel.dimensions["caliper_diameter"]._replace(lower=-0.004 * 25.4)
    assert outside_limits(wheel, write(wheel, ".", "cut").files[0])


@pytest.mark.parametrize("chain", ["25", "35", "40", "41", "60", "120"])
@pytest.mark.parametrize("teeth", [15, 112])
def test_an_ansi_wheels_face_runs_out_less_than_its_chain_can_move(chain, teeth):
    wheel = sprocket(chain, teeth)
    assert size(wheel, "axial_runout") <= size(wheel, "inner_width") - size(wheel, "tooth_width")


def test_an_inch_sheave_is_named_in_inches():
    words = words_of(sheet(pulley("3V", "6in", 3, bore="1.125in", finished=True), units="in"))
    assert "Pulley 3V, Ø6 in" in words and "152.4" not in words and " mm" not in words


def test_gosts_balance_is_given_in_the_pulleys_own_speeds():
    assert "6 g·m up to 1194 rpm, 3 g·m up to 1790 rpm" in words_of(sheet(pulley("B", 160, 2)))


CROWDED = [
    pulley("SPB", 400, 4, bore="bush:2517", windows=6),
    pulley("3V", "6in", 3, bore="1.125in", finished=True),
    pulley("SPZ", 63, 2, bore=14),
    pulley("PJ", 40, 8, bore=10),
    sprocket("08B-3", 19, bore=25, finished=True),
    sprocket("24B-2", 38, bore=80, hub="auto"),
]


@pytest.mark.parametrize("wheel", CROWDED, ids=repr)
def test_dimensions_share_no_line_and_no_arrowheads_collide(wheel):
    document = sheet(wheel)
    lines, heads = [], []
    for dimension in document.modelspace().query("DIMENSION"):
        block = dimension.get_geometry_block()
        key = dimension.get_xdata("SPROCKETGEN")[0].value
        heads += [(key, shapely.MultiPoint(list(head.vertices())).convex_hull) for head in block.query("SOLID")]
        first = block.query("LINE LWPOLYLINE ARC").first
        if dimension.dimtype in (0, 3):
            lines.append((key, shapely.LineString(entity_points(first, 0.01))))
        for arc in block.query("ARC"):
            assert key != "groove_angle" or (arc.dxf.end_angle - arc.dxf.start_angle) % 360 < 90, "it curls"
    assert len(heads) > 10 and len(lines) > 5
    assert [(a, b) for (a, one), (b, other) in combinations(heads, 2) if one.intersection(other).area > 1e-6] == []
    shared = [
        (a, b) for (a, one), (b, other) in combinations(lines, 2) if one.buffer(0.01).intersection(other).length > 1
    ]
    assert shared == []


def test_spokes_are_not_hatched():
    def hatched(**options):
        document = sheet(pulley("SPB", 400, 4, bore=60, **options), scale="1:2")
        hatches = document.modelspace().query("HATCH")
        return sum(shapely.Polygon([vertex[:2] for vertex in hatch.paths[0].vertices]).area for hatch in hatches)

    wheel = pulley("SPB", 400, 4, bore=60, windows=6)
    spokes = (size(wheel, "window_outer_diameter") - size(wheel, "window_inner_diameter")) * size(
        wheel, "web_thickness"
    )
    assert hatched() - hatched(windows=6) == pytest.approx(spokes, rel=0.01)
