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

VOLUME_AGREEMENT = 5e-5  # the share by which the solid's volume may differ from the one worked out without the kernel


class DistinctFace(NamedTuple):
    """A face that is checked once for all its copies round the axis."""

    face: Shape
    copies: int = 1
    pieces: Sequence[Shape] = ()  # smaller faces that are quicker to check: if they are valid, so is the face

    @property
    def is_valid(self) -> bool:
        if self.pieces and all(_is_valid(piece) for piece in self.pieces):
            return True
        return _is_valid(self.face)


def verified(shape: Shape, wheel: Wheel, faces: Sequence[DistinctFace]) -> Shape:
    """Returns the one solid in `shape`, or raises `KernelError` if it is not sound."""
    solids = list(parts_of(shape, "SOLID"))
    shells = list(parts_of(shape, "SHELL"))
    volume = sum(distinct.copies * _cone_volume(distinct.face) for distinct in faces)
    is_sound = (
        len(solids) == len(shells) == 1
        and _is_closed(shells[0])
        and shells[0].NbChildren() == sum(distinct.copies for distinct in faces)
        and all(distinct.is_valid for distinct in faces)
        and abs(volume / wheel.volume_unparted - 1) < VOLUME_AGREEMENT
    )
    if not is_sound:
        expected = wheel.volume_unparted
        raise KernelError("bad_solid", name=wheel.name, solids=len(solids), volume=volume, expected=expected)
    return solids[0]


def verified_pieces(shape: Shape, wheel: Wheel) -> list[Shape]:
    """Returns the solids of a wheel that has been parted, or raises `KernelError` if they are not sound."""
    solids = list(parts_of(shape, "SOLID"))
    shells = list(parts_of(shape, "SHELL"))
    volume = sum(_cone_volume(face) for face in parts_of(shape, "FACE"))
    is_sound = (
        len(solids) == len(shells) == len(wheel.pieces)
        and all(_is_closed(shell) for shell in shells)
        and abs(volume / wheel.volume - 1) < VOLUME_AGREEMENT
    )
    if not is_sound:
        raise KernelError("bad_solid", name=wheel.name, solids=len(solids), volume=volume, expected=wheel.volume)
    return solids


def _is_valid(face: Shape) -> bool:
    return bool(BRepCheck_Analyzer(face).IsValid())


def _is_closed(shell: Shape) -> bool:
    """Returns whether each edge of a shell is used once in each direction."""
    # BRepCheck's own test of the directions takes a time that grows with the square of the tooth count.
    is_misdirected = ShapeAnalysis_Shell().CheckOrientedShells(shell)
    return bool(BRepCheck_Shell(shell).Closed() == BRepCheck_Status.BRepCheck_NoError and not is_misdirected)


def _cone_volume(face: Shape) -> float:
    """Returns the signed volume between a face and the origin, which is the same for every copy round the axis."""
    return float(BRepGProp_Vinert(BRepGProp_Face(face), BRepGProp_Domain(face), gp_Pnt(0, 0, 0)).Mass())
