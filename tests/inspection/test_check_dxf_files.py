"""DXF files as CAD programs, converters and regional settings leave them."""

import cmath
import re
from pathlib import Path

import ezdxf
import pytest
from ezdxf.math import Matrix44
from ezdxf.path import make_path, to_bsplines_and_vertices

from sprocketgen import InputError, check, sprocket, write
from sprocketgen.export import dxf
from sprocketgen.geometry import Arc, Line, split_at_radius
from sprocketgen.inspection.dxf.model_space import read_model_space

GOOD = sprocket("08B", 19).outline
SMALL = GOOD.placed(0.985)
ROOT = 68.649


def drawing(*contours):
    document = ezdxf.new("R2010", units=4)
    for contour in contours:
        dxf.add_contour(document.modelspace(), contour)
    return document


def checked(document, chain="08B", **saving):
    document.saveas("x.dxf", **saving)
    return check("x.dxf", chain)


def root_of(result):
    return pytest.approx(next(finding.value for finding in result.checks if finding.key == "root_diameter"), abs=2e-3)


def said(result):
    return " ".join(map(str, result.warnings))


def bare_polyline(points, mark="."):
    rows = "".join(f"10\n{point.real:.5f}\n20\n{point.imag:.5f}\n" for point in points).replace(".", mark)
    return f"0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n8\n0\n70\n1\n{rows}0\nENDSEC\n0\nEOF\n"


@pytest.mark.parametrize(
    "way",
    ["frozen", "off", "invisible", "paper", "frozen reference", "off reference", "invisible reference", "in block"],
)
def test_what_is_hidden_is_not_measured(way):
    document = drawing(SMALL)
    layer, space = document.layers.add("Old"), document.modelspace()
    if way.startswith("off"):
        layer.off()
    elif way in ("frozen", "frozen reference", "in block"):
        layer.freeze()
    looks = {"layer": "OLD", "invisible": int(way.startswith("invisible"))}
    if way.endswith("reference"):
        dxf.add_contour(document.blocks.new("b"), GOOD)
        space.add_blockref("b", (0, 0), looks)
    elif way == "in block":
        dxf.add_contour(document.blocks.new("b"), GOOD, **looks)
        space.add_blockref("b", (0, 0))
    else:
        dxf.add_contour(document.paperspace() if way == "paper" else space, GOOD, **looks)
    result = checked(document)
    assert len(result.wheels) == 1 and not result.passed and root_of(result) == 0.985 * ROOT
    assert ("not measured" in said(result)) == (way != "paper")


def test_a_reference_on_a_layer_that_is_off_still_shows_other_layers():
    document = drawing()
    document.layers.add("off").off()
    dxf.add_contour(document.blocks.new("b"), GOOD, layer="shown")
    document.modelspace().add_blockref("b", (0, 0), {"layer": "off"})
    assert checked(document).passed


def test_a_file_whose_only_wheel_is_hidden_says_so():
    document = drawing(GOOD)
    document.layers.get("0").freeze()
    with pytest.raises(InputError, match="frozen"):
        checked(document)


@pytest.mark.parametrize("where", [0, 100, 3000 + 1500j])
def test_every_wheel_is_reported_and_the_worst_decides(where, run, run_json):
    drawing(GOOD, SMALL.placed(1, where)).saveas("x.dxf")
    told = run_json("check x.dxf --chain 08B", status=1)
    assert [(wheel["passed"], wheel["chain_runs"]) for wheel in told["wheels"]] == [(True, True), (False, False)]
    assert told["checks"] == told["wheels"][1]["checks"] and complex(*told["centre"]) == pytest.approx(where, abs=1e-3)
    assert "2 wheels: the chain runs on 1" in run("check x.dxf --chain 08B", status=1).stdout


def test_a_broken_wheel_beside_a_sound_one_is_reported():
    document = drawing(GOOD)
    for segment in GOOD.placed(1, 200).segments[1:40] + GOOD.placed(1, 200).segments[41:]:
        dxf.add_segment(document.modelspace(), segment)
    assert [wheel.checks[0].passed for wheel in checked(document).wheels] == [True, False]


def test_a_nest_of_arrayed_wheels_of_two_chains():
    document = drawing(sprocket("520", 45).outline, sprocket("06B", 12).outline)
    dxf.add_contour(document.blocks.new("b", base_point=(5, 5)), GOOD)
    document.modelspace().add_blockref("b", (205, 5), {"rotation": 90}).grid((2, 3), (-90, 90))
    wheels = checked(document, None).wheels
    assert [(wheel.teeth, wheel.passed) for wheel in wheels] == [(45, True), *[(19, True)] * 6, (12, True)]
    assert {(round(x), round(y)) for x, y in (wheel.in_file() for wheel in wheels[1:7])} == {
        (x, y) for x in (210, 300) for y in (0, 90, 180)
    }


def test_a_splined_bore_is_no_wheel():
    result = checked(drawing(GOOD, sprocket("04C", 13).outline.placed(0.7)))
    assert result.passed and len(result.wheels) == 1 and "13 teeth inside" in said(result)


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("\n", "\r\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: f"\n999\nmade by\nhand\n{text.lower().replace('section', 'SECTION')}\x1a".encode("utf-8-sig"),
        lambda text: text.replace("8\n0\n", "8\nĐĩa\n").encode("cp1258", "replace"),
    ],
)
def test_a_bare_polyline_however_it_is_saved(saved):
    Path("x.dxf").write_bytes(saved(bare_polyline(GOOD.points(0.001))))
    assert (result := check("x.dxf", "08B")).passed and root_of(result) == ROOT


def test_binary_dxf():
    assert checked(drawing(GOOD), fmt="bin").passed


def test_decimal_commas_are_read_and_named():
    Path("x.dxf").write_text(bare_polyline(GOOD.points(0.001), ","))
    assert (result := check("x.dxf", "08B")).passed and root_of(result) == ROOT and "commas" in said(result)


@pytest.mark.parametrize("number", ["1.2.3", "1,234.5", "nan", "1e999", "12abc", ""])
def test_a_number_that_cannot_be_read_is_never_guessed(number):
    line = f"0\nLINE\n10\n{number}\n20\n0\n11\n5\n21\n5\n0\nENDSEC"
    Path("x.dxf").write_text(bare_polyline(GOOD.points(0.001)).replace("0\nENDSEC", line))
    assert (result := check("x.dxf", "08B")).passed and re.search(r"damaged LINE at line \d+", said(result))


def test_what_is_damaged_is_skipped_by_name():
    document = drawing(GOOD)
    document.modelspace().add_blockref("GONE", (0, 0))
    document.modelspace().add_spline([(100, 0), (100, 0), (110, 5), (120, 0)])
    document.modelspace().add_open_spline([(0, 0), (1, 1), (2, 0), (3, 1)]).knots = [0, 1]
    document.blocks.new("loop").add_blockref("loop", (0, 0))
    document.modelspace().add_blockref("loop", (0, 0))
    result = checked(document)
    assert result.passed and all(word in said(result) for word in ("GONE", "repeated", "damaged SPLINE", "'loop'"))


@pytest.mark.parametrize("form", ["fit points", "closed fit points", "rational", "ellipses", "one spline"])
def test_curves_of_every_kind(form):
    document = drawing()
    space = document.modelspace()
    if form == "closed fit points":
        space.add_spline([dxf.xy(s.at(i / 30)) for s in GOOD.segments for i in range(30)]).closed = True
    elif form == "one spline":
        for spline in to_bsplines_and_vertices(make_path(drawing(GOOD).modelspace()[0])):
            space.add_spline().apply_construction_tool(spline)
    for segment in GOOD.segments if form in ("fit points", "rational", "ellipses") else ():
        if form == "fit points":
            space.add_spline([dxf.xy(segment.at(i / 24)) for i in range(25)])
        else:
            dxf.add_segment(space, segment)
            arc = space[-1]
            (arc.to_spline if form == "rational" else arc.to_ellipse)().transform(Matrix44.scale(-1, 1, 1))
    assert (result := checked(document)).passed and root_of(result) == ROOT


@pytest.mark.parametrize("form", ["nested", "arrayed", "empty"])
def test_blocks_are_counted_before_they_are_expanded(form):
    document = drawing(GOOD)
    block = document.blocks.new("b0")
    block.add_text("x") if form == "empty" else block.add_line((0, 0), (1, 1))
    for depth in range(1, 13):
        block = document.blocks.new(f"b{depth}")
        for _ in range(10):
            block.add_blockref(f"b{depth - 1}", (1, 0))
    reference = document.modelspace().add_blockref("b0" if form == "arrayed" else "b12", (500, 0))
    reference.grid((30_000, 30_000), (2, 2))
    if form == "empty":
        assert checked(document).passed
    else:
        with pytest.raises(InputError, match="200000 curves"):
            checked(document)


@pytest.mark.parametrize("split", [True, False])
def test_a_view_with_chamfer_edges(split):
    document = drawing()
    pieces = [piece for segment in GOOD.segments for piece in split_at_radius(segment, 37)]
    on_circle = [piece.start for piece in pieces if abs(abs(piece.start) - 37) < 1e-6]
    chamfers = [
        Arc(0, 37, cmath.phase(a), cmath.phase(b / a))
        for a, b in zip(on_circle, [*on_circle[1:], on_circle[0]], strict=True)
        if max(abs(p.end) for p in pieces if p.start == a) > 37
    ]
    for segment in [*chamfers, *(pieces if split else GOOD.segments), Line(-50, 50)]:
        dxf.add_segment(document.modelspace(), segment)
    assert len(chamfers) == 19 and len((result := checked(document)).wheels) == 1 and result.passed


@pytest.mark.parametrize(("chain", "teeth"), [("08B-2", 13), ("40", 25), ("04C", 9), ("KT1-100-150", 8)])
@pytest.mark.parametrize("hidden_too", [False, True])
def test_a_view_projected_from_our_own_solid(chain, teeth, hidden_too):
    import cadquery
    from OCP.BRepLib import BRepLib
    from OCP.gp import gp_Ax2
    from OCP.HLRAlgo import HLRAlgo_Projector
    from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape

    solid = cadquery.importers.importStep(str(write(sprocket(chain, teeth, bore=8, keyway=True), ".", "step").files[0]))
    hiding = HLRBRep_Algo()
    hiding.Add(solid.val().wrapped)
    hiding.Projector(HLRAlgo_Projector(gp_Ax2()))
    hiding.Update()
    hiding.Hide()
    lines = HLRBRep_HLRToShape(hiding)
    shapes = [lines.VCompound(), lines.Rg1LineVCompound(), lines.OutLineVCompound(), *[lines.HCompound()] * hidden_too]
    shapes = [shape for shape in shapes if not shape.IsNull()]
    for shape in shapes:
        BRepLib.BuildCurves3d_s(shape, 1e-4)
    cadquery.exporters.exportDXF(cadquery.Workplane().add([cadquery.Shape.cast(shape) for shape in shapes]), "x.dxf")
    result = check("x.dxf", chain)
    assert len(result.wheels) == 1 and result.teeth == teeth and result.passed, result.checks


def test_what_cannot_be_read_is_named():
    document = drawing(GOOD)
    document.modelspace().add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    document.modelspace().add_polyface().append_face([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    assert "2 region(s), solid(s) or mesh(es)" in said(checked(document))


@pytest.mark.parametrize("kind", ["arc", "lwpolyline", "polyline", "block"])
def test_the_elevation_of_a_tilted_plane_moves_what_lies_on_it(kind):
    document, tilt = drawing(), {"extrusion": (0.6, 0, 0.8)}
    space = document.modelspace()
    document.blocks.new("b").add_line((0, 0), (1, 0))
    entity = {
        "arc": lambda: space.add_arc((1, 2, 10), 3, 0, 90, dxfattribs=tilt),
        "lwpolyline": lambda: space.add_lwpolyline([(1, 2), (3, 4)], dxfattribs={**tilt, "elevation": 10}),
        "polyline": lambda: space.add_polyline2d([(1, 2), (3, 4)], dxfattribs={**tilt, "elevation": (0, 0, 10)}),
        "block": lambda: space.add_blockref("b", (1, 2, 10), dxfattribs=tilt),
    }[kind]()
    document.saveas("x.dxf")
    start = make_path(next(entity.virtual_entities()) if kind == "block" else entity).start
    assert read_model_space("x.dxf", Path("x.dxf").read_bytes()).curves[0][0] == pytest.approx(
        complex(start.x, start.y)
    )
