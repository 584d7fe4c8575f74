"""The wall round the bore."""

from sprocketgen.errors import InputError
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body
from sprocketgen.parts.features import bore, keyway
from sprocketgen.profiles.flank import largest_where
from sprocketgen.reading import round_down
from sprocketgen.words import Message

THIN_WALL = 2.0


def check(body: Body, given: Values) -> None:
    """Refuses a bore that leaves no wall, with the largest that does; warns of a thin one."""
    if body.bore is None:
        return
    limit, name = (body.hub.diameter / 2, "the_hub_wall") if body.hub else body.plain
    wall = limit - body.bore.contour.reach
    if wall < LEAST_WALL - SLACK:
        largest = _largest(body.bore.size, limit - LEAST_WALL, given)
        what = Message("plain_bore" if body.bore.opening.is_turned else "bore_with_keyway", value=body.bore.size)
        remedy = Message("largest_bore", most=largest) if largest else Message("no_bore_fits")
        raise InputError("bore_too_large", what=what, into=Message(name), remedy=remedy)
    if wall < THIN_WALL:
        body.warnings.append(Message("thin_wall", wall=round(wall, 2)))


def _largest(too_large: float, limit: float, given: Values) -> float | None:
    def reach(size: float) -> float | None:
        """None for a bore too small for its key."""
        try:
            return keyway.keyed(bore.round_bore(size), given).contour.reach
        except InputError:
            return None

    largest = round_down(largest_where(lambda size: (reach(size) or 0.0) <= limit + SLACK, 0.0, too_large) + 1e-6)
    return largest if largest >= bore.SMALLEST and reach(largest) else None
