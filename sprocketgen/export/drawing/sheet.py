"""Packs sketches on a framed sheet."""

from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.figures.dimension import plain

ISO_SHEETS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
INCH_SHEETS = {"Letter": (279.4, 215.9), "Tabloid": (431.8, 279.4)}
SHEETS: dict[str, tuple[float, float]] = {**ISO_SHEETS, **INCH_SHEETS}  # width and height in mm
SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000)
# Lettering is 2.5 mm, but 1.8 mm on the smallest sheet and 3.5 mm on the largest: everything is laid out, then zoomed.
_ZOOMS = {"A4": 0.72, "Letter": 0.7, "Tabloid": 0.95, "A1": 1.4, "A0": 1.4}
_BINDING_MARGIN = 20.0  # mm of paper, on the left
_MARGIN = 10.0  # mm of paper, on the other sides
_VIEW_GAP = 5.0  # round each group of views
_BLOCK_GAP = 1.0  # between the table and the block under it
_CENTRING_MARK = 5  # its length
_SPREADING_PASSES = 4


class Paper(NamedTuple):
    """A sheet size. Its positions and sizes are in layout units: millimetres of paper divided by its `zoom`."""

    name: str

    @property
    def zoom(self) -> float:
        return _ZOOMS.get(self.name, 1.0)

    @property
    def size(self) -> complex:
        return complex(*SHEETS[self.name]) / self.zoom

    @property
    def frame(self) -> tuple[complex, complex]:
        """Returns the frame's lower left and upper right corners."""
        low = complex(_BINDING_MARGIN, _MARGIN) / self.zoom
        high = self.size - complex(_MARGIN, _MARGIN) / self.zoom
        return low, high

    @property
    def room(self) -> complex:
        """Returns the width and the height inside the frame."""
        low, high = self.frame
        return high - low


class Placed(NamedTuple):
    """A sketch, and where its origin is put."""

    sketch: Sketch
    shift: complex = 0


Group = list[Placed]  # sketches that move together


class Sheet(NamedTuple):
    """Sketches in their places on paper. The first is the main view."""

    paper: Paper
    scale: float
    placed: list[Placed]

    @property
    def origin(self) -> complex:
        """Returns where the main view's origin is, which is a part's axis."""
        return self.placed[0].shift


def scale_text(scale: float) -> str:
    """Returns a scale as a ratio, such as 2:1 or 1:5."""
    return f"{plain(scale, 3)}:1" if scale >= 1 else f"1:{plain(1 / scale, 3)}"


def pack(paper: Paper, title: Sketch, notes: Sketch, table: Sketch, groups: Sequence[Group]) -> list[Placed] | None:
    """Returns every sketch in its place, the first group's first, or None if they do not fit.

    The title block and the notes go bottom right, the table top right, and each group of views where there is room.
    """
    low, high = paper.frame
    placed_title = Placed(title, complex(high.real, low.imag) - title.bounds.lower_right)
    placed_table = Placed(table, high - table.bounds.upper_right)
    placed_notes = Placed(notes, placed_title.shift + title.bounds.upper_right - notes.bounds.lower_right)
    table_box = _bounds([placed_table])
    if _clash(_bounds([placed_title]), table_box, _BLOCK_GAP):
        return None

    blocks = [placed_title, placed_table]
    if _clash(table_box, _bounds([placed_notes]), _BLOCK_GAP):
        # A long table leaves the notes to find room like a view.
        groups = [groups[0], [Placed(notes)], *groups[1:]]
    else:
        blocks.append(placed_notes)

    views = _place_groups(paper, groups, [_bounds([block]) for block in blocks])
    if views is None:
        return None
    return [*views, *blocks, Placed(_frame(paper))]


def _place_groups(paper: Paper, groups: Sequence[Group], fixed: list[Box]) -> list[Placed] | None:
    """Returns the groups' sketches, moved clear of the `fixed` boxes and of each other, or None if they do not fit."""
    extents = [_bounds(group) for group in groups]
    boxes: list[Box] = []
    for extent in extents:
        box = _first_free(paper, extent.half, fixed + boxes)
        if box is None:
            return None
        boxes.append(box)

    placed = []
    for group, extent, box in zip(groups, extents, _spread_out(paper, boxes, fixed), strict=True):
        move = box.centre - extent.centre
        placed += [Placed(sketch, shift + move) for sketch, shift in group]
    return placed


def _first_free(paper: Paper, half: complex, taken: list[Box]) -> Box | None:
    """Returns the leftmost, then highest, free place for a box whose half size is `half`."""
    low, high = paper.frame
    lefts = [low.real] + [(box.centre + box.half).real for box in taken]
    tops = [high.imag] + [(box.centre - box.half).imag for box in taken]
    for left in sorted(lefts):
        for top in sorted(tops, reverse=True):
            centre = complex(left + _VIEW_GAP + half.real, top - _VIEW_GAP - half.imag)
            right, bottom = (centre + half).real, (centre - half).imag
            is_inside = right <= high.real - _VIEW_GAP and bottom >= low.imag + _VIEW_GAP
            box = Box(centre, half)
            if is_inside and not any(_clash(box, other) for other in taken):
                return box
    return None


def _spread_out(paper: Paper, boxes: list[Box], fixed: list[Box]) -> list[Box]:
    """Returns the boxes, each slid in turn to the middle of the room that the others leave it."""
    boxes = list(boxes)
    for _ in range(_SPREADING_PASSES):
        for index in reversed(range(len(boxes))):
            others = fixed + boxes[:index] + boxes[index + 1 :]
            for axis in (1, 1j):
                boxes[index] = _centred(paper, boxes[index], others, axis)
    return boxes


def _centred(paper: Paper, box: Box, others: list[Box], axis: complex) -> Box:
    """Returns the box, slid along one axis to the middle of the room that it has."""

    def along(vector: complex) -> float:
        return (vector / axis).real

    def slid(distance: float) -> Box:
        return box._replace(centre=box.centre + axis * distance)

    room_start, room_end = map(along, paper.frame)
    for other in others:
        is_in_the_way = _clash(slid(along(other.centre - box.centre)), other)
        if not is_in_the_way:
            continue
        if along(other.centre) < along(box.centre):
            room_start = max(room_start, along(other.centre + other.half))
        else:
            room_end = min(room_end, along(other.centre - other.half))
    return slid((room_start + room_end) / 2 - along(box.centre))


def _frame(paper: Paper) -> Sketch:
    """Returns the frame, with a centring mark on each side."""
    low, high = paper.frame
    middle = paper.size / 2
    sketch = Sketch()
    sketch.add(rectangle(Layer.FRAME, low, high))
    for foot, outward in (
        (complex(middle.real, low.imag), -1j),
        (complex(middle.real, high.imag), 1j),
        (complex(low.real, middle.imag), -1),
        (complex(high.real, middle.imag), 1),
    ):
        sketch.add(line(Layer.FRAME, foot, foot + _CENTRING_MARK * outward))
    return sketch


def _bounds(group: Group) -> Box:
    return Box.around(corner + shift for sketch, shift in group for corner in sketch.bounds.corners)


def _clash(a: Box, b: Box, gap: float = _VIEW_GAP) -> bool:
    """Returns whether two upright boxes are less than `gap` apart."""
    apart = a.centre - b.centre
    touching = a.half + b.half
    return abs(apart.real) < touching.real + gap - 1e-6 and abs(apart.imag) < touching.imag + gap - 1e-6
