"""Chamfers, at 45° on the bore's mouths and the hub's edges; and fillets, in the inside corners of the body."""

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Label, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Line
from sprocketgen.options.body import BORE, CHAMFER, FILLET, FINISHED, HUB
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import FLUSH, LEAST_WALL, ROUNDING, SIDES, Body, Bore
from sprocketgen.parts.features import hub_groove
from sprocketgen.parts.shapes import Corner, Lines, count_prefix, fillet_at
from sprocketgen.reading import notations
from sprocketgen.words import Message

_LEAST = 0.1  # mm; of a chamfer or a fillet, and of the face that they leave
_LARGEST = 100  # mm
_HUNDREDTH = 0.01 * reading.INCH
_INSIDE_THE_PUNCH = 0.2  # mm; how far a chamfer's cone runs on into a bore that is cut afterwards
_HUB_TO_BORE = 1.6  # a hub with no bore is chamfered as if it had one in this proportion

# The corners of a side, from the axis out, until it is chamfered. A flat side has only the first, and only a webbed
# one has the last two. In a recess the hub's edge is an inside corner, and a groove adds two corners after the foot.
_MOUTH, _HUB_EDGE, _HUB_FOOT, _RIM_FOOT, _RIM_EDGE = range(5)
_INWARD = (1, -1)  # the way along the axis from each side into the body


def add(body: Body, given: Values) -> None:
    """Adds the chamfers and the fillets.

    An automatic size shrinks to fit, or is left out. One that was typed is refused if it does not fit.
    """
    body.chamfer = _chamfer_size(body, given)
    body.fillet = _fillet_size(body, given)
    # The fillets come first, because a chamfer adds a corner to its side.
    if body.fillet:
        _add_fillets(body, is_ours=_is_auto(FILLET, given))
    if body.chamfer:
        _add_chamfers(body, is_ours=_is_auto(CHAMFER, given))


def wanted_chamfer(body: Body, given: Values) -> float:
    """Returns the chamfer in mm before it is fitted to the room: as typed, by the bore if it is "auto", or else 0."""
    if not _is_auto(CHAMFER, given):
        return _typed_size(CHAMFER, given)
    shaft = 0.0
    if body.bore:
        shaft = body.bore.size
    elif body.hub:
        shaft = body.hub.diameter / _HUB_TO_BORE
    return _round_figure(body, data.up_to(data.read("tables/mounting")["chamfers"], shaft))


def wanted_fillet(body: Body, given: Values) -> float:
    """Returns the fillet in mm before it is fitted to the room: as typed, by the rim if it is "auto", or else 0."""
    if not _is_auto(FILLET, given):
        return _typed_size(FILLET, given)
    return _round_figure(body, body.room.usual_fillet)


def _is_auto(option: Option[object], given: Values) -> bool:
    return str(given[option]).strip().lower() == "auto"


def _typed_size(option: Option[object], given: Values) -> float:
    if given[option] is None:
        return 0.0
    return reading.length(option.flag, notations.edge_text(str(given[option])), 0.0, _LARGEST)


def _round_figure(body: Body, size: float) -> float:
    """Returns a size of our choosing in mm, which is rounded to a hundredth of an inch beside an inch bore."""
    if body.bore and body.bore.in_inches:
        return round(size / _HUNDREDTH) * _HUNDREDTH
    return float(size)


def _chamfer_size(body: Body, given: Values) -> float:
    wanted = wanted_chamfer(body, given)
    if not wanted:
        return 0.0
    if body.bore is None and body.hub is None:
        raise InputError("option_needs", option=CHAMFER.flag, needed=f"{BORE.flag} / {HUB.flag}")
    return _fitted(body, CHAMFER, given, wanted, _largest_chamfer(body))


def _fillet_size(body: Body, given: Values) -> float:
    wanted = wanted_fillet(body, given)
    if not wanted:
        return 0.0
    if any(_has_hub(corners) for corners in body.sides):
        return _fitted(body, FILLET, given, wanted, _largest_fillet(body))
    if given[FINISHED]:
        return 0.0  # a finished wheel has fillets only where it has corners for them
    raise InputError("option_needs", option=FILLET.flag, needed=HUB.flag)


def _fitted(body: Body, option: Option[object], given: Values, size: float, most: float) -> float:
    """Returns `size` if it is within `most`. Otherwise an automatic size shrinks, and a typed one is refused."""
    fits = size <= most + ROUNDING
    if _is_auto(option, given):
        return size if fits else max(0.0, body.finely_rounded_down(most))
    if not fits:
        remedy = Message("largest_size", most=reading.round_down(most)) if most >= _LEAST else Message("leave_it_out")
        raise InputError("edge_too_large", name=option.flag, value=size, remedy=remedy)
    if size < _LEAST:
        return reading.length(option.flag, size, _LEAST)  # this refuses it in the usual words
    return size


def _has_hub(corners: list[Corner]) -> bool:
    return len(corners) > _HUB_EDGE


def _inside_corners(body: Body, side: int) -> list[int]:
    """Returns the indexes of the corners that take a fillet on one side."""
    corners = body.sides[side]
    if not _has_hub(corners):
        return []
    if body.web:
        return [_HUB_FOOT, _RIM_FOOT]
    if body.is_recessed(side):
        return [_HUB_EDGE]
    return [len(corners) - 1]  # against the rim's face


def _distance(corners: list[Corner], first: int, second: int) -> float:
    return abs(corners[first].at - corners[second].at)


def _stands_out(body: Body, side: int) -> bool:
    """Returns whether the hub has an edge on that side to be chamfered."""
    return abs(body.projection(side)) > FLUSH and not body.is_recessed(side)


def _chamfered_bore(body: Body) -> Bore | None:
    """Returns the bore, if it takes a chamfer. A bush's cone and a bearing's seat are left as they are turned."""
    if body.bush or body.bearing:
        return None
    return body.bore


def _pilot_radius(bore: Bore) -> float:
    """Returns the radius that is turned, before any keyway or shape is cut."""
    radius = bore.contour.distance(0)
    return radius if bore.opening.is_turned else radius - _INSIDE_THE_PUNCH


def _largest_chamfer(body: Body) -> float:
    limits = [limit for side in SIDES for limit in _chamfer_limits(body, side)]
    bore = _chamfered_bore(body)
    if bore:
        # The cones from the two mouths must not meet.
        start, end = body.span
        limits.append((end - start - LEAST_WALL) / 2 - (bore.size / 2 - _pilot_radius(bore)))
    if body.key:
        limits.append(body.key.depth - _LEAST)
    return min(limits, default=0.0)


def _chamfer_limits(body: Body, side: int) -> list[float]:
    """Returns the limits that one side sets on the chamfer: along the hub, and across the face round the bore."""
    face_radius = body.face_radius(side)
    stands_out = _stands_out(body, side)
    limits = []
    if stands_out:
        limits.append(_distance(body.sides[side], _HUB_EDGE, _HUB_FOOT) - _LEAST)
        limits.append(face_radius - LEAST_WALL - body.bore_reach)
    bore = _chamfered_bore(body)
    if bore:
        chamfers_on_face = 2 if stands_out else 1
        limits.append((face_radius - LEAST_WALL - bore.size / 2) / chamfers_on_face)
    return limits


def _largest_fillet(body: Body) -> float:
    return min(limit for side in SIDES for limit in _fillet_limits(body, side))


def _fillet_limits(body: Body, side: int) -> list[float]:
    """Returns the limits that one side sets on the fillet: along the hub, and across the web or the rim's face."""
    corners = body.sides[side]
    if not _has_hub(corners):
        return []
    chamfer = body.chamfer if _stands_out(body, side) else 0.0
    along_hub = _distance(corners, _HUB_EDGE, _HUB_FOOT) - _LEAST - chamfer
    if body.is_recessed(side):
        mouth = max(body.bore_reach, body.bore.size / 2 + body.chamfer) if body.bore else 0.0
        return [along_hub, body.face_radius(side) - mouth - _LEAST]
    if body.web:
        across_web = (_distance(corners, _HUB_FOOT, _RIM_FOOT) - _LEAST) / 2
        along_rim = _distance(corners, _RIM_FOOT, _RIM_EDGE) - _LEAST
        return [along_hub, across_web, along_rim]
    # Beside the teeth, the fillet must clear the chain as the hub does.
    free_radius = min(body.room.largest_hub / 2, body.room.radius - _LEAST)
    if side in body.grooves:
        along_hub = body.grooves[side].width - _LEAST
    return [along_hub, free_radius - corners[-1].at.imag]


def _add_fillets(body: Body, is_ours: bool) -> None:
    arcs = []
    for side in SIDES:
        arcs += [_round_corner(body.sides[side], index, body.fillet) for index in _inside_corners(body, side)]
    body.dimensions.append(Dimension("fillet", "R", body.fillet, grade="ours" if is_ours else ""))
    lower_half = [arc.turned_over() for arc in arcs]
    shown = lower_half if hub_groove.is_open_at_keyway(body) else [*reversed(arcs), *lower_half]
    body.section.callouts.append(Radius("fillet", tuple(shown), count_prefix(len(arcs))))


def _round_corner(corners: list[Corner], index: int, radius: float) -> Arc:
    """Gives one corner its fillet, and returns the arc. After its last corner a side runs straight outward."""
    corner = corners[index]._replace(fillet=radius)
    corners[index] = corner
    after = corners[index + 1].at if index + 1 < len(corners) else corner.at + 1j
    return fillet_at(corners[index - 1].at, corner, after)


def _add_chamfers(body: Body, is_ours: bool) -> None:
    middles = [_chamfer_hub(body, side) for side in SIDES if _stands_out(body, side)]
    bore = _chamfered_bore(body)
    if bore:
        middles += [_chamfer_mouth(body, bore, side) for side in SIDES]
        body.bore = bore._replace(mouth=bore.size / 2 + body.chamfer)
    body.dimensions.append(Dimension("chamfer", "×45°", body.chamfer, grade="ours" if is_ours else ""))
    lower_half = tuple(middle.conjugate() for middle in middles)
    body.section.callouts.append(Label("chamfer", lower_half, count_prefix(len(middles)), "×45°"))


def _chamfer_hub(body: Body, side: int) -> complex:
    """Cuts off the hub's edge on one side, and returns the middle of that chamfer."""
    corners = body.sides[side]
    size = body.chamfer
    inward = _INWARD[side]
    edge = corners[_HUB_EDGE].at
    corners[_HUB_EDGE : _HUB_EDGE + 1] = [Corner(edge - 1j * size), Corner(edge + inward * size)]
    return edge + (inward - 1j) * size / 2


def _chamfer_mouth(body: Body, bore: Bore, side: int) -> complex:
    """Turns a cone in the bore's mouth on one side, down to the pilot, and returns the middle of that chamfer."""
    size = body.chamfer
    inward = _INWARD[side]
    face = body.span[side]
    radius = bore.size / 2
    pilot = _pilot_radius(bore)
    body.sides[side][_MOUTH] = Corner(complex(face, radius + size))
    body.wall.append(Corner(complex(face + inward * (size + radius - pilot), pilot)))
    if body.key:
        # The chamfer's inner edge is seen from the bottom of the bore up to where the keyway begins.
        z = face + inward * size
        keyway_start = bore.contour.segments[0].start.imag
        body.section.lines.append(Lines("OUTLINE", (Line(complex(z, -radius), complex(z, keyway_start)),)))
    return complex(face + inward * size / 2, radius + size / 2)
