"""The ways that a leader could leave a point and end in a level shelf, the shortest first."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing.dimension_lines import TEXT_LIFT
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Fill, Stroke, Text, arrow, line
from sprocketgen.export.drawing.sketch import Sketch

Ray = tuple[complex, complex]  # a point on the sketch, and the way that a leader leaves it


class Leader(NamedTuple):
    """From `point` along `way` to its elbow, then level to the end of its shelf."""

    cost: float
    point: complex
    way: complex
    elbow: complex
    shelf_end: complex

    @property
    def stroke(self) -> Stroke:
        return line(Layer.DIMENSIONS, self.point, self.elbow, self.shelf_end)

    @property
    def head(self) -> Fill:
        return arrow(self.point, -self.way)

    @property
    def shelf_left(self) -> complex:
        return min(self.elbow, self.shelf_end, key=lambda end: end.real)

    def carrying(self, text: Text) -> Text:
        return text._replace(at=(self.elbow + self.shelf_end) / 2 + 1j * max(TEXT_LIFT, text.height))


def leaders(sketch: Sketch, rays: Sequence[Ray], shelf: float) -> Iterator[Leader]:
    """Along each ray, out of the metal, with a shelf of that length."""
    options = []
    for rank, (point, way) in enumerate(rays):
        buried = 0.0
        while sketch.in_material(point + way * (buried + 4)):
            buried += 4
        for extra in (7, 11, 16, 22, 29, 37, 46, 56):
            for side in (1, -1):
                doubles_back = side * way.real < 0
                if not doubles_back or (abs(way.real) < 0.25 and way.imag < 0):
                    options.append((2 * buried + extra + 6 * doubles_back + rank / 20, rank, buried + extra, side))
    for cost, rank, reach, side in sorted(options):
        point, way = rays[rank]
        yield Leader(cost, point, way, point + way * reach, point + way * reach + side * shelf)
