"""The wall round the bore."""

from sprocketgen.errors import InputError
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.options.body import BORE
from sprocketgen.options.record import Values
from sprocketgen.parts.body import HUB_WALL, LEAST_WALL, ROUNDING, SIDES, Body, Bore, Ring
from sprocketgen.parts.features import bore, bush, keyway, set_screws
from sprocketgen.reading import round_down, round_up
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

THIN_WALL = 2.0  # mm
_SLIM_HUB = 1.4  # of the bore; ours


def check(body: Body, given: Values) -> None:
    """Refuses a bore that leaves no wall, with the largest that does, and warns of a thin wall."""
    if body.bore is None:
        return
    outside = min(body.steps(side)[0] for side in SIDES)  # the step nearest to the axis, where the wall ends
    if body.bore.shape == BoreShape.BUSH:
        _check_bush(body, body.bore, 2 * outside.inner)
        return
    wall = outside.inner - body.bore.reach
    if wall < LEAST_WALL - ROUNDING:
        raise _refusal(body, body.bore, outside, given)

    sound_wall = max(THIN_WALL, body.keyway_depth, set_screws.thread_diameter(body, given) / 2)
    sound_hub = _SLIM_HUB * body.bore.size
    if wall < sound_wall:
        body.warnings.append(Message("thin_wall", wall=round(wall, 2)))
    elif outside.name == HUB_WALL and 2 * outside.inner < sound_hub - ROUNDING:
        body.warnings.append(Message("slim_hub", value=2 * outside.inner, least=round_up(sound_hub, 1)))


def _check_bush(body: Body, seat: Bore, diameter: float) -> None:
    """Refuses a hub of this diameter if the cone would split it, and warns if it is thin."""
    if round(diameter / seat.size, 2) < bush.LEAST_HUB:
        raise InputError("bush_needs_hub", value=round(diameter, 2), least=round_up(bush.LEAST_HUB * seat.size, 1))
    sound_hub = bush.THIN_HUB * seat.size
    if diameter < sound_hub:
        body.warnings.append(Message("slim_bush_hub", value=round(diameter, 2), least=round_up(sound_hub, 1)))


def _refusal(body: Body, seat: Bore, outside: Ring, given: Values) -> InputError:
    largest = _largest_bore(body, outside.inner - LEAST_WALL, given)
    what = Message("bore_with_keyway" if body.key else "plain_bore", value=seat.size)
    remedy = Message("largest_bore", most=largest) if largest else Message("no_bore_fits")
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
