"""A view of the part at a scale, and its annotations."""

import math
from collections.abc import Iterable, Mapping, Sequence

from sprocketgen.callouts import Angle, Callout, Length, Pointer, Radius
from sprocketgen.dimension import Dimension
from sprocketgen.export.drawing import dimension_lines, symbols
from sprocketgen.export.drawing.dimension_lines import FIRST_LANE, LAYER, ROOM_FOR_ARROWS
from sprocketgen.export.drawing.leaders import Leader, leaders
from sprocketgen.export.drawing.marks import Box, Hatch, Ink, Measured, Stroke, Text, arrow, line
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, unit
from sprocketgen.reading import INCH

_LANE = 7.5  # between dimension lines


class View(Sketch):
    """Takes points in the part's millimetres, and keeps marks in the sheet's."""

    def __init__(self, scale: float, dimensions: Mapping[str, Dimension], units: str) -> None:
        super().__init__()
        self.scale, self._dimensions, self._units = scale, dimensions, units
        self._per_mm = 1 / scale / (INCH if units == "in" else 1)
        self._lanes: list[tuple[complex, float, float, float]] = []

    def stroke(self, layer: str, segments: Iterable[Segment], closed: bool = False) -> Stroke:
        return Stroke(tuple(segment.placed(self.scale) for segment in segments), layer, closed)

    def draw(self, layer: str, segments: Iterable[Segment]) -> None:
        self.add(self.stroke(layer, segments))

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
            elif isinstance(callout, Pointer):
                self._place_pointer(callout)
            elif callout.arcs[0].is_circle:
                self._place_diameter(callout)
            else:
                self._place_radius(callout)

    def mark_finish(self, faces: Sequence[Segment], roughness: str) -> None:
        """On any one of the faces, each of which has the metal to its left."""
        rays = [
            (face.at(share) * self.scale, -1j * face.heading(share) * direction(lean))
            for face in faces
            for share in (0.5, 0.2, 0.8)
            for lean in (0.0, 0.6, -0.6, 1.1, -1.1)
        ]
        options = leaders(self, rays, symbols.finish_width(roughness))
        self.place((one.cost, [one.stroke, one.head, *symbols.finish(one.shelf_left, roughness)]) for one in options)

    def ring_detail(self, centre: complex, radius: float) -> Arc:
        ring = circle(centre * self.scale, min(15.0, max(3.5, radius * self.scale)))
        self.add(Stroke((ring,), "THIN"))
        return ring

    def letter_detail(self, ring: Arc, letter: str) -> None:
        rays = [(ring.at(share), direction(math.tau * share)) for share in ((hour + 0.5) / 12 for hour in range(12))]
        self.place((one.cost, [one.stroke, one.carrying(Text(letter, 0, 3.5))]) for one in leaders(self, rays, 6))

    def _text(self, key: str, prefix: str = "") -> Text:
        size = self._dimensions[key]
        limits = size.deviations(self._units)
        words = " ".join(filter(None, (prefix + size.nominal(self._units), size.fit, *(limits * (len(limits) == 1)))))
        return Text(f"{words} ", 0, stack=limits, layer=LAYER) if len(limits) == 2 else Text(words, 0, layer=LAYER)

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
                    Measured(callout.key, "linear", points, self._per_mm, marks, outward * 1j),
                    *(symbols.datum(points[2], -1j * outward) if has_datum else []),
                ],
            )
            for cost, points, marks in options
        )
        chosen = self.place(candidates, extensions_to_come)[0]
        assert isinstance(chosen, Measured)
        self._lanes.append((outward, (chosen.points[2] / outward).real, a.imag, b.imag))

    def _free_lanes(self, outward: complex, a: complex, b: complex) -> list[float]:
        nearest = max(a.real, b.real, self.part_reach(outward, a.imag - 0.01, b.imag + 0.01)) + FIRST_LANE
        taken = [
            at for way, at, low, high in self._lanes if way == outward and low < b.imag - 0.1 and high > a.imag + 0.1
        ]
        free = [at for at in (nearest + 1.5 * i for i in range(60)) if all(abs(at - t) > _LANE - 0.01 for t in taken)]
        return [*free[:6], *free[6:30:3]]

    def _place_angle(self, callout: Angle) -> None:
        vertex, a, b = (point * self.scale for point in (callout.vertex, callout.a, callout.b))
        options = dimension_lines.angular(vertex, a, b, self._text(callout.key))
        self.place((cost, [Measured(callout.key, "angle", points, 1.0, marks)]) for cost, points, marks in options)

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
        rays = [(point, way) for point, way in centres if not self.in_material(point + way * 0.5)]

        def dimension(leader: Leader) -> Measured:
            point, centre, per_mm = leader.point, centres[leader.point, leader.way], self._per_mm
            if not bounds.is_crossed(centre, centre):
                # Foreshortened, with a factor to suit: LibreCAD would draw a line to a centre off the sheet.
                centre, per_mm = leader.elbow, per_mm * abs(point - centre) / abs(point - leader.elbow)
            return Measured(
                callout.key, "radius", (centre, point), per_mm, [leader.stroke, leader.head, leader.carrying(text)]
            )

        self.place((one.cost, [dimension(one)]) for one in leaders(self, rays, text.width + 2))

    def _place_diameter(self, callout: Radius) -> None:
        text = self._text(callout.key, f"{callout.prefix}Ø")
        centres = self._rays(callout, [(eighth + 0.74) / 8 for eighth in range(8)], (1,))

        def dimension(leader: Leader) -> Measured:
            point, way = leader.point, leader.way
            opposite = 2 * centres[point, way] - point
            inside = 1 if abs(point - opposite) > ROOM_FOR_ARROWS else -1
            across = line(LAYER, opposite - way * 4.5 * (inside < 0), point)
            marks: list[Ink] = [across, arrow(point, way * inside), arrow(opposite, -way * inside)]
            return Measured(
                callout.key, "diameter", (opposite, point), self._per_mm, [*marks, leader.stroke, leader.carrying(text)]
            )

        self.place((one.cost, [dimension(one)]) for one in leaders(self, list(centres), text.width + 2))

    def _place_pointer(self, callout: Pointer) -> None:
        text = self._text(callout.key, f"{self._dimensions[callout.key].symbol} = ")
        rays = [(callout.point * self.scale, direction(math.radians(degrees))) for degrees in (70, 110, 50, 130)]
        self.place(
            (one.cost, [one.stroke, one.head, one.carrying(text)]) for one in leaders(self, rays, text.width + 2)
        )


def box_of(segments: Iterable[Segment]) -> Box:
    """The upright box round some segments."""
    return Box.around(point for segment in segments for point in segment.points(0.01))
