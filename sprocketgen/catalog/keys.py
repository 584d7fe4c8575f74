"""Parallel keys and the keyways that they need in a hub. Lengths are millimetres."""

import math
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.reading import INCH


class Key(NamedTuple):
    """`depth` is the keyway's in the hub, on its centre line; `bearing` is the height of key that presses there."""

    standard: str  # "" for the user's own size
    width: float
    depth: float
    height: float
    bearing: float
    depth_over: float  # what the depth may be over
    width_over: float | None = None  # likewise, where the width has no ISO fit
    corner: tuple[float, float] | None = None  # the least and the greatest radius


def metric_key(bore: float) -> Key:
    """DIN 6885-1."""
    rows = data.read("tables/keys")["din"]["keys"]
    for _, up_to, width, height, shaft_depth, depth in rows:
        if rows[0][0] <= bore <= up_to:
            over, least, most = _metric_limits(width)
            return Key(
                "DIN 6885-1", float(width), float(depth), float(height), height - shaft_depth, over, None, (least, most)
            )
    raise InputError("no_key", standard="DIN 6885", bore=bore, least=rows[0][0], most=rows[-1][1])


def inch_key(bore: float, rectangular: bool = False) -> Key:
    """ASME B17.1."""
    table, inches = data.read("tables/keys")["asme"], round(bore / INCH, 6)
    rows = [row for row in table["keys"] if row[3] or not rectangular]
    for over, up_to, width, low_height in rows:
        if over < inches <= up_to:
            return _inch_key(inches, width, low_height if rectangular or inches > table["square_up_to"] else width)
    least, most = round(rows[0][0] * INCH + 0.01, 2), round(rows[-1][1] * INCH, 2)
    raise InputError("no_key", standard="ASME B17.1", bore=bore, least=least, most=most)


def _inch_key(bore: float, width: float, height: float) -> Key:
    """From inches. From the far side of the bore D to the keyway's top: T = (D + √(D² − W²))/2 + H/2 + 0.005 in."""
    top = (bore + math.sqrt(max(0.0, bore**2 - width**2))) / 2 + height / 2 + 0.005
    over = data.up_to(data.read("tables/keys")["asme"]["width_limits"], width)
    sizes = (width, top - bore, height, height / 2, 0.010, over)
    width, depth, height, bearing, depth_over, width_over = (round(size * INCH, 9) for size in sizes)
    return Key("ASME B17.1", width, depth, height, bearing, depth_over, width_over)


def key_of_width(width: float, bore: float) -> Key | None:
    """The key of that width in either standard, as it sits in the bore; None if neither has one."""
    tables = data.read("tables/keys")
    for _, up_to, metric_width, *_ in tables["din"]["keys"]:
        if abs(metric_width - width) < 1e-6:
            return metric_key(up_to)
    for over, _, inches, low_height in tables["asme"]["keys"]:
        if abs(inches * INCH - width) < 0.015:
            is_square = over < tables["asme"]["square_up_to"]
            return _inch_key(round(bore / INCH, 6), inches, inches if is_square else low_height)
    return None


def own_key(width: float, depth: float) -> Key:
    """The user's size, with DIN 6885's limit on its depth."""
    return Key("", width, depth, 2 * depth, depth, _metric_limits(width)[0])


def _metric_limits(width: float) -> list[float]:
    return next(list(row[1:]) for row in data.read("tables/keys")["din"]["limits"] if width <= row[0])
