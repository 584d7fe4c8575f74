"""Where an INSERT puts the curves of its block."""

import cmath
import math
from itertools import product
from typing import NamedTuple

from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Tags
from sprocketgen.inspection.dxf.sampling import Curve
from sprocketgen.inspection.dxf.values import Plane, ValueReader


class _Mapping(NamedTuple):
    """Where a block's base point and its axes land, and the steps between the copies of an array.

    Like a Plane, it gives either X + iY, or Z alone.
    """

    at: complex
    x_axis: complex
    y_axis: complex
    z_axis: complex
    column_step: complex
    row_step: complex

    def apply(self, curve: Curve) -> Points:
        """Returns where a curve lands in the first copy. Its points are taken from the block's base point."""
        points: Points = self.at + curve.points.real * self.x_axis + curve.points.imag * self.y_axis
        if curve.heights is None:
            return points
        return points + curve.heights * self.z_axis

    def shift(self, column: int, row: int) -> complex:
        """Returns how far a copy lies from the first."""
        return column * self.column_step + row * self.row_step


class Placement:
    """The copies that an INSERT makes of a block. Their curves have heights only if `with_heights` asks for them."""

    def __init__(self, values: ValueReader, insert: Tags, block: Tags, with_heights: bool) -> None:
        plane = values.plane(insert)
        reads_z = plane.is_tilted or with_heights
        self.base = values.point(block, codes.POINT)
        self.base_z = values.z(block, codes.POINT) if reads_z else 0.0
        self.to_xy = _mapping(values, insert, plane, reads_z)
        self.to_z = _mapping(values, insert, values.plane_heights(insert), reads_z) if with_heights else None
        self.columns = max(1, int(values.number(insert, codes.COLUMNS, 1)))
        self.rows = max(1, int(values.number(insert, codes.ROWS, 1)))

    def copies_of(self, curves: list[Curve]) -> list[Curve]:
        """Returns a block's curves where they land, once for each copy of the array."""
        first_copy = [self._placed(curve) for curve in curves]
        copies = []
        for column, row in product(range(self.columns), range(self.rows)):
            shift = self.to_xy.shift(column, row)
            rise = self.to_z.shift(column, row).real if self.to_z else 0.0
            copies += [curve.moved(shift, rise) for curve in first_copy]
        return copies

    def _placed(self, curve: Curve) -> Curve:
        from_base = curve.moved(-self.base, -self.base_z)
        if self.to_z is None:
            return Curve(self.to_xy.apply(from_base))
        return Curve(self.to_xy.apply(from_base), self.to_z.apply(from_base).real)


def _mapping(values: ValueReader, insert: Tags, plane: Plane, reads_z: bool) -> _Mapping:
    turn = cmath.rect(1, math.radians(values.number(insert, codes.ROTATION, 0.0)))
    elevation = values.elevation(insert, reads_z)
    z_scale = values.number(insert, codes.Z_SCALE, 1.0) if reads_z else 1.0
    return _Mapping(
        at=plane.vector(values.point(insert, codes.POINT)) + plane.normal * elevation,
        x_axis=plane.vector(turn * values.number(insert, codes.X_SCALE, 1.0)),
        y_axis=plane.vector(1j * turn * values.number(insert, codes.Y_SCALE, 1.0)),
        z_axis=plane.normal * z_scale,
        column_step=plane.vector(turn * values.number(insert, codes.COLUMN_SPACING, 0.0)),
        row_step=plane.vector(1j * turn * values.number(insert, codes.ROW_SPACING, 0.0)),
    )
