"""The plain shapes in which a body's features are told to the exporters, who know these and never the features."""

from typing import NamedTuple

from sprocketgen.callouts import Callout
from sprocketgen.geometry import Contour, Segment


class Opening(NamedTuple):
    """A counter-clockwise contour that goes right through the wheel, along its axis."""

    contour: Contour
    name: str  # the key of what an error calls it
    narrowest: float  # no wider cutter can make it
    is_turned: bool = False  # the section holds it already


class Lines(NamedTuple):
    """Lines that a view should show, on a layer of the sheet. Each runs on by `overrun` mm of paper at both ends."""

    layer: str
    segments: tuple[Segment, ...]
    overrun: float = 0.0


class Marks:
    """What the features add to one view, in the part's own millimetres."""

    def __init__(self) -> None:
        self.lines: list[Lines] = []
        self.callouts: list[Callout] = []
