"""A view of the part at a scale, and how its sizes are written."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.leaders import Ray, leaders
from sprocketgen.export.drawing.lettering import CAPTION_HEIGHT
from sprocketgen.export.drawing.marks import Box, Hatch, Mark, Stroke, Text, texts_among
from sprocketgen.export.drawing.sketch import Candidate, Sketch
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction
from sprocketgen.parts.shapes import Lines
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import INCH
from sprocketgen.words import with_mark

# What a centre line runs on past the metal, in sheet mm: a wheel's axis, and any other.
AXIS_OVERRUN = 3
CENTRE_LINE_OVERRUN = 2
_SMALLEST_RING = 3.5  # sheet mm, the radius of a ring round a detail


class Style(NamedTuple):
    """How sizes are written."""

    units: str = "mm"
    lang: str = "en"
    datums: str = "A"  # the letters of those that locate the part; the last is the bore's

    def written(self, size: Dimension) -> str:
        """Returns a size with its limits on one line, as in a table."""
        text = with_mark(size.text(self.units), self.lang)
        return f"({text})" if size.qualifier == "reference" else text


class TakenLane(NamedTuple):
    """Where a length's dimension line lies, in sheet mm, on axes that are turned so that X points `outward`."""

    outward: complex
    x: float
    low: float
    high: float


class View(Sketch):
    """A sketch of the part. It takes geometry in the part's millimetres, and keeps marks in the sheet's."""

    def __init__(self, scale: float, dimensions: Mapping[str, Dimension], style: Style) -> None:
        super().__init__()
        self.scale = scale
        self.dimensions = dimensions
        self.style = style
        self.shown: set[str] = set()  # the keys of the sizes that found a place; the sheet's table takes the rest
        self.taken_lanes: list[TakenLane] = []
        self.taken_diameters: list[Line] = []  # dimension lines across circles, in sheet mm

    @property
    def per_mm(self) -> float:
        """Returns what one millimetre of the sheet measures, in the style's units."""
        unit_length = INCH if self.style.units == "in" else 1
        return 1 / self.scale / unit_length

    def stroke(self, layer: Layer, segments: Iterable[Segment], closed: bool = False) -> Stroke:
        """Returns the segments as a stroke at the view's scale, without adding it."""
        return Stroke(tuple(segment.placed(self.scale) for segment in segments), layer, closed)

    def draw(self, layer: Layer, segments: Iterable[Segment]) -> None:
        self.add(self.stroke(layer, segments))

    def draw_lines(self, all_lines: Iterable[Lines]) -> None:
        """Draws the lines that the body asks for."""
        for lines in all_lines:
            overrun = lines.overrun / self.scale
            self.draw(Layer(lines.layer), [_lengthened(segment, overrun) for segment in lines.segments])

    def hatch(self, contour: Contour) -> None:
        self.add(Hatch(contour.placed(self.scale)))

    def add_material(self, contour: Contour) -> None:
        """Records an area of metal, which text should stay off."""
        self.keep_clear(contour.placed(self.scale))

    def add_caption(self, text: str) -> None:
        """Writes a caption above all that the view holds so far."""
        bounds = self.bounds
        self.add(Text(text, bounds.centre + 1j * (bounds.half.imag + 5), CAPTION_HEIGHT))

    def mark_finish(self, faces: Sequence[Segment], roughness: str) -> None:
        """Puts a finish symbol on a leader to any one of the faces, each of which has the metal to its left."""
        roughness = with_mark(roughness, self.style.lang)
        rays = []
        for face in faces:
            for share in (0.5, 0.2, 0.8):
                point = face.at(share) * self.scale
                out_of_metal = -1j * face.heading(share)
                rays += [Ray(point, out_of_metal * direction(lean)) for lean in (0.0, 0.6, -0.6, 1.1, -1.1)]
        self.place(
            Candidate(leader.cost, [leader.stroke, leader.head, *symbols.finish(leader.shelf_left, roughness)])
            for leader in leaders(self, rays, symbols.finish_width(roughness))
        )

    def ring_detail(self, centre: complex, radius: float) -> Arc:
        """Draws a ring round what a detail enlarges. Returns the ring, in sheet mm."""
        ring = circle(centre * self.scale, max(_SMALLEST_RING, radius * self.scale))
        self.add(Stroke((ring,), Layer.THIN))
        return ring

    def letter_detail(self, ring: Arc, letter: str) -> None:
        """Puts a detail's letter on a leader from its ring."""
        shares = [(hour + 0.5) / 12 for hour in range(12)]
        rays = [Ray(ring.at(share), direction(math.tau * share)) for share in shares]
        text = Text(letter, 0, CAPTION_HEIGHT)
        self.place(
            Candidate(leader.cost, [leader.stroke, leader.on_shelf(text)]) for leader in leaders(self, rays, shelf=6)
        )

    def figure(self, key: str) -> str:
        """Returns a size's bare value, as it is written."""
        return with_mark(self.dimensions[key].nominal(self.style.units), self.style.lang)

    def size_text(self, key: str, prefix: str = "", suffix: str = "") -> Text:
        """Returns a size's text at the origin, with its fit and its limits. Unequal limits are stacked."""
        size = self.dimensions[key]
        limits = tuple(with_mark(limit, self.style.lang) for limit in size.deviations(self.style.units))
        plus_or_minus = limits[0] if len(limits) == 1 else ""
        parts = (prefix + self.figure(key) + suffix, size.fit, plus_or_minus, size.bound)
        words = " ".join(part for part in parts if part)
        if len(limits) == 2:
            return Text(f"{words} ", 0, stack=limits, layer=Layer.DIMENSIONS)
        if size.qualifier == "reference":
            words = f"({words})"
        return Text(words, 0, layer=Layer.DIMENSIONS)

    def show_size(
        self, key: str, candidates: Iterable[Candidate], to_come: Iterable[Segment] = (), is_vital: bool = False
    ) -> Sequence[Mark]:
        """Places a size, and boxes it if it is exact. Returns its marks.

        If every place crosses text, it is left out and has no marks, unless it `is_vital`.
        """
        marks = self.place(candidates, to_come, only_clean=not is_vital)
        if not marks:
            return ()
        self.shown.add(key)
        if self.dimensions[key].qualifier == "basic":
            text = texts_among(marks)[0]
            self.add(Stroke(text.box.sides, Layer.SYMBOLS))
        return marks


def _lengthened(segment: Segment, overrun: float) -> Segment:
    """Returns the segment, run on by `overrun` at both ends."""
    share = overrun / segment.length
    return segment.part(-share, 1 + share) if share else segment


def box_of(segments: Iterable[Segment]) -> Box:
    """Returns the upright box round some segments."""
    return Box.around(point for segment in segments for point in segment.points(0.01))


def radius_of(wheel: Wheel, diameter_key: str) -> float:
    """Returns half of one of the wheel's diameters, in mm."""
    return wheel.dimensions[diameter_key].value / 2
