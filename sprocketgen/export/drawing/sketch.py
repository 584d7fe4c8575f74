"""A group of marks that knows what is where, so that each new annotation can go where it is in nobody's way."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Fill, Mark, Stroke, Text, flattened
from sprocketgen.geometry import Contour, Segment, cross, dot, polyline
from sprocketgen.geometry.crossing import split

_SAGITTA = 0.2
# Costs, in the millimetres of extra leader that it is worth spending to avoid each.
_TEXT_COVERED = 1000.0
_TEXT_CROSSED = 300.0
_PART_CROSSED = 12.0
_LINE_CROSSED = 4.0
_THIN_LINE_BROKEN = 40.0
_PATIENCE = 60  # candidates tried, once one is good enough
_BREAKABLE = (Layer.CENTRE, Layer.THIN, Layer.HIDDEN)  # these give way to text

Candidate = tuple[float, Sequence[Mark]]  # its own cost, and its marks


class _Stick(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float
    start: complex
    end: complex
    layer: Layer


class Sketch:
    """Marks in millimetres of the sheet."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self.is_clean = True  # no text has had to be crossed or covered
        self._sticks: list[_Stick] = []
        self._boxes: list[Box] = []
        self._material: list[list[complex]] = []

    @property
    def bounds(self) -> Box:
        ends = (point for stick in self._sticks for point in (stick.start, stick.end))
        return Box.around([*ends, *(corner for box in self._boxes for corner in box.corners)])

    def add(self, *marks: Mark) -> None:
        self.marks += marks
        for mark in flattened(marks):
            if isinstance(mark, Stroke):
                self._sticks += _sticks(mark.segments, mark.layer)
            elif isinstance(mark, Fill):
                self._sticks += [_stick(mark.corners[0], corner, mark.layer) for corner in mark.corners[1:]]
            elif isinstance(mark, Text | Box):
                self._boxes.append(mark.box if isinstance(mark, Text) else mark)

    def add_within(self, envelope: Segment, *marks: Mark) -> None:
        """Adds fine detail, such as a ring of teeth, that need only be known by the curve around it."""
        self.marks += marks
        self._sticks += _sticks([envelope], Layer.OUTLINE)

    def keep_clear(self, material: Contour) -> None:
        self._material.append(material.points(_SAGITTA))

    def in_material(self, point: complex) -> bool:
        return any(_encloses(polygon, point) for polygon in self._material)

    def part_reach(self, outward: complex, low: float, high: float) -> float:
        """How far the part reaches toward `outward`, within a band measured along `outward` turned left."""
        reach = -math.inf
        for stick in self._sticks:
            if stick.layer == Layer.OUTLINE:
                a, b = sorted((stick.start / outward, stick.end / outward), key=lambda point: point.imag)
                if a.imag <= high and b.imag >= low:
                    rise = b.imag - a.imag
                    shares = (max(0, (low - a.imag) / rise), min(1, (high - a.imag) / rise)) if rise > 1e-9 else (0, 1)
                    reach = max(reach, *((a + (b - a) * share).real for share in shares))
        return reach

    def place(
        self, candidates: Iterable[Candidate], to_come: Iterable[Segment] = (), only_clean: bool = False
    ) -> Sequence[Mark]:
        """Adds the best of the candidates, which must come in order of their own cost.

        `to_come` are lines that are not drawn yet, but will be. With `only_clean`, nothing is added if every candidate
        crosses or covers text.
        """
        best: Sequence[Mark] = ()
        least, drawn = math.inf, self._sticks
        self._sticks = [*drawn, *_sticks(to_come, Layer.DIMENSIONS)]
        for tried, (own_cost, marks) in enumerate(candidates):
            if own_cost >= least or (tried > _PATIENCE and least < _TEXT_CROSSED):
                break
            cost = own_cost + self._trouble(marks, least - own_cost)
            if cost < least:
                best, least = marks, cost
        self._sticks = drawn
        if least >= _TEXT_CROSSED and max(self._troubles(best), default=0.0) >= _TEXT_CROSSED:
            if only_clean:
                return ()
            self.is_clean = False
        for text in (mark for mark in flattened(best) if isinstance(mark, Text)):
            self.marks = [_broken_by(text.box, mark) for mark in self.marks]
        self.add(*best)
        return best

    def _trouble(self, marks: Sequence[Mark], enough: float) -> float:
        cost = 0.0
        for each in self._troubles(marks):
            if (cost := cost + each) >= enough:
                break
        return cost

    def _troubles(self, marks: Sequence[Mark]) -> Iterator[float]:
        """Of each text, then of each line."""
        for mark in sorted(flattened(marks), key=lambda mark: isinstance(mark, Stroke)):
            if isinstance(mark, Text | Box):
                yield self._box_trouble(mark.box if isinstance(mark, Text) else mark)
            elif isinstance(mark, Stroke):
                yield from (
                    self._line_trouble(stick, mark.may_cross_part) for stick in _sticks(mark.segments, mark.layer)
                )
            elif isinstance(mark, Fill):
                yield _TEXT_CROSSED * any(box.is_crossed(*mark.corners[:2]) for box in self._boxes)

    def _box_trouble(self, box: Box) -> float:
        if any(_overlap(box, other) for other in self._boxes):
            return _TEXT_COVERED
        layers = {s.layer for s in self._near(Box.around(box.corners)) if box.is_crossed(s.start, s.end)}
        if Layer.OUTLINE in layers or any(_touches(box, polygon) for polygon in self._material):
            return _TEXT_COVERED
        return _TEXT_CROSSED if layers.difference(_BREAKABLE) else _THIN_LINE_BROKEN if layers else 0.0

    def _line_trouble(self, stick: _Stick, may_cross_part: bool) -> float:
        cost = _TEXT_CROSSED * sum(box.is_crossed(stick.start, stick.end) for box in self._boxes)
        for other in self._near(Box.around((stick.start, stick.end))):
            if _cross(stick, other):
                cost += _LINE_CROSSED if other.layer != Layer.OUTLINE else 0.0 if may_cross_part else _PART_CROSSED
        return cost

    def _near(self, upright: Box) -> list[_Stick]:
        low, high = upright.centre - upright.half, upright.centre + upright.half
        left, right, bottom, top = low.real, high.real, low.imag, high.imag
        return [s for s in self._sticks if s[0] <= right and s[1] >= left and s[2] <= top and s[3] >= bottom]


def _broken_by(box: Box, mark: Mark) -> Mark:
    if not (isinstance(mark, Stroke) and mark.layer in _BREAKABLE):
        return mark
    sides = polyline(*box.corners, box.corners[0])
    kept: list[Segment] = []
    for segment in mark.segments:
        is_near = segment.distance(box.centre) < abs(box.half)
        pieces = split(segment, sides) if is_near else [segment]
        kept += [piece for piece in pieces if not box.is_crossed(piece.at(0.5), piece.at(0.5))]
    return mark._replace(segments=tuple(kept))


def _stick(a: complex, b: complex, layer: Layer) -> _Stick:
    return _Stick(min(a.real, b.real), max(a.real, b.real), min(a.imag, b.imag), max(a.imag, b.imag), a, b, layer)


def _sticks(segments: Iterable[Segment], layer: Layer) -> list[_Stick]:
    return [_stick(a, b, layer) for segment in segments for a, b in pairwise(segment.points(_SAGITTA))]


def _cross(new: _Stick, old: _Stick) -> bool:
    """Whether they cross, not counting a touch at either end of the new one."""
    way, other = new.end - new.start, old.end - old.start
    sine = cross(way, other)
    if abs(sine) < 1e-9:
        return False
    along_new, along_old = (cross(old.start - new.start, side) / sine for side in (other, way))
    margin = 0.3 / abs(way)
    return margin < along_new < 1 - margin and 0 <= along_old < 1


def _overlap(a: Box, b: Box) -> bool:
    def reach(box: Box, axis: complex) -> float:
        return abs(dot(box.along, axis)) * box.half.real + abs(cross(box.along, axis)) * box.half.imag

    axes = (a.along, a.along * 1j, b.along, b.along * 1j)
    return all(abs(dot(a.centre - b.centre, axis)) < reach(a, axis) + reach(b, axis) for axis in axes)


def _touches(box: Box, polygon: list[complex]) -> bool:
    return _encloses(polygon, box.centre) or any(box.is_crossed(a, b) for a, b in pairwise([*polygon, polygon[0]]))


def _encloses(polygon: list[complex], point: complex) -> bool:
    inside, y = False, point.imag
    for a, b in pairwise([*polygon, polygon[0]]):
        if (a.imag > y) != (b.imag > y) and point.real < a.real + (y - a.imag) * (b - a).real / (b - a).imag:
            inside = not inside
    return inside
