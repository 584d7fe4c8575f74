"""Adds a wheel's teeth to the STEP text of its body.

The kernel's writer would take most of a solid's time, and more for each tooth the more there are. So it writes the
body, with a circle where each row's edge will be, and one tooth's entities are repeated here, turned and renumbered.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from OCP.Geom import (
    Geom_Circle,
    Geom_ConicalSurface,
    Geom_CylindricalSurface,
    Geom_Line,
    Geom_Plane,
    Geom_ToroidalSurface,
)

from sprocketgen.errors import KernelError
from sprocketgen.export.solid.row import Row
from sprocketgen.export.solid.tooth import Edge, Face, Ref, RowSide, Tooth
from sprocketgen.geometry.kernel import Axes, Curve, Direction, Point, Surface

_ENTITY = re.compile(r"^#(\d+) = (.*?);\s*\n", re.MULTILINE | re.DOTALL)
_REFERENCE = re.compile(r"#(\d+)")


class _Vector(NamedTuple):
    """The coordinates of a point or a direction, which change from tooth to tooth."""

    x: float
    y: float
    z: float
    is_point: bool


def can_write(tooth: Tooth) -> bool:
    """Returns whether STEP can hold a tooth's surfaces as they are.

    It has no torus that passes through its own axis, as a very small wheel's relief does.
    """
    tori = (face.surface for face in tooth.faces if isinstance(face.surface, Geom_ToroidalSurface))
    return all(torus.MajorRadius() > torus.MinorRadius() for torus in tori)


class _Template:
    """One tooth's entities, numbered from 0, with a % format in place of each coordinate.

    A reference is written as #N, or as #N+ if it is to the next tooth's entity. Each `_add` method returns a reference
    to what it has added.
    """

    def __init__(self, tooth: Tooth) -> None:
        self._lines: list[str] = []
        self._vectors: list[_Vector] = []
        self._vertices = [self._add_vertex(at, z) for at, z in tooth.vertices]
        self._edges = [self._add_edge(edge) for edge in tooth.edges]
        self.faces = [self._add_face(face) for face in tooth.faces]
        self.outlines = {side: self._add_oriented_edges(tooth.outlines[side]) for side in RowSide}
        self.size = len(self._lines)

    def repeated(self, row: Row, first: int) -> Iterator[str]:
        """Yields the text of each tooth of a row, with the entities numbered from `first`."""
        text = "".join(self._lines)
        # A slot is an entity's number, perhaps with a plus; or it is a coordinate, which has neither.
        slots = re.findall(r"#(\d+)(\+?)|%", text)
        is_coordinate = np.array([not number for number, _ in slots])
        numbers, teeth_on = np.array([(int(number), len(plus)) for number, plus in slots if number]).T
        text = re.sub(r"#\d+\+?", "#%d", text)
        x, y, z, is_point = np.array(self._vectors).T
        lifted_z = z + row.z * is_point  # a direction is turned with its tooth, but not moved
        values = np.empty(len(slots), dtype=object)
        for index, angle in enumerate(row.angles):
            turned = (x + 1j * y) * np.exp(1j * angle)
            values[is_coordinate] = np.column_stack([turned.real, turned.imag, lifted_z]).ravel()
            values[~is_coordinate] = first + (index + teeth_on) % row.teeth * self.size + numbers
            yield text % tuple(values)

    def in_every_tooth(self, references: Sequence[str], row: Row, first: int) -> list[str]:
        """Returns references to every tooth's copy of some entities, in a row that is numbered from `first`."""
        numbers = [int(reference.removeprefix("#")) for reference in references]
        return [f"#{first + index * self.size + number}" for index in range(row.teeth) for number in numbers]

    def _add(self, entity: str) -> str:
        reference = f"#{len(self._lines)}"
        self._lines.append(f"{reference} = {entity};\n")
        return reference

    def _add_coordinates(self, x: float, y: float, z: float) -> str:
        self._vectors.append(_Vector(x, y, z, is_point=True))
        return self._add("CARTESIAN_POINT('',(%.9f,%.9f,%.9f))")

    def _add_point(self, point: Point) -> str:
        return self._add_coordinates(*point.Coord())

    def _add_direction(self, direction: Direction) -> str:
        x, y, z = direction.Coord()
        self._vectors.append(_Vector(x, y, z, is_point=False))
        return self._add("DIRECTION('',(%.14f,%.14f,%.14f))")

    def _add_axes(self, axes: Axes) -> str:
        origin = self._add_point(axes.Location())
        normal = self._add_direction(axes.Direction())
        across = self._add_direction(axes.XDirection())
        return self._add(f"AXIS2_PLACEMENT_3D('',{origin},{normal},{across})")

    def _add_vertex(self, at: complex, z: float) -> str:
        point = self._add_coordinates(at.real, at.imag, z)
        return self._add(f"VERTEX_POINT('',{point})")

    def _add_edge(self, edge: Edge) -> str:
        start, end = _look_up(self._vertices, edge.start), _look_up(self._vertices, edge.end)
        curve = self._add_curve(edge.curve)
        return self._add(f"EDGE_CURVE('',{start},{end},{curve},.T.)")

    def _add_oriented_edges(self, refs: Iterable[Ref]) -> list[str]:
        return [
            self._add(f"ORIENTED_EDGE('',*,*,{_look_up(self._edges, ref)},{_logical(ref.forward)})") for ref in refs
        ]

    def _add_face(self, face: Face) -> str:
        sense = _logical(face.faces_out)
        edges = ",".join(self._add_oriented_edges(face.loop))
        loop = self._add(f"EDGE_LOOP('',({edges}))")
        bound = self._add(f"FACE_BOUND('',{loop},{sense})")
        surface = self._add_surface(face.surface)
        return self._add(f"ADVANCED_FACE('',({bound}),{surface},{sense})")

    def _add_curve(self, curve: Curve) -> str:
        if isinstance(curve, Geom_Line):
            axis = curve.Position()
            direction = self._add_direction(axis.Direction())
            vector = self._add(f"VECTOR('',{direction},1.)")
            start = self._add_point(axis.Location())
            return self._add(f"LINE('',{start},{vector})")
        if isinstance(curve, Geom_Circle):
            axes = self._add_axes(curve.Position())
            return self._add(f"CIRCLE('',{axes},{curve.Radius():.12f})")
        count = curve.NbPoles()  # of one Bézier span
        poles = ",".join(self._add_point(curve.Pole(index + 1)) for index in range(count))
        knots = f"({count},{count}),(0.,{curve.LastParameter():.12f}),.PIECEWISE_BEZIER_KNOTS."
        return self._add(f"B_SPLINE_CURVE_WITH_KNOTS('',{count - 1},({poles}),.UNSPECIFIED.,.F.,.F.,{knots})")

    def _add_surface(self, surface: Surface) -> str:
        axes = self._add_axes(surface.Position())
        if isinstance(surface, Geom_Plane):
            return self._add(f"PLANE('',{axes})")
        if isinstance(surface, Geom_CylindricalSurface):
            return self._add(f"CYLINDRICAL_SURFACE('',{axes},{surface.Radius():.14f})")
        if isinstance(surface, Geom_ConicalSurface):
            return self._add(f"CONICAL_SURFACE('',{axes},{surface.RefRadius():.14f},{surface.SemiAngle():.14f})")
        return self._add(f"TOROIDAL_SURFACE('',{axes},{surface.MajorRadius():.14f},{surface.MinorRadius():.14f})")


def with_teeth(body: bytes, tooth: Tooth, rows: Sequence[Row], name: str) -> bytes:
    """Returns the body's file with every row's teeth added to its shell.

    The shell must begin with the rows' flat sides, in order, each with its circle as its first bound.
    """
    text = body.decode()
    matches = list(_ENTITY.finditer(text))
    entities = {int(match[1]): match[2] for match in matches}
    shell = next(number for number, entity in entities.items() if entity.startswith("CLOSED_SHELL"))
    body_faces = _references_in(entities[shell])
    flat_sides = iter(body_faces)

    template = _Template(tooth)
    faces = [f"#{number}" for number in body_faces]
    tooth_texts: list[str] = []
    first = max(entities) + 1
    for row in rows:
        for side in RowSide:
            outline = template.in_every_tooth(template.outlines[side], row, first)
            _replace_circle(entities, next(flat_sides), outline, side, name)
        faces += template.in_every_tooth(template.faces, row, first)
        tooth_texts += template.repeated(row, first)
        first += row.teeth * template.size
    entities[shell] = f"CLOSED_SHELL('',({_listed(faces)}))"

    header = text[: matches[0].start()]
    body_lines = [f"#{number} = {entities[number]};\n" for number in sorted(entities)]
    footer = text[matches[-1].end() :]
    return "".join([header, *body_lines, *tooth_texts, footer]).encode()


def _replace_circle(entities: dict[int, str], face: int, outline: Sequence[str], side: RowSide, name: str) -> None:
    """Bounds a flat side by the edges of its teeth, in place of its circle."""
    face_text = "".join(entities[face].split())  # the kernel breaks its lines anywhere
    bound = _references_in(face_text)[0]
    loop = _references_in(entities[bound])[0]
    removed = _remove(entities, loop)
    if not face_text.endswith(".T.)") or removed.count("CIRCLE(") != 1:
        raise KernelError("step_failed", name=name)
    entities[loop] = f"EDGE_LOOP('',({_listed(outline)}))"
    entities[bound] = f"FACE_BOUND('',#{loop},{_logical(side is RowSide.UPPER)})"


def _look_up(references: Sequence[str], ref: Ref) -> str:
    """Returns the template's reference to a vertex or an edge of this tooth or the next."""
    reference = references[ref.number]
    return f"{reference}+" if ref.tooth else reference


def _logical(value: bool) -> str:
    return ".T." if value else ".F."


def _references_in(entity: str) -> list[int]:
    return [int(number) for number in _REFERENCE.findall(entity)]


def _remove(entities: dict[int, str], number: int) -> str:
    """Takes an entity out, with all that it refers to, and returns their text."""
    entity = entities.pop(number, "")
    return entity + "".join(_remove(entities, reference) for reference in _references_in(entity))


def _listed(references: Sequence[str]) -> str:
    """Returns references parted by commas, ten to a line."""
    return ",\n  ".join(",".join(references[start : start + 10]) for start in range(0, len(references), 10))
