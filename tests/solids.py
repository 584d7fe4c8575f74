"""Measures STEP and STL files, read back by the kernel and by hand."""

import cmath
import math
import struct
from collections import Counter

import cadquery as cq
import numpy as np
import pytest
from OCP.BRep import BRep_Tool
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5}  # of metric coarse threads


def read_step(path, pieces=1):
    solids = cq.importers.importStep(str(path)).solids().vals()
    assert len(solids) == pieces and all(solid.isValid() for solid in solids)
    return solids[0] if pieces == 1 else cq.Compound.makeCompound(solids)


def volume_of(solid):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid.wrapped, properties, 1e-8)
    return properties.Mass()


def read_stl(path):
    """Its triangles, once every edge is known to be shared by exactly two of them."""
    content = path.read_bytes()
    triangles = np.array([record[3:12] for record in struct.iter_unpack("<12fH", content[84:])]).reshape(-1, 3, 3)
    assert len(triangles) == struct.unpack("<I", content[80:84])[0]
    corners = np.unique(triangles.reshape(-1, 3) + 0.0, axis=0, return_inverse=True)[1].reshape(-1, 3).tolist()
    edges = Counter((triangle[i - 1], triangle[i]) for triangle in corners for i in range(3))
    assert all(count == 1 and edges.get((end, start)) == 1 for (start, end), count in edges.items()), "not watertight"
    return triangles


def surfaces(solid, kind):
    return [BRep_Tool.Surface_s(face.wrapped) for face in solid.Faces() if face.geomType() == kind]


def assert_measures_what_info_says(solid, wheel):
    told = {key: size.value for key, size in wheel.dimensions.items()}
    assert volume_of(solid) == pytest.approx(wheel.volume, rel=2e-4)
    heights = [vertex.Z for vertex in solid.Vertices()]
    width, length = told["overall_width"], told.get("hub_length", told["overall_width"])
    front = width - told.get("hub_offset", 0) + told.get("front_projection", 0)
    if "hub_offset" not in told and "front_projection" not in told and length > width:
        front = length - told.get("hub_projection", 0)
    assert (min(heights), max(heights)) == pytest.approx((min(0, front - length), max(width, front)), abs=1e-4)
    cylinders = [
        (2 * s.Radius(), s.Location(), abs(s.Axis().Direction().Z()) > 0.5) for s in surfaces(solid, "CYLINDER")
    ]
    upright = [(size, complex(at.X(), at.Y())) for size, at, is_upright in cylinders if is_upright]

    def count(diameter, circle=0.0):
        near = [at for size, at in upright if abs(size - diameter) < 1e-4 and abs(2 * abs(at) - circle) < 1e-4]
        return len({(round(at.real, 3) + 0.0, round(at.imag, 3) + 0.0) for at in near})

    shape = wheel.body.bore.shape
    turned = ["spline_diameter", "window_inner_diameter", "window_outer_diameter"]
    turned += ["hub_groove_diameter", "bearing_shoulder", "circlip_groove_diameter", "rim_inner_diameter"]
    turned += ["bore"] * (shape in ("round", "d", "dd", "spline", "bearing"))
    turned += ["hub_diameter"] * (abs(length - width) > 1e-6)
    assert [key for key in turned if key in told and count(told[key]) != 1] == []
    if "hole_circle_1" in told:
        holes = int(wheel.dimensions["hole_diameter_1"].symbol[:-1])
        assert count(told["hole_diameter_1"], told["hole_circle_1"]) == holes
        assert "counterbore_1" not in told or count(told["counterbore_1"], told["hole_circle_1"]) == holes
    if "bush_screw" in told:
        circle = told["bush_screw_circle"]
        assert (count(told["bush_screw_drill"], circle), count(told["bush_removal_hole"], circle)) == (2, 1)
    across = {round(size, 4) for size, _, is_upright in cylinders if not is_upright}
    assert across == ({round(told["set_screw_drill"], 4)} if "set_screw" in told else set())
    flats = [(s.Pln().Axis().Direction(), s.Pln().Distance(cq.Vector().toPnt())) for s in surfaces(solid, "PLANE")]
    walls = [(abs(way.Y()) > 0.999999, far) for way, far in flats if abs(way.Z()) < 1e-6]
    if "keyway_width" in told:
        assert sum(abs(2 * far - told["keyway_width"]) < 1e-4 for _, far in walls) >= 2
        assert any(is_level and abs(far + told["bore"] / 2 - told["keyway_height"]) < 1e-4 for is_level, far in walls)
    if shape in ("hex", "square"):
        assert sum(abs(2 * far - told["bore"]) < 1e-4 for _, far in walls) >= {"hex": 6, "square": 4}[shape]
    angles = {round(abs(math.degrees(cone.SemiAngle())), 3) for cone in surfaces(solid, "CONE")}
    assert shape != "bush" or 4 in angles
    assert shape != "dd" or sum(is_level and abs(2 * far - told["bore_flat"]) < 1e-4 for is_level, far in walls) == 2
    assert "chamfer" not in told or 45 in angles
    assert "fillet" not in told or any(abs(s.MinorRadius() - told["fillet"]) < 1e-4 for s in surfaces(solid, "TORUS"))
    if "set_screw" in told:
        z, radius = max(heights) - told["set_screw_position"], told["hub_diameter"] / 2 - 0.3
        first = 90 + told.get("set_screw_from_keyway", 0)
        for turn, is_drilled in ((first, True), (0, "set_screw_angle" in told), (180, False)):
            at = cmath.rect(radius, math.radians(turn))
            assert solid.isInside((at.real, at.imag, z)) != is_drilled
        assert_has_three_threads(solid, wheel, z, first)


def assert_has_three_threads(solid, wheel, z, turn):
    """Beside the screw's hole, the metal goes on for three threads below the hub's outside."""
    name, size = wheel.dimensions["set_screw"].name, wheel.dimensions["set_screw"].value
    pitch = 25.4 / int(name.split("-")[1].split()[0]) if "UNC" in name else PITCHES[size]
    at = cmath.rect(wheel.dimensions["hub_diameter"].value / 2 - 3 * pitch + 0.01, math.radians(turn))
    assert solid.isInside((at.real, at.imag, z - wheel.dimensions["set_screw_drill"].value / 2 - 0.05))
