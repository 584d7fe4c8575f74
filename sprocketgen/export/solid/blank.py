"""A wheel without teeth: its section turned about the axis, with every opening cut."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder, BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopTools import TopTools_ListOfShape

from sprocketgen.export.solid.edges import Z_AXIS, level_direction, level_face, moved, placement, point, prism
from sprocketgen.geometry import Contour, Segment, merged
from sprocketgen.geometry.kernel import Shape
from sprocketgen.parts.shapes import CrossHole
from sprocketgen.parts.wheel import Wheel

_BEYOND = 1.0  # mm that a tool runs on past the metal


def blank(wheel: Wheel, rim_path: list[Segment]) -> Shape:
    """Returns the wheel's body, with `rim_path` for the outer edge of its section."""
    turned = _turned(merged(wheel.half_section(0.0, rim_path).segments))
    return _cut(turned, list(_tools(wheel)))


def parted(wheel: Wheel, whole: Shape) -> Shape:
    """Returns a whole wheel with the slots cut that leave it in pieces. They touch so few faces that this is quick."""
    start, end = wheel.body.extent
    return _cut(whole, [prism(slot, start - _BEYOND, end - start + 2 * _BEYOND) for slot in wheel.body.partings])


def _cut(shape: Shape, tools: list[Shape]) -> Shape:
    if not tools:
        return shape
    cut = BRepAlgoAPI_Cut()
    cut.SetArguments(_kernel_list([shape]))
    cut.SetTools(_kernel_list(tools))
    cut.SetToFillHistory(False)
    cut.SetCheckInverted(False)  # our own blanks and tools are never inside out
    cut.Build()  # not in parallel: the kernel's threads would hang a process that is forked later
    return cut.Shape()


def _turned(section: Sequence[Segment]) -> Shape:
    """Returns the solid that a half section, drawn about X, makes when it is turned about Z."""
    # A third of a turn about (1, 1, 1) takes the section's X to Z and its Y to X.
    upright = gp_Trsf()
    upright.SetRotation(gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(1, 1, 1)), -math.tau / 3)
    return BRepPrimAPI_MakeRevol(moved(level_face(section, 0.0), upright), Z_AXIS).Shape()


def _tools(wheel: Wheel) -> Iterator[Shape]:
    """Yields the solid that cuts each opening, recess, drilling and cross hole."""
    start, end = wheel.body.extent
    for opening in wheel.body.openings:
        if opening.is_turned:
            continue
        yield prism(opening.contour, start - _BEYOND, end - start + 2 * _BEYOND)
        if opening.recess:
            yield _turned_tool(opening.recess.profile, opening.centre)
    for drilling in wheel.body.drillings:
        # The tool's seam is turned into the bore, where it splits no face.
        yield _turned_tool(drilling.profile, drilling.centre, turn=cmath.phase(-drilling.centre))
    for hole in wheel.body.cross_holes:
        yield _drill(hole)


def _turned_tool(profile: Contour, centre: complex, turn: float = 0.0) -> Shape:
    return moved(_turned(profile.segments), placement(turn, centre, 0.0))


def _drill(hole: CrossHole) -> Shape:
    # Its seam lies along Z, away from the sides of a keyway.
    axes = gp_Ax2(point(0.05 * hole.way, hole.z), level_direction(hole.way), gp_Dir(0, 0, 1))
    return BRepPrimAPI_MakeCylinder(axes, hole.diameter / 2, hole.hub_radius + _BEYOND).Shape()


def _kernel_list(shapes: Iterable[Shape]) -> TopTools_ListOfShape:
    kernel_list = TopTools_ListOfShape()
    for shape in shapes:
        kernel_list.Append(shape)
    return kernel_list
