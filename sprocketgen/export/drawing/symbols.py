"""ISO symbols: datum, run-out frame, surface finish and first-angle projection."""

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.marks import Box, Fill, Mark, Stroke, Text, arrow, line, rectangle
from sprocketgen.geometry import circle, direction, polyline

DATUM = "A"
_CELL = 6.0
_LAYER = "SYMBOLS"


def datum(foot: complex, away: complex) -> list[Mark]:
    """A triangle on an extension line, in line with the dimension line: the datum is the feature's axis."""
    centre, half = foot + away * 9, complex(_CELL, _CELL) / 2
    return [
        Fill((foot + away * 2.6, foot + away * 1.5j, foot - away * 1.5j), _LAYER),
        line(_LAYER, foot, foot + away * 6),
        rectangle(_LAYER, centre - half, centre + half),
        Text(DATUM, centre, layer=_LAYER),
        Box(centre, half),
    ]


def runout_frame(right_middle: complex, tolerance: str) -> list[Mark]:
    """Circular run-out from the datum."""
    value_width = lettering.width(tolerance) + 3
    left = right_middle - 2 * _CELL - value_width
    walls = (left + _CELL, right_middle - _CELL)
    rise, slant = 0.5j * _CELL, direction(1.0)
    symbol = left + _CELL / 2
    return [
        rectangle(_LAYER, left - rise, right_middle + rise),
        *(line(_LAYER, wall - rise, wall + rise) for wall in walls),
        line(_LAYER, symbol - 2.3 * slant, symbol + 2.3 * slant),
        arrow(symbol + 2.3 * slant, slant, _LAYER, 2.6),
        Text(tolerance, sum(walls) / 2, layer=_LAYER),
        Text(DATUM, right_middle - _CELL / 2, layer=_LAYER),
        Box((left + right_middle) / 2, (right_middle - left) / 2 + rise),
    ]


def finish_width(roughness: str) -> float:
    """Of the symbol with its text."""
    return 7.5 + lettering.width(roughness)


def finish(left_foot: complex, roughness: str) -> list[Mark]:
    """Material removal required. It stands on a level line that starts at `left_foot`."""
    tip = left_foot + 2
    short, long = tip + complex(-2, 3.5), tip + complex(4.3, 7.5)
    width = finish_width(roughness)
    return [
        line(_LAYER, short + 4, short, tip, long, left_foot + width + 7.5j),
        Text(roughness, left_foot + complex(7, 4.8), centred=False, layer=_LAYER),
        Box(left_foot + complex(width / 2, 4), complex(width / 2, 3.6)),
    ]


def general_finish(left_foot: complex, roughness: str) -> list[Mark]:
    """The finish of all faces but those marked: the symbol, then a bare one in brackets."""
    tip = left_foot + finish_width(roughness) + 7
    return [
        *finish(left_foot, roughness),
        Text("(", tip + complex(-4, 3.6), 4.5, layer=_LAYER),
        line(_LAYER, tip + complex(-2, 3.5), tip, tip + complex(4.3, 7.5)),
        Text(")", tip + complex(6.3, 3.6), 4.5, layer=_LAYER),
    ]


def first_angle(centre: complex) -> list[Mark]:
    """A cone with its small end to the left, and to its right the view from the left."""
    cone = [centre + corner for corner in (-8 - 1.6j, -1.5 - 3.2j, -1.5 + 3.2j, -8 + 1.6j, -8 - 1.6j)]
    end = centre + 4.6
    return [
        Stroke(tuple(polyline(*cone)), _LAYER, closed=True),
        *(Stroke((circle(end, radius),), _LAYER) for radius in (1.6, 3.2)),
        line("THIN", centre - 9.2, centre + 9),
        line("THIN", end - 4.2j, end + 4.2j),
    ]
