"""The groove beside the teeth, in which the chain runs past a hub that its plates would otherwise touch.

No maker's groove was found in print, so its sizes are ours.
"""

import math

from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import polyline
from sprocketgen.options.record import Option
from sprocketgen.parts.body import FRONT, ROUNDING, Body, Groove
from sprocketgen.parts.shapes import Corner, Lines
from sprocketgen.reading import INCH, round_down, round_up
from sprocketgen.words import Message

_LEAST_COLLAR = 1.0  # mm of hub beyond the groove
_DIAMETER_UNDER = 0.2  # mm


def sized(body: Body) -> Groove | None:
    """Returns the chain's groove in round figures, or None if a hub cannot be grooved for it."""
    groove = body.room.groove
    if groove is None:
        return None
    if body.bore and body.bore.in_inches:
        return Groove(round_down(groove.diameter / INCH, 3) * INCH, round_up(groove.width / INCH) * INCH)
    return Groove(round_down(groove.diameter, 1), round_up(groove.width, 1))


def width_for(body: Body, diameter: float) -> float:
    """Returns the width in mm of the groove that a hub of this diameter gets, or 0 if it gets none."""
    groove = sized(body)
    if groove and body.room.grooved_from + ROUNDING < diameter <= body.room.largest_grooved_hub:
        return groove.width
    return 0.0


def fits(body: Body, projection: float) -> bool:
    """Returns whether a hub that stands out by so many mm is long enough for a groove."""
    groove = sized(body)
    return groove is not None and projection >= groove.width + _LEAST_COLLAR - ROUNDING


def suits(body: Body, diameter: float, projection: float) -> bool:
    """Returns whether a hub both needs a groove and has room for one."""
    return width_for(body, diameter) > 0 and fits(body, projection)


def cut(body: Body, side: int) -> None:
    """Cuts the groove at the foot of the hub, on one side."""
    groove = sized(body)
    assert groove is not None
    corners = body.sides[side]
    foot = corners[-1].at
    wall = foot.real + (groove.width if side == FRONT else -groove.width)
    floor = groove.diameter / 2
    corners[-1:] = [Corner(complex(wall, foot.imag)), Corner(complex(wall, floor)), Corner(complex(foot.real, floor))]
    if not body.grooves:
        _describe(body, groove, wall, foot)
    body.grooves[side] = groove
    has_neck = body.bore is not None and body.bore.size < groove.diameter  # otherwise `wall.check` refuses the bore
    if has_neck and is_open_at_keyway(body):
        _show_neck_behind_keyway(body, floor, wall, foot.real)


def is_open_at_keyway(body: Body) -> bool:
    """Returns whether the keyway's middle, where the section passes, breaks into a groove."""
    if body.bore is None or body.key is None:
        return False
    return any(body.bore.size / 2 + body.key.depth > groove.diameter / 2 for groove in body.grooves.values())


def _show_neck_behind_keyway(body: Body, floor: float, first: float, second: float) -> None:
    """Adds to the section the edge along which the keyway's far side leaves the groove's floor.

    `first` and `second` are the z of the groove's two walls.
    """
    assert body.bore is not None and body.key is not None
    top = body.bore.size / 2 + body.key.depth
    edge = math.sqrt(floor**2 - (body.key.width / 2) ** 2)
    corners = (complex(first, top), complex(first, edge), complex(second, edge), complex(second, top))
    body.section.lines.append(Lines("OUTLINE", tuple(polyline(*corners))))


def _describe(body: Body, groove: Groove, wall: float, foot: complex) -> None:
    """Adds the groove's sizes. `wall` is the z of its side that is away from the teeth."""
    body.dimensions += [
        Dimension("hub_groove_diameter", "", groove.diameter, 0.0, -_DIAMETER_UNDER, grade="ours"),
        Dimension("hub_groove_width", "", groove.width, grade="ours", qualifier="min"),
    ]
    body.notes.append(Message("hub_groove_note"))
    floor = 0.5j * groove.diameter
    outward = 1 if wall > foot.real else -1
    body.section.callouts += [
        Length("hub_groove_diameter", wall - floor, wall + floor, outward, "Ø"),
        Length("hub_groove_width", foot.conjugate(), complex(wall, -foot.imag), -1j),
    ]


def refusal(body: Body, diameter: float, option: Option[object], projection: float) -> InputError:
    """Returns the refusal of a hub that is too large, with the largest that works at its length."""
    room = body.room
    groove = sized(body)
    if fits(body, projection) and room.largest_grooved_hub > room.largest_hub:
        cause = Message("hides_the_teeth")
        most = room.largest_grooved_hub
    elif groove and diameter <= room.largest_grooved_hub:
        cause = Message("too_short_to_groove", least=round_up(groove.width + _LEAST_COLLAR))
        most = room.largest_hub
    else:
        cause = Message(room.hub_fault)
        most = room.largest_hub
    return InputError("hub_too_large", name=option.flag, value=diameter, cause=cause, most=round_down(most))
