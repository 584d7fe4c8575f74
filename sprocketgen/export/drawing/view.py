"""A view of the part at a scale, and its annotations."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sprocketgen.export.drawing import dimension_lines, symbols
from sprocketgen.export.drawing.dimension_lines import FIRST_LANE, ROOM_FOR_ARROWS
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.leaders import Leader, leaders
from sprocketgen.export.drawing.marks import (
    Box,
    DimensionKind,
    Hatch,
    Ink,
    Mark,
    Measured,
    Stroke,
    Text,
    arrow,
    flattened,
    line,
)
from sprocketgen.export.drawing.sketch import Candidate, Sketch
from sprocketgen.figures.callouts import Angle, Callout, Label, Length, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, dot, unit
from sprocketgen.parts.shapes import Lines
from sprocketgen.reading import INCH
from sprocketgen.words import Message, with_mark

_LANE = 7.5  # between dimension lines


class Style(NamedTuple):
    """How sizes are written. `datums` are the letters of those that locate the part; the last is the bore's."""

    units: str = "mm"
    lang: str = "en"
    datums: str = "A"

    def written(self, size: Dimension) -> str:
        """On one line, as in a table."""
        text = with_mark(size.text(self.units), self.lang)
        return f"({text})" if size.qualifier == "reference" else text


class View(Sketch):
    """Takes points in the part's millimetres, and keeps marks in the sheet's."""

    def __init__(self, scale: float, dimensions: Mapping[str, Dimension], style: Style) -> None:
        super().__init__()
        self.scale, self._dimensions, self.style = scale, dimensions, style
        self.shown: set[str] = set()  # the keys of the sizes that found a place; the sheet's table takes the rest
        self._per_mm = 1 / scale / (INCH if style.units == "in" else 1)
        self._lanes: list[tuple[complex, float, float, float]] = []

    def stroke(self, layer: Layer, segments: Iterable[Segment], closed: bool = False) -> Stroke:
        return Stroke(tuple(segment.placed(self.scale) for segment in segments), layer, closed)

    def draw(self, layer: Layer, segments: Iterable[Segment]) -> None:
        self.add(self.stroke(layer, segments))

    def draw_lines(self, all_lines: Iterable[Lines]) -> None:
        """Those that the body asks for."""
        for layer, segments, overrun in all_lines:
            shares = (overrun / self.scale / segment.length for segment in segments)
            self.draw(
                Layer(layer), [s.part(-over, 1 + over) if over else s for s, over in zip(segments, shares, strict=True)]
            )

    def hatch(self, contour: Contour) -> None:
        self.add(Hatch(contour.placed(self.scale)))

    def material(self, contour: Contour) -> None:
        self.keep_clear(contour.placed(self.scale))

    def caption(self, text: str) -> None:
        bounds = self.bounds
        self.add(Text(text, bounds.centre + 1j * (bounds.half.imag + 5), 3.5))

    def annotate(self, callouts: Iterable[Callout]) -> None:
        """Short lengths first, so that they get the lanes nearest the part; leaders last, as they can go anywhere."""

        def order(callout: Callout) -> tuple[int, float]:
            if isinstance(callout, Length):
                return 0, abs(((callout.b - callout.a) / callout.outward).imag)
            return (1 if isinstance(callout, Angle) else 2), 0.0

        waiting = sorted(callouts, key=order)
        while waiting:
            callout = waiting.pop(0)
            if isinstance(callout, Length):
                self._place_length(callout, [other for other in waiting if isinstance(other, Length)])
            elif isinstance(callout, Angle):
                self._place_angle(callout)
            elif isinstance(callout, Label):
                self._place_label(callout)
            elif callout.arcs[0].is_circle:
                self._place_diameter(callout)
            else:
                self._place_radius(callout)

    def mark_finish(self, faces: Sequence[Segment], roughness: str) -> None:
        """On any one of the faces, each of which has the metal to its left."""
        roughness = with_mark(roughness, self.style.lang)
        rays = [
            (face.at(share) * self.scale, -1j * face.heading(share) * direction(lean))
            for face in faces
            for share in (0.5, 0.2, 0.8)
            for lean in (0.0, 0.6, -0.6, 1.1, -1.1)
        ]
        options = leaders(self, rays, symbols.finish_width(roughness))
        self.place((one.cost, [one.stroke, one.head, *symbols.finish(one.shelf_left, roughness)]) for one in options)

    def ring_detail(self, centre: complex, radius: float) -> Arc:
        ring = circle(centre * self.scale, max(3.5, radius * self.scale))
        self.add(Stroke((ring,), Layer.THIN))
        return ring

    def letter_detail(self, ring: Arc, letter: str) -> None:
        rays = [(ring.at(share), direction(math.tau * share)) for share in ((hour + 0.5) / 12 for hour in range(12))]
        self.place((one.cost, [one.stroke, one.carrying(Text(letter, 0, 3.5))]) for one in leaders(self, rays, 6))

    def figure(self, key: str) -> str:
        """A size's bare value."""
        return with_mark(self._dimensions[key].nominal(self.style.units), self.style.lang)

    def _text(self, key: str, prefix: str = "", suffix: str = "") -> Text:
        size = self._dimensions[key]
        limits = tuple(with_mark(limit, self.style.lang) for limit in size.deviations(self.style.units))
        parts = (prefix + self.figure(key) + suffix, size.fit, *(limits * (len(limits) == 1)), size.bound)
        words = " ".join(filter(None, parts))
        if len(limits) == 2:
            return Text(f"{words} ", 0, stack=limits, layer=Layer.DIMENSIONS)
        return Text(f"({words})" if size.qualifier == "reference" else words, 0, layer=Layer.DIMENSIONS)

    def _show(
        self, key: str, candidates: Iterable[Candidate], to_come: Iterable[Segment] = (), is_vital: bool = False
    ) -> Sequence[Mark]:
        """Places a size where it crosses no text, and boxes it if it is exact."""
        marks = self.place(candidates, to_come, only_clean=not is_vital)
        self.shown |= {key} if marks else set()
        if marks and self._dimensions[key].qualifier == "basic":
            box = next(mark for mark in flattened(marks) if isinstance(mark, Text)).box
            self.add(line(Layer.SYMBOLS, *box.corners, box.corners[0]))
        return marks

    def _place_length(self, callout: Length, waiting: list[Length]) -> None:
        outward, has_datum = callout.outward, callout.key == "bore"
        a, b = sorted((end * self.scale / outward for end in (callout.a, callout.b)), key=lambda end: end.imag)
        lanes = [a.real] if callout.in_place else self._free_lanes(outward, a, b)
        options = dimension_lines.linear(a, b, outward, lanes, self._text(callout.key, callout.prefix), has_datum)
        extensions_to_come = [
            Line(end * self.scale, end * self.scale + other.outward * 1000)
            for other in waiting
            if other.outward == outward or callout.in_place
            for end in (other.a, other.b)
        ]
        candidates = (
            (
                cost,
                [
                    Measured(callout.key, DimensionKind.LINEAR, points, self._per_mm, marks, outward * 1j),
                    *(symbols.datum(points[2], -1j * outward, self.style.datums[-1]) if has_datum else []),
                ],
            )
            for cost, points, marks in options
        )
        for chosen in self._show(callout.key, candidates, extensions_to_come, is_vital=has_datum)[:1]:
            assert isinstance(chosen, Measured)
            self._lanes.append((outward, (chosen.points[2] / outward).real, a.imag, b.imag))

    def _free_lanes(self, outward: complex, a: complex, b: complex) -> list[float]:
        beyond = 0.01 if b.imag - a.imag > ROOM_FOR_ARROWS else 4.5  # a short size has its arrows outside
        nearest = max(a.real, b.real, self.part_reach(outward, a.imag - beyond, b.imag + beyond)) + FIRST_LANE
        taken = [
            at for way, at, low, high in self._lanes if way == outward and low < b.imag - 0.1 and high > a.imag + 0.1
        ]
        free = [at for at in (nearest + 1.5 * i for i in range(60)) if all(abs(at - t) > _LANE - 0.01 for t in taken)]
        return [*free[:6], *free[6:30:3]]

    def _place_angle(self, callout: Angle) -> None:
        vertex, a, b = (point * self.scale for point in (callout.vertex, callout.a, callout.b))
        options = dimension_lines.angular(vertex, a, b, self._text(callout.key))
        self._show(
            callout.key,
            ((cost, [Measured(callout.key, DimensionKind.ANGLE, at, 1.0, marks)]) for cost, at, marks in options),
        )

    def _rays(
        self, callout: Radius, shares: Iterable[float], signs: Iterable[int]
    ) -> dict[tuple[complex, complex], complex]:
        """Each ray along a radius of the callout's arcs, and that arc's centre."""
        arcs = [arc.placed(self.scale) for arc in callout.arcs]
        return {
            (arc.at(share), sign * unit(arc.at(share) - arc.centre)): arc.centre
            for share in shares
            for arc in arcs
            for sign in signs
        }

    def _place_radius(self, callout: Radius) -> None:
        text, bounds = self._text(callout.key, f"{callout.prefix}R"), self.bounds
        centres = self._rays(callout, (0.5, 0.3, 0.7, 0.15, 0.85), (1, -1))
        # An arc inside the front view's disc has metal all round it.
        rays = [(point, way) for point, way in centres if not self.in_material(point + way * 0.5)]
        rays = rays or [(point, way) for point, way in centres if dot(point, way) > 0]

        def dimension(leader: Leader) -> Measured:
            point, centre, per_mm = leader.point, centres[leader.point, leader.way], self._per_mm
            if not bounds.is_crossed(centre, centre):
                # Foreshortened, with a factor to suit: LibreCAD would draw a line to a centre off the sheet.
                centre, per_mm = leader.elbow, per_mm * abs(point - centre) / abs(point - leader.elbow)
            return Measured(
                callout.key,
                DimensionKind.RADIUS,
                (centre, point),
                per_mm,
                [leader.stroke, leader.head, leader.carrying(text)],
            )

        self._show(callout.key, ((one.cost, [dimension(one)]) for one in leaders(self, rays, text.width + 2)))

    def _place_diameter(self, callout: Radius) -> None:
        more = "".join(Message(words, size=self.figure(key)).text(self.style.lang) for words, key in callout.then)
        text = self._text(callout.key, callout.prefix + "Ø" * (not self._dimensions[callout.key].name), more)
        position = f"Ø{self.figure(callout.position)}" if callout.position else ""
        shelf = max(text.width + 2, symbols.frame_width(position, self.style.datums) * bool(position))
        centres = self._rays(callout, [(eighth + 0.74) / 8 for eighth in range(8)], (1,))

        def dimension(leader: Leader) -> Measured:
            point, way = leader.point, leader.way
            opposite = 2 * centres[point, way] - point
            inside = 1 if abs(point - opposite) > ROOM_FOR_ARROWS else -1
            across = line(Layer.DIMENSIONS, opposite - way * 4.5 * (inside < 0), point)
            marks: list[Ink] = [across, arrow(point, way * inside), arrow(opposite, -way * inside)]
            return Measured(
                callout.key,
                DimensionKind.DIAMETER,
                (opposite, point),
                self._per_mm,
                [*marks, leader.stroke, leader.carrying(text)],
            )

        def framed(leader: Leader) -> list[Mark]:
            # It hangs under the far end of the shelf, clear of a leader that comes from below.
            right = leader.shelf_end + shelf * (leader.shelf_end.real < leader.elbow.real) - 4j
            return (
                symbols.frame(right, symbols.Characteristic.POSITION, position, self.style.datums) if position else []
            )

        options = leaders(self, list(centres), shelf + 7 * bool(position))
        candidates = ((one.cost, [dimension(one), *framed(one)]) for one in options)
        if self._show(callout.key, candidates):
            self.shown |= {callout.position, *(key for _, key in callout.then)} - {""}

    def _place_label(self, callout: Label) -> None:
        text = self._text(callout.key, callout.prefix, callout.suffix)
        ways = [
            direction(math.radians(degrees)) for degrees in (45, 135, -45, -135, 65, 115, -65, -115, 20, 160, -20, -160)
        ]
        rays = [(point * self.scale, way) for way in ways for point in callout.points]
        rays = [(point, way) for point, way in rays if not self.in_material(point + way * 0.5)] or rays
        options = leaders(self, rays, text.width + 2)
        self._show(callout.key, ((one.cost, [one.stroke, one.head, one.carrying(text)]) for one in options))


def box_of(segments: Iterable[Segment]) -> Box:
    """The upright box round some segments."""
    return Box.around(point for segment in segments for point in segment.points(0.01))
