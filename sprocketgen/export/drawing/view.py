"""A view of the part at a scale, and its dimensions."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from sprocketgen.callouts import Angle, Callout, Length, Pointer, Radius
from sprocketgen.dimension import Dimension
from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.marks import ARROW, Box, Fill, Hatch, Mark, Measured, Stroke, Text, arrow, line
from sprocketgen.export.drawing.sketch import Candidate, Sketch
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, unit
from sprocketgen.reading import INCH

_LAYER = "DIMENSIONS"
_FIRST_LANE = 9.0  # from the part to the nearest dimension line
_LANE = 7.5  # between dimension lines
_OVERSHOOT = 1.5
_TEXT_LIFT = 2.8
_ROOM_FOR_ARROWS = 2 * ARROW + 1.5

Ray = tuple[complex, complex]  # a point on the sketch, and the way that a leader leaves it


class View(Sketch):
    """Takes points in the part's millimetres, and keeps marks in the sheet's."""

    def __init__(self, scale: float, dimensions: Mapping[str, Dimension], units: str) -> None:
        super().__init__()
        self.scale, self._dimensions, self._units = scale, dimensions, units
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
                self.place(self._angles(callout))
            elif isinstance(callout, Radius):
                self._place_radius(callout)
            else:
                self._place_pointer(callout)

    def mark_finish(self, faces: Sequence[Segment], roughness: str) -> None:
        """On any one of the faces, each of which has the metal to its left."""
        rays = [(f.at(s) * self.scale, -1j * f.heading(s)) for f in faces for s in (0.5, 0.2, 0.8)]
        rays = [(at, way * direction(lean)) for at, way in rays for lean in (0.0, 0.6, -0.6, 1.1, -1.1)]

        def symbol(_: Ray, leader: list[Stroke | Fill], left: complex) -> list[Mark]:
            return [*leader, *symbols.finish(left, roughness)]

        self.place(self._leaders(rays, symbols.finish_width(roughness), symbol))

    def ring_detail(self, centre: complex, radius: float) -> Arc:
        ring = circle(centre * self.scale, min(15.0, max(3.5, radius * self.scale)))
        self.add(Stroke((ring,), "THIN"))
        return ring

    def letter_detail(self, ring: Arc, letter: str) -> None:
        rays = [(ring.at(share / 12 + 1 / 24), direction(math.tau * (share / 12 + 1 / 24))) for share in range(12)]

        def label(_: Ray, leader: list[Stroke | Fill], left: complex) -> list[Mark]:
            return [leader[0], Text(letter, left + complex(3, 3.4), 3.5)]

        self.place(self._leaders(rays, 6, label))

    def _text(self, key: str, prefix: str = "") -> Text:
        size = self._dimensions[key]
        limits = size.deviations(self._units)
        words = " ".join(filter(None, (prefix + size.nominal(self._units), size.fit, *(limits * (len(limits) == 1)))))
        return Text(f"{words} ", 0, stack=limits, layer=_LAYER) if len(limits) == 2 else Text(words, 0, layer=_LAYER)

    def _measured(
        self,
        key: str,
        kind: str,
        points: tuple[complex, ...],
        marks: Iterable[Stroke | Fill | Text],
        along: complex = 1,
    ) -> Measured:
        return Measured(key, kind, points, 1 / self.scale / (INCH if self._units == "in" else 1), tuple(marks), along)

    def _place_length(self, callout: Length, waiting: list[Length]) -> None:
        outward = callout.outward
        a, b = sorted((end * self.scale / outward for end in (callout.a, callout.b)), key=lambda end: end.imag)
        extensions = [
            Line(end * self.scale, end * self.scale + other.outward * 1000)
            for other in waiting
            if other.outward == outward or callout.in_place
            for end in (other.a, other.b)
        ]
        chosen = self.place(sorted(self._lengths(callout, a, b), key=lambda candidate: candidate[0]), extensions)[0]
        assert isinstance(chosen, Measured)
        self._lanes.append((outward, (chosen.points[2] / outward).real, a.imag, b.imag))

    def _lengths(self, callout: Length, a: complex, b: complex) -> Iterator[Candidate]:
        """`a` and `b` are turned so that X points outward."""
        outward, text, span = callout.outward, self._text(callout.key, callout.prefix), b.imag - a.imag
        along, is_datum = outward * 1j, callout.key == "bore"
        reading_way = _readable(along)
        nearest = max(a.real, b.real, self.part_reach(outward, a.imag - 0.01, b.imag + 0.01)) + _FIRST_LANE
        taken = [
            at for way, at, low, high in self._lanes if way == outward and low < b.imag - 0.1 and high > a.imag + 0.1
        ]
        free = [at for at in (nearest + 1.5 * i for i in range(60)) if all(abs(at - t) > _LANE - 0.01 for t in taken)]
        beyond = text.width / 2 + ARROW + 1.5
        spots = [(0.0, span / 2 + shift * (span - text.width) / 2) for shift in (0, 0.6, -0.6) if span > text.width + 2]
        for extra in (0, 5, 10, 16, 24, 34, 48) if callout.in_place else (0, 5, 12):
            spots += [(9 + extra, span + beyond + extra), *([] if is_datum else [(9.5 + extra, -beyond - extra)])]
        for lane in [a.real] if callout.in_place else [*free[:6], *free[6:30:3]]:
            start, end = outward * complex(lane, a.imag), outward * complex(lane, b.imag)
            inside = 1 if span > _ROOM_FOR_ARROWS else -1
            common: list[Stroke | Fill | Text] = [arrow(end, inside * along)]
            if inside > 0 or not is_datum:
                common.append(arrow(start, -inside * along))
            if not callout.in_place:
                common += [_extension(outward * foot, top, outward) for foot, top in ((a, start), (b, end))]
            stub = 0.0 if inside > 0 else ARROW + 1.5
            for cost, spot in spots:
                low, high = (
                    min(0 if is_datum else -stub, spot - text.width / 2),
                    max(span + stub, spot + text.width / 2),
                )
                placed = text._replace(at=start + along * spot + reading_way * 1j * _TEXT_LIFT, along=reading_way)
                marks = [*common, line(_LAYER, start + along * low, start + along * high), placed]
                measured = self._measured(callout.key, "linear", (outward * a, outward * b, end), marks, along)
                off_centre = 2.0 if cost == 0 and spot != span / 2 else 0.0
                yield (
                    cost + off_centre + lane - nearest,
                    [measured, *(symbols.datum(start, -along) if is_datum else [])],
                )

    def _angles(self, callout: Angle) -> Iterator[Candidate]:
        vertex, text = callout.vertex * self.scale, self._text(callout.key)
        a, b = (end * self.scale - vertex for end in (callout.a, callout.b))
        sweep = cmath.phase(b / a) % math.tau
        near, far = sorted((abs(a), abs(b)))
        for step in range(40):
            for radius in (r for r in (near - _FIRST_LANE - 2 * step, far + _FIRST_LANE + 2 * step) if r > 6):
                arc = Arc(vertex, radius, cmath.phase(a), sweep)
                inside = 1 if arc.length > _ROOM_FOR_ARROWS else -1
                common: list[Stroke | Fill | Text] = [
                    arrow(arc.start, -inside * arc.heading(inside * ARROW / 2 / arc.length)),
                    arrow(arc.end, inside * arc.heading(1 - inside * ARROW / 2 / arc.length)),
                ]
                for ray, end in ((a, arc.start), (b, arc.end)):
                    foot = vertex if radius > far and far < 60 else vertex + ray
                    common.append(_extension(foot, end, unit(end - foot)))
                beyond, stub = (text.width / 2 + ARROW + 1.5) / arc.length, 0.0 if inside > 0 else 4.5 / arc.length
                shares = [0.5, 0.3, 0.7] if arc.length > text.width + 2 else []
                for rank, share in enumerate([*shares, -beyond, 1 + beyond]):
                    way, half = _readable(arc.heading(share)), text.width / 2 / arc.length
                    drawn = arc.part(min(-stub, share - half), max(1 + stub, share + half))
                    # Inside a tight arc the text would touch it.
                    lift = way * 1j if radius > 40 else unit(arc.at(share) - vertex)
                    marks = [
                        *common,
                        Stroke((drawn,), _LAYER),
                        text._replace(at=arc.at(share) + lift * _TEXT_LIFT, along=way),
                    ]
                    points = (vertex, vertex + a, vertex + b, arc.at(0.5))
                    yield 2 * step + rank / 10, [self._measured(callout.key, "angle", points, marks)]

    def _place_radius(self, callout: Radius) -> None:
        whole = callout.arcs[0].is_circle
        text = self._text(callout.key, callout.prefix + ("Ø" if whole else "R"))
        shares = [(i + 0.5) / 8 + 0.03 for i in range(8)] if whole else [0.5, 0.3, 0.7, 0.15, 0.85]
        centres: dict[Ray, complex] = {}
        bounds = self.bounds
        for arc in (arc.placed(self.scale) for arc in callout.arcs):
            for point in map(arc.at, shares):
                ways = [unit(point - arc.centre) * sign for sign in ((1,) if whole else (1, -1))]
                centres |= {
                    (point, way): arc.centre for way in ways if whole or not self.in_material(point + way * 0.5)
                }

        def dimension(ray: Ray, leader: list[Stroke | Fill], left: complex) -> list[Mark]:
            (point, way), centre = ray, centres[ray]
            label = text._replace(at=left + complex(text.width / 2 + 1, _TEXT_LIFT))
            if not whole:
                radius = self._measured(callout.key, "radius", (centre, point), [*leader, label])
                return [radius if bounds.is_crossed(centre, centre) else _foreshortened(radius, leader[0])]
            opposite, inside = 2 * centre - point, 1 if 2 * abs(point - centre) > _ROOM_FOR_ARROWS else -1
            across = line(_LAYER, opposite - way * (inside < 0) * 4.5, point)
            marks: list[Stroke | Fill | Text] = [
                leader[0],
                across,
                arrow(point, way * inside),
                arrow(opposite, -way * inside),
                label,
            ]
            return [self._measured(callout.key, "diameter", (opposite, point), marks)]

        self.place(self._leaders(list(centres), text.width + 2, dimension))

    def _place_pointer(self, callout: Pointer) -> None:
        text = self._text(callout.key, f"{self._dimensions[callout.key].symbol} = ")
        rays = [(callout.point * self.scale, direction(math.radians(d))) for d in (70, 110, 50, 130)]

        def label(_: Ray, leader: list[Stroke | Fill], left: complex) -> list[Mark]:
            return [*leader, text._replace(at=left + complex(text.width / 2 + 1, _TEXT_LIFT))]

        self.place(self._leaders(rays, text.width + 2, label))

    def _leaders(
        self, rays: Sequence[Ray], width: float, content: Callable[[Ray, list[Stroke | Fill], complex], list[Mark]]
    ) -> Iterator[Candidate]:
        """Leaders that end in a level shelf `width` long; `content` gets the leader and the shelf's left end."""
        options = []
        for rank, (point, way) in enumerate(rays):
            buried = 0.0
            while self.in_material(point + way * (buried + 4)):
                buried += 4
            for extra in (7, 11, 16, 22, 29, 37, 46, 56):
                for side in (1, -1):
                    doubles_back = side * way.real < 0
                    if not doubles_back or (abs(way.real) < 0.5 and way.imag < 0):
                        options.append((2 * buried + extra + 6 * doubles_back + rank / 20, rank, buried + extra, side))
        for cost, rank, reach, side in sorted(options):
            point, way = rays[rank]
            elbow = point + way * reach
            leader: list[Stroke | Fill] = [line(_LAYER, point, elbow, elbow + side * width), arrow(point, -way)]
            yield cost, content(rays[rank], leader, elbow if side > 0 else elbow - width)


def _foreshortened(radius: Measured, leader: Stroke | Fill) -> Measured:
    """Measured from the leader's elbow, with a factor to suit: LibreCAD would draw a line to a centre off the sheet."""
    assert isinstance(leader, Stroke)
    (centre, point), elbow = radius.points, leader.segments[0].end
    return radius._replace(points=(elbow, point), per_mm=radius.per_mm * abs(point - centre) / abs(point - elbow))


def _readable(along: complex) -> complex:
    """Text reads from the bottom or the right of the sheet."""
    return along if along.real > 1e-6 or (abs(along.real) <= 1e-6 and along.imag > 0) else -along


def _extension(foot: complex, top: complex, outward: complex) -> Stroke:
    return line(_LAYER, foot, top + outward * _OVERSHOOT)._replace(may_cross_part=True)


def box_of(segments: Iterable[Segment]) -> Box:
    return Box.around(point for segment in segments for point in segment.points(0.01))
