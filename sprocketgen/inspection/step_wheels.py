"""Finds the wheels in a STEP file, in any orientation, by cutting sections through each solid."""

import cmath
import io
import math
import os
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from sprocketgen.kernel import Shape, parts_of, step_settings

# isort: split
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.BRepBndLib import BRepBndLib
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Ax3, gp_Dir, gp_Pln, gp_Pnt, gp_Trsf
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_Reader
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound

from sprocketgen.errors import InputError
from sprocketgen.inspection.found import Found, Row, Vector
from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.rings import MOST_WHEELS, toothed_rings
from sprocketgen.inspection.toothed import Toothed

MOST_BODIES = 5000
_AXES_TRIED = 3
_MOST_LEVELS = 24
_SAGITTA = 5e-4  # mm
_FLAT = 0.01  # mm of height within which a face is square to the axis


def wheels_in(path: str | os.PathLike[str], content: bytes) -> list[Found]:
    """In millimetres, whatever the file's unit. It stops at one more than MOST_WHEELS."""
    bodies = _bodies(path, content)
    if len(bodies) > MOST_BODIES:
        raise InputError("step_too_busy", file=path, most=MOST_BODIES)
    wheels: list[Found] = []
    toothless: list[Shape] = []  # an assembly repeats the same link or bolt many times
    for body in bodies:
        if len(wheels) <= MOST_WHEELS and not any(body.IsPartner(other) for other in toothless):
            found = next(filter(None, (_Upright(body, axis).wheels() for axis in _likely_axes(body))), [])
            wheels += found
            toothless += [] if found else [body]
    return wheels


def _bodies(path: str | os.PathLike[str], content: bytes) -> list[Shape]:
    if b"END-ISO-10303-21" not in content:
        raise InputError("not_step", file=path)
    with step_settings():
        reader = STEPControl_Reader()
        try:
            status = reader.ReadStream("wheel", io.BytesIO(content[content.index(b"ISO-10303-21") :]))
            if status != IFSelect_ReturnStatus.IFSelect_RetDone or not reader.TransferRoots():
                raise InputError("not_step", file=path)
            shape = reader.OneShape()
        except Exception:  # the kernel's own errors share no class of their own
            raise InputError("not_step", file=path) from None
    # Some programs export a closed skin, or loose faces, instead of a solid.
    skins = [shell for shell in parts_of(shape, "SHELL") if shell.NbChildren() > 2]
    return list(parts_of(shape, "SOLID")) or skins or [shape]


def _likely_axes(body: Shape) -> list[Vector]:
    """The directions that the most faces are square to, or are turned or drawn along."""
    votes: Counter[Vector] = Counter()
    exact: dict[Vector, Vector] = {}
    for face in parts_of(body, "FACE"):
        surface = BRepAdaptor_Surface(face, False)
        kind = surface.GetType().name.removeprefix("GeomAbs_")
        if kind in ("Plane", "Cylinder", "Cone", "Torus"):
            way = getattr(surface, kind)().Position().Direction()
        elif surface.GetType() == GeomAbs_SurfaceType.GeomAbs_SurfaceOfExtrusion:
            way = surface.Direction()
        else:
            continue
        x, y, z = way.Coord()
        sign = math.copysign(1, max((z, y, x), key=lambda part: round(abs(part), 3)))
        rough = (round(sign * x, 3), round(sign * y, 3), round(sign * z, 3))
        # A wheel's flat side has an edge for every flank, however its teeth are modelled.
        votes[rough] += 1 + sum(1 for _ in parts_of(face, "EDGE")) * (kind == "Plane")
        exact.setdefault(rough, (sign * x, sign * y, sign * z))
    return [exact[rough] for rough, _ in votes.most_common(_AXES_TRIED)]


class _Upright:
    """A body turned so that the axis being tried is Z."""

    def __init__(self, body: Shape, axis: Vector) -> None:
        across = gp_Dir(1, 0, 0) if abs(axis[0]) < 0.9 else gp_Dir(0, 1, 0)
        frame, move = gp_Ax3(gp_Pnt(0, 0, 0), gp_Dir(*axis), across), gp_Trsf()
        move.SetTransformation(frame)
        self.axes = (frame.XDirection().Coord(), frame.YDirection().Coord(), axis)
        self.faces = [(face, *_heights(face)) for face in parts_of(body.Moved(TopLoc_Location(move)), "FACE")]
        flats = sorted({round((low + high) / 2, 5) for _, low, high in self.faces if high - low < _FLAT})
        ends = [min(low for _, low, _ in self.faces), max(high for _, _, high in self.faces)]
        levels = sorted([*flats, *(end for end in ends if all(abs(end - flat) > _FLAT for flat in flats))])
        self.levels = [level for below, level in pairwise([-math.inf, *levels]) if level - below > _FLAT]

    def wheels(self) -> list[Found]:
        """Rows with the same teeth make one wheel; a body can hold several, as a cassette does."""
        rows: list[Row] = []
        plain: list[tuple[float, float, Points]] = []  # slabs with no teeth
        slabs = sorted(pairwise(self.levels), key=lambda slab: slab[0] - slab[1])[:_MOST_LEVELS]
        for low, high in slabs:
            if not any(row.start < (low + high) / 2 < row.end for row in rows):
                curves = self._across((low + high) / 2)
                if ring := _outermost_ring(curves):
                    rows += self._rows_through(ring, (low + high) / 2, rows)
                elif curves:
                    plain.append((low, high, np.concatenate(curves)))
        groups: list[list[Row]] = []
        for row in sorted(rows, key=lambda row: row.start):
            if groups and _are_alike(groups[-1][-1], row):
                groups[-1].append(row)
            else:
                groups.append([row])
        return [Found(group, self.axes, self._sizes(group, plain)) for group in groups]

    def _across(self, height: float) -> list[Points]:
        faces = [face for face, low, high in self.faces if low < height < high]
        return [p[:, 0] + 1j * p[:, 1] for p in _section(faces, gp_Pln(gp_Pnt(0, 0, height), gp_Dir(0, 0, 1)))]

    def _rows_through(self, ring: Toothed, height: float, known: list[Row]) -> list[Row]:
        """The row that was cut at `height`, with its faces found low on a tooth, beneath most of the side relief."""
        way = cmath.rect(1, ring.axes[0] + math.pi / len(ring.gaps))
        plane = gp_Pln(gp_Pnt(ring.centre.real, ring.centre.imag, 0), gp_Dir(-way.imag, way.real, 0))
        point = ring.centre + way * (ring.root + 0.1 * ring.height)
        near = [face for face, _, _ in self.faces if _passes_over(face, point)]
        crossings = []
        for points in _section(near, plane):
            beyond = ((points[:, 0] + 1j * points[:, 1] - point) / way).real
            for i in np.flatnonzero((beyond[:-1] > 0) != (beyond[1:] > 0)):
                share = beyond[i] / (beyond[i] - beyond[i + 1])
                crossings.append(points[i, 2] + share * (points[i + 1, 2] - points[i, 2]))
        below, above = [z for z in crossings if z < height], [z for z in crossings if z > height]
        if not below or not above:
            return []
        start, end = (self._snapped(float(z), 0.06 * ring.height) for z in (max(below), min(above)))
        if any(row.start < (start + end) / 2 < row.end for row in known):
            return []
        if abs((start + end) / 2 - height) > 0.02 * (end - start):
            ring = _outermost_ring(self._across((start + end) / 2)) or ring
        return [Row(ring, start, end)]

    def _snapped(self, height: float, reach: float) -> float:
        nearest = min(self.levels, key=lambda level: abs(level - height))
        return nearest if abs(nearest - height) < reach else height

    def _sizes(self, rows: list[Row], plain: list[tuple[float, float, Points]]) -> dict[str, float]:
        centre, start, end = rows[0].ring.centre, rows[0].start, rows[-1].end
        sizes = {"overall_width": end - start}
        if bore := self._bore(rows[0], centre):
            sizes["bore"] = bore
        widest = [(low, high, 2 * float(np.abs(points - centre).max())) for low, high, points in plain]
        between = [size for low, high, size in widest if start < (low + high) / 2 < end]
        outside = [(high - low, max(start - high, low - end), size) for low, high, size in widest]
        outside = [slab for slab in outside if slab[1] > -_FLAT]
        if between:
            sizes["spacer_diameter"] = max(between)
        if outside:
            sizes |= {"hub_diameter": max(outside)[2], "hub_length": self.levels[-1] - self.levels[0]}
        # What stands beside the teeth is what the chain's plates must clear.
        if beside := [size for _, away, size in outside if away < 0.3 * (rows[0].end - start)]:
            sizes["shoulder_diameter"] = max(beside)
        return sizes

    def _bore(self, row: Row, centre: complex) -> float | None:
        """The largest plug that goes through at the row: a keyed bore's diameter, or a hexagon across its flats."""
        height = (row.start + row.end) / 2
        inner = [face for face, low, high in self.faces if low < height < high and _within(face, centre, row.ring.root)]
        cut = _section(inner, gp_Pln(gp_Pnt(0, 0, height), gp_Dir(0, 0, 1)), _SAGITTA / 50)
        curves = [points[:, 0] + 1j * points[:, 1] - centre for points in cut]
        if not curves:
            return None
        starts, sides = np.concatenate([c[:-1] for c in curves]), np.concatenate([np.diff(c) for c in curves])
        # From the axis, a ray meets the walls of openings an odd number of times only if it starts inside one.
        first, last = starts * cmath.rect(1, 0.123), (starts + sides) * cmath.rect(1, 0.123)
        crossing = ((first.imag > 0) != (last.imag > 0)) & ((first.conj() * last).imag * (last - first).imag > 0)
        shares = np.clip(-(starts * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-30), 0, 1)
        return 2 * float(np.abs(starts + shares * sides).min()) if crossing.sum() % 2 else None


def _outermost_ring(curves: list[Points]) -> Toothed | None:
    """A splined bore in a plain hub is no row of teeth."""
    for ring in toothed_rings(curves)[:1]:
        if np.abs(np.concatenate(curves) - ring.centre).max() < ring.tips.max() + 0.1 * ring.height:
            return ring
    return None


def _are_alike(first: Row, second: Row) -> bool:
    """Two rows further apart than a chain's strands ever are take two separate chains."""
    pitch = math.tau * first.ring.root / len(first.ring.gaps)
    is_near = second.start - first.end < 0.85 * pitch + 0.1 * (first.end - first.start)
    return (
        is_near and len(first.ring.gaps) == len(second.ring.gaps) and abs(first.ring.root / second.ring.root - 1) < 0.03
    )


def _box(face: Shape) -> tuple[float, ...]:
    box = Bnd_Box()
    BRepBndLib.Add_s(face, box, False)
    return (math.inf,) * 3 + (-math.inf,) * 3 if box.IsVoid() else tuple(box.Get())


def _heights(face: Shape) -> tuple[float, float]:
    box = _box(face)
    return box[2], box[5]


def _passes_over(face: Shape, point: complex) -> bool:
    left, front, _, right, back, _ = _box(face)
    return left <= point.real <= right and front <= point.imag <= back


def _within(face: Shape, centre: complex, radius: float) -> bool:
    """Whether a face's edges all keep inside a circle."""
    for edge in parts_of(face, "EDGE"):
        curve = BRepAdaptor_Curve(edge)
        at = curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2)
        if abs(complex(at.X(), at.Y()) - centre) > 0.99 * radius:
            return False
    return True


def _section(faces: list[Shape], plane: gp_Pln, sagitta: float = _SAGITTA) -> Iterator[np.ndarray]:
    """Where the faces meet a plane, as runs of points in space."""
    builder, together = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(together)
    for face in faces:
        builder.Add(together, face)
    section = BRepAlgoAPI_Section(together, plane, False)
    section.SetNonDestructive(True)
    if faces:
        section.Build()
    for edge in parts_of(section.Shape(), "EDGE") if faces and section.IsDone() else ():
        points = GCPnts_TangentialDeflection(BRepAdaptor_Curve(edge), math.radians(2), sagitta)
        if points.NbPoints() > 1:
            yield np.array([points.Value(index + 1).Coord() for index in range(points.NbPoints())])
