"""A wheel's solid: a turned blank with its openings, given teeth if it has them, then checked."""

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeWire, BRepBuilderAPI_Transform
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder, BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.TopoDS import TopoDS_Shell, TopoDS_Solid
from OCP.TopTools import TopTools_ListOfShape

from sprocketgen.export.solid.edges import Z_AXIS, flat_face, level, level_edge, point
from sprocketgen.export.solid.row import Row, face_on
from sprocketgen.export.solid.tooth import Tooth
from sprocketgen.export.solid.verify import Distinct, verified
from sprocketgen.geometry import Segment, circle, merged, polyline
from sprocketgen.geometry.kernel import Shape, parts_of
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.rim import Rim


class Built(NamedTuple):
    """A checked solid. A sprocket's also comes in its pieces: `body` has a circle for each row's edge."""

    shape: Shape
    body: Shape = None
    tooth: Tooth | None = None
    rows: Sequence[Row] = ()


class _Side(NamedTuple):
    """A row's flat side: as it is, within the largest circle that the teeth leave, and under two teeth."""

    face: Shape
    disc: Shape
    sector: Shape


def build(wheel: Wheel) -> Built:
    """In millimetres."""
    if wheel.profile is None:
        shape = _blank(wheel, wheel.rim_path)
        return Built(verified(shape, wheel, [Distinct(face) for face in parts_of(shape, "FACE")]))
    profile, tooth = wheel.profile, Tooth(wheel.profile)
    teeth = profile.request.teeth
    rows = [
        Row(tooth, teeth, row * profile.rim.row_pitch, cmath.phase(wheel.tooth_turn)) for row in range(profile.rim.rows)
    ]
    within = min(profile.root_radius, tooth.rim.relief_radius)
    sides, others = _body_faces(_blank(wheel, _plain_discs(profile.rim)), profile.rim, rows, within)
    shape = _solid_of([*(face for row in rows for face in row.faces), *(side.face for side in sides), *others])
    # The last tooth stands for them all: it is the one that has to meet the first.
    distinct = [Distinct(face, teeth) for row in rows for face in row.faces[-len(tooth.faces) :]]
    distinct += [*(Distinct(side.face, 1, (side.disc, side.sector)) for side in sides), *map(Distinct, others)]
    return Built(verified(shape, wheel, distinct), _solid_of([*(side.disc for side in sides), *others]), tooth, rows)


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
    cut.SetToFillHistory(False)
    cut.SetCheckInverted(False)  # our own blanks and tools are never inside out
    cut.Build()
    return cut.Shape()


def _body_faces(blank: Shape, rim: Rim, rows: list[Row], within: float) -> tuple[list[_Side], list[Shape]]:
    """The blank's faces: from the lowest, each disc's side with a row of teeth for its outer edge; and the rest."""
    heights = {row.z + side * rim.row_width: (row, side) for row in rows for side in (0, 1)}
    sides, others = {}, []
    for face in parts_of(blank, "FACE"):
        reach, low, high = _extent(face)
        if reach < rim.tip_radius + 1:
            others.append(face)
        elif high - low < 0.01:
            z = min(heights, key=lambda height: abs(height - low))
            row, side = heights[z]
            inner = [wire for wire in parts_of(face, "WIRE") if _extent(wire)[0] < rim.tip_radius + 1]
            plane = Geom_Plane(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1 if side else -1))
            ring = BRepBuilderAPI_MakeWire(level_edge(circle(0, within), z)).Wire()
            bounds: tuple[tuple[Shape, list[Shape]], ...] = (
                (row.rims[side], inner),
                (ring, inner),
                (row.sector(side), []),
            )
            sides[z] = _Side(
                *(face_on(plane, [outer if side else outer.Reversed(), *holes]) for outer, holes in bounds)
            )
    return [sides[z] for z in sorted(sides)], others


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
    # The kernel's quick box is loose round a torus, by a share of its radius: a fillet would seem to pass the rim.
    BRepBndLib.AddOptimal_s(shape, box, False, False)
    return box.CornerMax().X(), box.CornerMin().Z(), box.CornerMax().Z()
