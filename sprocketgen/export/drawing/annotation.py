"""Turns a part's callouts into dimensions on a view. Distances are sheet millimetres."""

import math
from collections.abc import Iterable, Iterator, Sequence

from sprocketgen.export.drawing import dimension_lines, symbols
from sprocketgen.export.drawing.dimension_lines import FIRST_LANE, ROOM_FOR_ARROWS, STUB
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.leaders import Leader, Ray, labels, leaders, shelf_for
from sprocketgen.export.drawing.marks import DimensionKind, Ink, Mark, Measured, Stroke, Text, arrow, line
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.view import TakenLane, View
from sprocketgen.figures.callouts import Angle, Callout, Label, Length, Radius
from sprocketgen.geometry import Line, cross, direction, dot, unit
from sprocketgen.words import Message

_LANE_SPACING = 7.5  # the least between two dimension lines
_LANE_STEP = 1.5  # between the places that are tried for one
_FAR = 1000  # the length of an extension line whose end is not known yet
_RADIUS_SHARES = (0.5, 0.3, 0.7, 0.15, 0.85)  # of an arc, where a radius may point; the best first
_DIAMETER_SHARES = [(eighth + lag) / 8 for lag in (0.74, 0.3) for eighth in range(8)]  # all off the centre lines
_LABEL_DEGREES = (45, 135, -45, -135, 65, 115, -65, -115, 20, 160, -20, -160)  # the best first


def annotate(view: View, callouts: Sequence[Callout]) -> None:
    """Places each callout that can find room.

    Short lengths go first, so that they get the lanes nearest the part. Leaders go last, as they can go anywhere.
    """
    lengths = sorted((callout for callout in callouts if isinstance(callout, Length)), key=_span)
    lengths = _with_room_for_datum(view, lengths)
    for index, length in enumerate(lengths):
        _place_length(view, length, waiting=lengths[index + 1 :])
    for callout in callouts:
        if isinstance(callout, Angle):
            _place_angle(view, callout)
    for callout in callouts:
        if isinstance(callout, Label | Radius):
            _place_on_leader(view, callout)


def _span(callout: Length) -> float:
    return abs(((callout.b - callout.a) / callout.outward).imag)


def _with_room_for_datum(view: View, lengths: list[Length]) -> list[Length]:
    """Returns the lengths with the bore's moved after any whose extension line would run through its datum."""
    bore = next((length for length in lengths if length.key == "bore"), None)
    if bore is None:
        return lengths
    datum_reach = _span(bore) + 2 * symbols.DATUM_LENGTH / view.scale
    in_the_way = [length for length in lengths if length.outward == bore.outward and _span(length) < datum_reach]
    others = [length for length in lengths if length is not bore]
    place = lengths.index(in_the_way[-1])
    return [*others[:place], bore, *others[place:]]


def _place_length(view: View, callout: Length, waiting: Sequence[Length]) -> None:
    """Places a length clear of the extension lines that the `waiting` ones will have. The bore's carries its datum."""
    outward = callout.outward
    has_datum = callout.key == "bore"
    # The ends are turned so that X points outward, and `a` is the lower.
    ends = (callout.a * view.scale / outward, callout.b * view.scale / outward)
    a, b = sorted(ends, key=lambda end: end.imag)
    lanes = [a.real] if callout.in_place else _free_lanes(view, outward, a, b)
    text = view.size_text(callout.key, callout.prefix)

    def candidates() -> Iterator[Candidate]:
        for place in dimension_lines.linear(a, b, outward, lanes, text, has_datum):
            dimension = Measured(
                callout.key, DimensionKind.LINEAR, place.points, view.per_mm, place.marks, outward * 1j
            )
            if _runs_into_another(view, _lane_of(dimension, outward)):
                continue
            marks: list[Mark] = [dimension]
            if has_datum:
                marks += symbols.datum(_line_start(dimension), -1j * outward, view.style.datums[-1])
            yield Candidate(place.cost, marks)

    to_come = _extensions_to_come(view, waiting)
    marks = view.show_size(callout.key, candidates(), to_come, is_vital=has_datum)
    if marks:
        dimension = marks[0]
        assert isinstance(dimension, Measured)
        view.taken_lanes.append(_lane_of(dimension, outward))


def _lane_of(dimension: Measured, outward: complex) -> TakenLane:
    """Returns where a dimension line lies, with what it runs on by under its text and behind outside arrows."""
    stroke = dimension.marks[0]
    assert isinstance(stroke, Stroke)
    (dimension_line,) = stroke.segments
    start, end = dimension_line.start / outward, dimension_line.end / outward
    return TakenLane(outward, start.real, start.imag, end.imag)


def _runs_into_another(view: View, new: TakenLane) -> bool:
    """Returns whether a dimension line would share a stretch with another, or run too close beside it."""
    for lane in view.taken_lanes:
        is_near = lane.outward == new.outward and abs(lane.x - new.x) < _LANE_SPACING - 0.01
        if is_near and _is_alongside(lane, new.low, new.high):
            return True
    return False


def _line_start(dimension: Measured) -> complex:
    """Returns where a linear dimension's line meets its first extension line."""
    return dimension.points[2]


def _extensions_to_come(view: View, waiting: Sequence[Length]) -> Iterator[Line]:
    """Yields the extension lines that the waiting lengths will have."""
    for length in waiting:
        if not length.in_place:
            for end in (length.a, length.b):
                foot = end * view.scale
                yield Line(foot, foot + length.outward * _FAR)


def _free_lanes(view: View, outward: complex, a: complex, b: complex) -> list[float]:
    """Returns the Xs at which a dimension line from `a` up to `b` clears the part and the other dimension lines."""
    overhang = 0.01 if b.imag - a.imag > ROOM_FOR_ARROWS else STUB  # a short size has its arrows outside
    part_edge = view.part_reach(outward, a.imag - overhang, b.imag + overhang)
    nearest = max(a.real, b.real, part_edge) + FIRST_LANE
    taken = [lane.x for lane in view.taken_lanes if lane.outward == outward and _is_alongside(lane, a.imag, b.imag)]
    free = []
    for step in range(60):
        x = nearest + _LANE_STEP * step
        if all(abs(x - taken_x) > _LANE_SPACING - 0.01 for taken_x in taken):
            free.append(x)
    return free[:6] + free[6:30:3]  # farther out, every third is enough


def _is_alongside(lane: TakenLane, low: float, high: float) -> bool:
    """Returns whether the lane overlaps the heights from `low` to `high`, by more than meeting them end to end."""
    return lane.low < high - 0.1 and lane.high > low + 0.1


def _place_angle(view: View, callout: Angle) -> None:
    vertex, a, b = (point * view.scale for point in (callout.vertex, callout.a, callout.b))
    text = view.size_text(callout.key, callout.prefix)
    candidates = (
        Candidate(place.cost, [Measured(callout.key, DimensionKind.ANGLE, place.points, 1.0, place.marks)])
        for place in dimension_lines.angular(vertex, a, b, text, callout.between_edges)
        if not view.in_material(place.points[-1])
    )
    view.show_size(callout.key, candidates)


def _place_on_leader(view: View, callout: Label | Radius) -> None:
    if isinstance(callout, Label):
        _place_label(view, callout)
    elif callout.arcs[0].is_circle:
        _place_diameter(view, callout)
    else:
        _place_radius(view, callout)


def _place_label(view: View, callout: Label) -> None:
    rays = []
    for degrees in _LABEL_DEGREES:
        way = direction(math.radians(degrees))
        rays += [Ray(point * view.scale, way) for point in callout.points]
    rays = _leaving_the_metal(view, rays) or rays
    text = view.size_text(callout.key, callout.prefix, callout.suffix + _further_sizes(view, callout))
    if view.show_size(callout.key, labels(view, rays, text)):
        view.shown.update(size_key for _, size_key in callout.then)


def _further_sizes(view: View, callout: Label | Radius) -> str:
    """Returns the words that follow a size on its leader, such as a hole's depth."""
    messages = [Message(words_key, size=view.figure(size_key)) for words_key, size_key in callout.then]
    return "".join(message.text(view.style.lang) for message in messages)


def _leaving_the_metal(view: View, rays: Iterable[Ray]) -> list[Ray]:
    return [ray for ray in rays if not view.in_material(ray.point + ray.way * 0.5)]


def _radial_rays(view: View, callout: Radius, shares: Sequence[float], signs: Sequence[int]) -> dict[Ray, complex]:
    """Returns rays along radii of the callout's arcs, each with its arc's centre. A sign of +1 leads away from that."""
    arcs = [arc.placed(view.scale) for arc in callout.arcs]
    centres = {}
    for share in shares:
        for arc in arcs:
            point = arc.at(share)
            for sign in signs:
                centres[Ray(point, sign * unit(point - arc.centre))] = arc.centre
    return centres


def _place_radius(view: View, callout: Radius) -> None:
    text = view.size_text(callout.key, f"{callout.prefix}R")
    bounds = view.bounds
    centres = _radial_rays(view, callout, _RADIUS_SHARES, signs=(1, -1))
    rays = _leaving_the_metal(view, centres)
    if not rays:
        # An arc inside the front view's disc has metal all round it, so its leader runs away from the axis.
        rays = [ray for ray in centres if dot(ray.point, ray.way) > 0]

    def candidate(leader: Leader) -> Candidate:
        centre = centres[leader.ray]
        per_mm = view.per_mm
        if not bounds.contains(centre):
            # Foreshortened, with a factor to suit: LibreCAD would draw a line to a centre off the sheet.
            per_mm = per_mm * abs(leader.point - centre) / abs(leader.point - leader.elbow)
            centre = leader.elbow
        marks: list[Ink] = [leader.stroke, leader.head, leader.on_shelf(text)]
        dimension = Measured(callout.key, DimensionKind.RADIUS, (centre, leader.point), per_mm, marks)
        return Candidate(leader.cost, [dimension])

    view.show_size(callout.key, map(candidate, leaders(view, rays, shelf_for(text))))


def _place_diameter(view: View, callout: Radius) -> None:
    """Places a circle's diameter, with any further sizes on the same leader and its tolerance of position under it."""
    text = _diameter_text(view, callout)
    centres = _radial_rays(view, callout, _DIAMETER_SHARES, signs=(1,))
    position = f"Ø{view.figure(callout.position)}" if callout.position else ""
    width = shelf_for(text)
    shelf = width
    if position:
        width = max(width, symbols.frame_width(position, view.style.datums))
        shelf = width + 7

    def candidate(leader: Leader) -> Candidate:
        marks: list[Mark] = [_diameter(view, callout.key, text, leader, centres[leader.ray])]
        if position:
            # The frame hangs under the far end of the shelf, clear of a leader that comes from below.
            right = leader.shelf_end + width if leader.shelf_runs_left else leader.shelf_end
            marks += symbols.frame(right - 4j, symbols.Characteristic.POSITION, position, view.style.datums)
        return Candidate(leader.cost, marks)

    rays = [ray for ray in centres if not _is_on_a_taken_diameter(view, ray)] or list(centres)
    marks = view.show_size(callout.key, map(candidate, leaders(view, rays, shelf)))
    if marks:
        dimension = marks[0]
        assert isinstance(dimension, Measured)
        view.taken_diameters.append(Line(*dimension.points))
        view.shown.update(size_key for _, size_key in callout.then)
        if callout.position:
            view.shown.add(callout.position)


def _is_on_a_taken_diameter(view: View, ray: Ray) -> bool:
    """Returns whether a diameter along this ray would lie on the line of one that is already dimensioned."""
    for taken in view.taken_diameters:
        way = taken.heading(0)
        if abs(cross(way, ray.way)) < 1e-6 and abs(cross(way, ray.point - taken.start)) < 1e-3:
            return True
    return False


def _diameter_text(view: View, callout: Radius) -> Text:
    """Returns the diameter, then any further sizes. A size with a name, such as M8, takes no diameter sign."""
    sign = "" if view.dimensions[callout.key].name else "Ø"
    return view.size_text(callout.key, callout.prefix + sign, _further_sizes(view, callout))


def _diameter(view: View, key: str, text: Text, leader: Leader, centre: complex) -> Measured:
    """Returns the dimension that runs across a circle, and on along a leader to its text."""
    point, way = leader.ray
    opposite = 2 * centre - point
    arrows_fit = abs(point - opposite) > ROOM_FOR_ARROWS
    sign = 1 if arrows_fit else -1
    stub = 0.0 if arrows_fit else STUB
    marks: list[Ink] = [
        line(Layer.DIMENSIONS, opposite - way * stub, point),
        arrow(point, way * sign),
        arrow(opposite, -way * sign),
        leader.stroke,
        leader.on_shelf(text),
    ]
    return Measured(key, DimensionKind.DIAMETER, (opposite, point), view.per_mm, marks)
