"""One module a body feature. Each reads its own options, checks its own clearances, and adds to the `Body` its plain
shapes, dimensions and callouts."""

from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Room
from sprocketgen.parts.features import (
    bore,
    bush,
    edges,
    finished,
    holes,
    hub,
    keyway,
    material,
    set_screws,
    wall,
    web,
    windows,
)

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
    edges.add,
    holes.add,
    set_screws.add,
    windows.add,
    hub.describe,
    web.describe,
)


def body_of(room: Room, given: Values) -> Body:
    """A checked body. A feature that breaks into another is refused, with the size that works."""
    body, given = Body(room), finished.spelt_out(given)
    for step in _STEPS:
        step(body, given)
    return body
