"""Stands a body on one axis, and cuts level sections through it. Lengths are millimetres."""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sprocketgen.geometry.kernel import Shape, compound_of, parts_of

# isort: split
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.gp import gp_Ax3, gp_Dir, gp_Pln, gp_Pnt

from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.step.mesh import Cut, Mesh
from sprocketgen.inspection.workpiece import Axes, Vector

FLAT = 0.01  # mm of height within which a face is square to the axis
_SAGITTA = 5e-4  # mm
_CHORD_ANGLE = math.radians(2)
_ASKEW = 0.0123  # radians that a ray is turned by, to miss the corners of a symmetrical part


class Slab(NamedTuple):
    """The part of a body between two of its levels, and the section through its middle."""

    low: float
    high: float
    cuts: list[Cut]

    @property
    def middle(self) -> float:
        """The height of its section."""
        return (self.low + self.high) / 2


class UprightBody:
    """A body seen so that the axis being tried is Z. Its `levels` are the heights of its flat faces and its ends."""

    def __init__(self, mesh: Mesh, axis: Vector) -> None:
        across = gp_Dir(1, 0, 0) if abs(axis[0]) < 0.9 else gp_Dir(0, 1, 0)
        frame = gp_Ax3(gp_Pnt(0, 0, 0), gp_Dir(*axis), across)
        self.axes: Axes = (frame.XDirection().Coord(), frame.YDirection().Coord(), axis)
        self.mesh = mesh.seen_along(self.axes)
        self.levels = _levels(self.mesh)

    def spans_between_levels(self) -> list[tuple[float, float]]:
        """Returns each two neighbouring levels, those furthest apart first."""
        return sorted(pairwise(self.levels), key=lambda span: span[1] - span[0], reverse=True)

    def snapped(self, height: float, reach: float) -> float:
        """Returns the nearest level if that is within `reach` of a height, or else the height itself."""
        nearest = min(self.levels, key=lambda level: abs(level - height))
        return nearest if abs(nearest - height) < reach else float(height)

    def curves_of(self, cuts: list[Cut]) -> list[Points]:
        """Returns the points of each cut through the mesh."""
        return [cut.interpolate(self.mesh.xy) for cut in cuts]

    def exact_section(self, faces: list[Shape], height: float) -> list[Points]:
        """Returns the curves in which the kernel cuts the faces with a level plane, or none if it fails."""
        axis = np.array(self.axes[2])
        plane = gp_Pln(gp_Pnt(*(height * axis)), gp_Dir(*axis))
        section = BRepAlgoAPI_Section(compound_of(faces), plane, False)
        section.SetNonDestructive(True)
        section.Build()
        if not section.IsDone():
            return []
        return self.edges_of(section.Shape())

    def edges_of(self, shape: Shape) -> list[Points]:
        """Returns points along each edge of a shape, as it is seen along the axis."""
        x_axis, y_axis, _ = np.array(self.axes)
        curves = []
        for edge in parts_of(shape, "EDGE"):
            samples = GCPnts_TangentialDeflection(BRepAdaptor_Curve(edge), _CHORD_ANGLE, _SAGITTA)
            if samples.NbPoints() > 1:
                points = np.array([samples.Value(index + 1).Coord() for index in range(samples.NbPoints())])
                curves.append(points @ x_axis + 1j * (points @ y_axis))
        return curves


def _levels(mesh: Mesh) -> list[float]:
    """Returns the distinct heights of the flat faces and of the two ends, from the lowest up."""
    spans = mesh.spans()
    flats = {round((low + high) / 2, 5) for low, high in spans.tolist() if high - low < FLAT}
    levels = list(flats)
    for end in (spans.min(), spans.max()):
        if all(abs(end - flat) > FLAT for flat in flats):
            levels.append(float(end))
    levels.sort()
    return [level for below, level in pairwise([-math.inf, *levels]) if level - below > FLAT]


def starts_in_metal(curves: list[Points], start: complex, direction: complex) -> bool:
    """Says whether a ray starts in the metal of a section, which it does if it crosses an odd number of walls."""
    onto_x_axis = cmath.rect(1, _ASKEW - cmath.phase(direction))
    firsts = (np.concatenate([curve[:-1] for curve in curves]) - start) * onto_x_axis
    lasts = (np.concatenate([curve[1:] for curve in curves]) - start) * onto_x_axis
    crosses_its_line = (firsts.imag > 0) != (lasts.imag > 0)
    is_in_front = (firsts.conj() * lasts).imag * (lasts - firsts).imag > 0
    return int(np.count_nonzero(crosses_its_line & is_in_front)) % 2 == 1
