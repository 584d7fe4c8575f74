"""A wheel, or anything else that is toothed, as a file has it: before it is compared with any chain."""

from collections.abc import Mapping
from typing import NamedTuple

from sprocketgen.inspection.ring import Ring

Vector = tuple[float, float, float]
Axes = tuple[Vector, Vector, Vector]  # a solid's own X, Y and Z, in the file's coordinates


class Row(NamedTuple):
    """One ring of teeth and, in a solid, where its two faces stand along the axis."""

    ring: Ring
    start: float = 0.0
    end: float = 0.0

    @property
    def width(self) -> float:
        """The distance between its two faces."""
        return self.end - self.start

    @property
    def middle(self) -> float:
        """Where its middle stands along the axis."""
        return (self.start + self.end) / 2

    def holds(self, height: float) -> bool:
        """Says whether a height along the axis lies between its two faces."""
        return self.start < height < self.end


class Workpiece(NamedTuple):
    """The rows of teeth of one wheel. Only a solid has `axes` and `sizes`."""

    rows: list[Row]
    axes: Axes | None = None
    sizes: Mapping[str, float] = {}  # its bore, hub and so on, in the same unit as its rows

    @property
    def ring(self) -> Ring:
        """Its first row of teeth."""
        return self.rows[0].ring

    @property
    def is_solid(self) -> bool:
        """Whether it comes from a file of solids, and not from a drawing."""
        return self.axes is not None

    @property
    def is_damaged(self) -> bool:
        """Whether any row lacks teeth, or a part of its outline."""
        return any(row.ring.damage for row in self.rows)

    @property
    def is_only_a_face(self) -> bool:
        """Whether it is in a file of solids, and yet has no thickness."""
        return self.is_solid and self.rows[0].start == self.rows[0].end

    def scaled(self, factor: float) -> "Workpiece":
        """Returns the wheel with its sizes multiplied, to be measured. It no longer tells where the file has it."""
        rows = [Row(ring.scaled(factor), start * factor, end * factor) for ring, start, end in self.rows]
        return self._replace(rows=rows, sizes={key: size * factor for key, size in self.sizes.items()})

    def in_file(self, point: complex, row: int = 0) -> tuple[float, ...]:
        """Returns the file's coordinates of a point taken from a row's centre: two in a drawing, three in a solid."""
        flat = self.rows[row].ring.centre + point
        if self.axes is None:
            return flat.real, flat.imag
        height = self.rows[row].middle
        return tuple(flat.real * x + flat.imag * y + height * z for x, y, z in zip(*self.axes, strict=True))
