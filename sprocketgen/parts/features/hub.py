"""The hub. On one side, it stands out toward +Z. The proportions of an automatic one are ours."""

import math

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.options.body import BACK_HUB, BORE, HUB, HUB_SIDES
from sprocketgen.options.command_line import typed as as_typed
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import SLACK, Body, Hub
from sprocketgen.parts.features import bush, edges, set_screws, web
from sprocketgen.parts.shapes import Corner
from sprocketgen.reading import notations, round_down, round_up
from sprocketgen.reading.mixed_sizes import MixedSizes
from sprocketgen.words import Message

_LONGEST = 5000.0
_STEEL_TO_BORE, _IRON_TO_BORE, _LENGTH_TO_BORE = 1.6, 1.8, 1.3
_LEAST_PROJECTION = 3.0
# A bare size under these makes no sense in millimetres, if the other size has a unit.
_SLIMMEST_TO_BORE, _SLIMMEST_TO_LENGTH, _LEAST_SENSIBLE_PROJECTION = 1.1, 0.4, 2.0


def add(body: Body, given: Values) -> None:
    """The hub as typed; or one in proportion, if it is "auto", or if a web or a taper bush needs one."""
    room, seat = body.room, body.bush
    is_needed = web.is_wanted(given) or (seat is not None and seat.length > room.width)
    if given[HUB] is None and not is_needed:
        if given[BACK_HUB] is not None or given[HUB_SIDES] == 2:
            raise InputError(
                "option_needs", option=(BACK_HUB if BACK_HUB in given else HUB_SIDES).flag, needed=HUB.flag
            )
        return
    diameter, length = _typed(body, HUB, given[HUB] or "auto")
    back_diameter, back = (None, None) if given[BACK_HUB] is None else _typed(body, BACK_HUB, given[BACK_HUB])
    is_centred = back is None and (given[HUB_SIDES] == 2 or BACK_HUB in given)
    if body.bore is None and not (diameter and length):
        raise InputError("option_needs", option="--hub=auto" if HUB in given else web.flag_for(given), needed=BORE.flag)
    shortest = room.width if web.is_wanted(given) and not back else room.shortest_hub + (back or 0.0)
    if length and length < (least := max(shortest, seat.length if seat else 0.0)) - SLACK:
        raise InputError("hub_too_short", value=length, least=round_up(least))
    hub = Hub(diameter or _usual_diameter(body, given), length or _usual_length(body, given, back or 0.0, is_centred))
    start = (room.width - hub.length) / 2 if is_centred else -(back or 0.0) + 0.0
    faces = ((start, 0.0, back_diameter or hub.diameter), (start + hub.length, room.width, hub.diameter))
    for side, (hub_face, rim_face, size), option in zip(
        body.sides, faces, (BACK_HUB if back_diameter else HUB, HUB), strict=True
    ):
        if option not in given and web.is_wanted(given) and size > room.largest_hub:
            raise InputError("wheel_too_small_for_web", option=web.flag_for(given))
        _check_diameter(body, size, option)
        side[:] = [Corner(complex(hub_face)), Corner(complex(hub_face, size / 2)), Corner(complex(rim_face, size / 2))]
        if abs(hub_face - rim_face) < 1e-6 and not web.is_wanted(given):
            del side[1:]
    body.hub = hub
    grades: list[Grade] = ["" if typed else "ours" for typed in (diameter, length)]
    body.dimensions.append(Dimension("hub_diameter", "", hub.diameter, grade=grades[0]))
    body.dimensions.append(Dimension("hub_length", "L", hub.length, grade=grades[1]))
    if back_diameter:
        body.dimensions.append(Dimension("back_hub_diameter", "", back_diameter))
    if start < 0:
        body.labels |= {} if is_centred else {"hub_projection": Message("back_hub_projection")}
        body.dimensions.append(Dimension("hub_projection", "", -start))


def describe(body: Body, given: Values) -> None:
    """Once its edges are chamfered: where its sizes are shown."""
    if body.hub is None:
        return
    (start, end), sizes = body.span, {size.key: size.value for size in body.dimensions}
    radius, back = 0.5j * body.hub.diameter, 0.5j * sizes.get("back_hub_diameter", body.hub.diameter)
    first, last = (side[1].at.conjugate() if len(side) > 1 else side[0].at.real - radius for side in body.sides)
    inside = body.chamfer * (end > body.room.width + 1e-6)
    if len(body.sides[1]) > 1:
        body.section.callouts.append(Length("hub_diameter", end - inside - radius, end - inside + radius, 1, "Ø"))
    if "back_hub_diameter" in sizes:
        body.section.callouts.append(Length("back_hub_diameter", start + inside - back, start + inside + back, -1, "Ø"))
    if body.hub.length > body.room.width + 1e-6:
        body.section.callouts.append(Length("hub_length", first, last, -1j))
    if start < 0:
        body.section.callouts.append(
            Length("hub_projection", first, -back - 1j * body.fillet * (body.web is None), -1j)
        )


def _typed(body: Body, option: Option[object], typed: object) -> tuple[float | None, float | None]:
    """A diameter and a length; None for either if it is left to us. The back hub's length may be left out."""
    sizes = notations.sizes_text(reading.line_of_text(option.flag, typed)) if isinstance(typed, str) else typed
    sizes = [sizes] if isinstance(sizes, int | float) else sizes
    if sizes == ["auto"]:
        return None, None
    if not isinstance(sizes, list | tuple) or len(sizes) not in ((2,) if option is HUB else (1, 2)):
        raise InputError("hub_syntax", name=option.flag, value=typed)
    mixed = MixedSizes(option.flag, as_typed(typed), sizes)
    diameter = sizes[0]
    length = sizes[1] if len(sizes) == 2 else "auto"
    shortest = body.room.width if option is HUB else _LEAST_SENSIBLE_PROJECTION
    long = None if length == "auto" else mixed.length("L", length, shortest, high=_LONGEST)
    slimmest = _SLIMMEST_TO_BORE * body.bore.size if body.bore else max(8.0, _SLIMMEST_TO_LENGTH * (long or 0.0))
    wide = None if diameter == "auto" else mixed.length("D", diameter, slimmest, high=_LONGEST)
    body.warnings += mixed.warnings
    return wide, long


def _usual_diameter(body: Body, given: Values) -> float:
    """1.6 bores in steel and 1.8 in iron, with a wall over any keyway; but within what the chain or the rim allows."""
    bore, room, seat = body.bore, body.room, body.bush
    assert bore is not None
    if HUB not in given and not seat:
        return float(math.ceil(max(_IRON_TO_BORE * bore.size, bore.size + 12, 2 * bore.reach + 4)))  # only for the web
    if seat:
        wanted, least = (
            seat.iron_hub if body.is_iron else bush.STEEL_HUB * seat.large_end,
            bush.THIN_HUB * seat.large_end,
        )
    else:
        shaft = bore.size if bore.shape == "round" else 2 * bore.reach
        wall = max(2.5, body.key.depth if body.key else 0.0, set_screws.thread_diameter(body, given) * 0.6)
        least = 2 * (bore.reach + wall)
        wanted = max(
            (_IRON_TO_BORE if body.is_iron else _STEEL_TO_BORE) * shaft, least + 2 * edges.wanted_chamfer(body, given)
        )
    beside_fillet = room.usual_hub - 2 * edges.wanted_fillet(body, given)
    if web.is_wanted(given):
        beside_fillet = min(beside_fillet, web.largest_hub(room))
    limit = round_down(room.largest_hub if seat else max(room.usual_hub, room.straight_plates or 0.0), 1)
    most = max(beside_fillet // body.grain * body.grain, min(_rounded_up(body, least), limit))
    return min(_rounded_up(body, wanted), most)


def _usual_length(body: Body, given: Values, back: float, is_centred: bool) -> float:
    """1.3 bores, or what the set screws need; for a bush, its own length."""
    bore, room, seat = body.bore, body.room, body.bush
    assert bore is not None
    edge = edges.wanted_chamfer(body, given) + edges.wanted_fillet(body, given)
    screw = set_screws.thread_diameter(body, given)
    if seat:
        return max(seat.length, room.width + back)
    if HUB not in given and not screw:
        return room.width + back  # only for the web
    least = _LEAST_PROJECTION + edge if room.shortest_hub > room.width else 0.0
    projection = max(least, 2 * screw, (screw + 2 * edge) * bool(screw))
    length = max(_LENGTH_TO_BORE * bore.size, room.width + back + projection * (1 + is_centred))
    return length if length == room.width else _rounded_up(body, length)


def _rounded_up(body: Body, size: float) -> float:
    return math.ceil(size / body.grain - 1e-6) * body.grain


def _check_diameter(body: Body, diameter: float, option: Option[object]) -> None:
    room = body.room
    if diameter > room.largest_hub + SLACK:
        cause, most = Message(room.hub_fault), round_down(room.largest_hub)
        raise InputError("hub_too_large", name=option.flag, value=diameter, cause=cause, most=most)
    if diameter > room.usual_hub + SLACK:
        key = "hub_needs_waisted_plates" if diameter > (room.straight_plates or math.inf) else "hub_over_standard"
        warning = Message(key, value=diameter, most=round_down(room.usual_hub))
        body.warnings += [warning] * (warning not in body.warnings)
