"""The ways that a leader could leave a point and end in a level shelf, the shortest first. All in sheet millimetres."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing.dimension_lines import TEXT_LIFT
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Fill, Stroke, Text, arrow, line
from sprocketgen.export.drawing.sketch import Candidate, Sketch

_CLEAR_LENGTHS = (7, 11, 16, 22, 29, 37, 46, 56)  # that a leader may have outside the metal
_PROBE_STEP = 4  # along a ray, to find where it leaves the metal
_DOUBLING_BACK = 6  # the cost of a shelf that turns back over its leader


class Ray(NamedTuple):
    """A point on the sketch, and the way that a leader leaves it."""

    point: complex
    way: complex  # a unit vector


class Leader(NamedTuple):
    """A line from `point` along `way` to its elbow, and then level to the end of its shelf."""

    cost: float
    point: complex
    way: complex
    elbow: complex
    shelf_end: complex

    @property
    def ray(self) -> Ray:
        return Ray(self.point, self.way)

    @property
    def stroke(self) -> Stroke:
        return line(Layer.DIMENSIONS, self.point, self.elbow, self.shelf_end)

    @property
    def head(self) -> Fill:
        return arrow(self.point, -self.way)

    @property
    def shelf_runs_left(self) -> bool:
        return self.shelf_end.real < self.elbow.real

    @property
    def shelf_left(self) -> complex:
        return self.shelf_end if self.shelf_runs_left else self.elbow

    def on_shelf(self, text: Text) -> Text:
        """Returns the text, moved to stand over the middle of the shelf."""
        return text._replace(at=(self.elbow + self.shelf_end) / 2 + 1j * max(TEXT_LIFT, text.height))


def shelf_for(text: Text) -> float:
    """Returns the length of a shelf that carries the text."""
    return text.width + 2


def leaders(sketch: Sketch, rays: Sequence[Ray], shelf: float) -> Iterator[Leader]:
    """Yields leaders that run along each ray and out of the metal, with a shelf of that length.

    Of two that are otherwise as good, the one on the earlier ray comes first.
    """
    choices = []
    for rank, ray in enumerate(rays):
        buried = _length_in_metal(sketch, ray)
        for side, side_cost in _shelf_sides(ray.way):
            for clear in _CLEAR_LENGTHS:
                cost = 2 * buried + clear + side_cost + rank / 20
                choices.append((cost, rank, buried + clear, side))
    for cost, rank, length, side in sorted(choices):
        point, way = rays[rank]
        elbow = point + way * length
        yield Leader(cost, point, way, elbow, elbow + side * shelf)


def labels(sketch: Sketch, rays: Sequence[Ray], text: Text) -> Iterator[Candidate]:
    """Yields the places for a text on a leader that has an arrowhead."""
    for leader in leaders(sketch, rays, shelf_for(text)):
        yield Candidate(leader.cost, [leader.stroke, leader.head, leader.on_shelf(text)])


def _length_in_metal(sketch: Sketch, ray: Ray) -> float:
    length = 0.0
    while sketch.in_material(ray.point + ray.way * (length + _PROBE_STEP)):
        length += _PROBE_STEP
    return length


def _shelf_sides(way: complex) -> Iterator[tuple[int, float]]:
    """Yields each side that a shelf may run to, +1 for right or −1 for left, and its cost."""
    runs_steeply_down = abs(way.real) < 0.25 and way.imag < 0
    for side in (1, -1):
        doubles_back = side * way.real < 0
        if not doubles_back:
            yield side, 0
        elif runs_steeply_down:
            yield side, _DOUBLING_BACK
