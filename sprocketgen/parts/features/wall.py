"""The wall round the bore."""

from sprocketgen.errors import InputError
from sprocketgen.options.body import BORE
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body, Bore
from sprocketgen.parts.features import bore, bush, keyway, set_screws
from sprocketgen.profiles.flank import largest_where
from sprocketgen.reading import round_down, round_up
from sprocketgen.words import Message

THIN_WALL = 2.0
_SLIM_HUB = 1.4  # of the bore; ours


def check(body: Body, given: Values) -> None:
    """Refuses a bore that leaves no wall, with the largest that does; warns of a thin one."""
    if body.bore is None:
        return
    limit, _, name = min(body.steps(side)[0] for side in (0, 1))
    if body.bore.shape == "bush":
        _check_bush(body, body.bore, 2 * limit)
        return
    wall = limit - body.bore.reach
    if wall < LEAST_WALL - SLACK:
        largest = _largest(body, limit - LEAST_WALL, given)
        what = Message("bore_with_keyway" if body.key else "plain_bore", value=body.bore.size)
        remedy = Message("largest_bore", most=largest) if largest else Message("no_bore_fits")
        raise InputError("bore_too_large", what=what, into=Message(name), remedy=remedy)
    if wall < max(THIN_WALL, body.key.depth if body.key else 0.0, set_screws.thread_diameter(body, given) / 2):
        body.warnings.append(Message("thin_wall", wall=round(wall, 2)))
    elif name == "the_hub_wall" and 2 * limit < _SLIM_HUB * body.bore.size - SLACK:
        body.warnings.append(Message("slim_hub", value=2 * limit, least=round_up(_SLIM_HUB * body.bore.size, 1)))


def _check_bush(body: Body, seat: Bore, outside: float) -> None:
    """The cone splits a thin hub."""
    if round(outside / seat.size, 2) < bush.LEAST_HUB:
        raise InputError("bush_needs_hub", value=round(outside, 2), least=round_up(bush.LEAST_HUB * seat.size, 1))
    if outside < bush.THIN_HUB * seat.size:
        body.warnings.append(
            Message("slim_bush_hub", value=round(outside, 2), least=round_up(bush.THIN_HUB * seat.size, 1))
        )


def _largest(body: Body, limit: float, given: Values) -> float | None:
    """Of the same shape."""
    assert body.bore is not None
    if body.bore.shape != "round":
        return round_down(body.bore.size * limit / body.bore.reach)
    typed = bore.typed_bore(given[BORE])

    def reach(size: float) -> float | None:
        """None for a bore too small for its key."""
        plain = bore.bore_of(typed._replace(sizes=(size,)))
        try:
            return (keyway.keyed(plain, keyway.key_for(plain, given)) if body.key else plain).reach
        except InputError:
            return None

    found = largest_where(lambda size: (reach(size) or 0.0) <= limit + SLACK, 0.0, body.bore.size)
    largest = round_down(found + 1e-6)
    needed = reach(largest) if largest >= bore.SMALLEST else None
    return largest if needed is not None and needed <= limit + 1e-6 else None
