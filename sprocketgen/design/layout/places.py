"""Reads where a layout's wheel stands: at a point, in a slot, or on an arm."""

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import Any, TypeGuard

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Line, Segment
from sprocketgen.reading import units

ARM_KEYS = ("pivot", "arm", "swing")
_FARTHEST = 100_000.0  # mm
_SHORTEST_SLOT = 0.1  # mm
_LEAST_SWING = 1e-3  # radians


def read_travel(fields: Mapping[str, Any]) -> Segment | None:
    """Returns the line of a wheel's slot or the arc of its arm, or None if the wheel does not move."""
    has_arm = any(key in fields for key in ARM_KEYS)
    if "slot" in fields:
        if has_arm:
            raise InputError("slot_syntax")
        return _slot(fields["slot"])
    return _arm(fields) if has_arm else None


def _slot(ends: object) -> Line:
    if not _is_pair(ends):
        raise InputError("slot_syntax")
    slot = Line(read_point("slot", ends[0]), read_point("slot", ends[1]))
    if slot.length < _SHORTEST_SLOT:
        raise InputError("slot_syntax")
    return slot


def _arm(fields: Mapping[str, Any]) -> Arc:
    if not all(key in fields for key in ARM_KEYS) or not _is_pair(fields["swing"]):
        raise InputError("arm_syntax")
    first, last = (math.radians(reading.quantity("swing", angle, units.DEGREE, -360, 360)) for angle in fields["swing"])
    if not _LEAST_SWING < abs(last - first) <= math.tau:
        raise InputError("arm_syntax")
    pivot = read_point("pivot", fields["pivot"])
    radius = reading.length("arm", fields["arm"], 1, may_be_thousands=True)
    start = cmath.phase(cmath.rect(1, first))  # the same angle, within half a turn of zero
    return Arc(pivot, radius, start, last - first)


def read_point(name: str, typed: object) -> complex:
    """Returns the point in mm that a pair of coordinates gives. `name` is the field's, for a refusal."""
    if not _is_pair(typed) or any(isinstance(coordinate, list | dict | bool) for coordinate in typed):
        raise InputError("point_syntax", field=name, value=str(typed)[:60])
    return complex(_coordinate(name, typed[0]), _coordinate(name, typed[1]))


def _is_pair(value: object) -> TypeGuard[Sequence[reading.Number]]:
    return isinstance(value, list | tuple) and len(value) == 2


def _coordinate(name: str, typed: reading.Number) -> float:
    # A sign stands before the whole of a size such as 1-1/4in.
    if isinstance(typed, str) and "/" in typed and typed.strip().startswith(("-", "−")):
        return -_coordinate(name, typed.strip()[1:])
    size = reading.length(name, typed, -_FARTHEST, _FARTHEST)
    # 1.250 may mean 1250. But CAD programs give places to three decimals, so a figure is doubted only if it could
    # be a few metres, and is not in whole eighths of an inch.
    is_in_eighths = round(8 * size / reading.INCH, 6).is_integer()
    is_doubted = abs(size) < 10 and not is_in_eighths
    return reading.length(name, typed, -_FARTHEST, _FARTHEST, may_be_thousands=is_doubted)
