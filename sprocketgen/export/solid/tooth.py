"""One tooth and gap of one row, as faces on analytic surfaces that name the edges they share.

Cutting a whole wheel with its revolved rim is slow, and can fail without saying so. The faces are known in closed form,
so they are written down directly.
"""

import cmath
import math
from collections.abc import Callable
from typing import Any, NamedTuple

from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_Line, Geom_Plane, Geom_ToroidalSurface
from OCP.gp import gp_Ax3, gp_Dir

from sprocketgen.export.solid.edges import level, level_curve, point
from sprocketgen.export.solid.fitting import fitted_curve
from sprocketgen.geometry import Arc, Line, Segment, direction, split_at_radius, unit
from sprocketgen.profiles import Profile
from sprocketgen.profiles.rim import Rim

FIT = 1e-6  # mm that a fitted edge may stray from its faces
_SNAP = 2e-4
Position = tuple[complex, float]
ToSurface = Callable[[complex, float], tuple[float, float]]


class Ref(NamedTuple):
    """A vertex or an edge of this tooth (`tooth` 0) or of the next (1)."""

    number: int
    tooth: int = 0
    forward: bool = True

    def backward(self) -> "Ref":
        return self._replace(forward=not self.forward)


class Edge(NamedTuple):
    """A curve from parameter 0 to `last`. `path` gives its points by share."""

    curve: Any
    last: float
    start: Ref
    end: Ref
    path: Callable[[float], Position]


class Face(NamedTuple):
    """A piece of a surface, and the edges round it."""

    surface: Any
    faces_out: bool  # whether the surface's own normal points out of the metal
    loop: list[Ref]  # counter-clockwise about the surface's own normal
    traces: list[Any]  # each edge in the surface's parameters; none on a plane


class Tooth:
    """`rims[side]` is this tooth's share of the edge of the flat side, counter-clockwise; side 0 is at z = 0."""

    def __init__(self, profile: Profile) -> None:
        self.turn = direction(math.tau / profile.request.teeth)
        self.rim = _clear_of_corners(profile)
        self.vertices: list[Position] = []
        self.edges: list[Edge] = []
        self.faces: list[Face] = []
        # A relief that runs below the root is one ring; each tooth takes its part, from gap bottom to gap bottom.
        self.relieved_throughout = self.rim.relief_radius < profile.root_radius
        segments = profile.tooth if self.relieved_throughout else profile.period
        walls = [split_at_radius(segment, self.rim.relief_radius) for segment in segments]
        self.pieces = [piece for wall in walls for piece in wall]
        self.corners = [[self._vertex(piece.start, side) for piece in self.pieces] for side in (0, 1)]
        for corners in self.corners:
            corners.append(corners[0]._replace(tooth=1))
        self.borders = [
            [self._edge(piece, side, *self.corners[side][i : i + 2]) for i, piece in enumerate(self.pieces)]
            for side in (0, 1)
        ]
        self._add_walls(segments, [len(wall) for wall in walls])
        self.rims = [self._add_relief(side) for side in (0, 1)]

    def _height(self, at: complex, side: int) -> float:
        cut = self.rim.cut_at(abs(at))
        return self.rim.row_width - cut if side else cut

    def _vertex(self, at: complex, side: int) -> Ref:
        self.vertices.append((at, self._height(at, side)))
        return Ref(len(self.vertices) - 1)

    def _edge(self, segment: Segment, side: int, start: Ref, end: Ref) -> Ref:
        def path(share: float) -> Position:
            return segment.at(share), self._height(segment.at(share), side)

        def in_space(share: float) -> tuple[float, float, float]:
            at, z = path(share)
            return at.real, at.imag, z

        about_axis = isinstance(segment, Arc) and abs(segment.centre) < 1e-9
        if about_axis or not self._is_relieved(segment):
            curve, last = level_curve(segment, path(0.5)[1])
        else:
            curve, last = fitted_curve(in_space, 1.0, FIT), 1.0
        self.edges.append(Edge(curve, last, start, end, path))
        return Ref(len(self.edges) - 1)

    def _upright(self, corner: int) -> Ref:
        low, high = (corners[corner] for corners in self.corners)
        (at, bottom), (_, top) = self.vertices[low.number], self.vertices[high.number]
        line = Geom_Line(point(at, bottom), gp_Dir(0, 0, 1))
        self.edges.append(Edge(line, top - bottom, low, high, lambda share: (at, bottom + share * (top - bottom))))
        return Ref(len(self.edges) - 1)

    def _is_relieved(self, piece: Segment) -> bool:
        return abs(piece.at(0.5)) > self.rim.relief_radius

    def _add_walls(self, segments: list[Segment], piece_counts: list[int]) -> None:
        firsts = [sum(piece_counts[:i]) for i in range(len(segments) + 1)]
        uprights = [self._upright(first) for first in firsts[:-1]]
        uprights.append(uprights[0]._replace(tooth=1))
        for i, segment in enumerate(segments):
            low, high = (borders[firsts[i] : firsts[i + 1]] for borders in self.borders)
            loop = [*low, uprights[i + 1], *_backward(high), uprights[i].backward()]
            if isinstance(segment, Arc):
                self._add_face(*_cylinder(segment), loop, segment.sweep > 0)
            else:
                plane = Geom_Plane(point(segment.start, 0), level(-1j * segment.heading(0)))
                self.faces.append(Face(plane, True, loop, []))

    def _add_relief(self, side: int) -> list[Ref]:
        borders, corners, radius = self.borders[side], self.corners[side], self.rim.relief_radius
        if self.relieved_throughout:
            bottom = self.pieces[0].start
            foot = self._vertex(unit(bottom) * radius, side)
            rise = self._edge(Line(unit(bottom) * radius, bottom), side, foot, corners[0])
            arc = Arc(0, radius, cmath.phase(bottom), cmath.phase(self.turn))
            base = self._edge(arc, side, foot, foot._replace(tooth=1))
            loop, flat = [rise, *borders, rise._replace(tooth=1).backward(), base.backward()], [base]
        else:
            # The relieved stretch may begin in this period and end in the next.
            relieved, count = [self._is_relieved(piece) for piece in self.pieces], len(self.pieces)
            first = next(i for i in range(count) if relieved[i] and not relieved[i - 1])
            stop = first + sum(relieved)
            borders, corners = (
                [*refs[:count], *(r._replace(tooth=1) for r in refs[:count])] for refs in (borders, corners)
            )
            start, end = self.pieces[first].start, self.pieces[stop % count].start * self.turn ** (stop // count)
            arc = Arc(0, radius, cmath.phase(start), cmath.phase(end / start))
            base = self._edge(arc, side, corners[first], corners[stop])
            loop, flat = [*borders[first:stop], base.backward()], [base, *borders[stop : first + count]]
        surface, to_surface = _relief_surface(self.rim, side, unit(arc.at(0.5)))
        self._add_face(surface, to_surface, loop if side else _backward(loop), True)
        return flat

    def _add_face(self, surface: Any, to_surface: ToSurface, loop: list[Ref], faces_out: bool) -> None:
        """`loop` runs counter-clockwise as seen from outside the metal."""
        loop = loop if faces_out else _backward(loop)
        # A parameter is at most an angle about the wheel's axis, or about a flank's far centre.
        lever = max(self.rim.tip_radius, surface.Radius() if hasattr(surface, "Radius") else 0.0)

        def traced(ref: Ref) -> Any:
            edge = self.edges[ref.number]

            def path(share: float) -> tuple[float, float]:
                at, z = edge.path(share)
                return to_surface(at * self.turn**ref.tooth, z)

            return fitted_curve(path, edge.last, FIT / lever)

        self.faces.append(Face(surface, faces_out, loop, [traced(ref) for ref in loop]))


def _backward(loop: list[Ref]) -> list[Ref]:
    return [ref.backward() for ref in reversed(loop)]


def _clear_of_corners(profile: Profile) -> Rim:
    """Moves the relief by a fraction of a micron where its start would leave a sliver beside a corner of the flank."""
    rim = profile.rim
    root, *corners = (abs(segment.start) for segment in profile.flank)
    if abs(rim.relief_radius - root) < _SNAP:
        target = root - _SNAP
    else:
        target = next((c for c in corners if abs(rim.relief_radius - c) < _SNAP), rim.relief_radius)
    return rim._replace(relief=rim.relief.placed(1, 1j * (target - rim.relief_radius)))


def _cylinder(arc: Arc) -> tuple[Any, ToSurface]:
    middle = arc.at(0.5) - arc.centre
    # The seam goes opposite the face, so that no edge crosses it.
    surface = Geom_CylindricalSurface(gp_Ax3(point(arc.centre, 0), gp_Dir(0, 0, 1), level(-middle)), arc.radius)
    return surface, lambda at, z: (math.pi + cmath.phase((at - arc.centre) / middle), z)


def _relief_surface(rim: Rim, side: int, middle: complex) -> tuple[Any, ToSurface]:
    inward, face, start = (-1, rim.row_width, rim.relief_radius) if side else (1, 0.0, rim.relief_radius)

    def axes(depth: float) -> Any:
        return gp_Ax3(point(0, face + inward * depth), gp_Dir(0, 0, inward), level(-middle))

    def around(at: complex) -> float:
        return math.pi + inward * cmath.phase(at / middle)

    if isinstance(rim.relief, Arc):
        radius = rim.relief.radius
        torus = Geom_ToroidalSurface(axes(radius), start, radius)
        return torus, lambda at, z: (around(at), 1.5 * math.pi + math.asin((abs(at) - start) / radius))
    slant = rim.relief.heading(0)
    cone = Geom_ConicalSurface(axes(0.0), cmath.phase(slant), start)
    return cone, lambda at, z: (around(at), (abs(at) - start) / slant.imag)
