"""Reads the bodies of a STEP file, and guesses the axis of each."""

import io
import math
import os
import re
from collections import Counter
from collections.abc import Iterator

from sprocketgen.geometry.kernel import Shape, compound_of, parts_of, step_settings

# isort: split
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Dir
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer

from sprocketgen.errors import InputError
from sprocketgen.inspection.workpiece import Vector

MOST_BODIES = 5000
_AXES_TRIED = 3
_FEWEST_FACES = 3  # of a skin that is a body by itself
_GEOMETRY = re.compile(r"Step(Geom|Shape)_(?!.*Representation).*")  # the kernel's names for types of entity
_FATAL = re.compile("not an Entity|illegal type|unresolved|not a Real")  # in the kernel's reports


def declares_inches(content: bytes) -> bool:
    """Says whether the file's lengths are inches. The kernel turns them into millimetres as it reads."""
    return re.search(rb"CONVERSION_BASED_UNIT\s*\(\s*'(?i:inch)", content) is not None


def read_bodies(path: str | os.PathLike[str], content: bytes) -> list[Shape]:
    """Returns each solid, each skin that is no solid's, and all the loose faces as one body more."""
    shape = _read_shape(path, content)
    bodies = list(parts_of(shape, "SOLID"))
    loose = list(_free_parts(shape, TopAbs_ShapeEnum.TopAbs_FACE, TopAbs_ShapeEnum.TopAbs_SHELL))
    for skin in _free_parts(shape, TopAbs_ShapeEnum.TopAbs_SHELL, TopAbs_ShapeEnum.TopAbs_SOLID):
        if skin.NbChildren() >= _FEWEST_FACES:
            bodies.append(skin)
        else:
            loose.append(skin)
    if len(bodies) > MOST_BODIES:
        raise InputError("step_too_busy", file=path, most=MOST_BODIES)
    if loose:
        bodies.append(compound_of(loose))
    return bodies


def _read_shape(path: str | os.PathLike[str], content: bytes) -> Shape:
    if b"END-ISO-10303-21" not in content:
        raise InputError("not_step", file=path)
    with step_settings():
        reader = STEPControl_Reader()
        try:
            start = content.index(b"ISO-10303-21")
            status = reader.ReadStream("wheel", io.BytesIO(content[start:]))
            if status != IFSelect_ReturnStatus.IFSelect_RetDone or _has_broken_geometry(reader):
                raise InputError("not_step", file=path)
            if not reader.TransferRoots():
                raise InputError("not_step", file=path)
            return reader.OneShape()
        except Exception:  # the kernel's own errors share no class of their own
            raise InputError("not_step", file=path) from None


def _has_broken_geometry(reader: STEPControl_Reader) -> bool:
    """Says whether the file has a curve or a face that refers to nothing, or a coordinate that is no number.

    The kernel crashes on the first, and guesses at the second.
    """
    model = reader.StepModel()
    for number in range(1, model.NbEntities() + 1):
        if model.IsReportEntity(number) and _GEOMETRY.fullmatch(model.Value(number).DynamicType().Name()):
            check = model.Check(number, True)
            if any(_FATAL.search(check.CFail(index + 1)) for index in range(check.NbFails())):
                return True
    return False


def _free_parts(shape: Shape, kind: TopAbs_ShapeEnum, owner: TopAbs_ShapeEnum) -> Iterator[Shape]:
    """Yields the parts of one kind that belong to no part of the kind `owner`."""
    explorer = TopExp_Explorer(shape, kind, owner)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def likely_axes(body: Shape) -> list[Vector]:
    """Returns the directions that the most faces are square to, or are turned or drawn along."""
    votes: Counter[Vector] = Counter()  # by a rounded direction
    exact_axes: dict[Vector, Vector] = {}
    for face in parts_of(body, "FACE"):
        surface = BRepAdaptor_Surface(face, False)
        direction = _surface_axis(surface)
        if direction is None:
            continue
        x, y, z = upward(direction.Coord())
        rounded = (round(x, 3), round(y, 3), round(z, 3))
        votes[rounded] += 1
        # A wheel's flat side has an edge for every flank, however its teeth are modelled.
        if surface.GetType() == GeomAbs_SurfaceType.GeomAbs_Plane:
            votes[rounded] += sum(1 for _ in parts_of(face, "EDGE"))
        exact_axes.setdefault(rounded, (x, y, z))
    return [exact_axes[rounded] for rounded, _ in votes.most_common(_AXES_TRIED)]


def _surface_axis(surface: BRepAdaptor_Surface) -> gp_Dir | None:
    """Returns the direction that a surface is square to, or is turned or drawn along, if its type tells one."""
    kind = surface.GetType()
    if kind == GeomAbs_SurfaceType.GeomAbs_Plane:
        return surface.Plane().Position().Direction()
    if kind == GeomAbs_SurfaceType.GeomAbs_Cylinder:
        return surface.Cylinder().Position().Direction()
    if kind == GeomAbs_SurfaceType.GeomAbs_Cone:
        return surface.Cone().Position().Direction()
    if kind == GeomAbs_SurfaceType.GeomAbs_Torus:
        return surface.Torus().Position().Direction()
    if kind == GeomAbs_SurfaceType.GeomAbs_SurfaceOfExtrusion:
        return surface.Direction()
    return None


def upward(direction: Vector) -> Vector:
    """Returns a direction or its opposite, whichever has its largest component positive."""
    x, y, z = direction
    largest = max((z, y, x), key=lambda component: round(abs(component), 3))
    sign = math.copysign(1, largest)
    return sign * x, sign * y, sign * z
