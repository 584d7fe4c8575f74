"""Packs sketches on a framed sheet."""

from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.figures.dimension import plain

ISO_SHEETS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
INCH_SHEETS = {"Letter": (279.4, 215.9), "Tabloid": (431.8, 279.4)}
SHEETS: dict[str, tuple[float, float]] = {**ISO_SHEETS, **INCH_SHEETS}
SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000)
# Lettering is 2.5 mm, but 1.8 mm on the smallest sheet and 3.5 mm on the largest: everything is laid out, then zoomed.
_ZOOMS = {"A4": 0.72, "Letter": 0.7, "Tabloid": 0.95, "A1": 1.4, "A0": 1.4}
_BINDING_MARGIN, _MARGIN = 20.0, 10.0
_GAP = 5.0

Placed = list[tuple[Sketch, complex]]  # each sketch and its shift


class Paper(NamedTuple):
    """A sheet size. Layout units are millimetres of paper divided by its `zoom`."""

    name: str

    @property
    def zoom(self) -> float:
        return _ZOOMS.get(self.name, 1.0)

    @property
    def size(self) -> complex:
        """In layout units, as are all positions."""
        return complex(*SHEETS[self.name]) / self.zoom

    @property
    def frame(self) -> tuple[complex, complex]:
        return complex(_BINDING_MARGIN, _MARGIN) / self.zoom, self.size - complex(_MARGIN, _MARGIN) / self.zoom


class Sheet(NamedTuple):
    """Sketches in their places."""

    paper: Paper
    scale: float
    placed: Placed
    origin: complex  # where the part's axis is


def scale_text(scale: float) -> str:
    """Such as 2:1 or 1:5."""
    return f"{plain(scale, 3)}:1" if scale >= 1 else f"1:{plain(1 / scale, 3)}"


def pack(paper: Paper, title: Sketch, notes: Sketch, table: Sketch, groups: Sequence[Placed]) -> Placed | None:
    """Title block and notes go bottom right, the table top right, and each group of views where there is room.

    The groups come first in the result, in their order. None means that they do not fit.
    """
    low, high = paper.frame
    fixed: Placed = [
        (title, complex(high.real, low.imag) - title.bounds.corners[1]),
        (table, high - table.bounds.corners[2]),
    ]
    over_title = (notes, fixed[0][1] + title.bounds.corners[2] - notes.bounds.corners[1])
    if _clash(_bounds(fixed[1:]), _bounds([over_title]), 1.0):
        groups = [groups[0], [(notes, 0)], *groups[1:]]  # a long table leaves the notes to find room like a view
    else:
        fixed.append(over_title)
    boxes = [_bounds([item]) for item in fixed]
    if _clash(boxes[0], boxes[1], 1.0):
        return None
    extents = [_bounds(group) for group in groups]
    for extent in extents:
        spot = _first_free(extent.half, boxes, low, high)
        if spot is None:
            return None
        boxes.append(Box(spot, extent.half))
    for _ in range(4):
        for index in reversed(range(len(fixed), len(boxes))):
            for axis in (1, 1j):
                boxes[index] = _centred(boxes[index], [*boxes[:index], *boxes[index + 1 :]], low, high, axis)
    moves = [box.centre - extent.centre for box, extent in zip(boxes[len(fixed) :], extents, strict=True)]
    views = [(sketch, shift + move) for group, move in zip(groups, moves, strict=True) for sketch, shift in group]
    return [*views, *fixed, (_frame(paper), 0)]


def _frame(paper: Paper) -> Sketch:
    sketch, (low, high), middle = Sketch(), paper.frame, paper.size / 2
    sketch.add(rectangle(Layer.FRAME, low, high))
    for foot, outward in (
        (complex(middle.real, low.imag), -1j),
        (complex(middle.real, high.imag), 1j),
        (complex(low.real, middle.imag), -1),
        (complex(high.real, middle.imag), 1),
    ):
        sketch.add(line(Layer.FRAME, foot, foot + 5 * outward))
    return sketch


def _bounds(group: Placed) -> Box:
    return Box.around(corner + shift for sketch, shift in group for corner in sketch.bounds.corners)


def _clash(a: Box, b: Box, gap: float = _GAP) -> bool:
    apart, need = a.centre - b.centre, a.half + b.half
    return abs(apart.real) < need.real + gap - 1e-6 and abs(apart.imag) < need.imag + gap - 1e-6


def _first_free(half: complex, taken: list[Box], low: complex, high: complex) -> complex | None:
    """The leftmost, then highest, centre at which a box fits."""
    lefts = sorted([low.real, *((box.centre + box.half).real for box in taken)])
    tops = sorted([high.imag, *((box.centre - box.half).imag for box in taken)], reverse=True)
    for left in lefts:
        for top in tops:
            box = Box(complex(left + _GAP + half.real, top - _GAP - half.imag), half)
            inside = (box.centre + half).real <= high.real - _GAP and (box.centre - half).imag >= low.imag + _GAP
            if inside and not any(_clash(box, other) for other in taken):
                return box.centre
    return None


def _centred(box: Box, others: list[Box], low: complex, high: complex, axis: complex) -> Box:
    """Slid along one axis to the middle of the room that it has."""

    def along(vector: complex) -> float:
        return (vector / axis).real

    before, after = along(low), along(high)
    for other in others:
        if _clash(box._replace(centre=box.centre + axis * along(other.centre - box.centre)), other):
            if along(other.centre) < along(box.centre):
                before = max(before, along(other.centre + other.half))
            else:
                after = min(after, along(other.centre - other.half))
    return box._replace(centre=box.centre + axis * ((before + after) / 2 - along(box.centre)))
