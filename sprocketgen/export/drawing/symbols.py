"""ISO symbols: datums, tolerance frames, surface finish, threads and the angle of projection. Sizes are sheet mm."""

import math
from enum import StrEnum

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Fill, Mark, Stroke, Text, arrow, line, rectangle
from sprocketgen.geometry import Arc, circle, direction, polyline
from sprocketgen.options.choices import Projection

BORE_FINISH = "Ra 1.6"
GENERAL_FINISH = "Ra 6.3"
DATUM_LENGTH = 12.0  # from a datum's foot to the far side of its box
_CELL = 6.0  # the side of a square cell in a tolerance frame, and of a datum's box
# The ends of the finish symbol's two legs, from its tip.
_SHORT_LEG = complex(-2, 3.5)
_LONG_LEG = complex(4.3, 7.5)


class Characteristic(StrEnum):
    """What a geometric tolerance limits."""

    RUNOUT = "runout"
    FLATNESS = "flatness"
    POSITION = "position"


def datum(foot: complex, away: complex, letter: str) -> list[Mark]:
    """Returns a datum's triangle, which stands at `foot`, and its boxed letter, which lies toward `away`.

    It stands on a face, or on an extension line in line with its dimension line, which makes the axis the datum.
    """
    centre = foot + away * (DATUM_LENGTH - _CELL / 2)
    half = complex(_CELL, _CELL) / 2
    return [
        Fill((foot + away * 2.6, foot + away * 1.5j, foot - away * 1.5j), Layer.SYMBOLS),
        line(Layer.SYMBOLS, foot, foot + away * 6),
        rectangle(Layer.SYMBOLS, centre - half, centre + half),
        Text(letter, centre, layer=Layer.SYMBOLS),
        Box(centre, half),
    ]


def frame_width(tolerance: str, datums: str) -> float:
    """Returns the width of a tolerance frame, which has cells for its sign, its figure and each datum."""
    return (1 + len(datums)) * _CELL + lettering.width(tolerance) + 3


def frame(right_middle: complex, characteristic: Characteristic, tolerance: str, datums: str) -> list[Mark]:
    """Returns a tolerance frame. `datums` has one letter for each datum that it refers to."""
    left_middle = right_middle - frame_width(tolerance, datums)
    rise = 0.5j * _CELL
    figure_left = left_middle + _CELL
    figure_right = right_middle - _CELL * len(datums)
    datum_lefts = [right_middle - _CELL * cells for cells in range(len(datums), 0, -1)]

    marks: list[Mark] = [rectangle(Layer.SYMBOLS, left_middle - rise, right_middle + rise)]
    for wall in (figure_left, *datum_lefts):
        marks.append(line(Layer.SYMBOLS, wall - rise, wall + rise))
    marks += _sign(left_middle + _CELL / 2, characteristic)
    marks.append(Text(tolerance, (figure_left + figure_right) / 2, layer=Layer.SYMBOLS))
    for letter, left in zip(datums, datum_lefts, strict=True):
        marks.append(Text(letter, left + _CELL / 2, layer=Layer.SYMBOLS))
    marks.append(Box((left_middle + right_middle) / 2, (right_middle - left_middle) / 2 + rise))
    return marks


def _sign(centre: complex, characteristic: Characteristic) -> list[Mark]:
    """Returns a parallelogram for flatness, a crossed circle for position, or a slanting arrow for runout."""
    if characteristic == Characteristic.FLATNESS:
        corners = [centre + corner for corner in (-2.2 - 1.2j, 1 - 1.2j, 2.2 + 1.2j, -1 + 1.2j)]
        return [line(Layer.SYMBOLS, *corners, corners[0])]
    if characteristic == Characteristic.POSITION:
        return [
            Stroke((circle(centre, 1.3),), Layer.SYMBOLS),
            line(Layer.SYMBOLS, centre - 2.2, centre + 2.2),
            line(Layer.SYMBOLS, centre - 2.2j, centre + 2.2j),
        ]
    slant = direction(1.0)
    tail, tip = centre - 2.3 * slant, centre + 2.3 * slant
    return [line(Layer.SYMBOLS, tail, tip), arrow(tip, slant, Layer.SYMBOLS, size=2.6)]


def finish_width(roughness: str) -> float:
    """Returns the width of the finish symbol with its text."""
    return 7.5 + lettering.width(roughness)


def finish(left_foot: complex, roughness: str) -> list[Mark]:
    """Returns the symbol for "material removal required". It stands on a level line that starts at `left_foot`."""
    tip = left_foot + 2
    short_end, long_end = tip + _SHORT_LEG, tip + _LONG_LEG
    width = finish_width(roughness)
    return [
        line(Layer.SYMBOLS, short_end + 4, short_end, tip, long_end, left_foot + width + 7.5j),
        Text(roughness, left_foot + complex(7, 4.8), centred=False, layer=Layer.SYMBOLS),
        Box(left_foot + complex(width / 2, 4), complex(width / 2, 3.6)),
    ]


def general_finish(left_foot: complex, roughness: str) -> list[Mark]:
    """Returns the finish of all faces but those marked: the symbol, then a bare one in brackets."""
    tip = left_foot + finish_width(roughness) + 7
    return [
        *finish(left_foot, roughness),
        Text("(", tip + complex(-4, 3.6), height=4.5, layer=Layer.SYMBOLS),
        line(Layer.SYMBOLS, tip + _SHORT_LEG, tip, tip + _LONG_LEG),
        Text(")", tip + complex(6.3, 3.6), height=4.5, layer=Layer.SYMBOLS),
    ]


def thread_arc(centre: complex, diameter: float) -> Arc:
    """Returns the open circle that shows a thread seen end on, in the unit of its arguments."""
    return Arc(centre, diameter / 2, -0.1, 0.8 * math.tau)


def projection(centre: complex, angle: Projection) -> list[Mark]:
    """Returns a cone with its small end to the left, and the view of that end.

    That view stands on the cone's right in first-angle projection, and on its left in third-angle.
    """
    if angle == Projection.FIRST:
        cone_origin = centre
        end_view = centre + 4.6
    else:
        cone_origin = centre + 9.3
        end_view = centre - 4.8
    cone = [cone_origin + corner for corner in (-8 - 1.6j, -1.5 - 3.2j, -1.5 + 3.2j, -8 + 1.6j)]
    return [
        Stroke(tuple(polyline(*cone, cone[0])), Layer.SYMBOLS, closed=True),
        Stroke((circle(end_view, 1.6),), Layer.SYMBOLS),
        Stroke((circle(end_view, 3.2),), Layer.SYMBOLS),
        line(Layer.THIN, centre - 9.2, centre + 9),
        line(Layer.THIN, end_view - 4.2j, end_view + 4.2j),
    ]
