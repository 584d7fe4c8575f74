"""An idler's seat for one ball bearing, which goes in from +Z and lies as near the rim's middle as it can.

The outer ring turns under the load, so its fit is tight. A shoulder or a circlip on each side keeps it in place.
"""

from typing import NamedTuple

from sprocketgen.catalog import bearings
from sprocketgen.catalog.bearings import Bearing
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Line, Segment, polyline
from sprocketgen.options.body import BEARING_STOP, BORE
from sprocketgen.options.choices import BearingStop
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, ROUNDING, Body, Bore
from sprocketgen.parts.shapes import Corner, count_prefix, turned_opening
from sprocketgen.reading import notations, round_down
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

_USUAL_FIT = "N7"  # inferred
_TIGHT_FITS = ("K7", "M7", "N7", "P7")
# The shoulder; ours.
_SHOULDER_HEIGHT = 0.05  # of the outside diameter
_LEAST_SHOULDER_HEIGHT = 1.0  # mm
_LEAST_SHOULDER_WIDTH = 2.0  # mm
_END_PLAY = 0.1  # mm by which the room for the bearing may be longer; ours
_SHOWN_WALL = 2.5  # mm of metal that the detail shows beyond the seat


class _Seat(NamedTuple):
    """Where the bearing lies, and what holds it."""

    stop: BearingStop
    back: float  # the z of the bearing's back face
    front: float


def is_number(typed: str) -> bool:
    """Returns whether a text is the number of a bearing that is covered."""
    return typed in bearings.by_number()


def number_of(typed: str) -> float:
    """Returns a bearing's number, and refuses one that is not covered."""
    if not is_number(typed):
        raise InputError("bearing_unknown", value=typed)
    return float(typed)


def _numbered(number: float) -> Bearing:
    return bearings.by_number()[f"{number:g}"]


def bore_for(number: float) -> Bore:
    """Returns the plain seat of a bearing."""
    outside = _numbered(number).outside
    return Bore(BoreShape.BEARING, outside, turned_opening(outside))


def refuse_stray_stop(given: Values) -> None:
    """Refuses a shoulder or a circlip for a bore that is no bearing's seat."""
    if given[BEARING_STOP] and notations.bore_text(str(given[BORE])).shape != BoreShape.BEARING:
        raise InputError("stop_without_bearing")


def add(body: Body, given: Values, number: float, fit: str) -> None:
    """Adds the bearing with its fit, and tells the hub how long and how wide the seat is."""
    assert body.bore is not None
    bearing = _numbered(number)
    body.bearing = bearing
    stop = given[BEARING_STOP]
    has_circlip = stop in (None, BearingStop.BOTH, BearingStop.CIRCLIPS)
    mouth = bearing.circlip_groove.diameter / 2 if has_circlip else 0.0
    body.bore = body.bore._replace(mouth=mouth, least_length=_least_length(bearing, stop or BearingStop.NONE))
    body.labels["bore"] = Message("bearing_seat")
    body.dimensions += [
        Dimension("bearing", "", number, unit="", name=bearing.number),
        fitted("bore", "D", bearing.outside, fit or _USUAL_FIT, decimals=3, grade="" if fit else "inferred"),
    ]
    if fit and fit not in _TIGHT_FITS:
        body.warnings.append(Message("bearing_fit_loose", fit=fit))


def _beside(bearing: Bearing, stop: BearingStop) -> tuple[float, float]:
    """Returns the mm of seat that are needed behind the bearing, and in front of it."""
    groove = bearing.circlip_groove
    for_circlip = groove.width + groove.margin
    return {
        BearingStop.BOTH: (_LEAST_SHOULDER_WIDTH, for_circlip),
        BearingStop.SHOULDER: (_LEAST_SHOULDER_WIDTH, 0.0),
        BearingStop.CIRCLIPS: (for_circlip, for_circlip),
        BearingStop.NONE: (0.0, 0.0),
    }[stop]


def _least_length(bearing: Bearing, stop: BearingStop) -> float:
    """Returns the length in mm of the shortest seat. With nothing to hold it, a bearing may stand out of a plate."""
    if stop == BearingStop.NONE:
        return 0.0
    return bearing.width + sum(_beside(bearing, stop))


def centred_length(bearing: Bearing, given: Values) -> float:
    """Returns the length in mm of a seat that has the bearing in its middle, or 0 if any length will do."""
    stop = given[BEARING_STOP] or BearingStop.BOTH
    if stop == BearingStop.NONE:
        return 0.0
    return bearing.width + 2 * max(_beside(bearing, stop))


def largest_within(bearing: Bearing, diameter: float) -> Bearing | None:
    """Returns a bearing whose seat and circlip stay within a diameter in mm: one for the same shaft, if any does."""
    fitting = [other for other in bearings.by_number().values() if other.circlip_groove.diameter <= diameter]
    narrow_enough = [other for other in fitting if other.width <= bearing.width]
    return max(narrow_enough, key=lambda other: (other.bore == bearing.bore, other.outside, other.width), default=None)


def turn(body: Body, given: Values) -> None:
    """Puts the seat into the section, with its sizes. It runs after the hub has set the wheel's length."""
    bearing = body.bearing
    if bearing is None or body.bore is None:
        return
    seat = _seat(body, bearing, given)
    corners = _corners(body, bearing, seat)
    body.sides[BACK][0] = Corner(corners[0])
    body.wall = [Corner(corner) for corner in corners[1:-1]]
    body.sides[FRONT][0] = Corner(corners[-1])
    radii = [corner.imag for corner in corners]
    body.bore = body.bore._replace(opening=turned_opening(2 * min(radii)), mouth=max(radii))

    callouts = _add_sizes(body, bearing, seat)
    body.details.append(_detail(body, corners, callouts))
    sizes = f"{bearing.bore:g} × {bearing.outside:g} × {bearing.width:g}"
    body.notes.append(Message("bearing_note", number=bearing.number, sizes=sizes))
    if seat.stop in (BearingStop.BOTH, BearingStop.CIRCLIPS):
        body.notes.append(Message("circlip_note", size=bearing.outside))
    if seat.stop != (given[BEARING_STOP] or BearingStop.BOTH):
        least = _least_length(bearing, BearingStop.BOTH)
        body.warnings.append(Message(f"bearing_held_by_{seat.stop}", least=least))


def _seat(body: Body, bearing: Bearing, given: Values) -> _Seat:
    """Returns the bearing's place, with the stops as typed, or else with as many as there is room for."""
    start, end = body.span
    usual_stops = (BearingStop.BOTH, BearingStop.SHOULDER, BearingStop.NONE)
    with_room = (stop for stop in usual_stops if _least_length(bearing, stop) <= end - start + ROUNDING)
    stop = given[BEARING_STOP] or next(with_room)
    behind, in_front = _beside(bearing, stop)
    from_the_front = round_down(end - (body.room.width + bearing.width) / 2, 1)
    from_the_front = min(max(from_the_front, in_front), end - start - behind - bearing.width)
    front = end - from_the_front
    return _Seat(stop, front - bearing.width, front)


def _shoulder_diameter(bearing: Bearing) -> float:
    return float(round(bearing.outside - 2 * max(_LEAST_SHOULDER_HEIGHT, _SHOULDER_HEIGHT * bearing.outside)))


def _corners(body: Body, bearing: Bearing, seat: _Seat) -> list[complex]:
    """Returns the corners of the seat's wall in the section, from the back mouth to the front one."""
    start, end = body.span
    radius = 0.5j * bearing.outside
    groove = bearing.circlip_groove

    def groove_from(z: float) -> list[complex]:
        floor = 0.5j * groove.diameter
        return [z + radius, z + floor, z + groove.width + floor, z + groove.width + radius]

    if seat.stop in (BearingStop.BOTH, BearingStop.SHOULDER):
        shoulder = 0.5j * _shoulder_diameter(bearing)
        corners = [start + shoulder, seat.back + shoulder, seat.back + radius]
    elif seat.stop == BearingStop.CIRCLIPS:
        corners = [start + radius, *groove_from(seat.back - groove.width)]
    else:
        corners = [start + radius]
    if seat.stop in (BearingStop.BOTH, BearingStop.CIRCLIPS):
        corners += groove_from(seat.front)
    return [*corners, end + radius]


def _add_sizes(body: Body, bearing: Bearing, seat: _Seat) -> list[Callout]:
    """Adds the sizes of the stops, and returns the callouts of the whole seat."""
    start, end = body.span
    radius = 0.5j * bearing.outside
    callouts: list[Callout] = [Length("bore", end - radius, end + radius, 1, "Ø")]
    if seat.stop == BearingStop.NONE:
        return callouts
    body.dimensions.append(Dimension("bearing_depth", "", end - seat.back, grade="ours"))
    callouts.append(Length("bearing_depth", seat.back - radius, end - radius, -1j))
    if seat.stop != BearingStop.CIRCLIPS:
        diameter = _shoulder_diameter(bearing)
        body.dimensions.append(Dimension("bearing_shoulder", "", diameter, grade="ours"))
        callouts.append(Length("bearing_shoulder", start - 0.5j * diameter, start + 0.5j * diameter, -1, "Ø"))
    if seat.stop != BearingStop.SHOULDER:
        callouts += _add_circlip_sizes(body, bearing, seat)
    return callouts


def _add_circlip_sizes(body: Body, bearing: Bearing, seat: _Seat) -> list[Callout]:
    groove = bearing.circlip_groove
    body.dimensions += [
        Dimension("bearing_width", "B", bearing.width, _END_PLAY, 0.0, grade="ours"),
        fitted("circlip_groove_diameter", "d2", groove.diameter, "H11" if bearing.outside < 18 else "H12"),
        fitted("circlip_groove_width", "m", groove.width, "H13"),
    ]
    radius = 0.5j * bearing.outside
    floor = 0.5j * groove.diameter
    outer_wall = seat.front + groove.width
    prefix = count_prefix(2 if seat.stop == BearingStop.CIRCLIPS else 1)
    return [
        Length("bearing_width", seat.back + radius, seat.front + radius, 1j),
        Length("circlip_groove_width", seat.front + floor, outer_wall + floor, 1j, prefix),
        Length("circlip_groove_diameter", outer_wall - floor, outer_wall + floor, 1, f"{prefix}Ø"),
    ]


def _detail(body: Body, corners: list[complex], callouts: list[Callout]) -> Detail:
    """Returns the section through the seat, broken off a little way into the metal."""
    start, end = body.span
    top = 1j * (max(corner.imag for corner in corners) + _SHOWN_WALL)
    upper = polyline(start + top, *corners, end + top)
    lower = [edge.turned_over() for edge in upper]
    metal = (Contour.joining(upper), Contour.joining(lower))
    # Each step is seen right across the bore, behind the cut.
    steps = {corner.real: corner for corner in sorted(corners, key=lambda corner: -corner.imag)}
    across: list[Segment] = [Line(corner.conjugate(), corner) for corner in steps.values()]
    seat_radius = corners[-1].imag
    on_the_seat = [edge for edge in upper if edge.start.imag == edge.end.imag == seat_radius]
    finished = max(on_the_seat, key=lambda edge: edge.length).part(0.4, 1)
    return Detail(
        title="bearing_detail",
        in_section=True,
        edges=(*upper, *lower, *across),
        material=metal,
        hatched=metal,
        centre_lines=(Line(start - _SHOWN_WALL, end + _SHOWN_WALL),),
        callouts=tuple(callouts),
        finished=(finished, finished.turned_over().reversed()),
    )
