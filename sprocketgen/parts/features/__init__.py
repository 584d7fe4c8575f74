"""The body's features, with one module for each.

A feature reads its own options, checks its own clearances, and adds its plain shapes, dimensions and callouts to the
`Body`.
"""

import contextlib
from collections.abc import Iterable

from sprocketgen.errors import InputError
from sprocketgen.options.body import BORE, CHAMFER, FILLET
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import Body, Room
from sprocketgen.parts.features import (
    bearing,
    bore,
    bush,
    cut_bore,
    edges,
    finished,
    half_holes,
    holes,
    hub,
    hub_sizes,
    keyway,
    material,
    set_screws,
    split,
    stock_hub,
    wall,
    web,
    windows,
)
from sprocketgen.parts.features.stock_hub import Attempt, Shelf
from sprocketgen.parts.remedies import with_a_size_that_works
from sprocketgen.reading.notations import BoreShape

# A step may use whatever the earlier ones have added.
_STEPS = (
    material.add,
    bore.add,
    keyway.add,
    hub.add,
    web.add,
    wall.check,
    bore.turn,
    bush.turn,
    half_holes.add,
    bearing.turn,
    edges.add,
    holes.add,
    set_screws.add,
    windows.add,
    split.add,
    hub_sizes.describe,
    web.describe,
    cut_bore.add,
)


def stock_body_of(room: Room, given: Values, shelf: Shelf | None) -> Body:
    """Returns the checked body nearest to the catalogue's. Another is tried only if a hub or a bush does not fit."""
    return first_body_that_fits(stock_hub.attempts(room, given, shelf), given, shelf)


def first_body_that_fits(attempts: Iterable[Attempt], given: Values, shelf: Shelf | None = None) -> Body:
    """Returns the checked body of the first attempt whose hub and bush fit the wheel."""
    split.check_options(given)
    refusals = []
    for attempt in attempts:
        try:
            body = body_of(attempt.room, attempt.given)
        except InputError as refusal:
            if not stock_hub.is_misfit(refusal):
                raise
            refusals.append(refusal)
        else:
            stock_hub.describe(body, attempt)
            return body
    raise stock_hub.refusal(given, shelf, refusals[-1])


def body_of(room: Room, given: Values) -> Body:
    """Returns a checked body. A feature that breaks into another is refused, with the size that works."""
    split.check_options(given)
    given = finished.spelt_out(given)
    try:
        return _built(room, given)
    except InputError as error:
        option = _refused_for_its_size(error, given)
        if option is None:
            raise
        raise with_a_size_that_works(error, lambda size: _built(room, given.changed({option: size}))) from None


def _refused_for_its_size(error: InputError, given: Values) -> Option[object] | None:
    """Returns the option that was refused, if it is a plain size that other sizes follow from."""
    refusal = error.message
    if refusal.key == "edge_too_large":
        return CHAMFER if refusal.values["name"] == CHAMFER.flag else FILLET
    if refusal.key == "bore_too_large" and bore.typed_bore(given[BORE]).shape == BoreShape.ROUND:
        return BORE
    return None


def _built(room: Room, given: Values) -> Body:
    """Returns the body. A hub whose groove is in the way of something else goes without, if the chain lets it."""
    try:
        return _with_every_feature(room, given)
    except InputError:
        if room.groove:
            with contextlib.suppress(InputError):
                return _with_every_feature(room._replace(groove=None), given)
        raise


def _with_every_feature(room: Room, given: Values) -> Body:
    body = Body(room)
    for step in _STEPS:
        step(body, given)
    return body
