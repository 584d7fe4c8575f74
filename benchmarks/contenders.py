"""The same job for each generator: an ANSI 40 sprocket with a 20 mm bore, built and written as STEP.

Each script reads `teeth`, `strands` and `repeats` from the environment, and writes the seconds of each repeat to
times.json. They are text because each runs in its own interpreter.
"""

_TIMED = """
import json, os, time
teeth, strands = int(os.environ["teeth"]), int(os.environ["strands"])
times = []
for _ in range(int(os.environ["repeats"])):
    start = time.perf_counter()
    make()
    times.append(time.perf_counter() - start)
with open("times.json", "w") as file:
    json.dump(times, file)
"""

SPROCKETGEN = (
    """
import sprocketgen
def make():
    sprocketgen.write(sprocketgen.sprocket("40", teeth, strands=strands, bore=20), ".", "step")
"""
    + _TIMED
)

SPROCKETGEN_FINISHED = SPROCKETGEN.replace("bore=20", "bore=20, finished=True")

BD_WAREHOUSE = (
    """
from bd_warehouse.sprocket import Sprocket
from build123d import export_step
def make():
    wheel = Sprocket(num_teeth=teeth, chain_pitch=12.7, roller_diameter=7.92, thickness=7.23, bore_diameter=20)
    export_step(wheel, "part.step")
"""
    + _TIMED
)

_FREECAD_OUTLINE = """
import FreeCAD, Part, SprocketFeature
document = FreeCAD.newDocument()
def outline(teeth):
    wheel = SprocketFeature.makeSprocket("wheel")
    wheel.NumberOfTeeth, wheel.Pitch, wheel.RollerDiameter = teeth, 12.7, 7.92
    document.recompute()
    return wheel.Shape
"""

FREECAD = (
    _FREECAD_OUTLINE
    + """
def make():
    plate = Part.Face([Part.Wire(outline(teeth).Edges), Part.Wire(Part.makeCircle(10))], "Part::FaceMakerBullseye")
    plate.extrude(FreeCAD.Vector(0, 0, 7.23)).exportStep("part.step")
"""
    + _TIMED
)

FREECAD_DXF = _FREECAD_OUTLINE + 'import Import\nImport.writeDXFShape([outline(25)], "part.dxf")\n'
