"""The marks that a sheet is made of: strokes, fills, hatching, text and dimensions."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.geometry import Contour, Segment, dot, polyline

HATCH_SPACING = 2.0  # mm
ARROW = 3.0  # mm, the length of an arrowhead


class Box(NamedTuple):
    """A rectangle at any angle. Among marks it only keeps its place clear."""

    centre: complex
    half: complex  # half its width and half its height
    along: complex = 1  # the unit vector along its width

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        """Returns the smallest upright box that holds the points."""
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        return cls((low + high) / 2, (high - low) / 2)

    @property
    def size(self) -> complex:
        return 2 * self.half

    @property
    def corners(self) -> list[complex]:
        """Returns the four corners, counter-clockwise from the lower left."""
        half = self.half
        return [self.centre + self.along * corner for corner in (-half, half.conjugate(), half, -half.conjugate())]

    @property
    def lower_left(self) -> complex:
        return self.corners[0]

    @property
    def lower_right(self) -> complex:
        return self.corners[1]

    @property
    def upper_right(self) -> complex:
        return self.corners[2]

    @property
    def upper_left(self) -> complex:
        return self.corners[3]

    @property
    def sides(self) -> tuple[Segment, ...]:
        return tuple(polyline(*self.corners, self.lower_left))

    def contains(self, point: complex) -> bool:
        return self.is_crossed(point, point)

    def is_crossed(self, start: complex, end: complex) -> bool:
        """Returns whether any part of the line from `start` to `end` lies inside."""
        a, b = (start - self.centre) / self.along, (end - self.centre) / self.along
        middle = (a + b) / 2
        reach = (b - a) / 2
        half = self.half
        # They meet unless there is a gap along the box's width, along its height, or square to the line.
        return (
            abs(middle.real) < half.real + abs(reach.real)
            and abs(middle.imag) < half.imag + abs(reach.imag)
            and abs(dot(middle, reach * 1j)) <= half.real * abs(reach.imag) + half.imag * abs(reach.real)
        )


class Stroke(NamedTuple):
    """Lines and arcs, which are joined into one outline if `closed`."""

    segments: tuple[Segment, ...]
    layer: Layer
    closed: bool = False
    may_cross_part: bool = False  # as an extension line may


class Fill(NamedTuple):
    """A black triangle."""

    corners: tuple[complex, complex, complex]
    layer: Layer


class Hatch(NamedTuple):
    """An area of cut metal."""

    contour: Contour


class Text(NamedTuple):
    """One line of text."""

    text: str
    at: complex  # halfway up its capitals: at its middle if it is centred, else at its left end
    height: float = lettering.HEIGHT  # mm, of its capitals
    along: complex = 1  # the unit vector that it reads along
    centred: bool = True
    stack: tuple[str, ...] = ()  # an upper and a lower limit, after the text
    layer: Layer = Layer.TEXT

    @property
    def width(self) -> float:
        """Returns the room to leave for it and its limits, in mm."""
        limit_widths = (lettering.width(limit, self.height * lettering.STACK_SIZE) for limit in self.stack)
        return lettering.width(self.text, self.height) + max(limit_widths, default=0.0)

    @property
    def box(self) -> Box:
        """Returns the place that it needs kept clear, which has a small margin."""
        centre = self.at if self.centred else self.at + self.along * self.width / 2
        half_height = self.height if self.stack else self.height * 0.85
        return Box(centre, complex(self.width / 2 + 0.3, half_height), self.along)

    @property
    def foot(self) -> complex:
        """Returns the point of its baseline that lies under `at`."""
        return self.at - self.along * 0.5j * self.height

    @property
    def font_size(self) -> float:
        """Returns the size of font, in mm, whose capitals have its height."""
        return self.height / lettering.CAP_HEIGHT

    @property
    def rotation(self) -> float:
        """Returns how far it is turned counter-clockwise, in degrees."""
        return math.degrees(cmath.phase(self.along))

    @property
    def aligned_stack(self) -> list[str]:
        """Returns the limits with a space for the missing sign of a zero, to line the figures up."""
        return [" 0" if limit == "0" else limit for limit in self.stack]


Ink = Stroke | Fill | Text


class DimensionKind(StrEnum):
    """What a dimension measures. Beside each kind are the `points` that a `Measured` of that kind has."""

    LINEAR = "linear"  # the two ends, and a point on the dimension line
    RADIUS = "radius"  # the centre, and a point on the arc
    DIAMETER = "diameter"  # two opposite points
    ANGLE = "angle"  # the vertex, a point on each ray, and a point on the dimension arc


class Measured(NamedTuple):
    """A DIMENSION entity and the marks that show it."""

    key: str
    kind: DimensionKind
    points: tuple[complex, ...]
    per_mm: float  # what one millimetre of the sketch measures
    marks: Sequence[Ink]
    along: complex = 1  # the unit vector that a linear dimension is measured along


Mark = Stroke | Fill | Hatch | Text | Box | Measured


def line(layer: Layer, *points: complex) -> Stroke:
    """Returns a stroke that runs straight from point to point."""
    return Stroke(tuple(polyline(*points)), layer)


def rectangle(layer: Layer, low: complex, high: complex) -> Stroke:
    """Returns an upright rectangle between two opposite corners."""
    return Stroke(Box.around((low, high)).sides, layer, closed=True)


def arrow(tip: complex, pointing: complex, layer: Layer = Layer.DIMENSIONS, size: float = ARROW) -> Fill:
    """Returns an arrowhead `size` mm long. `pointing` is a unit vector."""
    shaft = pointing * size
    return Fill((tip, tip - shaft * (1 + 0.15j), tip - shaft * (1 - 0.15j)), layer)


def flattened(marks: Iterable[Mark]) -> Iterator[Stroke | Fill | Hatch | Text | Box]:
    """Yields the marks, with each dimension replaced by the marks that show it."""
    for mark in marks:
        if isinstance(mark, Measured):
            yield from mark.marks
        else:
            yield mark


def texts_among(marks: Iterable[Mark]) -> list[Text]:
    """Returns the texts, including those of dimensions."""
    return [mark for mark in flattened(marks) if isinstance(mark, Text)]
