"""Layout sheets and assemblies, read back."""

import math
import re
import shutil
from pathlib import Path

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
from measuring import ROOT
from OCP.BRep import BRep_Tool
from sheets import faults_of, texts_of

from sprocketgen import design_belt, design_chain, layout, make_all, write_design

SAMPLE = ROOT / "samples/layout.toml"
DRIVES = {
    "layout": lambda: layout(SAMPLE),
    "taut": lambda: design_chain(power=1, speed=200, chain="08B", z1=11, z2=30, slack=0, incline=40),
    "two strands, odd": lambda: design_chain(power=1, speed=200, chain="40-2", z1=17, z2=25, links=61),
    "speed-up": lambda: design_chain(power=1, speed=100, ratio=0.6, incline=90),
}


def assembly_of(design):
    (path,) = (file for file in write_design(design, ".", "step").files if file.name.endswith(".assembly.step"))
    return path, cq.importers.importStep(str(path)).solids().vals()


def axes_of(solid, diameter):
    surfaces = (BRep_Tool.Surface_s(face.wrapped) for face in solid.Faces() if face.geomType() == "CYLINDER")
    places = (surface.Location() for surface in surfaces if abs(2 * surface.Radius() - diameter) < 1e-6)
    return {(round(at.X(), 5), round(at.Y(), 5)) for at in places}


def section_of(solid, z):
    face = solid.intersect(cq.Face.makePlane(1e4, 1e4, (0, 0, z))).Faces()[0]
    edges = [
        shapely.LineString([p.toTuple()[:2] for p in edge.positions(np.linspace(0, 1, 40))])
        for edge in face.outerWire().Edges()
    ]
    return shapely.MultiLineString(edges)


@pytest.mark.parametrize("kind", DRIVES)
def test_pins_are_a_pitch_apart_and_rollers_seated(kind):
    design = DRIVES[kind]()
    (path, solids), wheels = assembly_of(design), design.drive.built
    chain, links = wheels[0].chain, design.results["links"]
    rollers = np.array([*{at for solid in solids[len(wheels) :] for at in axes_of(solid, chain.sizes["roller"])}])
    pins = np.array([*{at for solid in solids[len(wheels) :] for at in axes_of(solid, chain.sizes["pin"])}])
    assert (
        len(rollers) == len(pins) == links
        and shapely.MultiPoint(pins).hausdorff_distance(shapely.MultiPoint(rollers)) < 0.005
    )
    apart = np.sort(np.linalg.norm(pins[:, None] - pins, axis=2), axis=1)
    assert apart[:, 1:3] == pytest.approx(chain.pitch, abs=0.005)
    for wheel, solid, plan in zip(wheels, solids, design.drive.plan().route.stations, strict=False):
        outline = section_of(solid, wheels[0].profile.rim.row_width / 2)
        gaps = np.array([outline.distance(shapely.Point(at)) for at in rollers]) - chain.sizes["roller"] / 2
        assert gaps.min() > -0.01 and (gaps < 0.12).sum() >= 3, wheel
        assert min(math.dist(at, (plan.centre.real, plan.centre.imag)) for at in rollers) > plan.radius - 0.01
    text = path.read_text()
    assert text.count("MANIFOLD_SOLID_BREP") == len(wheels) + 2 + links % 2 and all(
        solid.isValid() for solid in solids[-3:]
    )
    assert re.findall(r"PRODUCT\('([^']*)'", text)[len(wheels) + 1 :][:2] == ["inner-link", "outer-link"]


@pytest.mark.parametrize("kind", ["classical", "ribbed"])
def test_belts_lie_in_their_grooves(kind):
    design = design_belt(power=2.2, speed=1450, ratio=2, type=kind, incline=30)
    small, large, *belts = assembly_of(design)[1]
    assert len(belts) == (1 if kind == "ribbed" else design.results["belts"]) and belts[0].isValid()
    for pulley in (small, large):
        assert belts[-1].distance(pulley) < 1e-4 and belts[-1].intersect(pulley).Volume() < 1


@pytest.mark.parametrize("lang", ["en", "vi"])
@pytest.mark.parametrize("kind", DRIVES)
def test_the_sheet_is_clean(kind, lang):
    (path,) = (f for f in write_design(DRIVES[kind](), ".", "cut", lang=lang).files if f.name.endswith("layout.dxf"))
    document = ezdxf.readfile(path)
    words = " ".join(text for text, _ in texts_of(document))
    assert faults_of(document) == [] and all(
        text in words for text in {"en": ("tight", "slack"), "vi": ("căng", "chùng")}[lang]
    )
    assert kind != "taut" or "40°" in words


def drawn(path):
    """A DXF, less the command at its head."""
    return path.read_bytes().partition(b"SECTION")[2]


def test_batch_makes_the_same_wheels_from_the_parts_list():
    shutil.copy(SAMPLE, "job.toml")
    written = write_design(layout("job.toml"), "first", "cut,drawing").files
    make_all("first/job.parts.csv", "second", formats="cut,drawing", jobs=1)
    wheels = [file for file in written if file.name.endswith((".cut.dxf", ".drawing.dxf"))]
    assert len(wheels) == 8 and all(drawn(file) == drawn(Path("second", file.name)) for file in wheels)
