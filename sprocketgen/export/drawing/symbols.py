"""ISO symbols: datums, tolerance frames, surface finish and the angle of projection."""

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Box, Fill, Mark, Stroke, Text, arrow, line, rectangle
from sprocketgen.geometry import circle, direction, polyline

BORE_FINISH, GENERAL_FINISH = "Ra 1.6", "Ra 6.3"
_CELL = 6.0
_LAYER = Layer.SYMBOLS


def datum(foot: complex, away: complex, letter: str) -> list[Mark]:
    """A triangle on a face, or on an extension line in line with its dimension line, which makes the axis the datum."""
    centre, half = foot + away * 9, complex(_CELL, _CELL) / 2
    return [
        Fill((foot + away * 2.6, foot + away * 1.5j, foot - away * 1.5j), _LAYER),
        line(_LAYER, foot, foot + away * 6),
        rectangle(_LAYER, centre - half, centre + half),
        Text(letter, centre, layer=_LAYER),
        Box(centre, half),
    ]


def frame_width(tolerance: str, datums: str) -> float:
    """Of a tolerance frame."""
    return (1 + len(datums)) * _CELL + lettering.width(tolerance) + 3


def frame(right_middle: complex, kind: str, tolerance: str, datums: str) -> list[Mark]:
    """A tolerance of "runout", "flatness" or "position", from the datums that each letter names."""
    left, rise = right_middle - frame_width(tolerance, datums), 0.5j * _CELL
    walls = [left + _CELL, *(right_middle - _CELL * count for count in range(len(datums), -1, -1))]
    return [
        rectangle(_LAYER, left - rise, right_middle + rise),
        *(line(_LAYER, wall - rise, wall + rise) for wall in walls[:-1]),
        *_sign(left + _CELL / 2, kind),
        Text(tolerance, (walls[0] + walls[1]) / 2, layer=_LAYER),
        *(Text(letter, wall + _CELL / 2, layer=_LAYER) for letter, wall in zip(datums, walls[1:], strict=False)),
        Box((left + right_middle) / 2, (right_middle - left) / 2 + rise),
    ]


def _sign(centre: complex, kind: str) -> list[Mark]:
    if kind == "flatness":
        return [
            line(_LAYER, *(centre + corner for corner in (-2.2 - 1.2j, 1 - 1.2j, 2.2 + 1.2j, -1 + 1.2j, -2.2 - 1.2j)))
        ]
    if kind == "position":
        return [
            Stroke((circle(centre, 1.3),), _LAYER),
            *(line(_LAYER, centre - way, centre + way) for way in (2.2, 2.2j)),
        ]
    slant = direction(1.0)
    return [line(_LAYER, centre - 2.3 * slant, centre + 2.3 * slant), arrow(centre + 2.3 * slant, slant, _LAYER, 2.6)]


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


def projection(centre: complex, angle: str) -> list[Mark]:
    """A cone with its small end to the left, and the view of that end: on its right for "first", else on its left."""
    shift, end = (0.0, centre + 4.6) if angle == "first" else (9.3, centre - 4.8)
    cone = [centre + shift + corner for corner in (-8 - 1.6j, -1.5 - 3.2j, -1.5 + 3.2j, -8 + 1.6j, -8 - 1.6j)]
    return [
        Stroke(tuple(polyline(*cone)), _LAYER, closed=True),
        *(Stroke((circle(end, radius),), _LAYER) for radius in (1.6, 3.2)),
        line(Layer.THIN, centre - 9.2, centre + 9),
        line(Layer.THIN, end - 4.2j, end + 4.2j),
    ]
