"""The hub. On one side, it stands out toward +Z; a pulley's may be sunk into its rim.

`hub_request` reads its options, `auto_hub` chooses the sizes that are not typed, and `hub_groove` clears the chain.
"""

import math
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.options.body import BACK_HUB, BORE, HUB, HUB_SIDES
from sprocketgen.options.pulley import HUB_OFFSET
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import BACK, FLUSH, FRONT, ROUNDING, Body, Hub
from sprocketgen.parts.features import auto_hub, bearing, bush, hub_groove, hub_request, hub_sizes, web
from sprocketgen.parts.features.hub_request import HubRequest
from sprocketgen.parts.shapes import Corner
from sprocketgen.reading import round_down, round_up
from sprocketgen.words import Message

# The least length of a hub that is shorter than its rim; ours.
_SHORTEST_TO_BORE = 0.8
_SHORTEST_TO_RIM = 0.25  # where there is no bore


class _Diameter(NamedTuple):
    """The hub's diameter on one side, and where it comes from."""

    size: float  # mm
    option: Option[object]  # that a refusal names
    is_typed: bool


def add(body: Body, given: Values) -> None:
    """Adds the hub as typed; or one in proportion, if it is "auto", or if another feature needs one."""
    if given[HUB] is None and not _is_needed(body, given):
        _refuse_second_side(given)
        return
    request = hub_request.read(body, given)
    _check_request(body, given, request)
    hub = _sized(body, given, request)
    start = _back_face(body, given, hub, request)

    front = _Diameter(hub.diameter, HUB, is_typed=request.diameter is not None)
    back = _Diameter(request.back_diameter, BACK_HUB, is_typed=True) if request.back_diameter else front
    _shape_side(body, given, BACK, start, back)
    _shape_side(body, given, FRONT, start + hub.length, front)
    body.hub = hub
    body.back_hub_diameter = request.back_diameter
    hub_sizes.add(body, given, request)
    if body.grooves and (front.is_typed or back.is_typed) and not body.room.is_stock:
        body.warnings.append(Message("hub_is_grooved", most=round_down(body.room.usual_hub)))


def _is_needed(body: Body, given: Values) -> bool:
    """Returns whether another feature needs a hub: a web, an offset, or a seat that is longer than the rim is wide."""
    if web.is_wanted(given) or given[HUB_OFFSET] is not None:
        return True
    if body.bearing:
        return bearing.centred_length(body.bearing, given) > body.room.width
    return body.bush is not None and body.bush.length > body.room.width


def _refuse_second_side(given: Values) -> None:
    """Refuses the options for a hub's second side, on a wheel that has no hub."""
    if given[BACK_HUB] is not None or given[HUB_SIDES] == 2:
        option = BACK_HUB if BACK_HUB in given else HUB_SIDES
        raise InputError("option_needs", option=option.flag, needed=HUB.flag)


def _check_request(body: Body, given: Values, request: HubRequest) -> None:
    """Refuses a size that is left to us with no bore to go by, and a length that is too short."""
    if body.bore is None and (request.diameter is None or request.length is None):
        raise InputError("option_needs", option=_flag_that_asks(given), needed=BORE.flag)
    if request.length is None:
        return
    least = _least_length(body, given, request)
    if request.length < least - ROUNDING:
        raise InputError("hub_too_short", value=request.length, least=round_up(least))
    is_surely_meant = request.offset is not None or body.bush is not None or body.room.is_stock
    if request.length < body.room.width - ROUNDING and not is_surely_meant:
        body.warnings.append(Message("hub_shorter_than_rim", value=request.length, width=body.room.width))


def _flag_that_asks(given: Values) -> str:
    """Returns the option that asks for a hub of our choosing, as a refusal names it."""
    if HUB in given:
        return "--hub=auto"
    return web.flag_for(given) if web.is_wanted(given) else HUB_OFFSET.flag


def _least_length(body: Body, given: Values, request: HubRequest) -> float:
    """Returns the length in mm of the shortest hub that suits the rim and the bore."""
    room = body.room
    if request.back_projection:
        least = room.shortest_hub + request.back_projection
    elif room.hub_may_be_short:
        on_the_shaft = _SHORTEST_TO_BORE * body.bore.size if body.bore else _SHORTEST_TO_RIM * room.width
        if body.bush:
            on_the_shaft = 0.0
        elif body.bearing:
            on_the_shaft = body.bearing.width
        least = min(room.width, on_the_shaft + auto_hub.screw_projection(body, given))
    elif body.bush:
        least = room.width - bush.LENGTH_ROUNDING  # the bush may lie within the teeth
    elif web.is_wanted(given):
        least = room.width  # a web's hub may be flush with the rim
    else:
        least = room.shortest_hub
    return max(least, body.bore.least_length) if body.bore else least


def _sized(body: Body, given: Values, request: HubRequest) -> Hub:
    """Returns the hub with the sizes that were typed, and ours for the others."""
    diameter = request.diameter or auto_hub.diameter(body, given, request)
    length = request.length or auto_hub.length(body, given, request, diameter)
    room = body.room
    if body.bush and not room.hub_may_be_short and length < room.shortest_hub:
        length = room.width  # a catalogue rounds this length; the bush lies within the teeth, and no hub stands out
    return Hub(diameter, length)


def _back_face(body: Body, given: Values, hub: Hub, request: HubRequest) -> float:
    """Returns the z at which the hub begins."""
    spare = body.room.width - hub.length
    if request.offset is not None:
        _check_offset(body, hub, request.offset)
        return spare - request.offset
    if request.is_centred:
        return spare / 2
    if request.back_projection:
        return -request.back_projection
    if spare < FLUSH:
        return 0.0
    # The hub is shorter than the rim. Set screws can be drilled and reached only where it stands out.
    projection = auto_hub.screw_projection(body, given)
    if projection:
        return spare + projection
    return spare / 2 if web.is_wanted(given) else spare


def _check_offset(body: Body, hub: Hub, offset: float) -> None:
    """Refuses an offset that leaves less than half of the hub, or of the rim, joined to the other."""
    most = body.room.width - min(hub.length, body.room.width) / 2
    if offset > most + ROUNDING:
        raise InputError("too_large", name=HUB_OFFSET.flag, value=offset, most=round_down(most), unit=" mm")


def _shape_side(body: Body, given: Values, side: int, hub_face: float, diameter: _Diameter) -> None:
    """Draws one side of the section from the axis: out along the hub's face, then along the hub to the rim's face."""
    rim_face = body.room.faces[side]
    corners = body.sides[side]
    corners[:] = [Corner(complex(hub_face))]
    is_flush = abs(hub_face - rim_face) < FLUSH
    if not is_flush or web.is_wanted(given):
        radius = diameter.size / 2
        corners += [Corner(complex(hub_face, radius)), Corner(complex(rim_face, radius))]
    if is_flush and side == BACK:
        return  # the front has the same diameter, and is checked
    if hub_groove.suits(body, diameter.size, body.projection(side)):
        hub_groove.cut(body, side)
    else:
        _check_plain_diameter(body, given, diameter, side)


def _check_boss(largest: float, diameter: float, option: Option[object]) -> None:
    """Refuses a hub that stands beside a pulley's rim, if it is wider than that."""
    if diameter > largest + ROUNDING:
        cause = Message("stands_above_the_rim")
        raise InputError("hub_too_large", name=option.flag, value=diameter, cause=cause, most=round_down(largest))


def _check_plain_diameter(body: Body, given: Values, checked: _Diameter, side: int) -> None:
    """Refuses a hub with no groove that reaches the chain or the rim, and warns of one that is over the standard's."""
    room = body.room
    diameter, option, is_typed = checked
    projection = body.projection(side)
    if room.largest_boss and side in room.boss_sides and projection > FLUSH and not web.is_wanted(given):
        _check_boss(room.largest_boss, diameter, option)
        return
    if web.is_wanted(given) and diameter > room.largest_hub and not is_typed:
        raise InputError("wheel_too_small_for_web", option=web.flag_for(given))
    if diameter > room.largest_hub + ROUNDING:
        raise hub_groove.refusal(body, diameter, option, projection)
    if diameter > room.usual_hub + ROUNDING:
        meets_straight_plates = diameter > (room.straight_plates or math.inf)
        key = "hub_needs_waisted_plates" if meets_straight_plates else "hub_over_standard"
        warning = Message(key, value=diameter, most=round_down(room.usual_hub))
        if warning not in body.warnings:
            body.warnings.append(warning)
