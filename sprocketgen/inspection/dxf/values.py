"""Reads the numbers, points and planes in a DXF record. A damaged number raises ValueError."""

import math
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.workpiece import Axes, Vector

_FARTHEST = 1e12
_NORMAL_CODES = (codes.NORMAL, codes.NORMAL + codes.TO_Y, codes.NORMAL + codes.TO_Z)


class Plane(NamedTuple):
    """An entity's own three axes. They hold either the X + iY of each axis, or its Z alone."""

    x_axis: complex
    y_axis: complex
    normal: complex

    @property
    def is_tilted(self) -> bool:
        """Whether what lies higher along the normal is seen further to one side."""
        return self.normal != 0

    def vector(self, own: complex) -> complex:
        """Returns a vector that is given along the plane's own X and Y axes."""
        return own.real * self.x_axis + own.imag * self.y_axis

    def points(self, own: Points, elevation: float) -> Points:
        """Returns points that are given in the plane's own coordinates."""
        points: Points = own.real * self.x_axis + own.imag * self.y_axis + self.normal * elevation
        return points


XY_PLANE = Plane(1, 1j, 0)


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

    def z(self, tags: Tags, code: int) -> float:
        """Returns the Z of the point under a group code."""
        return self.number(tags, code + codes.TO_Z, 0.0)

    def heights(self, record: Record, code: int) -> Floats:
        """Returns the Z of every point under a group code that repeats."""
        heights: list[float] = []
        for tag_code, value in record.tags:
            if tag_code == code:
                heights.append(0.0)
            elif tag_code == code + codes.TO_Z and heights:
                heights[-1] = self.parse(value)
        return np.array(heights)

    def elevation(self, tags: Tags, with_heights: bool) -> float:
        """Returns how far an entity lies along its plane's normal, or 0 where that cannot matter."""
        may_be_tilted = codes.NORMAL in tags or codes.NORMAL + codes.TO_Y in tags
        if not (may_be_tilted or with_heights):
            return 0.0
        if codes.POINT + codes.TO_Z in tags:
            return self.z(tags, codes.POINT)
        return self.number(tags, codes.ELEVATION, 0.0)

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
        """Returns the X + iY of an entity's own axes. A mirrored entity keeps its coordinates, and turns these."""
        if tags.keys().isdisjoint(_NORMAL_CODES):
            return XY_PLANE
        return Plane(*(complex(x, y) for x, y, _ in self._axes(tags)))

    def plane_heights(self, tags: Tags) -> Plane:
        """Returns the Z of an entity's own axes."""
        return Plane(*(z for _, _, z in self._axes(tags)))

    def _axes(self, tags: Tags) -> Axes:
        """Returns an entity's own axes, by the arbitrary axis algorithm of the DXF reference."""
        x, y, z = self.normal(tags)
        is_nearly_level = max(abs(x), abs(y)) < 1 / 64
        x_axis = np.array([z, 0, -x] if is_nearly_level else [-y, x, 0])
        a, b, c = x_axis / math.hypot(*x_axis)
        return (a, b, c), (y * c - z * b, z * a - x * c, x * b - y * a), (x, y, z)
