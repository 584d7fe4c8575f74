"""Warns of a bare number that was read as millimetres, but may well have been meant as inches."""

import re
from collections.abc import Mapping

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, as_flag

_NO_SHAFT_BELOW = 3.0  # mm


def inch_doubts(wheel: Wheel, typed: Mapping[str, object], works_in_inches: bool) -> list[Message]:
    """`typed` holds the options as they were typed. Outside inch work, only an absurdly small bore is doubted."""
    room = {"bore": wheel.dimensions["root_diameter"].value}
    if works_in_inches:
        room |= {"holes": room["bore"] / 3, "web": wheel.rim_width}
    room["thickness"] = wheel.dimensions["inner_width"].value if "inner_width" in wheel.dimensions else 0.0
    doubts = []
    for key, most in room.items():
        values = typed.get(key)
        for value in values if isinstance(values, list | tuple) else [values]:
            around = r"^.*?[x×*]|@.*|(?:cbore|csk).*" if key == "holes" else r"^(?:hex|square|d):|[x×*].*|[A-Z]+\d+$"
            size = _bare_size(re.sub(around, "", str(value)))
            if size and size * reading.INCH <= most and (works_in_inches or size < _NO_SHAFT_BELOW):
                doubts.append(Message("inches_meant", name=as_flag(key), value=size))
    return doubts


def _bare_size(text: str) -> float | None:
    try:
        return None if reading.split_unit(text)[1] else reading.length("", text)
    except InputError:
        return None
