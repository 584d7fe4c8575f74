"""Adds a wheel's teeth to the STEP text of its body.

The kernel's writer would take most of a solid's time, and more for each tooth the more there are. So it writes the
body, with a circle where each row's edge will be, and one tooth's entities are repeated here, turned and renumbered.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any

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
from sprocketgen.export.solid.tooth import Ref, Tooth

_ENTITY = re.compile(r"^#(\d+) = (.*?);\s*\n", re.MULTILINE | re.DOTALL)
_REFERENCE = re.compile(r"#(\d+)")
_SENSE = {True: ".T.", False: ".F."}


def can_write(tooth: Tooth) -> bool:
    """STEP has no torus that passes through its own axis, as a very small wheel's relief does."""
    rings = (face.surface for face in tooth.faces if isinstance(face.surface, Geom_ToroidalSurface))
    return all(ring.MajorRadius() > ring.MinorRadius() for ring in rings)


class _Template:
    """One tooth's entities, numbered from 0. A reference to the next tooth's is written as #N+."""

    def __init__(self, tooth: Tooth) -> None:
        self._lines: list[str] = []
        self._vectors: list[tuple[float, float, float, bool]] = []  # and whether it is a place, not a direction
        vertices = [self._add(f"VERTEX_POINT('',{self._vector(at.real, at.imag, z)})") for at, z in tooth.vertices]
        self._edges = []
        for edge in tooth.edges:
            start, end = (vertices[ref.number] + "+" * ref.tooth for ref in (edge.start, edge.end))
            self._edges.append(self._add(f"EDGE_CURVE('',{start},{end},{self._curve(edge.curve)},.T.)"))
        self.faces = []
        for face in tooth.faces:
            loop, sense = self._add(f"EDGE_LOOP('',({','.join(self._uses(face.loop))}))"), _SENSE[face.faces_out]
            bound = self._add(f"FACE_BOUND('',{loop},{sense})")
            self.faces.append(self._add(f"ADVANCED_FACE('',({bound}),{self._surface(face.surface)},{sense})"))
        self.rims = [self._uses(rim) for rim in tooth.rims]
        self.size = len(self._lines)

    def _add(self, entity: str) -> str:
        self._lines.append(f"#{len(self._lines)} = {entity};\n")
        return f"#{len(self._lines) - 1}"

    def _vector(self, x: float, y: float, z: float, *, is_place: bool = True) -> str:
        self._vectors.append((x, y, z, is_place))
        return self._add("CARTESIAN_POINT('',(%.9f,%.9f,%.9f))" if is_place else "DIRECTION('',(%.14f,%.14f,%.14f))")

    def _uses(self, refs: Iterable[Ref]) -> list[str]:
        return [
            self._add(f"ORIENTED_EDGE('',*,*,{self._edges[ref.number]}{'+' * ref.tooth},{_SENSE[ref.forward]})")
            for ref in refs
        ]

    def _axes(self, geometry: Any) -> str:
        axes = geometry.Position()
        origin = self._vector(*axes.Location().Coord())
        normal, across = (self._vector(*way.Coord(), is_place=False) for way in (axes.Direction(), axes.XDirection()))
        return self._add(f"AXIS2_PLACEMENT_3D('',{origin},{normal},{across})")

    def _curve(self, curve: Any) -> str:
        if isinstance(curve, Geom_Line):
            axis = curve.Position()
            way = self._add(f"VECTOR('',{self._vector(*axis.Direction().Coord(), is_place=False)},1.)")
            return self._add(f"LINE('',{self._vector(*axis.Location().Coord())},{way})")
        if isinstance(curve, Geom_Circle):
            return self._add(f"CIRCLE('',{self._axes(curve)},{curve.Radius():.12f})")
        count = curve.NbPoles()  # of one Bézier span
        poles = ",".join(self._vector(*curve.Pole(index + 1).Coord()) for index in range(count))
        knots = f"({count},{count}),(0.,{curve.LastParameter():.12f}),.PIECEWISE_BEZIER_KNOTS."
        return self._add(f"B_SPLINE_CURVE_WITH_KNOTS('',{count - 1},({poles}),.UNSPECIFIED.,.F.,.F.,{knots})")

    def _surface(self, surface: Any) -> str:
        name, sizes = {
            Geom_Plane: ("PLANE", ()),
            Geom_CylindricalSurface: ("CYLINDRICAL_SURFACE", ("Radius",)),
            Geom_ConicalSurface: ("CONICAL_SURFACE", ("RefRadius", "SemiAngle")),
            Geom_ToroidalSurface: ("TOROIDAL_SURFACE", ("MajorRadius", "MinorRadius")),
        }[type(surface)]
        numbers = "".join(f",{getattr(surface, size)():.14f}" for size in sizes)
        return self._add(f"{name}('',{self._axes(surface)}{numbers})")

    def repeated(self, row: Row, first: int) -> Iterable[str]:
        """Every tooth of a row, numbered from `first`."""
        text = "".join(self._lines)
        slots = re.findall(r"#(\d+)(\+?)|%", text)
        is_coordinate = np.array([not number for number, _ in slots])
        numbers, onward = np.array([(int(number), bool(plus)) for number, plus in slots if number]).T
        text = re.sub(r"#\d+\+?", "#%d", text)
        x, y, z, is_place = np.array(self._vectors).T
        values = np.empty(len(slots), dtype=object)
        for tooth, angle in enumerate(row.angles):
            turned = (x + 1j * y) * np.exp(1j * angle)
            values[is_coordinate] = np.column_stack([turned.real, turned.imag, z + row.z * is_place]).ravel()
            values[~is_coordinate] = first + (tooth + onward) % len(row.angles) * self.size + numbers
            yield text % tuple(values)

    def in_every_tooth(self, references: Sequence[str], row: Row, first: int) -> list[str]:
        """The numbers that some of the entities have in a row."""
        own = [int(reference[1:]) for reference in references]
        return [f"#{first + tooth * self.size + number}" for tooth in range(len(row.angles)) for number in own]


def with_teeth(body: bytes, tooth: Tooth, rows: Sequence[Row], name: str) -> bytes:
    """The body's shell must begin with the rows' flat sides, in order, each with its circle as its first bound."""
    text, template = body.decode(), _Template(tooth)
    found = list(_ENTITY.finditer(text))
    entities = {int(each[1]): each[2] for each in found}
    shell = next(number for number, entity in entities.items() if entity.startswith("CLOSED_SHELL"))
    faces, first = [f"#{number}" for number in _referred(entities[shell])], max(entities) + 1
    teeth: list[str] = []
    sides = iter(_referred(entities[shell]))
    for row in rows:
        for side in (0, 1):
            flat = "".join(entities[next(sides)].split())  # the kernel breaks its lines anywhere
            bound = _referred(flat)[0]
            loop = _referred(entities[bound])[0]
            if not flat.endswith(".T.)") or _removed(entities, loop).count("CIRCLE(") != 1:
                raise KernelError("step_failed", name=name)
            entities[loop] = f"EDGE_LOOP('',({_listed(template.in_every_tooth(template.rims[side], row, first))}))"
            entities[bound] = f"FACE_BOUND('',#{loop},{_SENSE[bool(side)]})"
        faces += template.in_every_tooth(template.faces, row, first)
        teeth += template.repeated(row, first)
        first += len(row.angles) * template.size
    entities[shell] = f"CLOSED_SHELL('',({_listed(faces)}))"
    own = (f"#{number} = {entities[number]};\n" for number in sorted(entities))
    return "".join([text[: found[0].start()], *own, *teeth, text[found[-1].end() :]]).encode()


def _referred(entity: str) -> list[int]:
    return [int(number) for number in _REFERENCE.findall(entity)]


def _removed(entities: dict[int, str], number: int) -> str:
    """Takes an entity out, with all that it refers to, and gives their text."""
    entity = entities.pop(number, "")
    return entity + "".join(_removed(entities, each) for each in _referred(entity))


def _listed(references: Sequence[str]) -> str:
    return ",\n  ".join(",".join(references[start : start + 10]) for start in range(0, len(references), 10))
