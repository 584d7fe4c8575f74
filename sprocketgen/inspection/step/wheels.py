"""Finds the rows of teeth in each body, and the sizes of its hub and bore."""

import cmath
import math
import os
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sprocketgen.geometry.kernel import Shape, parts_of

# isort: split
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.gp import gp_Ax3, gp_Dir, gp_Pln, gp_Pnt

from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.progress import Progress
from sprocketgen.inspection.ring import Ring
from sprocketgen.inspection.ring_search import MOST_WHEELS, find_rings
from sprocketgen.inspection.step.bodies import bodies_in, compound_of, likely_axes, upward
from sprocketgen.inspection.step.mesh import Cut, Mesh, mesh_body
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.inspection.workpiece import Row, Vector, Workpiece
from sprocketgen.words import Message

_MOST_LEVELS = 24
_SAGITTA = 5e-4  # mm
_FLAT = 0.01  # mm of height within which a face is square to the axis
_TEETH_PROBED = 3  # for a row's width, since one may have a mark engraved on it


def wheels_in(
    path: str | os.PathLike[str], content: bytes, progress: Progress
) -> tuple[list[Workpiece], list[Message]]:
    """Returns every toothed thing, in mm, and what could not be looked at. It stops at one more than MOST_WHEELS."""
    bodies = bodies_in(path, content)
    wheels: list[Workpiece] = []
    toothless: list[Shape] = []  # an assembly repeats the same link or bolt many times
    unreadable = 0
    for number, body in enumerate(bodies, 1):
        if len(wheels) > MOST_WHEELS or any(body.IsPartner(other) for other in toothless):
            continue
        progress.report(Message("searching_solid", number=number, count=len(bodies)))
        mesh = mesh_body(body)
        if mesh is None:
            unreadable += 1
            continue
        found = _wheels_of(body, mesh)
        wheels += found
        if not found:
            toothless.append(body)
    return wheels, [Message("solids_skipped", count=unreadable)] if unreadable else []


def _wheels_of(body: Shape, mesh: Mesh) -> list[Workpiece]:
    # A body that is all free-form faces tells no axis, but its flat side is still flat.
    for axis in likely_axes(body) or [upward(mesh.widest_normal())]:
        wheels = _Upright(mesh, axis).wheels()
        if wheels:
            return wheels
    return []


class _Slab(NamedTuple):
    """The part of a body between two of its flat faces, and the section through its middle."""

    low: float
    high: float
    cuts: list[Cut]


class _Upright:
    """A body seen so that the axis being tried is Z."""

    def __init__(self, mesh: Mesh, axis: Vector) -> None:
        across = gp_Dir(1, 0, 0) if abs(axis[0]) < 0.9 else gp_Dir(0, 1, 0)
        frame = gp_Ax3(gp_Pnt(0, 0, 0), gp_Dir(*axis), across)
        self.axes = (frame.XDirection().Coord(), frame.YDirection().Coord(), axis)
        self.mesh = mesh.seen_along(self.axes)
        spans = self.mesh.spans()
        flats = {round((low + high) / 2, 5) for low, high in spans.tolist() if high - low < _FLAT}
        ends = [float(end) for end in (spans.min(), spans.max()) if all(abs(end - flat) > _FLAT for flat in flats)]
        levels = sorted([*flats, *ends])
        self.levels = [level for below, level in pairwise([-math.inf, *levels]) if level - below > _FLAT]

    def wheels(self) -> list[Workpiece]:
        """Returns the body's wheels. Rows with the same teeth make one; a cassette is several."""
        if len(self.levels) == 1:
            return self._flat_wheels()
        rows: list[Row] = []
        plain: list[_Slab] = []  # with no sprocket's teeth
        for low, high in sorted(pairwise(self.levels), key=lambda slab: slab[0] - slab[1])[:_MOST_LEVELS]:
            if any(row.start < (low + high) / 2 < row.end for row in rows):
                continue
            slab = _Slab(low, high, self.mesh.cuts_at((low + high) / 2))
            rings = self._outer_rings(slab.cuts)
            for ring in rings:
                rows += self._row_through(ring, slab, rows)
            if slab.cuts and all(tooth_kind(ring) != ToothKind.SPROCKET for ring in rings):
                plain.append(slab)
        groups: list[list[Row]] = []
        for row in sorted(rows, key=lambda row: row.start):
            alike = [group for group in groups if _are_alike(group[-1], row)]
            if alike:
                alike[0].append(row)
            else:
                groups.append([row])
        return [Workpiece(group, self.axes, self._sizes(group, plain)) for group in groups]

    def _flat_wheels(self) -> list[Workpiece]:
        """Returns the wheels of a body that is only a face, and so has no width to be measured."""
        rings = find_rings(list(self._edges_of(compound_of(self.mesh.faces))))
        return [Workpiece([Row(ring.as_damaged(), self.levels[0], self.levels[0])], self.axes) for ring in rings]

    def _curves(self, cuts: list[Cut]) -> list[Points]:
        return [cut.between(self.mesh.flat) for cut in cuts]

    def _outer_rings(self, cuts: list[Cut]) -> list[Ring]:
        """Returns the rings of teeth that have no metal outside them. A splined bore is no row of teeth."""
        curves = self._curves(cuts)
        rings = find_rings(curves)
        return [ring for ring in rings if not _is_walled_in(curves, ring)]

    def _row_through(self, ring: Ring, slab: _Slab, known: list[Row]) -> list[Row]:
        """Returns the row that the slab's section shows, as it is in its own middle, unless it is known already."""
        start, end = self._faces_of(ring, slab)
        middle = (start + end) / 2
        if any(row.start < middle < row.end and _share_an_axis(row.ring, ring) for row in known):
            return []
        if _is_knurl(ring):
            return [Row(ring, start, end)]
        cuts = slab.cuts
        if abs(middle - (slab.low + slab.high) / 2) > 1e-6:
            cuts = self.mesh.cuts_at(middle)
            ring = _same_ring(ring, self._outer_rings(cuts)) or ring
        if ring.damage:
            return [Row(ring, start, end)]
        chipped = self._chipped_teeth(ring, start, end)
        if chipped:
            return [Row(ring.as_damaged(chipped), start, end)]
        exact = _same_ring(ring, find_rings(self._section(self._faces_of_teeth(ring, cuts), middle)))
        return [Row(exact or ring.as_damaged(), start, end)]

    def _chipped_teeth(self, ring: Ring, start: float, end: float) -> list[complex]:
        """Returns the tips of the teeth that are whole in the row's middle, but stand low near one of its faces."""
        tips, step = np.array([gap[0] for gap in ring.gaps]), math.tau / ring.teeth
        is_low = np.zeros(ring.teeth, dtype=bool)
        for share in (0.15, 0.85):
            curves = self._curves(self.mesh.cuts_at(start + share * (end - start)))
            points = np.concatenate([*curves, []]) - ring.centre
            points = points[np.abs(points) < ring.tip + ring.height]
            heights = np.zeros(ring.teeth)
            np.maximum.at(heights, np.round(np.angle(points / tips[0]) / step).astype(int) % ring.teeth, np.abs(points))
            is_low |= heights < np.median(heights) - 0.35 * ring.height
        return [complex(tip) for tip in tips[is_low]]

    def _faces_of(self, ring: Ring, slab: _Slab) -> tuple[float, float]:
        """Returns the heights of a row's two faces, found low on its teeth, beneath most of the side relief."""
        height, spans = (slab.low + slab.high) / 2, []
        for index in range(0, len(ring.gaps), math.ceil(len(ring.gaps) / _TEETH_PROBED)):
            tooth = cmath.rect(ring.root + 0.1 * ring.height, cmath.phase(ring.gaps[index][0]))
            # The row also ends where a flange, or a larger wheel, closes its gaps.
            gap = cmath.rect(ring.root + 0.5 * ring.height, ring.axes[index])
            crossings = np.concatenate([self.mesh.heights_over(ring.centre + point) for point in (tooth, gap)])
            below, above = crossings[crossings < height], crossings[crossings > height]
            spans.append((max(below, default=slab.low), min(above, default=slab.high)))
        starts, ends = zip(*spans, strict=True)
        return self._snapped(min(starts), 0.06 * ring.height), self._snapped(max(ends), 0.06 * ring.height)

    def _snapped(self, height: float, reach: float) -> float:
        nearest = min(self.levels, key=lambda level: abs(level - height))
        return nearest if abs(nearest - height) < reach else float(height)

    def _faces_of_teeth(self, ring: Ring, cuts: list[Cut]) -> list[Shape]:
        """Returns the faces that are cut among the ring's teeth, and any that the mesh knows nothing of."""
        inner, outer = ring.roots.min() - 0.1 * ring.height, ring.tips.max() + 0.1 * ring.height
        faces = self.mesh.unmeshed()
        for cut, curve in zip(cuts, self._curves(cuts), strict=True):
            if inner < np.abs(curve - ring.centre).max() < outer:
                faces.add(cut.face)
        return [self.mesh.faces[index] for index in sorted(faces)]

    def _section(self, faces: list[Shape], height: float) -> list[Points]:
        """Returns the exact curves in which the faces meet a level plane."""
        axis = np.array(self.axes[2])
        section = BRepAlgoAPI_Section(compound_of(faces), gp_Pln(gp_Pnt(*(height * axis)), gp_Dir(*axis)), False)
        section.SetNonDestructive(True)
        section.Build()
        return list(self._edges_of(section.Shape())) if section.IsDone() else []

    def _edges_of(self, shape: Shape) -> Iterator[Points]:
        along_x, along_y, _ = np.array(self.axes)
        for edge in parts_of(shape, "EDGE"):
            curve = GCPnts_TangentialDeflection(BRepAdaptor_Curve(edge), math.radians(2), _SAGITTA)
            if curve.NbPoints() > 1:
                points = np.array([curve.Value(index + 1).Coord() for index in range(curve.NbPoints())])
                yield points @ along_x + 1j * (points @ along_y)

    def _sizes(self, rows: list[Row], plain: list[_Slab]) -> dict[str, float]:
        start, end = rows[0].start, rows[-1].end
        # Radii are blended between the nodes, and not taken from the facets, so that a round face comes out exact.
        radii = np.abs(self.mesh.flat - rows[0].ring.centre)
        sizes = {"overall_width": end - start}
        bore = self._bore(rows[0])
        if bore:
            sizes["bore"] = bore
        between, outside, beside = [], [], []
        for low, high, cuts in plain:
            diameter = 2 * max(float(cut.between(radii).max()) for cut in cuts)
            away = max(start - high, low - end)
            if away > -_FLAT:
                outside.append((high - low, diameter))
            elif not any(row.start < (low + high) / 2 < row.end for row in rows):
                between.append(diameter)
            # What stands beside the teeth is what the chain's plates must clear.
            if -_FLAT < away < 0.3 * (rows[0].end - start):
                beside.append(diameter)
        if between:
            sizes["spacer_diameter"] = max(between)
        if outside:
            sizes |= {"hub_diameter": max(outside)[1], "hub_length": self.levels[-1] - self.levels[0]}
        if beside:
            sizes["shoulder_diameter"] = max(beside)
        return sizes

    def _bore(self, row: Row) -> float | None:
        """Returns the largest plug that goes through at the row: a keyed bore's diameter, or a hexagon's flats."""
        centre, cuts = row.ring.centre, self.mesh.cuts_at((row.start + row.end) / 2)
        curves, radii = self._curves(cuts), np.abs(self.mesh.flat - centre)
        if not cuts or _walls_crossed(curves, centre, row.ring.gaps[0][0]) % 2:
            return None
        nearest = math.inf
        for cut, curve in zip(cuts, curves, strict=True):
            on_face = float(cut.between(radii).min())
            if on_face < row.ring.root:
                nearest = min(nearest, _distance(curve, centre) if self.mesh.is_plane(cut.face) else on_face)
        return 2 * nearest if nearest < 0.99 * row.ring.roots.min() else None


def _is_knurl(ring: Ring) -> bool:
    """A knurl has thousands of faces, and nothing of it needs to be exact."""
    return tooth_kind(ring) == ToothKind.KNURL


def _share_an_axis(first: Ring, second: Ring) -> bool:
    return abs(first.centre - second.centre) < 0.2 * min(first.root, second.root)


def _same_ring(ring: Ring, others: list[Ring]) -> Ring | None:
    """Returns the ring as another section of the same row shows it."""
    for other in others:
        if _share_an_axis(ring, other) and abs(other.root - ring.root) < ring.height:
            return other
    return None


def _are_alike(first: Row, second: Row) -> bool:
    """Two rows further apart than a chain's strands ever are take two separate chains."""
    pitch = math.tau * first.ring.root / first.ring.teeth
    is_near = second.start - first.end < 0.85 * pitch + 0.1 * (first.end - first.start)
    has_same_teeth = first.ring.teeth == second.ring.teeth and abs(first.ring.root / second.ring.root - 1) < 0.03
    return is_near and has_same_teeth and _share_an_axis(first.ring, second.ring)


def _is_walled_in(curves: list[Points], ring: Ring) -> bool:
    way = ring.gaps[0][0] / abs(ring.gaps[0][0])
    return _walls_crossed(curves, ring.centre + way * (ring.tips.max() + 0.02 * ring.height), way) % 2 == 1


def _walls_crossed(curves: list[Points], start: complex, way: complex) -> int:
    """Returns how often a ray crosses the curves, which is an odd number only if it starts in metal."""
    turn = cmath.rect(1, 0.0123 - cmath.phase(way))  # a little askew, to miss the corners of a symmetrical part
    first = (np.concatenate([curve[:-1] for curve in curves]) - start) * turn
    last = (np.concatenate([curve[1:] for curve in curves]) - start) * turn
    is_crossed = (first.imag > 0) != (last.imag > 0)
    is_ahead = (first.conj() * last).imag * (last - first).imag > 0
    return int((is_crossed & is_ahead).sum())


def _distance(curve: Points, point: complex) -> float:
    starts, sides = curve[:-1] - point, np.diff(curve)
    shares = np.clip(-(starts * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-30), 0, 1)
    return float(np.abs(starts + shares * sides).min())
