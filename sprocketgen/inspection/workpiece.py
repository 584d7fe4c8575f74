"""A wheel as it was found in a file, before it is compared with any chain."""

from collections.abc import Mapping
from typing import NamedTuple

from sprocketgen.inspection.ring import Ring

Vector = tuple[float, float, float]


class Row(NamedTuple):
    """One ring of teeth and, in a solid, where its two faces stand along the axis."""

    ring: Ring
    start: float = 0.0
    end: float = 0.0


class Workpiece(NamedTuple):
    """Only a solid has `axes`, its own X, Y and Z in the file's, and `sizes`: its bore, hub and so on."""

    rows: list[Row]
    axes: tuple[Vector, Vector, Vector] | None = None
    sizes: Mapping[str, float] = {}

    @property
    def ring(self) -> Ring:
        """Its first row of teeth."""
        return self.rows[0].ring

    @property
    def is_damaged(self) -> bool:
        """Whether any row lacks teeth, or a part of its outline."""
        return any(row.ring.damage for row in self.rows)

    @property
    def is_only_a_face(self) -> bool:
        """Whether it is in a file of solids, and yet has no thickness."""
        return self.axes is not None and self.rows[0].start == self.rows[0].end

    def scaled(self, factor: float) -> "Workpiece":
        """Returns the wheel with its sizes multiplied, to be measured. It no longer tells where the file has it."""
        rows = [Row(ring.scaled(factor), start * factor, end * factor) for ring, start, end in self.rows]
        return self._replace(rows=rows, sizes={key: size * factor for key, size in self.sizes.items()})

    def in_file(self, point: complex, row: int = 0) -> tuple[float, ...]:
        """The file's own coordinates of a point taken from a row's centre: two for a drawing, three for a solid."""
        ring, start, end = self.rows[row]
        flat = ring.centre + point
        if self.axes is None:
            return flat.real, flat.imag
        return tuple(flat.real * x + flat.imag * y + (start + end) / 2 * z for x, y, z in zip(*self.axes, strict=True))
