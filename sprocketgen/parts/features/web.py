"""A web: the body thinned between the hub and the rim. The proportions are ours; the standards leave them open."""

import math
from itertools import pairwise

from sprocketgen import reading
from sprocketgen.callouts import Length
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.options.pulley import BODY, WEB
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, Body, Web

_LEAST_RECESS = 10.0


def is_wanted(given: Values) -> bool:
    """Whether the options ask for one."""
    if given[WEB] is not None and given[BODY] not in (None, "webbed"):
        raise InputError("option_needs", option=WEB.flag, needed="--body=webbed")
    return given[WEB] is not None or given[BODY] == "webbed"


def add(body: Body, given: Values) -> None:
    """Recesses both sides of the body."""
    if not is_wanted(given):
        return
    assert body.hub is not None
    room, width = body.room, body.room.width
    inner = float(math.floor(2 * (room.radius - room.rim_thickness)))
    if inner - body.hub.diameter < 2 * _LEAST_RECESS:
        raise InputError("no_room_for_web", hub=body.hub.diameter, most=inner - 2 * _LEAST_RECESS)
    thickness = given[WEB] or float(round(max(8.0, 0.3 * width)))
    if not 2 * LEAST_WALL <= thickness <= width - 1:
        raise InputError("web_thickness_range", value=thickness, most=reading.round_down(width - 1))
    body.web = Web(thickness, inner)
    for side, rim_face, inward in zip(body.sides, (0.0, width), (1, -1), strict=True):
        face = width / 2 - inward * thickness / 2
        side[-1:] = [complex(face, side[-1].imag), complex(face, inner / 2), complex(rim_face, inner / 2)]


def finish(body: Body, given: Values) -> None:
    """Once the openings are known: the web's thickness is shown in the widest ring of it that has none."""
    if body.web is None or body.hub is None:
        return
    (thickness, inner), width = body.web, body.room.width
    body.dimensions.append(Dimension("web_thickness", "", thickness, grade="ours"))
    body.dimensions.append(Dimension("rim_inner_diameter", "", inner, grade="ours"))
    edges = {round(edge, 6) for hole in body.holes for edge in (hole.contour.distance(0), hole.contour.reach)}
    rings = list(pairwise(sorted([body.hub.diameter / 2, *edges, inner / 2])))[::2]
    middle = complex(width / 2, -sum(max(rings, key=lambda ring: ring[1] - ring[0])) / 2)
    body.section.callouts += [
        Length("rim_inner_diameter", complex(width, -inner / 2), complex(width, inner / 2), 1, "Ø"),
        Length("web_thickness", middle - thickness / 2, middle + thickness / 2, 1j, in_place=True),
    ]
