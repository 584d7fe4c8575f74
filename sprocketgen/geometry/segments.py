"""Lines and arcs, which have the same methods.

A place on a segment is given by its share: 0 at the start, and 1 at the end.
"""

import cmath
import math
from typing import NamedTuple

TOLERANCE = 1e-7  # mm


def direction(angle: float) -> complex:
    """Returns the unit vector at an angle from +X."""
    return cmath.rect(1.0, angle)


def unit(vector: complex) -> complex:
    """Returns the vector scaled to a length of 1."""
    return vector / abs(vector)


def dot(a: complex, b: complex) -> float:
    """Returns the dot product: |a|·|b|·cos of the angle between them."""
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    """Returns the cross product: |a|·|b|·sin of the angle from a to b."""
    return a.real * b.imag - a.imag * b.real


class Line(NamedTuple):
    """A straight segment."""

    start: complex
    end: complex

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def at(self, share: float) -> complex:
        """Returns the point at a share of the way along."""
        return self.start + (self.end - self.start) * share

    def heading(self, share: float) -> complex:
        """Returns the unit vector in the direction of travel."""
        return unit(self.end - self.start)

    def share_of(self, point: complex) -> float:
        """Returns the share that is nearest to a point. Beyond an end, it is below 0 or above 1."""
        return ((point - self.start) / (self.end - self.start)).real

    def part(self, first: float, last: float) -> "Line":
        """Returns the piece between two shares."""
        return Line(self.at(first), self.at(last))

    def reversed(self) -> "Line":
        return Line(self.end, self.start)

    def mirrored(self) -> "Line":
        """Returns the mirror image in the Y axis."""
        return Line(-self.start.conjugate(), -self.end.conjugate())

    def turned_over(self) -> "Line":
        """Returns the mirror image in the X axis, which is a section's other half."""
        return self.mirrored().placed(-1)

    def placed(self, factor: complex, shift: complex = 0) -> "Line":
        """Returns the line turned and scaled about the origin by multiplying with `factor`, then shifted."""
        return Line(self.start * factor + shift, self.end * factor + shift)

    def offset(self, distance: float) -> "Line":
        """Returns the line moved to the right of its direction of travel."""
        return self.placed(1, -1j * self.heading(0) * distance)

    def distance(self, point: complex) -> float:
        """Returns the distance from a point to the nearest point of the line."""
        return abs(point - self.at(min(1.0, max(0.0, self.share_of(point)))))

    def points(self, sagitta: float) -> list[complex]:
        """Returns the two ends."""
        return [self.start, self.end]


class Arc(NamedTuple):
    """A piece of a circle, or all of it. Its methods mean the same as those of `Line`."""

    centre: complex
    radius: float
    start_angle: float  # radians from +X
    sweep: float  # radians; positive is counter-clockwise

    @property
    def start(self) -> complex:
        return self.at(0)

    @property
    def end(self) -> complex:
        return self.at(1)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    @property
    def is_circle(self) -> bool:
        return abs(self.sweep) > math.tau - 1e-9

    def at(self, share: float) -> complex:
        return self.centre + cmath.rect(self.radius, self.start_angle + self.sweep * share)

    def heading(self, share: float) -> complex:
        return direction(self.start_angle + self.sweep * share + math.copysign(math.pi / 2, self.sweep))

    def share_of(self, point: complex) -> float:
        from_middle = cmath.phase(point - self.centre) - self.start_angle - self.sweep / 2
        return 0.5 + math.remainder(from_middle, math.tau) / self.sweep

    def part(self, first: float, last: float) -> "Arc":
        return Arc(self.centre, self.radius, self.start_angle + self.sweep * first, self.sweep * (last - first))

    def reversed(self) -> "Arc":
        return self.part(1, 0)

    def mirrored(self) -> "Arc":
        return Arc(-self.centre.conjugate(), self.radius, math.pi - self.start_angle, -self.sweep)

    def turned_over(self) -> "Arc":
        """Returns the mirror image in the X axis, which is a section's other half."""
        return self.mirrored().placed(-1)

    def placed(self, factor: complex, shift: complex = 0) -> "Arc":
        start_angle = self.start_angle + cmath.phase(factor)
        return Arc(self.centre * factor + shift, self.radius * abs(factor), start_angle, self.sweep)

    def offset(self, distance: float) -> "Arc":
        """Returns the arc moved to the right of its direction of travel. If it collapses, its radius is 0 or less."""
        return self._replace(radius=self.radius + (distance if self.sweep > 0 else -distance))

    def distance(self, point: complex) -> float:
        if 0 <= self.share_of(point) <= 1:
            return abs(abs(point - self.centre) - self.radius)
        return min(abs(point - self.start), abs(point - self.end))

    def points(self, sagitta: float) -> list[complex]:
        """Returns points from the start to the end, whose chords stay within `sagitta` of the arc."""
        largest_step = min(1.0, math.sqrt(8 * sagitta / self.radius))  # radians
        pieces = max(1, math.ceil(abs(self.sweep) / largest_step))
        return [self.at(i / pieces) for i in range(pieces + 1)]


Segment = Line | Arc


def circle(centre: complex, radius: float) -> Arc:
    """Returns a whole circle that runs counter-clockwise from +X."""
    return Arc(centre, radius, 0.0, math.tau)
