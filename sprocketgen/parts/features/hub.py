"""The hub. On one side, it stands out toward +Z."""

import math
import re

from sprocketgen import reading
from sprocketgen.callouts import Length
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.options.body import BORE, HUB, HUB_SIDES
from sprocketgen.options.record import Values
from sprocketgen.parts.body import SLACK, Body, Hub
from sprocketgen.parts.features import web
from sprocketgen.reading import TIMES, round_down, round_up
from sprocketgen.words import Message

_LONGEST = 5000.0
_TO_BORE = 1.8  # ours, for the hub that a web needs


def add(body: Body, given: Values) -> None:
    """The hub as typed, or the one that a web needs."""
    width = body.room.width
    if given[HUB] is not None:
        hub = _typed(given[HUB])
    elif given[HUB_SIDES] == 2:
        raise InputError("option_needs", option=HUB_SIDES.flag, needed=HUB.flag)
    elif not web.is_wanted(given):
        return
    elif body.bore is None:
        raise InputError("option_needs", option="--body=webbed", needed=f"{BORE.flag} / {HUB.flag}")
    else:
        hub = Hub(float(math.ceil(max(_TO_BORE * body.bore.size, body.bore.size + 12))), width)
    _check(hub, body)
    start = 0.0 if given[HUB_SIDES] == 1 else (width - hub.length) / 2
    end, radius = start + hub.length, 0.5j * hub.diameter
    for side, hub_face, rim_face in zip(body.sides, (start, end), (0.0, width), strict=True):
        side[:] = [complex(hub_face), hub_face + radius, rim_face + radius]
    body.hub = hub
    body.dimensions += [Dimension("hub_diameter", "", hub.diameter), Dimension("hub_length", "L", hub.length)]
    body.section.callouts.append(Length("hub_diameter", end - radius, end + radius, 1, "Ø"))
    if hub.length > width:
        body.section.callouts.append(Length("hub_length", start - radius, end - radius, -1j))
    if start < 0:
        body.dimensions.append(Dimension("hub_projection", "", -start))
        body.section.callouts.append(Length("hub_projection", start - radius, -radius, -1j))


def _typed(typed: object) -> Hub:
    sizes = re.split(TIMES, reading.line_of_text(HUB.flag, typed).lower()) if isinstance(typed, str) else typed
    if not isinstance(sizes, list | tuple) or len(sizes) != 2:
        raise InputError("hub_syntax", value=typed)
    return Hub(reading.length("--hub=D", sizes[0]), reading.length("--hub=L", sizes[1], high=_LONGEST))


def _check(hub: Hub, body: Body) -> None:
    room = body.room
    if hub.diameter > room.largest_hub + SLACK:
        cause = Message(room.hub_fault)
        raise InputError("hub_too_large", value=hub.diameter, cause=cause, most=round_down(room.largest_hub))
    if hub.length < room.shortest_hub - SLACK:
        raise InputError("hub_too_short", value=hub.length, least=round_up(room.shortest_hub))
