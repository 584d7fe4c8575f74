"""Warns of a bare number that was read as millimetres, but may well have been meant as inches."""

from collections.abc import Mapping, Sequence

from sprocketgen import reading
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Message, as_flag

_NO_SHAFT_BELOW = 3.0  # mm
# In mm. A bare number that would be larger than this as inches was not meant as inches.
_LARGEST_IN_CUTTING = {"tool_diameter": 20.0, "kerf": 2.5, "depth": 25.4, "clearance": 0.5}


def inch_doubts(wheel: Wheel, typed: Mapping[str, object], works_in_inches: bool) -> list[Message]:
    """Returns a warning for each bare size that would also make sense in inches.

    `typed` holds the options as they were typed. Outside inch work, only an absurdly small size is doubted.
    """
    doubts = []
    for key, largest in _largest_sizes(wheel, works_in_inches).items():
        for size in _bare_sizes(key, typed.get(key)):
            fits_as_inches = 0 < size * reading.INCH <= largest
            if fits_as_inches and (works_in_inches or size < _NO_SHAFT_BELOW):
                doubts.append(Message("inches_meant", name=as_flag(key), value=size))
    return doubts


def _largest_sizes(wheel: Wheel, works_in_inches: bool) -> dict[str, float]:
    """Returns the options that may be doubted, each with the largest size in mm that makes sense for it."""
    root_diameter = wheel.dimensions["root_diameter"].value
    largest = {"bore": root_diameter}
    if works_in_inches:
        largest["holes"] = root_diameter / 3
        largest["web"] = wheel.rim_width
        largest |= _LARGEST_IN_CUTTING
    inner_width = wheel.dimensions.get("inner_width")
    largest["thickness"] = inner_width.value if inner_width else 0.0
    return largest


def _bare_sizes(key: str, typed: object) -> list[float]:
    """Returns the main size of each value in which no size has a unit. `MixedSizes` sees to the others."""
    values = typed if isinstance(typed, list | tuple) else [typed]
    main_sizes = []
    for value in values:
        if reading.is_blank(value):
            continue
        for sizes in _size_groups(key, str(value)):
            if all(map(is_bare, sizes)):
                main_sizes.append(reading.length("", sizes[0], low=0))  # its own option has checked it
    return main_sizes


def _size_groups(key: str, text: str) -> list[Sequence[str]]:
    """Returns the sizes of each thing in an option's text, such as a circle of holes, with the main size first."""
    if key == "holes":
        circles = [notations.holes_text(circle) for circle in notations.hole_circles(text)]
        return [[holes.size, holes.circle] for holes in circles if holes and not holes.is_tapped]
    if key == "bore":
        bore = notations.bore_text(text)
        return [] if bore.number else [bore.sizes]  # a spline or a bush is not doubted
    return [[text]]
