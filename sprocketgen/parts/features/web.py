"""A web: the body thinned between the hub and the rim. The proportions are ours; the standards leave them open."""

import math
from itertools import pairwise

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.body import WEB
from sprocketgen.options.pulley import BODY
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, Body, Room, Web
from sprocketgen.parts.shapes import Corner

_LEAST_RECESS = 10.0


def is_wanted(given: Values) -> bool:
    """Whether the options ask for one."""
    if given[WEB] is not None and given[BODY] not in (None, "webbed"):
        raise InputError("option_needs", option=WEB.flag, needed="--body=webbed")
    return given[WEB] is not None or given[BODY] == "webbed"


def asking(given: Values) -> str:
    """The option that asks for it."""
    return WEB.flag if WEB in given else "--body=webbed"


def largest_hub(room: Room) -> float:
    """That leaves room for a web."""
    return _rim_inner_diameter(room) - 2 * _LEAST_RECESS


def _rim_inner_diameter(room: Room) -> float:
    return float(math.floor(2 * (room.radius - room.rim_thickness)))


def add(body: Body, given: Values) -> None:
    """Recesses both sides of the body."""
    if not is_wanted(given):
        return
    width, inner, hub = (
        body.room.width,
        _rim_inner_diameter(body.room),
        max(2 * side[-1].at.imag for side in body.sides),
    )
    if largest_hub(body.room) < (2 * (body.bore.reach + LEAST_WALL) if body.bore else 1.0):
        raise InputError("wheel_too_small_for_web", option=asking(given))
    if hub > largest_hub(body.room):
        raise InputError("no_room_for_web", option=asking(given), hub=hub, most=largest_hub(body.room))
    thickness = given.needed(WEB) if WEB in given else float(round(max(8.0, 0.3 * width)))
    if width - 1 < 2 * LEAST_WALL:
        raise InputError("wheel_too_small_for_web", option=asking(given))
    if not 2 * LEAST_WALL <= thickness <= width - 1:
        raise InputError("web_thickness_range", value=thickness, most=reading.round_down(width - 1))
    body.web = Web(thickness, inner)
    for side, rim_face, inward in zip(body.sides, (0.0, width), (1, -1), strict=True):
        face = width / 2 - inward * thickness / 2
        side[-1:] = map(
            Corner, (complex(face, side[-1].at.imag), complex(face, inner / 2), complex(rim_face, inner / 2))
        )


def describe(body: Body, given: Values) -> None:
    """Once the openings are known: the web's thickness is shown in the widest ring of it that has none."""
    if body.web is None or body.hub is None:
        return
    (thickness, inner), width = body.web, body.room.width
    offset = (width - thickness) / 2
    body.dimensions.append(Dimension("web_thickness", "", thickness, grade="" if WEB in given else "ours"))
    body.dimensions.append(Dimension("web_offset", "", offset, grade="ours"))
    body.dimensions.append(Dimension("rim_inner_diameter", "", inner, grade="ours"))
    low, high = max(side[-3].at.imag for side in body.sides) + body.fillet, inner / 2 - body.fillet
    holes = {(round(hole.contour.distance(0), 6), round(hole.contour.reach, 6)) for hole in body.holes}
    edges = sorted({low, high, *(edge for hole in holes for edge in hole if low < edge < high)})
    plain = [ring for ring in pairwise(edges) if not any(near < sum(ring) / 2 < far for near, far in holes)]
    middle = complex(width / 2, -sum(max(plain or [(low, high)], key=lambda ring: ring[1] - ring[0])) / 2)
    body.section.callouts += [
        Length("rim_inner_diameter", complex(width, -inner / 2), complex(width, inner / 2), 1, "Ø"),
        Length("web_thickness", middle - thickness / 2, middle + thickness / 2, 1j, in_place=True),
        Length("web_offset", -0.5j * inner, complex(offset, -high), -1j),
    ]
