"""Reads what the options ask of the hub."""

from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.body import BACK_HUB, HUB, HUB_SIDES
from sprocketgen.options.command_line import typed as as_typed
from sprocketgen.options.pulley import HUB_OFFSET
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import Body
from sprocketgen.reading import Number, notations
from sprocketgen.reading.mixed_sizes import MixedSizes

_LARGEST = 5000.0  # mm, for a diameter or a length
# A bare size under these makes no sense in millimetres, if the other size has a unit.
_SLIMMEST = 8.0
_SLIMMEST_TO_BORE = 1.1
_SLIMMEST_TO_LENGTH = 0.4
_LEAST_SENSIBLE_PROJECTION = 2.0


class HubRequest(NamedTuple):
    """What the options ask of the hub, in mm."""

    diameter: float | None  # None if it is left to us
    length: float | None  # through the bore; None if it is left to us
    back_diameter: float | None  # None if it is the same as at the front
    back_projection: float  # 0 unless it is typed
    is_centred: bool  # whether the hub is the same on both sides
    offset: float | None  # of its front face inside the rim's, if that is typed


def read(body: Body, given: Values) -> HubRequest:
    """Returns the request. Two options that both place the hub are refused."""
    diameter, length = _read_sizes(body, HUB, given[HUB] or "auto")
    back_diameter = back_projection = None
    if given[BACK_HUB] is not None:
        back_diameter, back_projection = _read_sizes(body, BACK_HUB, given[BACK_HUB])
    has_two_sides = given[HUB_SIDES] == 2 or BACK_HUB in given
    if has_two_sides and given[HUB_OFFSET] is not None:
        other = BACK_HUB if BACK_HUB in given else HUB_SIDES
        raise InputError("hub_placed_twice", option=other.flag)
    is_centred = has_two_sides and back_projection is None
    is_placed = has_two_sides or HUB_SIDES in given or given[HUB_OFFSET] is not None
    if body.bearing and not is_placed:
        is_centred = True  # so that the chain or the belt pulls on the bearing's middle
    return HubRequest(diameter, length, back_diameter, back_projection or 0.0, is_centred, given[HUB_OFFSET])


def _read_sizes(body: Body, option: Option[object], typed: object) -> tuple[float | None, float | None]:
    """Returns an option's diameter and length in mm, with None for either that is left to us.

    The back hub's length is how far it stands out, and it may be left out.
    """
    sizes = _sizes_in(option, typed)
    mixed = MixedSizes(option.flag, as_typed(typed), sizes)
    diameter = length = None
    if len(sizes) == 2 and sizes[1] != "auto":
        shortest = body.room.width if option is HUB else _LEAST_SENSIBLE_PROJECTION
        length = mixed.length("L", sizes[1], shortest, high=_LARGEST)
    if sizes[0] != "auto":
        diameter = mixed.length("D", sizes[0], _slimmest(body, length), high=_LARGEST)
    body.warnings += mixed.warnings
    return diameter, length


def _sizes_in(option: Option[object], typed: object) -> Sequence[Number]:
    """Takes an option's value apart into one or two sizes, which are not read yet. Either may be "auto"."""
    sizes = typed
    if isinstance(typed, str):
        sizes = notations.sizes_text(reading.line_of_text(option.flag, typed))
    elif isinstance(typed, int | float):
        sizes = [typed]
    if sizes == ["auto"]:
        return ["auto", "auto"]
    counts = (2,) if option is HUB else (1, 2)
    if not isinstance(sizes, list | tuple) or len(sizes) not in counts:
        raise InputError("hub_syntax", name=option.flag, value=typed)
    return sizes


def _slimmest(body: Body, length: float | None) -> float:
    """Returns the diameter under which a bare figure makes no sense in millimetres."""
    if body.bore:
        return _SLIMMEST_TO_BORE * body.bore.size
    return max(_SLIMMEST, _SLIMMEST_TO_LENGTH * (length or 0.0))
