"""A toothed pulley's sheet, solid, mesh and program, read back and measured."""

import math

import ezdxf
import numpy as np
import pytest
import random_wheels
import shapely
from bodies import toothed_wheel
from measuring import dxf_rings, size
from sheets import words_of
from solids import read_step, read_stl

from sprocketgen import pulley, write


@pytest.mark.parametrize("seed", [*range(8), 56, 177])
def test_seeded_sheets_are_clean_and_complete(seed):
    random_wheels.check_sheet(toothed_wheel(seed)[0], seed, ".")


@pytest.mark.parametrize("seed", range(50, 62))
def test_seeded_solids_and_meshes_are_whole_and_measure_what_is_said(seed):
    random_wheels.check_solid(toothed_wheel(seed)[0], seed, ".")


def test_a_plate_is_milled_without_a_gouge():
    wheel = pulley("5M", teeth=24, flanges=0, face_width=6, bore="hex:1/2in")
    random_wheels.check_program(wheel, 0, ".")


@pytest.mark.parametrize("flanges", range(3))
def test_the_groove_on_top_runs_from_flange_to_flange(flanges):
    wheel = pulley("8M-20", teeth=30, flanges=flanges, bore=20)
    solid = read_step(write(wheel, ".", "step").files[0])
    start = size(wheel, "flange_thickness") if flanges == 2 else 0
    end = start + size(wheel, "face_width")
    in_groove = size(wheel, "root_diameter") / 2 + 0.05
    heights = (start - 0.05, start + 0.05, end - 0.05, end + 0.05)
    assert [solid.isInside((0, in_groove, z)) for z in heights] == [flanges == 2, False, False, flanges > 0]
    assert solid.isInside((0, in_groove - 0.1, end - 1))


def overhangs(path):
    """The least and the greatest radius of the faces off the bed that look down more steeply than 45°."""
    triangles = read_stl(path)
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    looks_down = normals[:, 2] < -math.sin(math.radians(45.5)) * np.linalg.norm(normals, axis=1)
    corners = triangles[looks_down & (triangles[:, :, 2].max(axis=1) > 1e-6)]
    radii = np.hypot(corners[..., 0], corners[..., 1])
    return radii.min(), radii.max()


@pytest.mark.parametrize("asked", [{"flange_form": "printable"}, {"clearance": 0.1}, {"material": "PETG"}])
@pytest.mark.parametrize(("name", "teeth"), [("GT2-6", 60), ("5M-15", 24), ("T10-25", 18)])
def test_a_printable_flange_overhangs_only_where_it_bridges_a_groove(name, teeth, asked):
    wheel = pulley(name, teeth=teeth, bore=8, hub="auto", **asked)
    written = write(wheel, ".", "stl")
    inner, outer = overhangs(written.files[0])
    assert inner > size(wheel, "root_diameter") / 2 - 1e-3 and outer < wheel.tip_radius + 0.2 and not written.warnings


def test_what_needs_support_is_said_with_the_stl_alone():
    flared = pulley("5M-15", teeth=24, bore=8)
    written = write(flared, ".", "stl")
    assert overhangs(written.files[0])[1] == pytest.approx(flared.reach) and "printable" in str(written.warnings[0])
    assert not write(flared, "flat", "cut").warnings
    small = {"teeth": 16, "bore": 5, "hub": "16x22", "material": "PLA"}
    assert "flange_diameter=16" in str(write(pulley("GT2", **small), ".", "stl").warnings[0])
    assert not write(pulley("GT2", flange_diameter=16, **small), ".", "stl").warnings


def test_a_coarse_mesh_keeps_its_flanges_outside_the_teeth():
    wheel = pulley("5M-15", teeth=60, bore=20, keyway=True)
    volume = np.linalg.det(read_stl(write(wheel, ".", "stl", stl_tolerance=1).files[0])).sum() / 6
    assert volume == pytest.approx(wheel.volume, rel=0.01)


def test_a_kerf_moves_the_outline_into_the_waste():
    wheel = pulley("5M", teeth=30, flanges=0)
    (plain,), (moved,) = (dxf_rings(write(wheel, str(kerf), "cut", kerf=kerf).files[0]) for kerf in (0, 0.2))
    assert shapely.Polygon(plain).buffer(0.1, 64).exterior.hausdorff_distance(moved) < 1e-3


@pytest.mark.parametrize(
    ("name", "lang", "said"),
    [
        ("14M-40", "en", "single transcription"), ("14M-40", "vi", "một bản chép lại"),
        ("T5-10", "en", "Inferred, in size or in limits: outside diameter"),
        ("T5-10", "vi", "giả định: đường kính ngoài"),
        ("GT2-6", "en", "not Gates' licensed groove"), ("XL037", "en", "involute"),
    ],
)  # fmt: skip
def test_the_sheet_says_what_is_inferred(name, lang, said):
    (path,) = write(pulley(name, teeth=32, bore=8), ".", "drawing", lang=lang).files
    assert said in words_of(ezdxf.readfile(path))
