"""A wheel's solid: a turned blank with its openings, given teeth if it has them, then checked."""

import cmath
import math
from collections.abc import Iterator, Sequence

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder, BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.TopoDS import TopoDS_Shell, TopoDS_Solid
from OCP.TopTools import TopTools_ListOfShape

from sprocketgen.export.solid.edges import Z_AXIS, flat_face, level, point
from sprocketgen.export.solid.row import Row, face_on
from sprocketgen.export.solid.tooth import Tooth
from sprocketgen.export.solid.verify import verified
from sprocketgen.geometry import Segment, merged, polyline
from sprocketgen.kernel import Shape, parts_of
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.rim import Rim


def build(wheel: Wheel) -> Shape:
    """One checked solid, in millimetres."""
    if wheel.profile is None:
        shape = _blank(wheel, wheel.rim_path)
        return verified(shape, wheel, [(face, 1) for face in parts_of(shape, "FACE")])
    profile, tooth = wheel.profile, Tooth(wheel.profile)
    teeth = profile.request.teeth
    rows = [
        Row(tooth, teeth, row * profile.rim.row_pitch, cmath.phase(wheel.tooth_turn)) for row in range(profile.rim.rows)
    ]
    body = _body_faces(_blank(wheel, _plain_discs(profile.rim)), profile.rim, rows)
    shape = _solid_of([*(face for row in rows for face in row.faces), *body])
    # The last tooth stands for them all: it is the one that has to meet the first.
    last_teeth = [(face, teeth) for row in rows for face in row.faces[-len(tooth.faces) :]]
    return verified(shape, wheel, [*last_teeth, *((face, 1) for face in body)])


def _plain_discs(rim: Rim) -> list[Segment]:
    """Each row as a disc larger than anything else, so that its faces are easy to find again."""
    corners = []
    top, floor = 1j * (rim.tip_radius + 2), 0.5j * rim.spacer_diameter
    for row in range(rim.rows):
        first, last = row * rim.row_pitch, row * rim.row_pitch + rim.row_width
        corners += [first + floor, first + top, last + top, last + floor]
    return polyline(*corners[1:-1])


def _turned(section: Sequence[Segment]) -> Shape:
    """A half section, drawn about X, turned about Z."""
    # A third of a turn about (1, 1, 1) takes the section's X to Z and its Y to X.
    upright = gp_Trsf()
    upright.SetRotation(gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(1, 1, 1)), -math.tau / 3)
    face = BRepBuilderAPI_Transform(flat_face(section, 0.0), upright, True).Shape()
    return BRepPrimAPI_MakeRevol(face, Z_AXIS).Shape()


def _tools(wheel: Wheel) -> Iterator[Shape]:
    """What cuts each opening, recess and cross hole."""
    start, end = wheel.span
    for opening in (opening for opening in wheel.body.openings if not opening.is_turned):
        yield BRepPrimAPI_MakePrism(
            flat_face(opening.contour.segments, start - 1), gp_Vec(0, 0, end - start + 2)
        ).Shape()
        if opening.recess:
            move = gp_Trsf()
            move.SetTranslation(gp_Vec(opening.centre.real, opening.centre.imag, 0))
            yield BRepBuilderAPI_Transform(_turned(opening.recess.profile.segments), move, True).Shape()
    for hole in wheel.body.cross_holes:
        # Its seam lies along Z, away from the sides of a keyway.
        axes = gp_Ax2(point(0.05 * hole.way, hole.z), level(hole.way), gp_Dir(0, 0, 1))
        yield BRepPrimAPI_MakeCylinder(axes, hole.diameter / 2, hole.hub_radius + 1).Shape()


def _blank(wheel: Wheel, rim_path: list[Segment]) -> Shape:
    blank, tools = _turned(merged(wheel.half_section(0.0, rim_path).segments)), list(_tools(wheel))
    if not tools:
        return blank
    blanks, punches = TopTools_ListOfShape(), TopTools_ListOfShape()
    blanks.Append(blank)
    for tool in tools:
        punches.Append(tool)
    cut = BRepAlgoAPI_Cut()
    cut.SetArguments(blanks)
    cut.SetTools(punches)
    cut.Build()
    return cut.Shape()


def _body_faces(blank: Shape, rim: Rim, rows: list[Row]) -> list[Shape]:
    """The blank's faces, with the outer edge of each disc swapped for that of its row of teeth."""
    sides = {
        row * rim.row_pitch + side * rim.row_width: (side, rows[row].rims[side])
        for row in range(rim.rows)
        for side in (0, 1)
    }
    faces = []
    for face in parts_of(blank, "FACE"):
        reach, low, high = _extent(face)
        if reach < rim.tip_radius + 1:
            faces.append(face)
        elif high - low < 0.01:
            z = min(sides, key=lambda height: abs(height - low))
            side, outer = sides[z]
            inner = [wire for wire in parts_of(face, "WIRE") if _extent(wire)[0] < rim.tip_radius + 1]
            plane = Geom_Plane(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1 if side else -1))
            faces.append(face_on(plane, [outer if side else outer.Reversed(), *inner]))
    return faces


def _solid_of(faces: list[Shape]) -> Shape:
    builder, shell, solid = BRep_Builder(), TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face)
    shell.Closed(True)
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return solid


def _extent(shape: Shape) -> tuple[float, float, float]:
    """How far it reaches along +X, and its lowest and highest z."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box)
    return box.CornerMax().X(), box.CornerMin().Z(), box.CornerMax().Z()
