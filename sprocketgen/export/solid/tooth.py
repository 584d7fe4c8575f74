"""One tooth and gap of one row, as faces on analytic surfaces that name the edges they share.

Cutting a whole wheel with its revolved rim is slow, and can fail without saying so. The faces are known in closed form,
so they are written down directly: a wall for each segment of the outline, and any relief on each side.
"""

import cmath
import math
from collections.abc import Callable
from enum import Enum, auto
from itertools import accumulate, pairwise
from typing import NamedTuple

from OCP.Geom import Geom_CylindricalSurface, Geom_Line, Geom_Plane
from OCP.gp import gp_Dir

from sprocketgen.export.solid.edges import level_curve, level_direction, point
from sprocketgen.export.solid.fitting import fitted_curve
from sprocketgen.export.solid.surfaces import CurvedSurface, relief_surface, wall_cylinder
from sprocketgen.geometry import Arc, Line, Segment, direction, split_at_radius, unit
from sprocketgen.geometry.kernel import Curve, Surface
from sprocketgen.profiles.rim import Rim
from sprocketgen.profiles.toothing import Toothing

FIT = 1e-6  # mm that a fitted edge may stray from its faces
_SLIVER = 2e-4  # mm: the relief may not start nearer than this to a corner of the flank

Position = tuple[complex, float]  # a point of the plane, and its z


class RowSide(Enum):
    """One of the two flat sides of a row of teeth."""

    LOWER = auto()
    UPPER = auto()


class Ref(NamedTuple):
    """A reference to a vertex or an edge."""

    number: int  # its index in `Tooth.vertices` or `Tooth.edges`
    tooth: int = 0  # 0 if it belongs to this tooth, and 1 if to the next
    forward: bool = True

    def backward(self) -> "Ref":
        """Returns the same edge, run the other way."""
        return self._replace(forward=not self.forward)

    def in_next_tooth(self) -> "Ref":
        """Returns the next tooth's copy of this vertex or edge."""
        return self._replace(tooth=1)


class Edge(NamedTuple):
    """A curve between two vertices."""

    curve: Curve
    end_parameter: float  # the curve's own; it starts at 0
    start: Ref
    end: Ref
    path: Callable[[float], Position]  # gives its exact points, by share


class Face(NamedTuple):
    """A piece of a surface, and the edges round it."""

    surface: Surface
    faces_out: bool  # whether the surface's own normal points out of the metal
    loop: list[Ref]  # counter-clockwise about the surface's own normal
    traces: list[Curve]  # each edge in the surface's parameters; none on a plane


class _Relief(NamedTuple):
    """The edges on one side of a tooth, once the relief is cut. Both lists run counter-clockwise as seen from +Z."""

    base: Arc  # where the relief meets the flat side
    loop: list[Ref]  # round the relief's face
    outline: list[Ref]  # along the edge of the flat side


class Tooth:
    """The vertices, edges and faces of one tooth, with its lower side at z = 0.

    `outlines[side]` is this tooth's share of the edge of a flat side, counter-clockwise.
    """

    def __init__(self, toothing: Toothing) -> None:
        self.rim = _clear_of_corners(toothing)
        self.vertices: list[Position] = []
        self.edges: list[Edge] = []
        self.faces: list[Face] = []
        self._turn = direction(math.tau / toothing.teeth)  # from one tooth to the next
        # A relief that runs below the root is one ring; each tooth takes its part, from gap bottom to gap bottom.
        self._relief_is_ring = self.rim.relief_radius < toothing.root_radius
        segments = toothing.tooth if self._relief_is_ring else toothing.period
        # The outline is split into pieces where the relief starts. On each side, a piece has a border between corners.
        walls = [self._split_at_relief(segment) for segment in segments]
        self._pieces = [piece for wall in walls for piece in wall]
        self._corners = {side: self._add_corners(side) for side in RowSide}
        self._borders = {side: self._add_borders(side) for side in RowSide}
        self._add_walls(segments, [len(wall) for wall in walls])
        self.outlines = {side: self._add_relief(side) for side in RowSide}

    def _split_at_relief(self, segment: Segment) -> list[Segment]:
        return split_at_radius(segment, self.rim.relief_radius) if self.rim.is_relieved else [segment]

    def _add_corners(self, side: RowSide) -> list[Ref]:
        """Adds a vertex at the start of each piece. Returns them, and after them the next tooth's first."""
        corners = [self._add_vertex(piece.start, side) for piece in self._pieces]
        return [*corners, corners[0].in_next_tooth()]

    def _add_borders(self, side: RowSide) -> list[Ref]:
        ends = pairwise(self._corners[side])
        return [self._add_edge(piece, side, start, end) for piece, (start, end) in zip(self._pieces, ends, strict=True)]

    def _add_walls(self, segments: list[Segment], piece_counts: list[int]) -> None:
        """Adds the face that stands on each segment of the outline."""
        first_pieces = [0, *accumulate(piece_counts)]
        uprights = [self._add_upright(corner) for corner in first_pieces[:-1]]
        uprights.append(uprights[0].in_next_tooth())
        for i, segment in enumerate(segments):
            pieces = slice(first_pieces[i], first_pieces[i + 1])
            lower, upper = self._borders[RowSide.LOWER][pieces], self._borders[RowSide.UPPER][pieces]
            loop = [*lower, uprights[i + 1], *_backward(upper), uprights[i].backward()]
            if isinstance(segment, Arc):
                self._add_curved_face(wall_cylinder(segment), loop, faces_out=segment.sweep > 0)
            else:
                plane = Geom_Plane(point(segment.start, 0), level_direction(-1j * segment.heading(0)))
                self.faces.append(Face(plane, faces_out=True, loop=loop, traces=[]))

    def _add_relief(self, side: RowSide) -> list[Ref]:
        """Adds the relief's face on one side, if any. Returns this tooth's share of the edge of the flat side."""
        if not self.rim.is_relieved:
            return self._borders[side]
        relief = self._add_ring_edges(side) if self._relief_is_ring else self._add_tip_edges(side)
        middle = unit(relief.base.at(0.5))
        if side is RowSide.UPPER:
            surface = relief_surface(self.rim, self.rim.row_width, -1, middle)
            loop = relief.loop
        else:
            surface = relief_surface(self.rim, 0.0, 1, middle)
            loop = _backward(relief.loop)
        self._add_curved_face(surface, loop, faces_out=True)
        return relief.outline

    def _add_ring_edges(self, side: RowSide) -> _Relief:
        """Adds the edges of a relief that starts below the root: a seam up to the gap's bottom, and its base."""
        radius = self.rim.relief_radius
        bottom = self._pieces[0].start
        below_bottom = unit(bottom) * radius
        foot = self._add_vertex(below_bottom, side)
        seam = self._add_edge(Line(below_bottom, bottom), side, foot, self._corners[side][0])
        arc = Arc(0, radius, cmath.phase(bottom), cmath.phase(self._turn))
        base = self._add_edge(arc, side, foot, foot.in_next_tooth())
        loop = [seam, *self._borders[side], seam.in_next_tooth().backward(), base.backward()]
        return _Relief(arc, loop, [base])

    def _add_tip_edges(self, side: RowSide) -> _Relief:
        """Adds the base of a relief that starts above the root, and so runs from one flank to the other."""
        count = len(self._pieces)
        relieved = [self._is_relieved(piece) for piece in self._pieces]
        first = next(i for i in range(count) if relieved[i] and not relieved[i - 1])
        stop = first + relieved.count(True)
        # The relieved stretch may begin in this period and end in the next.
        borders = _over_two_teeth(self._borders[side])
        corners = _over_two_teeth(self._corners[side][:count])
        teeth_on, stop_piece = divmod(stop, count)
        start = self._pieces[first].start
        end = self._pieces[stop_piece].start * self._turn**teeth_on
        arc = Arc(0, self.rim.relief_radius, cmath.phase(start), cmath.phase(end / start))
        base = self._add_edge(arc, side, corners[first], corners[stop])
        loop = [*borders[first:stop], base.backward()]
        return _Relief(arc, loop, [base, *borders[stop : first + count]])

    def _add_vertex(self, at: complex, side: RowSide) -> Ref:
        self.vertices.append((at, self._height(at, side)))
        return Ref(len(self.vertices) - 1)

    def _add_edge(self, segment: Segment, side: RowSide, start: Ref, end: Ref) -> Ref:
        """Adds the edge that lies on one side of the row, over a segment of the plane."""

        def path(share: float) -> Position:
            at = segment.at(share)
            return at, self._height(at, side)

        def coordinates(share: float) -> tuple[float, float, float]:
            at, z = path(share)
            return at.real, at.imag, z

        is_about_axis = isinstance(segment, Arc) and abs(segment.centre) < 1e-9
        if is_about_axis or not self._is_relieved(segment):
            curve, end_parameter = level_curve(segment, self._height(segment.at(0.5), side))
        else:
            end_parameter = 1.0
            curve = fitted_curve(coordinates, end_parameter, FIT)
        self.edges.append(Edge(curve, end_parameter, start, end, path))
        return Ref(len(self.edges) - 1)

    def _add_upright(self, corner: int) -> Ref:
        """Adds the straight edge from a corner on the lower side to the same corner on the upper side."""
        lower, upper = self._corners[RowSide.LOWER][corner], self._corners[RowSide.UPPER][corner]
        at, bottom = self.vertices[lower.number]
        _, top = self.vertices[upper.number]

        def path(share: float) -> Position:
            return at, bottom + share * (top - bottom)

        line = Geom_Line(point(at, bottom), gp_Dir(0, 0, 1))
        self.edges.append(Edge(line, top - bottom, lower, upper, path))
        return Ref(len(self.edges) - 1)

    def _add_curved_face(self, curved: CurvedSurface, loop: list[Ref], *, faces_out: bool) -> None:
        """Adds the face within `loop`, which runs counter-clockwise as seen from outside the metal."""
        if not faces_out:
            loop = _backward(loop)
        # A parameter is at most an angle about the wheel's axis, or about a flank's far centre.
        lever = self.rim.tip_radius
        if isinstance(curved.surface, Geom_CylindricalSurface):
            lever = max(lever, curved.surface.Radius())
        traces = [self._trace(ref, curved, FIT / lever) for ref in loop]
        self.faces.append(Face(curved.surface, faces_out, loop, traces))

    def _trace(self, ref: Ref, curved: CurvedSurface, tolerance: float) -> Curve:
        """Returns an edge as a curve in a surface's parameters."""
        edge = self.edges[ref.number]
        turn = self._turn**ref.tooth

        def path(share: float) -> tuple[float, float]:
            at, z = edge.path(share)
            return curved.parameters_of(at * turn, z)

        return fitted_curve(path, edge.end_parameter, tolerance)

    def _height(self, at: complex, side: RowSide) -> float:
        """Returns the z of one side of the row, over a point of the plane."""
        cut = self.rim.cut_at(abs(at))
        return self.rim.row_width - cut if side is RowSide.UPPER else cut

    def _is_relieved(self, piece: Segment) -> bool:
        return self.rim.is_relieved and abs(piece.at(0.5)) > self.rim.relief_radius


def _backward(loop: list[Ref]) -> list[Ref]:
    return [ref.backward() for ref in reversed(loop)]


def _over_two_teeth(refs: list[Ref]) -> list[Ref]:
    return [*refs, *(ref.in_next_tooth() for ref in refs)]


def _clear_of_corners(toothing: Toothing) -> Rim:
    """Returns the rim, with its relief moved by a fraction of a micron if its start would leave a sliver of flank."""
    rim = toothing.rim
    if not rim.is_relieved:
        return rim
    root, *corners = (abs(segment.start) for segment in toothing.flank)
    if abs(rim.relief_radius - root) < _SLIVER:
        start = root - _SLIVER
    else:
        near_corners = (radius for radius in corners if abs(rim.relief_radius - radius) < _SLIVER)
        start = next(near_corners, rim.relief_radius)
    return rim._replace(relief=rim.relief.placed(1, 1j * (start - rim.relief_radius)))
