"""The hub. On one side, it stands out toward +Z. `auto_hub` chooses the sizes that are not typed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.body import BACK_HUB, BORE, HUB, HUB_SIDES
from sprocketgen.options.command_line import typed as as_typed
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import BACK, FRONT, ROUNDING, Body, Hub
from sprocketgen.parts.features import auto_hub, web
from sprocketgen.parts.shapes import Corner
from sprocketgen.reading import Number, notations, round_down, round_up
from sprocketgen.reading.mixed_sizes import MixedSizes
from sprocketgen.words import Message

_LARGEST = 5000.0  # mm, for a diameter or a length
# A bare size under these makes no sense in millimetres, if the other size has a unit.
_SLIMMEST = 8.0
_SLIMMEST_TO_BORE = 1.1
_SLIMMEST_TO_LENGTH = 0.4
_LEAST_SENSIBLE_PROJECTION = 2.0


class _Request(NamedTuple):
    """What the options ask of the hub, in mm."""

    diameter: float | None  # None if it is left to us
    length: float | None  # through the bore; None if it is left to us
    back_diameter: float | None  # None if it is the same as at the front
    back_projection: float  # 0 unless it is typed
    is_centred: bool  # whether the hub stands out equally on both sides


def add(body: Body, given: Values) -> None:
    """Adds the hub as typed; or one in proportion, if it is "auto", or if a web or a taper bush needs one."""
    is_needed = _is_needed(body, given)
    if given[HUB] is None and not is_needed:
        _refuse_second_side(given)
        return
    request = _read_request(body, given)
    _check_request(body, given, request)
    hub = _sized(body, given, request)
    start = _back_face(body, hub, request)

    back_option = BACK_HUB if request.back_diameter else HUB
    back_diameter = request.back_diameter or hub.diameter
    _check_diameter(body, given, back_diameter, back_option)
    _check_diameter(body, given, hub.diameter, HUB)

    _shape_side(body, given, BACK, start, back_diameter)
    _shape_side(body, given, FRONT, start + hub.length, hub.diameter)
    body.hub = hub
    body.back_hub_diameter = request.back_diameter
    _add_dimensions(body, hub, request)


def _is_needed(body: Body, given: Values) -> bool:
    """Returns whether another feature needs a hub: a web, or a bush that is longer than the rim is wide."""
    if web.is_wanted(given):
        return True
    return body.bush is not None and body.bush.length > body.room.width


def _refuse_second_side(given: Values) -> None:
    """Refuses the options for a hub's second side, on a wheel that has no hub."""
    if given[BACK_HUB] is not None or given[HUB_SIDES] == 2:
        option = BACK_HUB if BACK_HUB in given else HUB_SIDES
        raise InputError("option_needs", option=option.flag, needed=HUB.flag)


def _read_request(body: Body, given: Values) -> _Request:
    diameter, length = _read_sizes(body, HUB, given[HUB] or "auto")
    back_diameter = back_projection = None
    if given[BACK_HUB] is not None:
        back_diameter, back_projection = _read_sizes(body, BACK_HUB, given[BACK_HUB])
    has_two_sides = given[HUB_SIDES] == 2 or BACK_HUB in given
    is_centred = has_two_sides and back_projection is None
    return _Request(diameter, length, back_diameter, back_projection or 0.0, is_centred)


def _read_sizes(body: Body, option: Option[object], typed: object) -> tuple[float | None, float | None]:
    """Returns an option's diameter and length in mm, with None for either that is left to us.

    The back hub's length is how far it stands out, and it may be left out.
    """
    sizes = _sizes_in(option, typed)
    mixed = MixedSizes(option.flag, as_typed(typed), sizes)
    diameter = length = None
    if len(sizes) == 2 and sizes[1] != "auto":
        shortest = body.room.width if option is HUB else _LEAST_SENSIBLE_PROJECTION
        length = mixed.length("L", sizes[1], shortest, high=_LARGEST)
    if sizes[0] != "auto":
        diameter = mixed.length("D", sizes[0], _slimmest(body, length), high=_LARGEST)
    body.warnings += mixed.warnings
    return diameter, length


def _sizes_in(option: Option[object], typed: object) -> Sequence[Number]:
    """Takes an option's value apart into one or two sizes, which are not read yet. Either may be "auto"."""
    sizes = typed
    if isinstance(typed, str):
        sizes = notations.sizes_text(reading.line_of_text(option.flag, typed))
    elif isinstance(typed, int | float):
        sizes = [typed]
    if sizes == ["auto"]:
        return ["auto", "auto"]
    counts = (2,) if option is HUB else (1, 2)
    if not isinstance(sizes, list | tuple) or len(sizes) not in counts:
        raise InputError("hub_syntax", name=option.flag, value=typed)
    return sizes


def _slimmest(body: Body, length: float | None) -> float:
    """Returns the diameter under which a bare figure makes no sense in millimetres."""
    if body.bore:
        return _SLIMMEST_TO_BORE * body.bore.size
    return max(_SLIMMEST, _SLIMMEST_TO_LENGTH * (length or 0.0))


def _check_request(body: Body, given: Values, request: _Request) -> None:
    """Refuses a size that is left to us with no bore to go by, and a length that is too short."""
    if body.bore is None and (request.diameter is None or request.length is None):
        option = "--hub=auto" if HUB in given else web.flag_for(given)
        raise InputError("option_needs", option=option, needed=BORE.flag)
    least = _least_length(body, given, request)
    if request.length and request.length < least - ROUNDING:
        raise InputError("hub_too_short", value=request.length, least=round_up(least))


def _least_length(body: Body, given: Values, request: _Request) -> float:
    if web.is_wanted(given) and not request.back_projection:
        least = body.room.width  # a web's hub may be flush with the rim
    else:
        least = body.room.shortest_hub + request.back_projection
    return max(least, body.bush.length) if body.bush else least


def _sized(body: Body, given: Values, request: _Request) -> Hub:
    """Returns the hub with the sizes that were typed, and ours for the others."""
    diameter = request.diameter or auto_hub.diameter(body, given)
    length = request.length or auto_hub.length(body, given, request.back_projection, request.is_centred)
    return Hub(diameter, length)


def _back_face(body: Body, hub: Hub, request: _Request) -> float:
    """Returns the z at which the hub begins."""
    if request.is_centred:
        return (body.room.width - hub.length) / 2
    return -request.back_projection if request.back_projection else 0.0


def _check_diameter(body: Body, given: Values, diameter: float, option: Option[object]) -> None:
    """Refuses a diameter that reaches the chain or the grooves, and warns of one that is over the standard's."""
    room = body.room
    if option not in given and web.is_wanted(given) and diameter > room.largest_hub:
        raise InputError("wheel_too_small_for_web", option=web.flag_for(given))
    if diameter > room.largest_hub + ROUNDING:
        most = round_down(room.largest_hub)
        raise InputError("hub_too_large", name=option.flag, value=diameter, cause=Message(room.hub_fault), most=most)
    if diameter > room.usual_hub + ROUNDING:
        meets_straight_plates = diameter > (room.straight_plates or math.inf)
        key = "hub_needs_waisted_plates" if meets_straight_plates else "hub_over_standard"
        warning = Message(key, value=diameter, most=round_down(room.usual_hub))
        if warning not in body.warnings:
            body.warnings.append(warning)


def _shape_side(body: Body, given: Values, side: int, hub_face: float, diameter: float) -> None:
    """Draws one side of the section from the axis: out along the hub's face, then along the hub to the rim's face."""
    rim_face = body.room.faces[side]
    corners = [Corner(complex(hub_face))]
    is_flush = abs(hub_face - rim_face) < 1e-6
    if not is_flush or web.is_wanted(given):
        corners += [Corner(complex(hub_face, diameter / 2)), Corner(complex(rim_face, diameter / 2))]
    body.sides[side][:] = corners


def _add_dimensions(body: Body, hub: Hub, request: _Request) -> None:
    body.dimensions += [
        Dimension("hub_diameter", "", hub.diameter, grade="" if request.diameter else "ours"),
        Dimension("hub_length", "L", hub.length, grade="" if request.length else "ours"),
    ]
    if request.back_diameter:
        body.dimensions.append(Dimension("back_hub_diameter", "", request.back_diameter))
    start, _ = body.span
    if start < 0:
        body.dimensions.append(Dimension("hub_projection", "", -start))
        if not request.is_centred:
            body.labels["hub_projection"] = Message("back_hub_projection")


def describe(body: Body, given: Values) -> None:
    """Adds the callouts of the hub's sizes. It runs after `edges.add`, whose chamfers move the hub's corners."""
    hub = body.hub
    if hub is None:
        return
    start, end = body.span
    radius = 0.5j * hub.diameter
    back_radius = 0.5j * (body.back_hub_diameter or hub.diameter)
    inset = body.chamfer if end > body.room.width + 1e-6 else 0.0  # a diameter is shown behind its chamfer
    back_edge = _lower_edge(body.sides[BACK], radius)
    front_edge = _lower_edge(body.sides[FRONT], radius)

    callouts = body.section.callouts
    if len(body.sides[FRONT]) > 1:
        z = end - inset
        callouts.append(Length("hub_diameter", z - radius, z + radius, 1, "Ø"))
    if body.back_hub_diameter:
        z = start + inset
        callouts.append(Length("back_hub_diameter", z - back_radius, z + back_radius, -1, "Ø"))
    if hub.length > body.room.width + 1e-6:
        callouts.append(Length("hub_length", back_edge, front_edge, -1j))
    if start < 0:
        on_rim_face = -back_radius - 1j * body.fillet_on_rim_face
        callouts.append(Length("hub_projection", back_edge, on_rim_face, -1j))


def _lower_edge(corners: list[Corner], radius: complex) -> complex:
    """Returns where the hub's face ends on one side, in the section's lower half. A flush side has no corner there."""
    if len(corners) > 1:
        return corners[1].at.conjugate()
    return corners[0].at.real - radius
