"""Our files in FreeCAD, LibreCAD and LinuxCNC, and FreeCAD's sprocket in our checker. Skipped where missing."""

import json
import os
import subprocess
from pathlib import Path

import programs
import pypdf
import pytest
from measuring import size

from sprocketgen import check, design_chain, pulley, sprocket, write, write_design

MEASURE = """
import json, FreeCAD, Import, Part
solid = Part.read("part.step")
document = FreeCAD.newDocument()
Import.readDXF("part.cut.dxf")
edges = [edge for thing in document.Objects for edge in thing.Shape.Edges]
faces = [Part.Face(Part.Wire(loop)) for loop in Part.sortEdges(edges)]
json.dump({
    "valid": solid.isValid(), "solids": len(solid.Solids), "volume": solid.Volume,
    "tip": 2 * max((v.X**2 + v.Y**2) ** 0.5 for v in solid.Vertexes), "areas": sorted(face.Area for face in faces),
}, open("measured.json", "w"))
"""
OPEN_THE_ASSEMBLY = """
import json, FreeCAD, Import, Part
document = FreeCAD.newDocument()
Import.insert("chain-drive.assembly.step", document.Name, merge=False)  # without a window, merging crashes FreeCAD
solids = len(Part.getShape(document.Objects[-1]).Solids)
json.dump([solids, *(thing.Label for thing in document.Objects)], open("names.json", "w"))
"""
THEIR_SPROCKET = """
import FreeCAD, Import, SprocketFeature
document = FreeCAD.newDocument()
wheel = SprocketFeature.makeSprocket("wheel")
wheel.NumberOfTeeth, wheel.Pitch, wheel.RollerDiameter = 25, 12.7, 7.92
document.recompute()
Import.writeDXFShape([wheel.Shape], "theirs.dxf")
"""


def freecad(script):
    programs.require_freecad()
    Path("script.py").write_text(script)
    subprocess.run(["freecadcmd", "script.py"], capture_output=True, timeout=300, check=True, stdin=subprocess.DEVNULL)


@pytest.mark.parametrize(
    "wheel",
    [
        sprocket("06C-2", 21, bore=20, keyway=True, hub="45x30"),
        sprocket("KT1-100-150", 8, bore=80),
        pulley("B", 180, 2, bore=38),
    ],
    ids=repr,
)
def test_freecad_measures_the_same(wheel):
    write(wheel, ".", "cut,step", name="part")
    freecad(MEASURE)
    measured = json.loads(Path("measured.json").read_text())
    assert measured["valid"] and measured["solids"] == 1
    assert measured["volume"] == pytest.approx(wheel.volume, rel=1e-5)
    assert measured["tip"] == pytest.approx(size(wheel, "tip_diameter"), abs=1e-3)
    assert measured["areas"] == pytest.approx([contour.area for contour in wheel.cut_contours], rel=1e-5)


def test_freecads_ansi_sprocket_lies_on_our_ansi_form():
    freecad(THEIR_SPROCKET)
    result = check("theirs.dxf", "40")
    assert result.teeth == 25
    # Its teeth run to a point, and version 0.20 mirrors one flank wrongly. Its seats are evenly spaced.
    assert {finding.key for finding in result.checks if not finding.passed} <= {"tip_diameter", "gap_form"}
    assert result.chain_runs


def test_librecad_plots_the_sheet():
    programs.require_librecad()
    drawing = write(sprocket("08B", 19, bore=20, keyway=True), ".", "drawing").files[0]
    command = ["librecad", "dxf2pdf", "-a", "-m", "-t", ".", drawing]
    subprocess.run(command, env=programs.HEADLESS, capture_output=True, timeout=120, check=True)
    assert len(pypdf.PdfReader(drawing.with_suffix(".pdf")).pages[0].get_contents().get_data()) > 100_000


@pytest.mark.parametrize("controller", ["grbl", "linuxcnc", "fanuc"])
@pytest.mark.parametrize(
    "options", [{"tool_diameter": 2.5}, {"process": "laser", "kerf": 0.15}, {"process": "plasma", "kerf": 1.5}], ids=str
)
@pytest.mark.parametrize(
    ("chain", "teeth"), [("08B", 19), ("48B", 114), ("40", 25), ("KT1-100-150", 8), ("PZ-12.7-22.5", 17)]
)
def test_linuxcnc_accepts_the_gcode(chain, teeth, options, controller):
    programs.require("rs274")
    wheel = sprocket(chain, teeth, bore=20, keyway=True)
    program = write(wheel, ".", "gcode", pass_depth=5, controller=controller, **options).files[0]
    Path("tools.tbl").write_text("T1 P1 Z0 D2.5\n")
    result = subprocess.run(
        ["rs274", "-t", "tools.tbl", "-g", program],
        capture_output=True,
        timeout=120,
        check=False,
        stdin=subprocess.DEVNULL,
        env={**os.environ, "HOME": os.getcwd()},
    )
    assert result.returncode == 0 and b"PROGRAM_END" in result.stdout, result.stderr
    assert (
        result.stdout.count(b"ARC_FEED")
        == sum(line[:3] in ("G2 ", "G3 ") for line in program.read_text().splitlines())
        > teeth
    )


def test_freecad_opens_an_assembly_with_its_parts_named():
    design = design_chain(power=1, speed=200, chain="10B", z1=19, z2=25, links=64)
    write_design(design, ".", "step")
    freecad(OPEN_THE_ASSEMBLY)
    solids, *names = json.loads(Path("names.json").read_text())
    assert solids == 2 + 64 and {"chain-drive", "10B-1_z19", "10B-1_z25", "inner-link", "outer-link"} <= set(names)
