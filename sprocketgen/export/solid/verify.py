"""Checks a solid before it is written: one closed shell of valid faces, with the volume that it should have."""

from collections.abc import Sequence
from typing import NamedTuple

from OCP.BRepCheck import BRepCheck_Analyzer, BRepCheck_Shell, BRepCheck_Status
from OCP.BRepGProp import BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.gp import gp_Pnt
from OCP.ShapeAnalysis import ShapeAnalysis_Shell

from sprocketgen.errors import KernelError
from sprocketgen.geometry.kernel import Shape, parts_of
from sprocketgen.parts.wheel import Wheel

VOLUME_AGREEMENT = 5e-5


class Distinct(NamedTuple):
    """A face, and the number of its copies round the axis. It is valid if its `pieces` are, which is quicker to see."""

    face: Shape
    copies: int = 1
    pieces: Sequence[Shape] = ()

    @property
    def is_valid(self) -> bool:
        return any(
            faces and all(BRepCheck_Analyzer(face).IsValid() for face in faces) for faces in (self.pieces, [self.face])
        )


def verified(shape: Shape, wheel: Wheel, faces: Sequence[Distinct]) -> Shape:
    """The one solid in `shape`."""
    solids, shells = list(parts_of(shape, "SOLID")), list(parts_of(shape, "SHELL"))
    volume = sum(each.copies * _cone_volume(each.face) for each in faces)
    if not (
        len(solids) == len(shells) == 1
        and _is_closed(shells[0])
        and shells[0].NbChildren() == sum(each.copies for each in faces)
        and all(each.is_valid for each in faces)
        and abs(volume / wheel.volume - 1) < VOLUME_AGREEMENT
    ):
        raise KernelError("bad_solid", name=wheel.name, solids=len(solids), volume=volume, expected=wheel.volume)
    return solids[0]


def _is_closed(shell: Shape) -> bool:
    """With each edge used once in each direction. BRepCheck's own test of that takes the square of the teeth's time."""
    is_misdirected = ShapeAnalysis_Shell().CheckOrientedShells(shell)
    return bool(BRepCheck_Shell(shell).Closed() == BRepCheck_Status.BRepCheck_NoError and not is_misdirected)


def _cone_volume(face: Shape) -> float:
    """Between the face and the origin, and so the same for every copy round the axis."""
    return float(BRepGProp_Vinert(BRepGProp_Face(face), BRepGProp_Domain(face), gp_Pnt(0, 0, 0)).Mass())
