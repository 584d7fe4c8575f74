"""Warns of a bare number that was read as millimetres, but may well have been meant as inches."""

from collections.abc import Iterator, Mapping

from sprocketgen import reading
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Message, as_flag

_NO_SHAFT_BELOW = 3.0  # mm
# In mm. A bare number that would be larger than this as inches was not meant as inches.
_LARGEST_IN_CUTTING = {"tool_diameter": 20.0, "kerf": 2.5, "depth": 25.4, "clearance": 0.5}


def inch_doubts(wheel: Wheel, typed: Mapping[str, object], works_in_inches: bool) -> list[Message]:
    """`typed` holds the options as they were typed. Outside inch work, only an absurdly small size is doubted."""
    room = {"bore": wheel.dimensions["root_diameter"].value}
    if works_in_inches:
        room |= {"holes": room["bore"] / 3, "web": wheel.rim_width, **_LARGEST_IN_CUTTING}
    room["thickness"] = wheel.dimensions["inner_width"].value if "inner_width" in wheel.dimensions else 0.0
    doubts = []
    for key, most in room.items():
        for size in _bare_sizes(key, typed.get(key)):
            if size * reading.INCH <= most and (works_in_inches or size < _NO_SHAFT_BELOW):
                doubts.append(Message("inches_meant", name=as_flag(key), value=size))
    return doubts


def _bare_sizes(key: str, typed: object) -> Iterator[float]:
    """The main size of each value in which no size has a unit. `MixedSizes` sees to the others."""
    for value in typed if isinstance(typed, list | tuple) else [typed]:
        if reading.is_blank(value):
            continue
        groups = [[str(value)]]
        if key == "holes":
            circles = filter(None, map(notations.holes_text, notations.hole_circles(str(value))))
            groups = [[holes.size, holes.circle] for holes in circles if not holes.is_tapped]
        elif key == "bore":
            bore = notations.bore_text(str(value))
            groups = [] if bore.number else [bore.sizes]
        yield from (reading.length("", sizes[0]) for sizes in groups if all(map(is_bare, sizes)))
