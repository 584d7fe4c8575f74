"""Parallel keys and the keyways that they need in a hub. Lengths are millimetres."""

import math
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.reading import INCH

_ASME_DEPTH_OVER = 0.010  # inches


class Key(NamedTuple):
    """A parallel key, and its keyway in the hub."""

    standard: str  # "" for the user's own size
    width: float
    depth: float  # of the keyway in the hub, on its centre line
    height: float
    bearing: float  # the height of key that presses on the hub
    depth_over: float  # how much deeper the keyway may be
    width_over: float | None = None  # how much wider it may be; None where the width has an ISO fit
    corner: tuple[float, float] | None = None  # the least and the greatest radius in the keyway's corners

    @property
    def is_inch(self) -> bool:
        """Whether it is a key of ASME B17.1, whose keyway has limits of its own instead of an ISO fit."""
        return self.width_over is not None


def metric_key(bore: float) -> Key:
    """Returns the key of DIN 6885-1 for a bore in mm. A bore outside the standard's range is refused."""
    rows = data.read("tables/keys")["din"]["keys"]
    least, most = rows[0][0], rows[-1][1]
    for _, up_to, width, height, shaft_depth, hub_depth in rows:
        if least <= bore <= up_to:
            depth_over, corner = _metric_limits(width)
            return Key(
                standard="DIN 6885-1",
                width=float(width),
                depth=float(hub_depth),
                height=float(height),
                bearing=height - shaft_depth,
                depth_over=depth_over,
                corner=corner,
            )
    raise InputError("no_key", standard="DIN 6885", bore=bore, least=least, most=most)


def inch_key(bore: float, rectangular: bool = False) -> Key:
    """Returns the key of ASME B17.1 for a bore in mm. A bore outside the standard's range is refused.

    The key is square, unless a `rectangular` one is asked for or the bore is too large for a square one.
    """
    table = data.read("tables/keys")["asme"]
    bore_inches = data.in_inches(bore)
    rows = table["keys"]
    if rectangular:
        rows = [row for row in rows if row[3]]  # those that have a rectangular key's height
    for over, up_to, width, rectangular_height in rows:
        if over < bore_inches <= up_to:
            is_square = not rectangular and bore_inches <= table["square_up_to"]
            return _key_from_inches(bore_inches, width, width if is_square else rectangular_height)
    least = round(rows[0][0] * INCH + 0.01, 2)
    most = round(rows[-1][1] * INCH, 2)
    raise InputError("no_key", standard="ASME B17.1", bore=bore, least=least, most=most)


def _key_from_inches(bore: float, width: float, height: float) -> Key:
    """Returns the key of ASME B17.1 whose bore D, width W and height H are given in inches."""
    # From the far side of the bore to the keyway's top: T = (D + √(D² − W²))/2 + H/2 + 0.005 in.
    top = (bore + math.sqrt(max(0.0, bore**2 - width**2))) / 2 + height / 2 + 0.005
    width_over = data.up_to(data.read("tables/keys")["asme"]["width_limits"], width)
    return Key(
        standard="ASME B17.1",
        width=_in_mm(width),
        depth=_in_mm(top - bore),
        height=_in_mm(height),
        bearing=_in_mm(height / 2),
        depth_over=_in_mm(_ASME_DEPTH_OVER),
        width_over=_in_mm(width_over),
    )


def _in_mm(inches: float) -> float:
    return round(inches * INCH, 9)


def key_of_width(width: float, bore: float) -> Key | None:
    """Returns the key of that width in either standard, as it sits in the bore, or None if neither has one."""
    tables = data.read("tables/keys")
    for _, up_to, metric_width, *_ in tables["din"]["keys"]:
        if abs(metric_width - width) < 1e-6:
            return metric_key(up_to)
    for over, _, inch_width, rectangular_height in tables["asme"]["keys"]:
        if abs(inch_width * INCH - width) < 0.015:
            is_square = over < tables["asme"]["square_up_to"]
            return _key_from_inches(data.in_inches(bore), inch_width, inch_width if is_square else rectangular_height)
    return None


def stock_lengths(key: Key, room: float) -> list[float]:
    """Returns the lengths in mm that a key is sold in and that fit in `room` mm, the shortest first.

    Where none of its own lengths fits, it returns the shorter ones of the series, to which the key must be cut.
    """
    tables = data.read("tables/keys")
    if key.is_inch:
        step = tables["asme"]["length_step"] * INCH
        return [round(count * step, 9) for count in range(1, math.floor(room / step + 1e-9) + 1)]
    fitting = [float(length) for length in tables["din"]["lengths"] if length <= room + 1e-9]
    ranges = {width: (shortest, longest) for width, shortest, longest in tables["din"]["length_ranges"]}
    shortest, longest = ranges.get(key.width, (0, math.inf))
    return [length for length in fitting if shortest <= length <= longest] or fitting


def own_key(width: float, depth: float) -> Key:
    """Returns the key for a keyway of the user's own width and depth, with DIN 6885's limit on that depth."""
    depth_over, _ = _metric_limits(width)
    return Key(standard="", width=width, depth=depth, height=2 * depth, bearing=depth, depth_over=depth_over)


def _metric_limits(width: float) -> tuple[float, tuple[float, float]]:
    """Returns how much deeper a keyway of this width may be, and the least and the greatest radius in its corners."""
    rows = data.read("tables/keys")["din"]["limits"]
    _, depth_over, least_radius, greatest_radius = next(row for row in rows if width <= row[0])
    return depth_over, (least_radius, greatest_radius)
