"""The cut contours as SVG, at true size, with real arcs."""

import math
from collections.abc import Sequence
from html import escape

from sprocketgen.export.cutting import paths
from sprocketgen.figures.dimension import plain
from sprocketgen.geometry import Arc, Contour, Segment
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel

_MARGIN = 1.0  # mm
_PLACES = 6  # decimals of a millimetre
# In radians. SVG finds an arc's centre from its two ends, which is unsteady near a half or a whole turn.
_LARGEST_SWEEP = 2.5


def render(wheel: Wheel, settings: Values, command: str) -> bytes:
    """Returns the file's bytes."""
    contours = paths.offset_contours(wheel, settings[options.KERF])
    low, high = paths.bounds(contours)
    left, top = math.floor(low.real - _MARGIN), math.floor(-high.imag - _MARGIN)
    width, height = math.ceil(high.real + _MARGIN) - left, math.ceil(-low.imag + _MARGIN) - top
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{left} {top} {width} {height}" fill="none" stroke="black" stroke-width="0.1" '
        f'data-command="{escape(command)}">',
        *(_element(contour) for contour in contours),
        "</svg>",
        "",
    ]
    return "\n".join(lines).encode()


def _element(contour: Contour) -> str:
    circle = contour.as_circle
    if circle is None:
        return f'<path d="{path_data(contour.segments, _PLACES)} Z"/>'
    x, y = coordinates(circle.centre, _PLACES)
    return f'<circle cx="{x}" cy="{y}" r="{plain(circle.radius, _PLACES)}"/>'


def coordinates(point: complex, places: int) -> tuple[str, str]:
    """Returns a point's x and y as SVG text. SVG's Y runs down the page."""
    return plain(point.real, places), plain(-point.imag, places)


def path_data(segments: Sequence[Segment], places: int) -> str:
    """Returns the `d` attribute of an SVG path along joined segments."""
    commands = ["M " + " ".join(coordinates(segments[0].start, places))]
    for segment in segments:
        if isinstance(segment, Arc):
            commands += _arc_commands(segment, places)
        else:
            commands.append("L " + " ".join(coordinates(segment.end, places)))
    return " ".join(commands)


def _arc_commands(arc: Arc, places: int) -> list[str]:
    pieces = math.ceil(abs(arc.sweep) / _LARGEST_SWEEP)
    radius = plain(arc.radius, places)
    sweep_flag = 1 if arc.sweep < 0 else 0
    commands = []
    for piece in range(1, pieces + 1):
        x, y = coordinates(arc.at(piece / pieces), places)
        commands.append(f"A {radius} {radius} 0 0 {sweep_flag} {x} {y}")
    return commands
