"""Kerf, DXF dialects, SVG and G-code."""

import math
import re
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import shapely
from measuring import contour_ring, dxf_rings, entity_points, radii, size
from milling import faults_of, flats_lost, loose_pieces, moves_of, swept

from sprocketgen import InputError, sprocket, write

WHEEL = sprocket("08B", 19, bore=20, keyway=True, holes="4x6@45")
WHEELS = [
    WHEEL,
    sprocket("40", 9, bore=12),
    sprocket("KT1-65-45", 5, bore=44, keyway=True),
    sprocket("PZ-15.875-30", 17),
    sprocket("08B", 12, gap="max", tip_diameter=60),
]


def metal_of(wheel):
    *holes, outer = map(contour_ring, wheel.cut_contours)
    return shapely.Polygon(outer, holes)


def test_kerf_grows_the_tip_and_shrinks_the_bore():
    *holes, bore, outline = dxf_rings(write(WHEEL, ".", "cut", kerf=0.2).files[0])
    assert 2 * radii(outline)[1] == pytest.approx(size(WHEEL, "tip_diameter") + 0.2, abs=1e-3)
    assert 2 * radii(bore)[0] == pytest.approx(19.8, abs=1e-3) and bore.bounds[3] == pytest.approx(12.7)
    assert holes[0].length == pytest.approx(math.pi * 5.8, abs=1e-3)


@pytest.mark.parametrize("kerf", [0.2, 3])
@pytest.mark.parametrize("wheel", WHEELS, ids=repr)
def test_kerf_agrees_with_shapely_and_leaves_no_loops(wheel, kerf):
    *holes, outer = rings = dxf_rings(write(wheel, ".", "cut", kerf=kerf).files[0])
    assert all(ring.is_simple for ring in rings)
    difference = shapely.Polygon(outer, holes).symmetric_difference(metal_of(wheel).buffer(kerf / 2, 128))
    assert difference.area / outer.length < 2e-3


def test_kerf_changes_cutting_files_only():
    plain, kerfed = (write(WHEEL, str(kerf), "cut,svg,drawing,step", kerf=kerf).files for kerf in (0, 0.2))
    assert [a.read_bytes() == b.read_bytes() for a, b in zip(plain, kerfed, strict=True)] == [False, False, True, True]


def test_r12_has_the_same_contours():
    old, new = (write(WHEEL, version, "cut", dxf_version=version).files[0] for version in ("R12", "R2018"))
    assert ezdxf.readfile(old).dxfversion == "AC1009" and b"LWPOLYLINE" not in old.read_bytes()
    assert [ring.length for ring in dxf_rings(old)] == pytest.approx([ring.length for ring in dxf_rings(new)])


def test_loose_arcs_face_up_and_join():
    entities = list(ezdxf.readfile(write(WHEEL, ".", "cut", loose=True).files[0]).modelspace())
    assert {entity.dxftype() for entity in entities} == {"ARC", "LINE", "CIRCLE"}
    assert all(entity.dxf.extrusion == (0, 0, 1) for entity in entities)
    lines = [shapely.LineString(entity_points(entity).round(5)) for entity in entities]
    assert max(shapely.Polygon(face.exterior).area for face in shapely.polygonize(lines).geoms) == pytest.approx(
        WHEEL.outline.area, rel=1e-5
    )


def test_svg_is_true_size_with_real_arcs():
    svg = ElementTree.parse(write(WHEEL, ".", "svg").files[0]).getroot()
    assert [svg.get("width"), svg.get("height")] == [f"{side}mm" for side in svg.get("viewBox").split()[2:]]
    assert [element.tag.split("}")[1] for element in svg] == ["circle"] * 4 + ["path"] * 2
    points = [complex(*map(float, svg[5].get("d").split()[1:3]))]
    for radius, _, _, _, sweep, x, y in (map(float, arc.split()[:7]) for arc in svg[5].get("d").split("A")[1:]):
        chord = complex(x, y) - points[-1]
        points += [
            points[-1]
            + chord / 2
            + (-1j if sweep else 1j) * chord / abs(chord) * (radius - math.sqrt(radius**2 - abs(chord) ** 2 / 4)),
            complex(x, y),
        ]
    assert max(WHEEL.outline.distance(point.conjugate()) for point in points) < 1e-4


@pytest.mark.parametrize("wheel", WHEELS, ids=repr)
def test_cutter_swept_along_the_program_gouges_nothing_and_misses_nothing(wheel):
    moves, metal = moves_of(write(wheel, ".", "gcode", tool_diameter=3, pass_depth=4).files[0]), metal_of(wheel)
    assert all(
        min(before, after) > 0 for code, points, before, after, _ in moves if code == 0 and points[0] != points[-1]
    )
    cutting = [(shapely.LineString(points), after) for _, points, _, after, on in moves if after < 0 and on]
    assert min(metal.distance(line) for line, _ in cutting) > 1.5 - 1e-3
    assert min(depth for _, depth in cutting) == pytest.approx(-wheel.profile.rim.row_width, abs=1e-4)
    assert max(before - after for _, _, before, after, _ in moves if before < 0) <= 4
    route = shapely.MultiLineString([line for line, _ in cutting if line.length])
    assert max(route.distance(shapely.Point(point)) for point in metal.exterior.coords[::25]) < 1.5 + 1e-3


@pytest.mark.parametrize("tabs", [0, 3, 5])
def test_tabs_hold_the_part(tabs):
    moves = moves_of(write(WHEEL, ".", "gcode", tool_diameter=3, tabs=tabs, tab_width=4, tab_height=1.5).files[0])
    outer = [
        (shapely.LineString(points), z)
        for _, points, _, z, _ in moves
        if math.hypot(*points[0]) > 30 and points[0] != points[-1]
    ]
    whole = sum(line.length for line, z in outer if -0.6 < z < 0)
    assert whole - sum(line.length for line, z in outer if z < -7.2) == pytest.approx(tabs * 7, abs=0.01)


@pytest.mark.parametrize("process", ["laser", "plasma"])
@pytest.mark.parametrize("wheel", WHEELS, ids=repr)
def test_beam_pierces_in_the_waste_and_cuts_the_outside_last(wheel, process):
    moves, metal = moves_of(write(wheel, ".", "gcode", process=process, kerf=0.4).files[0]), metal_of(wheel)
    pierces = [shapely.Point(points[-1]) for code, points, *_, on in moves if code == 0 and not on]
    assert len(pierces) == len(wheel.cut_contours) and min(map(metal.distance, pierces)) > 2.9
    assert [shapely.Polygon(metal.exterior).contains(point) for point in pierces] == [True] * (len(pierces) - 1) + [
        False
    ]
    assert min(metal.distance(shapely.LineString(points)) for _, points, *_, on in moves if on) == pytest.approx(
        0.2, abs=1e-3
    )


@pytest.mark.parametrize(
    ("options", "feature", "largest"),
    [({}, "tooth gap", 8.72), ({"holes": "3x5@40"}, "a hole", 4.99), ({"bore": 20, "keyway": True}, "keyway", 5.99)],
)
def test_tool_too_large_is_refused_with_the_largest_that_fits(options, feature, largest):
    wheel = sprocket("08B", 19, **options)
    with pytest.raises(InputError, match=rf"{feature}\. The largest that fits is {largest} mm"):
        write(wheel, ".", "gcode", tool_diameter=10)
    moves = moves_of(write(wheel, ".", "gcode", tool_diameter=largest, pass_depth=10).files[0])
    assert min(metal_of(wheel).distance(shapely.LineString(m[1])) for m in moves if m[3] < 0) > largest / 2 - 1e-3


def test_wide_cutter_in_a_shallow_keyway():
    wheel = sprocket("20B", 19, bore=44, keyway=True)
    moves = moves_of(write(wheel, ".", "gcode", tool_diameter=11, pass_depth=30).files[0])
    inside = np.concatenate([points for _, points, _, z, _ in moves if z < 0 and math.hypot(*points[0]) < 30])
    assert (
        inside[:, 1].max() == pytest.approx(25.3 - 5.5) and metal_of(wheel).distance(shapely.LineString(inside)) > 5.499
    )


def test_a_name_cannot_end_its_comment():
    assert (
        write(WHEEL, ".", "gcode", name="a) M3 S9\nG0 Z-9 (").files[0].read_text().startswith("(part a-M3-S9-G0-Z-9)\n")
    )


@pytest.mark.parametrize(("thickness", "depth", "top"), [(6, 7, -5), (6, 6, -5), (None, 5, -4), (1.5, 2, -1)])
def test_tabs_stand_on_the_underside_of_the_stock(thickness, depth, top):
    written = write(sprocket("08B", 19, thickness=thickness), ".", "gcode", tool_diameter=3, depth=depth)
    lifts = {after for code, _, before, after, _ in moves_of(written.files[0]) if code == 1 and before < after}
    assert lifts == {top} and ("not go through" in str(written.warnings)) == (thickness is None)


# From Grbl 1.1's list of supported codes, and the Fanuc milling controls' list of G codes.
CODES = {
    "grbl": {"G0", "G1", "G2", "G3", "G4", "G17", "G21", "G40", "G61", "G90", "G91.1", "G94", "M2", "M3", "M5"},
    "fanuc": {"G0", "G1", "G2", "G3", "G4", "G17", "G21", "G40", "G43", "G54", "G64", "G80", "G90", "G94"}
    | {"M3", "M5", "M6", "M30"},
}


@pytest.mark.parametrize("process", ["mill", "laser", "plasma"])
@pytest.mark.parametrize("controller", ["grbl", "linuxcnc", "fanuc"])
def test_each_dialect(controller, process):
    text = write(WHEEL, ".", "gcode", controller=controller, process=process, spindle=900.4).files[0].read_text()
    assert f"(for {controller}" in text.lower() and ";" not in text
    words = re.sub(r"\(.*\)", "", text).split()
    places = 3 if controller == "fanuc" else 4
    assert all(re.fullmatch(rf".-?\d+\.\d{{1,{places}}}", word) for word in words if word[0] in "XYZIJF")
    assert {word for word in words if word[0] == "S"} == {"S900"}
    assert {word for word in words if word[0] in "GM"} <= CODES.get(controller, CODES["grbl"])
    assert ("G64" if controller == "fanuc" else "G61") in words
    dwell = "P500" if controller == "fanuc" else "P0.5"
    assert {word for word in words if word[0] == "P"} == (set() if process == "mill" else {dwell})
    if controller == "fanuc":
        assert words[:2] == ["%", "O0001"] and words[-2:] == ["M30", "%"] and text == text.upper()


@pytest.mark.parametrize("process", ["laser", "plasma"])
def test_grbl_fires_during_the_pierce(process):
    lines = write(WHEEL, ".", "gcode", process=process).files[0].read_text().splitlines()
    firing = [index for index, line in enumerate(lines) if line.startswith("M3")]
    assert len(firing) == 6
    assert {(lines[i - 1][:3], lines[i], lines[i + 1]) for i in firing} == {("G1 ", "M3 S1000", "G4 P0.5")}


def test_a_long_lead_in_stays_inside_its_opening():
    wheel = sprocket("08B", 19, bore=8, keyway=True, holes="3x3@40")
    moves = moves_of(write(wheel, ".", "gcode", process="laser", kerf=0.2, lead_in=20).files[0])
    assert min(metal_of(wheel).distance(shapely.LineString(points)) for _, points, *_, on in moves if on) > 0.099


def test_r12_says_in_our_words_that_it_has_no_units(run, caplog):
    assert "không ghi được đơn vị" in run("make 08B -z 19 -f cut --dxf-version R12 --lang vi").stderr
    assert not [record for record in caplog.records if record.levelname == "WARNING"]


@pytest.mark.parametrize("bore", ["hex:17", "square:20", "d:20x18", "dd:20x16", "spline:6x23x26"])
def test_a_milled_bore_takes_its_shaft(bore):
    """The cutter is run into each corner, so that it leaves no metal where the shaft must go."""
    wheel = sprocket("16B", 15, bore=bore)
    moves = moves_of(write(wheel, ".", "gcode", tool_diameter=3, pass_depth=20).files[0])
    cuts = [points for code, points, *_ in moves if code and math.hypot(*points[0]) < 30]
    path = shapely.union_all([shapely.LineString(points).buffer(1.5, 64) for points in cuts])
    cleared = shapely.Polygon(path.exterior)
    shaft = shapely.Polygon(contour_ring(wheel.body.bore.contour))
    assert shaft.difference(cleared.buffer(0.002)).area < 1e-6 and cleared.area < 1.1 * shaft.area


def milled(wheel, cutter, **options):
    return moves_of(write(wheel, ".", "gcode", tool_diameter=cutter, pass_depth=50, **options).files[0])


@pytest.mark.parametrize(
    ("bore", "cutter"),
    [("spline:13x20x24x2.5", 2), ("spline:6x23x26", 4), ("spline:6x23x26", 5.5), ("d:20x18", 3), ("dd:20x16", 3)],
)
def test_a_corners_relief_leaves_the_driving_flats_whole(bore, cutter):
    wheel = sprocket("520", 14, bore=bore)
    assert flats_lost(wheel.body.bore.contour, swept(milled(wheel, cutter), cutter, 0)) == []


def test_a_cutter_whose_reliefs_would_take_half_a_flat_is_refused():
    wheel = sprocket("08B", 19, bore="square:8")
    with pytest.raises(InputError, match=r"flats.*The largest that fits is 2\.82 mm"):
        milled(wheel, 3)
    assert "2 mm cutter" in str(write(wheel, ".", "gcode").warnings)


@pytest.mark.parametrize(
    ("wheel", "cutter"),
    [
        (sprocket("520", 45, bore=58, holes="4x10.5@90", windows=6), 6),
        (sprocket("520", 45, bore=58, holes=["4x10.5@90", "8x22@160"]), 3),
        (sprocket("16B", 21, bore=40, keyway=True, windows=2), 4),
        (sprocket("32B", 19, bore="bush:1610"), 5),
        (sprocket("16B", 25, bore="square:60"), 3),
        (sprocket("520", 14, bore="spline:13x20x24x2.5"), 2),
        (sprocket("35", 60, bore=116, holes="6x6.6@133", split=True), 3),
        (sprocket("35", 73, bore=60, holes="4x8@80", split=True, windows=4), 4),
    ],
    ids=repr,
)
def test_nothing_comes_loose_on_the_mill_and_nothing_is_gouged(wheel, cutter):
    assert faults_of(wheel, milled(wheel, cutter), cutter) == []


def test_with_no_tabs_the_slugs_are_said_to_come_loose():
    wheel = sprocket("520", 45, bore=58, holes="4x10.5@90", windows=6)
    written = write(wheel, ".", "gcode", tool_diameter=6, tabs=0, pass_depth=50)
    assert len(loose_pieces(moves_of(written.files[0]), 6, wheel.rim_width)) == 1 + 7
    assert "comes loose" in str(written.warnings)


@pytest.mark.parametrize("teeth", [60, 61])
def test_both_halves_of_a_split_wheel_get_their_kerf(teeth):
    wheel = sprocket("35", teeth, bore=116, holes="6x6.6@133", split=True)
    exact, cut = (
        [shapely.Polygon(ring) for ring in dxf_rings(write(wheel, ".", "cut", kerf=kerf).files[0], 1e-3)]
        for kerf in (0, 0.4)
    )
    assert len(exact) == len(cut) == 6 + 2 and cut[-1].distance(cut[-2]) > 5
    for half, path in zip(exact[-2:], cut[-2:], strict=True):
        assert sum(half.contains(hole) for hole in exact[:6]) == 3
        assert path.area == pytest.approx(half.buffer(0.2, 64).area, abs=0.5)
    whole = metal_of(sprocket("35", teeth, bore=116))
    assert exact[-1].area + exact[-2].area == pytest.approx(whole.area, rel=1e-3)
