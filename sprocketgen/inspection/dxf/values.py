"""Reads the numbers, points and planes in a DXF record. A damaged number raises ValueError."""

import math
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.workpiece import Vector

_FARTHEST = 1e12
_NORMAL_CODES = (codes.NORMAL, codes.NORMAL + codes.TO_Y, codes.NORMAL + codes.TO_Z)


class Plane(NamedTuple):
    """An entity's own X and Y axes, as they are seen from +Z."""

    x_axis: complex
    y_axis: complex

    def seen(self, point: complex) -> complex:
        """Returns a point of the plane as it is seen from +Z."""
        return point.real * self.x_axis + point.imag * self.y_axis


XY_PLANE = Plane(1, 1j)


class ValueReader:
    """Reads the values of one file, and remembers whether any had a decimal comma."""

    def __init__(self) -> None:
        self.saw_decimal_commas = False

    def parse(self, text: str) -> float:
        """Returns the number that a text holds."""
        try:
            value = float(text)
        except ValueError:
            # Programs that follow the computer's regional settings write a decimal comma.
            value = float(text.replace(",", "."))
            self.saw_decimal_commas = True
        if not abs(value) < _FARTHEST:  # so written that NaN fails too
            raise ValueError(text)
        return value

    def number(self, tags: Tags, code: int, default: float | None = None) -> float:
        """Returns the number under a group code. With no default, it must be there."""
        if code in tags:
            return self.parse(tags[code])
        if default is None:
            raise ValueError(f"no group {code}")
        return default

    def numbers(self, record: Record, code: int) -> list[float]:
        """Returns every number under a group code that repeats."""
        return [self.parse(value) for tag_code, value in record.tags if tag_code == code]

    def flags(self, tags: Tags) -> int:
        """Returns a record's flags, as the bits of an integer."""
        return int(self.number(tags, codes.FLAGS, 0))

    def point(self, tags: Tags, code: int) -> complex:
        """Returns the X and Y of the point under a group code."""
        return complex(self.number(tags, code, 0.0), self.number(tags, code + codes.TO_Y, 0.0))

    def points(self, record: Record, code: int) -> Points:
        """Returns the X and Y of every point under a group code that repeats."""
        pairs = zip(self.numbers(record, code), self.numbers(record, code + codes.TO_Y), strict=True)
        return np.array([complex(x, y) for x, y in pairs], dtype=complex)

    def normal(self, tags: Tags) -> Vector:
        """Returns the unit vector that an entity's plane is square to."""
        x = self.number(tags, codes.NORMAL, 0.0)
        y = self.number(tags, codes.NORMAL + codes.TO_Y, 0.0)
        z = self.number(tags, codes.NORMAL + codes.TO_Z, 1.0)
        length = math.hypot(x, y, z)
        if length <= 1e-9:
            return 0.0, 0.0, 1.0
        return x / length, y / length, z / length

    def plane(self, tags: Tags) -> Plane:
        """Returns an entity's own plane. A mirrored entity keeps its coordinates, and has its plane turned over."""
        if tags.keys().isdisjoint(_NORMAL_CODES):
            return XY_PLANE
        x, y, z = self.normal(tags)
        # The arbitrary axis algorithm of the DXF reference.
        is_nearly_level = max(abs(x), abs(y)) < 1 / 64
        x_axis = np.array([z, 0, -x] if is_nearly_level else [-y, x, 0])
        a, b, c = x_axis / math.hypot(*x_axis)
        return Plane(complex(a, b), complex(y * c - z * b, z * a - x * c))

    def elevation_shift(self, tags: Tags, code: int) -> complex:
        """Returns how far the elevation under a group code moves an entity sideways, as it does on a tilted plane."""
        if tags.keys().isdisjoint(_NORMAL_CODES[:2]):
            return 0
        x, y, _ = self.normal(tags)
        return complex(x, y) * self.number(tags, code, 0.0)
