"""What a sheet is made of."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.geometry import Contour, Segment, dot, polyline

HATCH_SPACING = 2.0
ARROW = 3.0


class Box(NamedTuple):
    """A rectangle at any angle. Among marks it only keeps its place clear."""

    centre: complex
    half: complex  # half its width and half its height
    along: complex = 1

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        return cls((low + high) / 2, (high - low) / 2)

    @property
    def corners(self) -> list[complex]:
        half = self.half
        return [self.centre + self.along * corner for corner in (-half, half.conjugate(), half, -half.conjugate())]

    def is_crossed(self, start: complex, end: complex) -> bool:
        """Whether any part of a line lies inside."""
        a, b = (start - self.centre) / self.along, (end - self.centre) / self.along
        middle, reach, half = (a + b) / 2, (b - a) / 2, self.half
        return (
            abs(middle.real) < half.real + abs(reach.real)
            and abs(middle.imag) < half.imag + abs(reach.imag)
            and abs(dot(middle, reach * 1j)) <= half.real * abs(reach.imag) + half.imag * abs(reach.real)
        )


class Stroke(NamedTuple):
    """Lines and arcs; joined into one outline if `closed`."""

    segments: tuple[Segment, ...]
    layer: Layer
    closed: bool = False
    may_cross_part: bool = False  # as an extension line may


class Fill(NamedTuple):
    """A black triangle."""

    corners: tuple[complex, complex, complex]
    layer: Layer


class Hatch(NamedTuple):
    """Cut metal."""

    contour: Contour


class Text(NamedTuple):
    """One line. `at` is halfway up its capitals, at its middle or its left end."""

    text: str
    at: complex
    height: float = lettering.HEIGHT
    along: complex = 1
    centred: bool = True
    stack: tuple[str, ...] = ()  # an upper and a lower limit, after the text
    layer: Layer = Layer.TEXT

    @property
    def width(self) -> float:
        stacked = (lettering.width(limit, self.height * lettering.STACK_SIZE) for limit in self.stack)
        return lettering.width(self.text, self.height) + max(stacked, default=0.0)

    @property
    def box(self) -> Box:
        centre = self.at if self.centred else self.at + self.along * self.width / 2
        return Box(centre, complex(self.width / 2 + 0.3, self.height * (1.0 if self.stack else 0.85)), self.along)


Ink = Stroke | Fill | Text


class Measured(NamedTuple):
    """A DIMENSION entity and the marks that show it.

    `points` by kind: linear, the two ends and a point on the dimension line; radius, the centre and a point on the arc;
    diameter, two opposite points; angle, the vertex, a point on each ray and a point on the dimension arc.
    """

    key: str
    kind: str
    points: tuple[complex, ...]
    per_mm: float  # what one millimetre of the sketch measures
    marks: Sequence[Ink]
    along: complex = 1


Mark = Stroke | Fill | Hatch | Text | Box | Measured


def line(layer: Layer, *points: complex) -> Stroke:
    """Straight from point to point."""
    return Stroke(tuple(polyline(*points)), layer)


def rectangle(layer: Layer, low: complex, high: complex) -> Stroke:
    """Upright, between two corners."""
    corners = Box.around((low, high)).corners
    return Stroke(tuple(polyline(*corners, corners[0])), layer, closed=True)


def arrow(tip: complex, pointing: complex, layer: Layer = Layer.DIMENSIONS, size: float = ARROW) -> Fill:
    """An arrowhead. `pointing` is a unit vector."""
    return Fill((tip, tip - pointing * size * (1 + 0.15j), tip - pointing * size * (1 - 0.15j)), layer)


def flattened(marks: Iterable[Mark]) -> Iterator[Stroke | Fill | Hatch | Text | Box]:
    """With each dimension's own marks in its place."""
    for mark in marks:
        if isinstance(mark, Measured):
            yield from mark.marks
        else:
            yield mark
