"""A group of marks that knows what is where, so that each new annotation can go where it is in nobody's way."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Fill, Mark, Stroke, Text, flattened, texts_among
from sprocketgen.geometry import Contour, Segment, cross, dot
from sprocketgen.geometry.crossing import split

_SAGITTA = 0.2  # mm; how closely straight sticks follow an arc
_TOUCH = 0.3  # mm; a line that meets another this near its own end does not cross it
_ARROWHEADS_APART = 2.4  # mm between their middles; two that meet tip to tip are further apart
# Costs, in the millimetres of extra leader that it is worth spending to avoid each.
_TEXT_COVERED = 1000.0
_TEXT_CROSSED = 300.0
_PART_CROSSED = 12.0
_LINE_CROSSED = 4.0
_THIN_LINE_BROKEN = 40.0
_DIMENSION_CROSSED = 45.0
_ARROWHEADS_COLLIDE = 60.0
_PATIENCE = 60  # candidates tried, once one is good enough
_BREAKABLE = (Layer.CENTRE, Layer.THIN, Layer.HIDDEN)  # these give way to text


class Candidate(NamedTuple):
    """One place where an annotation could go."""

    cost: float  # in mm of leader, before whatever is in its way is counted
    marks: Sequence[Mark]


class _Stick(NamedTuple):
    """A straight piece of a stroke, with the edges of the upright box round it."""

    left: float
    right: float
    bottom: float
    top: float
    start: complex
    end: complex
    layer: Layer
    is_dimension_line: bool = False  # or a leader; an extension line is neither


class Sketch:
    """A group of marks, in millimetres of the sheet."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self.is_clean = True  # no text has had to be crossed or covered
        self._sticks: list[_Stick] = []
        self._boxes: list[Box] = []
        self._material: list[list[complex]] = []  # polygons
        self._arrowheads: list[Fill] = []

    @property
    def bounds(self) -> Box:
        """Returns the upright box round all its lines and text."""
        ends = [point for stick in self._sticks for point in (stick.start, stick.end)]
        corners = [corner for box in self._boxes for corner in box.corners]
        return Box.around(ends + corners)

    def add(self, *marks: Mark) -> None:
        """Adds marks where they stand, whatever is in their way."""
        self.marks += marks
        for mark in flattened(marks):
            if isinstance(mark, Stroke):
                self._sticks += _sticks_of(mark)
            elif isinstance(mark, Fill):
                tip, *barbs = mark.corners
                self._sticks += [_stick(tip, barb, mark.layer) for barb in barbs]
                self._arrowheads.append(mark)
            elif isinstance(mark, Text):
                self._boxes.append(mark.box)
            elif isinstance(mark, Box):
                self._boxes.append(mark)

    def add_within(self, envelope: Segment, *marks: Mark) -> None:
        """Adds fine detail, such as a ring of teeth, that need only be known by the curve around it."""
        self.marks += marks
        self._sticks += _sticks([envelope], Layer.OUTLINE)

    def keep_clear(self, material: Contour) -> None:
        """Records an area of metal, which text should stay off."""
        self._material.append(material.points(_SAGITTA))

    def in_material(self, point: complex) -> bool:
        return any(_encloses(polygon, point) for polygon in self._material)

    def part_reach(self, outward: complex, low: float, high: float) -> float:
        """Returns how far the part's outline reaches toward `outward`, in mm.

        Only the band from `low` to `high` counts, which is measured along `outward` turned left.
        """
        reach = -math.inf
        outline = Layer.OUTLINE  # looked up once, as this loop is hot
        for stick in self._sticks:
            if stick.layer != outline:
                continue
            lower, upper = stick.start / outward, stick.end / outward
            if lower.imag > upper.imag:
                lower, upper = upper, lower
            if lower.imag <= high and upper.imag >= low:
                reach = max(reach, _greatest_x(lower, upper, low, high))
        return reach

    def place(
        self, candidates: Iterable[Candidate], to_come: Iterable[Segment] = (), only_clean: bool = False
    ) -> Sequence[Mark]:
        """Adds the best of the candidates, which must come cheapest first, and returns its marks.

        `to_come` are lines that are not drawn yet, but will be. With `only_clean`, nothing is added if every candidate
        crosses or covers text.
        """
        cost, marks = self._best_of(candidates, to_come)
        if cost >= _TEXT_CROSSED and self._spoils_text(marks):
            if only_clean:
                return ()
            self.is_clean = False
        for text in texts_among(marks):
            box = text.box
            self.marks = [_broken_by(box, mark) for mark in self.marks]
        self.add(*marks)
        return marks

    def _best_of(self, candidates: Iterable[Candidate], to_come: Iterable[Segment]) -> Candidate:
        """Returns the cheapest candidate, with the cost of what is in its way added to its own."""
        drawn = self._sticks
        self._sticks = drawn + _sticks(to_come, Layer.DIMENSIONS)
        best = Candidate(math.inf, ())
        for tried, (bare_cost, marks) in enumerate(candidates):
            if bare_cost >= best.cost:
                break
            if tried > _PATIENCE and best.cost < _TEXT_CROSSED:
                break
            cost = bare_cost + self._total_trouble(marks, enough=best.cost - bare_cost)
            if cost < best.cost:
                best = Candidate(cost, marks)
        self._sticks = drawn
        return best

    def _spoils_text(self, marks: Sequence[Mark]) -> bool:
        return any(trouble >= _TEXT_CROSSED for trouble in self._troubles(marks))

    def _total_trouble(self, marks: Sequence[Mark], enough: float) -> float:
        """Returns the cost of all that is in the marks' way, but stops counting once it reaches `enough`."""
        total = 0.0
        for trouble in self._troubles(marks):
            total += trouble
            if total >= enough:
                break
        return total

    def _troubles(self, marks: Sequence[Mark]) -> Iterator[float]:
        """Yields the cost of what is in the way of each text, box and arrowhead, and then of each line."""
        strokes_last = sorted(flattened(marks), key=lambda mark: isinstance(mark, Stroke))
        for mark in strokes_last:
            if isinstance(mark, Text):
                yield self._box_trouble(mark.box)
            elif isinstance(mark, Box):
                yield self._box_trouble(mark)
            elif isinstance(mark, Fill):
                yield self._fill_trouble(mark)
            elif isinstance(mark, Stroke):
                for stick in _sticks_of(mark):
                    yield self._line_trouble(stick, mark.may_cross_part)

    def _box_trouble(self, box: Box) -> float:
        if any(_overlap(box, other) for other in self._boxes):
            return _TEXT_COVERED
        layers = {stick.layer for stick in self._near(box.corners) if box.is_crossed(stick.start, stick.end)}
        if Layer.OUTLINE in layers or any(_touches(box, polygon) for polygon in self._material):
            return _TEXT_COVERED
        if layers.difference(_BREAKABLE):
            return _TEXT_CROSSED
        return _THIN_LINE_BROKEN if layers else 0.0

    def _fill_trouble(self, fill: Fill) -> float:
        tip, barb, _ = fill.corners
        if any(box.is_crossed(tip, barb) for box in self._boxes):
            return _TEXT_CROSSED
        middle = _middle(fill)
        collides = any(abs(middle - _middle(other)) < _ARROWHEADS_APART for other in self._arrowheads)
        return _ARROWHEADS_COLLIDE if collides else 0.0

    def _line_trouble(self, stick: _Stick, may_cross_part: bool) -> float:
        cost = 0.0
        for box in self._boxes:
            if box.is_crossed(stick.start, stick.end):
                cost += _TEXT_CROSSED
        for other in self._near((stick.start, stick.end)):
            if not _crosses(stick, other):
                continue
            if stick.is_dimension_line and other.is_dimension_line:
                cost += _DIMENSION_CROSSED
            elif other.layer != Layer.OUTLINE:
                cost += _LINE_CROSSED
            elif not may_cross_part:
                cost += _PART_CROSSED
        return cost

    def _near(self, points: Iterable[complex]) -> list[_Stick]:
        """Returns the sticks whose upright boxes meet the upright box round the points."""
        box = Box.around(points)
        low, high = box.centre - box.half, box.centre + box.half
        left, bottom = low.real, low.imag
        right, top = high.real, high.imag
        return [
            stick
            for stick in self._sticks
            if stick.left <= right and stick.right >= left and stick.bottom <= top and stick.top >= bottom
        ]


def _middle(fill: Fill) -> complex:
    return sum(fill.corners) / len(fill.corners)


def _greatest_x(lower: complex, upper: complex, low: float, high: float) -> float:
    """Returns the greatest X that the line from `lower` to `upper` has between the heights `low` and `high`."""
    rise = upper.imag - lower.imag
    first, last = 0.0, 1.0
    if rise > 1e-9:
        first = max(first, (low - lower.imag) / rise)
        last = min(last, (high - lower.imag) / rise)
    return max((lower + (upper - lower) * share).real for share in (first, last))


def _broken_by(box: Box, mark: Mark) -> Mark:
    """Returns the mark without what lies inside the box, if it is a stroke that gives way to text."""
    if not isinstance(mark, Stroke) or mark.layer not in _BREAKABLE:
        return mark
    sides = box.sides
    kept: list[Segment] = []
    for segment in mark.segments:
        is_near = segment.distance(box.centre) < abs(box.half)
        pieces = split(segment, sides) if is_near else [segment]
        kept += [piece for piece in pieces if not box.contains(piece.at(0.5))]
    return mark._replace(segments=tuple(kept))


def _stick(a: complex, b: complex, layer: Layer, is_dimension_line: bool = False) -> _Stick:
    left, right = min(a.real, b.real), max(a.real, b.real)
    bottom, top = min(a.imag, b.imag), max(a.imag, b.imag)
    return _Stick(left, right, bottom, top, a, b, layer, is_dimension_line)


def _sticks(segments: Iterable[Segment], layer: Layer, is_dimension_line: bool = False) -> list[_Stick]:
    ends = (pair for segment in segments for pair in pairwise(segment.points(_SAGITTA)))
    return [_stick(a, b, layer, is_dimension_line) for a, b in ends]


def _sticks_of(stroke: Stroke) -> list[_Stick]:
    is_dimension_line = stroke.layer == Layer.DIMENSIONS and not stroke.may_cross_part
    return _sticks(stroke.segments, stroke.layer, is_dimension_line)


def _crosses(new: _Stick, old: _Stick) -> bool:
    """Returns whether two sticks cross, not counting a touch at either end of the new one."""
    new_run, old_run = new.end - new.start, old.end - old.start
    determinant = cross(new_run, old_run)
    if abs(determinant) < 1e-9:
        return False
    apart = old.start - new.start
    share_of_new = cross(apart, old_run) / determinant
    share_of_old = cross(apart, new_run) / determinant
    margin = _TOUCH / abs(new_run)
    return margin < share_of_new < 1 - margin and 0 <= share_of_old < 1


def _overlap(a: Box, b: Box) -> bool:
    """Returns whether two boxes overlap, which they do unless there is a gap along a side of either."""

    def reach(box: Box, axis: complex) -> float:
        return abs(dot(box.along, axis)) * box.half.real + abs(cross(box.along, axis)) * box.half.imag

    axes = (a.along, a.along * 1j, b.along, b.along * 1j)
    return all(abs(dot(a.centre - b.centre, axis)) < reach(a, axis) + reach(b, axis) for axis in axes)


def _touches(box: Box, polygon: list[complex]) -> bool:
    return _encloses(polygon, box.centre) or any(box.is_crossed(a, b) for a, b in pairwise([*polygon, polygon[0]]))


def _encloses(polygon: list[complex], point: complex) -> bool:
    """Returns whether a level ray to the right of the point crosses an odd number of the polygon's sides."""
    inside = False
    y = point.imag
    for a, b in pairwise([*polygon, polygon[0]]):
        spans_y = (a.imag > y) != (b.imag > y)
        if spans_y and point.real < a.real + (y - a.imag) * (b - a).real / (b - a).imag:
            inside = not inside
    return inside
