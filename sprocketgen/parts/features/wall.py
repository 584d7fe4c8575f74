"""The wall round the bore."""

import math

from sprocketgen.catalog.bearings import Bearing
from sprocketgen.catalog.bushes import Bush
from sprocketgen.errors import InputError
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.options.body import BORE, MATERIAL
from sprocketgen.options.record import Values
from sprocketgen.parts.body import HUB_WALL, LEAST_WALL, ROUNDING, SIDES, Body, Bore, Groove, Ring
from sprocketgen.parts.features import bearing, bore, bush, keyway, material, set_screws
from sprocketgen.reading import round_down, round_up
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Measure, Message

THIN_WALL = 2.0  # mm
_SLIM_HUB = 1.4  # of the bore; ours
_LEAST_NECK = 1.0  # mm between a bore and the floor of a hub's groove
_STOCK_ROUNDING = 0.0042  # the share by which a hub in whole millimetres may miss its least proportion
_LEAST_OVER_HALF_HOLES = 0.05  # mm


def check(body: Body, given: Values) -> None:
    """Refuses a bore that leaves no wall, with the largest that does, and warns of a thin wall."""
    if body.bore is None:
        return
    _check_recesses(body, body.bore)
    if body.bush:
        _check_bush(body, body.bush, given)
        return
    outside = min(_outsides(body))
    wall = outside.inner - body.bore.reach
    if wall < LEAST_WALL - ROUNDING:
        raise _refusal(body, body.bore, outside, given)
    for groove in set(body.grooves.values()):
        _check_neck(body, body.bore, groove)

    sound_wall = max(THIN_WALL, body.keyway_depth, set_screws.thread_diameter(body, given) / 2)
    sound_hub = _SLIM_HUB * body.bore.size
    if wall < sound_wall:
        body.warnings.append(Message("thin_wall", wall=round(wall, 2)))
    elif outside.name == HUB_WALL and not body.bearing and 2 * outside.inner < sound_hub - ROUNDING:
        body.warnings.append(Message("slim_hub", value=2 * outside.inner, least=round_up(sound_hub, 1)))


def _hub_sides(body: Body) -> list[int]:
    """Returns the sides on which the hub has an outside."""
    return [side for side in SIDES if len(body.sides[side]) > 1 and not body.is_recessed(side)]


def _outsides(body: Body) -> list[Ring]:
    """Returns the places where the wall round the bore ends: the hub's outside on either side, and the rim."""
    radii = [body.face_radius(side) for side in _hub_sides(body)]
    rim = Ring(body.room.radius, math.inf, body.room.boundary)
    return [*(Ring(radius, radius, HUB_WALL) for radius in radii), rim]


def _check_recesses(body: Body, seat: Bore) -> None:
    """Refuses a recess that is no wider than the bore. A bush's half holes may run on along its wall."""
    reach = seat.size / 2 if body.bush else seat.reach
    for side in SIDES:
        radius = body.face_radius(side)
        if body.is_recessed(side) and radius < reach + LEAST_WALL - ROUNDING:
            raise InputError("recess_too_small", value=2 * radius, least=round_up(2 * (reach + LEAST_WALL)))


def _check_neck(body: Body, seat: Bore, groove: Groove) -> None:
    """Refuses a bore that leaves no neck under the hub's groove.

    A keyway may break into the groove, since the key drives on either side of it.
    """
    floor = groove.diameter / 2
    reach = seat.size / 2 if body.key else seat.reach
    if floor - reach < _LEAST_NECK - ROUNDING:
        if body.bearing:
            raise _bearing_refusal(body.bearing, Ring(floor, floor, "the_hub_groove"))
        most = round_down(seat.size * (floor - _LEAST_NECK) / reach)
        what = Message("plain_bore", value=seat.size)
        remedy = Message("largest_bore", most=most)
        raise InputError("bore_too_large", what=what, into=Message("the_hub_groove"), remedy=remedy)
    if floor - seat.reach < LEAST_WALL:
        body.warn_and_note(Message("keyway_meets_groove"))


def _check_bush(body: Body, seat: Bush, given: Values) -> None:
    """Refuses a wheel that the cone would split, or that its half holes would break out of."""
    for side in _hub_sides(body):
        length = body.projection(side) if body.web is None else seat.length
        _refuse_under(2 * body.face_radius(side), bush.least_hub(seat, length))
    is_beside_teeth = body.room.boundary == "the_teeth"
    _refuse_under(2 * body.room.radius, (bush.LEAST_HUB if is_beside_teeth else bush.LEAST_NECK) * seat.large_end)

    slimmest = 2 * min(_outsides(body)).inner
    slimmest_with_grooves = min([slimmest, *(groove.diameter for groove in body.grooves.values())])
    over_half_holes = (slimmest_with_grooves - seat.over_screws) / 2
    if over_half_holes < _LEAST_OVER_HALF_HOLES:
        raise InputError("half_holes_break_out", bush=seat.number)
    if over_half_holes < LEAST_WALL:
        body.warn_and_note(Message("thin_over_half_holes", wall=Measure(over_half_holes)))
    sound = bush.THIN_HUB * seat.large_end
    if slimmest < sound:
        _see_to_slim_hub(body, given, round(slimmest, 2), round_up(sound, 1))


def _refuse_under(diameter: float, least: float) -> None:
    if diameter < least * (1 - _STOCK_ROUNDING):
        raise InputError("bush_needs_hub", value=round(diameter, 2), least=round_up(least, 1))


def _see_to_slim_hub(body: Body, given: Values, diameter: float, sound: float) -> None:
    """Warns of slim metal round a bush. Iron may crack there, so iron of our own choosing gives way to steel."""
    if not body.is_iron:
        key = "slim_bush_hub"
    elif given[MATERIAL]:
        key = "slim_iron_bush_hub"
    else:
        key = "slim_bush_hub_made_steel"
        material.set_to(body, Message("usual_steel"), given)
    body.warnings.append(Message(key, value=diameter, least=sound))


def _refusal(body: Body, seat: Bore, outside: Ring, given: Values) -> InputError:
    if body.bearing:
        return _bearing_refusal(body.bearing, outside)
    largest = _largest_bore(body, outside.inner - LEAST_WALL, given)
    what = Message("bore_with_keyway" if body.key else "plain_bore", value=seat.size)
    remedy = Message("largest_bore", most=largest) if largest else Message("no_bore_fits")
    return InputError("bore_too_large", what=what, into=Message(outside.name), remedy=remedy)


def _bearing_refusal(refused: Bearing, outside: Ring) -> InputError:
    smaller = bearing.largest_within(refused, 2 * (outside.inner - THIN_WALL))
    remedy = Message("smaller_bearing", number=smaller.number) if smaller else Message("no_bore_fits")
    what = Message("seat_of_bearing", number=refused.number)
    return InputError("bore_too_large", what=what, into=Message(outside.name), remedy=remedy)


def _largest_bore(body: Body, limit: float, given: Values) -> float | None:
    """Returns the size in mm of the largest bore of the same shape that stays within the radius `limit`, if any."""
    assert body.bore is not None
    if body.bore.shape != BoreShape.ROUND:
        return round_down(body.bore.size * limit / body.bore.reach)
    typed = bore.typed_bore(given[BORE])

    def reach(size: float) -> float | None:
        """Returns how far a bore reaches with the keyway of its own size, or None if it is too small for its key."""
        plain = bore.bore_of(typed._replace(sizes=(size,)))
        if body.key is None:
            return plain.reach
        try:
            return keyway.keyed(plain, keyway.key_for(plain, given)).reach
        except InputError:
            return None

    def is_not_too_large(size: float) -> bool:
        return (reach(size) or 0.0) <= limit + ROUNDING

    largest = round_down(largest_where(is_not_too_large, 0.0, body.bore.size) + 1e-6)
    if largest < bore.SMALLEST:
        return None
    largest_reach = reach(largest)
    if largest_reach is None or largest_reach > limit + 1e-6:
        return None
    return largest
