"""Cut DXF, STEP and STL files, read from disk and measured."""

import math
from pathlib import Path

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
import sweep
from measuring import dxf_rings, over_pins, radii, row_volume, size
from OCP.BRep import BRep_Tool
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from solids import read_step, read_stl

import sprocketgen
from sprocketgen import KernelError, pulley, sprocket, write

ROLLERS = [(f"{chain}-{strands}", teeth) for chain, teeth, strands in [
    ("04C", 9, 1), ("08B", 9, 3), ("06C", 25, 2), ("08B", 25, 1), ("16B", 25, 3), ("12B", 114, 1), ("06C", 114, 2),
    ("08B", 150, 1), ("06C", 150, 3), ("40", 9, 1), ("40", 114, 1), ("60", 25, 2),
]] + [("PR-25.4", 9), ("3PR-19.05", 25), ("PR-12.7-9", 150)]  # fmt: skip


def distance(a, b):
    return BRepExtrema_DistShapeShape(a.wrapped, b.wrapped).Value()


def vertices(solid):
    points = np.array([vertex.toTuple() for vertex in solid.Vertices()])
    return np.hypot(points[:, 0], points[:, 1]), points[:, 2]


def levels(values):
    return sorted({round(float(value), 4) + 0.0 for value in values})


def cylinders(solid):
    """Each cylinder's radius and the position of its axis."""
    surfaces = (BRep_Tool.Surface_s(face.wrapped) for face in solid.Faces() if face.geomType() == "CYLINDER")
    return [(surface.Radius(), complex(*surface.Location().Coord()[:2])) for surface in surfaces]


@pytest.mark.parametrize(("chain", "teeth"), ROLLERS)
def test_roller_wheel_measures_what_info_says(chain, teeth, run_json):
    told = run_json(f"make {chain} -z {teeth} --bore 6 -f cut,step")
    value = {key: dimension["value"] for key, dimension in told["dimensions"].items()}
    assert told["dimensions"] == run_json(f"info {chain} -z {teeth} --bore 6")["dimensions"]
    bore, outline = dxf_rings(told["files"][0])
    assert 2 * np.array([*radii(outline), *radii(bore)]) == pytest.approx(
        [value["root_diameter"], value["tip_diameter"], 6, 6], abs=1e-3
    )
    assert over_pins(outline, teeth, value["pin_diameter"]) == pytest.approx(value["over_pins"], abs=1e-3)

    solid, width, rows = read_step(told["files"][1]), value["tooth_width"], sprocket(chain, teeth).strands
    radius, z = vertices(solid)
    starts = [row * value.get("transverse_pitch", 0) for row in range(rows)]
    assert 2 * radius.max() == pytest.approx(value["tip_diameter"], abs=1e-3)
    assert (2 * radius.min(), z.min(), z.max()) == pytest.approx((6, 0, value["overall_width"]), abs=1e-3)
    flats = [face.Center().z for face in solid.Faces() if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.5]
    assert levels(flats) == pytest.approx([start + side for start in starts for side in (0, width)], abs=1e-3)
    tips = [start + side for start in starts for side in (value["side_relief"], width - value["side_relief"])]
    assert levels(z[radius > radius.max() - 1e-4]) == pytest.approx(tips, abs=1e-3)
    assert {face.geomType() for face in solid.Faces()} <= {"PLANE", "CYLINDER", "TORUS"}

    seats = [centre for r, centre in cylinders(solid) if abs(r - value["seat_radius"]) < 1e-6]
    bottoms = [centre * (1 - value["seat_radius"] / abs(centre)) for centre in seats]
    assert len({(round(seat.real, 3), round(seat.imag, 3)) for seat in seats}) == teeth
    assert [2 * abs(bottom) for bottom in bottoms] == pytest.approx([value["root_diameter"]] * len(seats), abs=1e-3)
    pins = np.array([bottom * (1 + value["pin_diameter"] / 2 / abs(bottom)) for bottom in bottoms])
    assert np.abs(pins - pins[0]).max() + value["pin_diameter"] == pytest.approx(value["over_pins"], abs=1e-3)

    rx, ba = value["side_radius"], value["side_relief"]
    start = value["tip_diameter"] / 2 - math.sqrt(2 * rx * ba - ba**2)
    row = row_volume(outline, lambda r: width - 2 * (rx - math.sqrt(rx**2 - max(0, r - start) ** 2)))
    between = math.pi / 4 * value.get("spacer_diameter", 0) ** 2 * (value["overall_width"] - rows * width)
    assert solid.Volume() == pytest.approx(rows * row + between - math.pi * 9 * value["overall_width"], rel=3e-5)
    assert value["mass"] == pytest.approx(solid.Volume() * 7.85e-6, rel=1e-5)


@pytest.mark.parametrize(("chain", "teeth"), [("KT1-100-150", 8), ("KT1-65-45", 5), ("KT1-250-400", 16)])
def test_pulling_chain_wheel(chain, teeth):
    wheel = sprocket(chain, teeth, bore=80)
    cut, step = write(wheel, ".", "cut,step").files
    outline, solid = dxf_rings(cut)[-1], read_step(step)
    tip, pitch, b1, b2 = (size(wheel, key) for key in ("tip_diameter", "pitch_diameter", "tooth_width", "tip_width"))
    assert radii(outline) == pytest.approx((size(wheel, "root_radius"), tip / 2), abs=1e-3)
    radius, z = vertices(solid)
    assert levels(z[radius > tip / 2 - 1e-4]) == pytest.approx([(b1 - b2) / 2, (b1 + b2) / 2], abs=1e-3)
    assert distance(solid, cq.Vertex.makeVertex(0, size(wheel, "root_radius") + 1, 5)) == pytest.approx(1, abs=1e-3)
    row = row_volume(outline, lambda r: np.interp(2 * r, (pitch, tip), (b1, b2)))
    assert solid.Volume() == pytest.approx(row - math.pi * 1600 * b1, rel=3e-5)


@pytest.mark.parametrize("teeth", [17, 96])
def test_silent_chain_wheel_has_its_guide_groove(teeth):
    wheel = sprocket("PZ-15.875-38", teeth)
    cut, step = write(wheel, ".", "cut,step").files
    outline, solid, tip = dxf_rings(cut)[-1], read_step(step), size(wheel, "tip_diameter")
    assert 2 * np.array(radii(outline)) == pytest.approx([size(wheel, "root_diameter"), tip], abs=1e-3)
    radius, z = vertices(solid)
    assert (2 * radius.max(), z.max()) == pytest.approx((tip, 42), abs=1e-3)
    assert levels(z[radius < tip / 2 - 0.75 * 15.875 + 1e-4]) == [19, 23]
    row = row_volume(outline, lambda r: 19 - 2 * (15.875 - math.sqrt(15.875**2 - max(0, r - tip / 2 + 6.35) ** 2)))
    assert solid.Volume() == pytest.approx(2 * row + math.pi * (tip / 2 - 0.75 * 15.875) ** 2 * 4, rel=3e-5)


@pytest.mark.parametrize(("sides", "span"), [(1, (0, 40)), (2, (-16.39625, 23.60375))])
def test_hub_keyway_and_holes(sides, span):
    plate = sprocket("08B", 30)
    wheel = sprocket("08B", 30, bore=25, keyway=True, hub="50x40", hub_sides=sides, holes=["5x9@80", "5x4@80:36"])
    solid = read_step(write(wheel, ".", "step").files[0])
    _, z = vertices(solid)
    assert (z.min(), z.max()) == pytest.approx(span, abs=1e-3)
    assert distance(solid, cq.Vertex.makeVertex(0, 15, 3)) == pytest.approx(0.8, abs=1e-6), "the keyway's top"
    assert distance(solid, cq.Vertex.makeVertex(3.5, 14, 3)) == pytest.approx(0.5, abs=1e-6), "the keyway's side"
    assert distance(solid, cq.Vertex.makeVertex(0, 40, 3)) == pytest.approx(4.5, abs=1e-6), "a hole on +Y"
    opening = shapely.Point(0, 0).buffer(12.5, 2000).union(shapely.box(-4, 0, 4, 15.8)).area
    added = math.pi * 625 * (40 - 7.2075) - opening * 40 - 5 * math.pi * (4.5**2 + 4) * 7.2075
    assert solid.Volume() == pytest.approx(sprocketgen.solid(plate).Volume() + added, rel=1e-5)


@pytest.mark.parametrize("below", [1.5, 1e-5, 0.0, -1e-5])
def test_relief_that_reaches_below_the_root(below):
    standard = sprocket("08B", 9)
    depth = size(standard, "tip_diameter") / 2 - standard.profile.rim.relief_radius
    tip = size(standard, "root_diameter") + 2 * (depth - below)
    wheel = sprocket("08B", 9, tip_diameter=tip, bore=8)
    assert read_step(write(wheel, ".", "step").files[0]).Volume() == pytest.approx(wheel.volume, rel=1e-5)


@pytest.mark.parametrize("case", [case for case in sweep.cases() if case[1] < 100][::17], ids=str)
def test_sample_of_the_sweep(case):
    assert sweep.fault_of(case) is None


def test_step_is_named_and_in_millimetres():
    text = write(sprocket("08B", 9), "thư mục có dấu", "step", name="Đĩa 'xích'; #1").files[0].read_text("ascii")
    assert "PRODUCT('Dia-xich-1','Dia-xich-1'" in text and "MANIFOLD_SOLID_BREP('Dia-xich-1'" in text
    assert "SI_UNIT(.MILLI.,.METRE.)" in text and "PCURVE" not in text


@pytest.mark.parametrize(("is_split", "volume"), [(False, "volume_unparted"), (True, "volume")])
def test_a_wrong_solid_is_never_written(is_split, volume):
    wheel = sprocket("08B", 30, bore=40, holes="4x6@60", split=is_split)
    setattr(wheel, volume, getattr(wheel, volume) * 1.0001)
    with pytest.raises(KernelError, match="failed its checks"):
        write(wheel, "out", "cut,step")
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("section", "diameter", "grooves", "datum_width", "angle", "pitch", "edge"),
    [
        ("B", 180, 2, 14, 36, 19, 12.5),
        ("Z", 63, 1, 8.5, 34, 12, 8),
        ("D", 1000, 5, 27, 40, 37, 24),
        ("SPB", 400, 3, 14, 38, 19, 12.5),
    ],
)
def test_v_grooves_measured_from_step(section, diameter, grooves, datum_width, angle, pitch, edge):
    solid = read_step(write(pulley(section, diameter, grooves, bore=20, keyway=True), ".", "step").files[0])

    def walls(radius):
        crossed = solid.intersect(cq.Edge.makeLine((radius, 0, -1), (radius, 0, 999)))
        return np.array(levels(vertex.Z for vertex in crossed.Vertices())[1:-1]).reshape(-1, 2)

    on_datum, deeper = walls(diameter / 2), walls(diameter / 2 - 5)
    assert np.diff(on_datum).ravel() == pytest.approx([datum_width] * grooves, abs=1e-3)
    assert on_datum.mean(axis=1) == pytest.approx([edge + i * pitch for i in range(grooves)], abs=1e-3)
    assert 2 * np.degrees(np.arctan((deeper - on_datum)[:, 0] / 5)) == pytest.approx([angle] * grooves, abs=0.01)


def test_ribbed_grooves_measured_from_step():
    solid = read_step(write(pulley("PK", 80, 6), ".", "step").files[0])
    depth = 3.56 / (2 * math.tan(math.radians(20))) - 0.85 * (1 / math.sin(math.radians(20)) - 1)
    for groove in range(6):
        assert distance(solid, cq.Vertex.makeVertex(40 - depth + 0.2, 0, 2.5 + 3.56 * groove)) == pytest.approx(
            0.2, abs=1e-4
        )
    cones = [BRep_Tool.Surface_s(face.wrapped).SemiAngle() for face in solid.Faces() if face.geomType() == "CONE"]
    assert np.abs(np.degrees(cones)) == pytest.approx([70] * 12)
    assert vertices(solid)[0].max() == pytest.approx(40) and vertices(solid)[1].max() == pytest.approx(22.8)


def test_lathe_section_revolves_to_the_solid():
    wheel = pulley("B", 400, 3, bore=40, hub="80x90", hub_sides=2)
    cut, step = write(wheel, ".", "cut,step").files
    (section,) = map(shapely.Polygon, dxf_rings(cut))
    assert wheel.web and section.is_valid and section.bounds[1] == 20
    assert math.tau * section.centroid.y * section.area == pytest.approx(read_step(step).Volume(), rel=1e-6)


def test_cut_file_holds_contours_and_nothing_else():
    document = ezdxf.readfile(write(sprocket("08B", 31, bore=20, keyway=True, holes="3x8@60"), ".", "cut").files[0])
    entities = list(document.modelspace())
    assert document.header["$INSUNITS"] == 4 and not document.audit().errors
    assert [entity.dxftype() for entity in entities] == ["CIRCLE"] * 3 + ["LWPOLYLINE"] * 2
    assert entities[3].closed and entities[4].closed
    assert len(entities[4]) == 4 * 31 and all(bulge for (bulge,) in entities[4].get_points("b"))


@pytest.mark.parametrize(
    "wheel",
    [sprocket("08B-2", 13, bore=15, keyway=True, hub="30x35"), sprocket("KT1-65-45", 6), pulley("A", 100, 2, bore=20)],
    ids=repr,
)
def test_stl_is_watertight_and_within_its_tolerance(wheel):
    triangles = read_stl(write(wheel, ".", "stl", stl_tolerance=0.02).files[0])
    assert np.linalg.det(triangles).sum() / 6 == pytest.approx(wheel.volume, rel=2e-3)
    skin = sprocketgen.solid(wheel).Shells()[0]
    largest = np.argsort(-np.linalg.norm(np.cross(*(triangles[:, 1:] - triangles[:, :1]).swapaxes(0, 1)), axis=1))
    for triangle in triangles[largest[:: len(triangles) // 60]]:
        assert distance(skin, cq.Vertex.makeVertex(*triangle.mean(axis=0))) < 0.02
