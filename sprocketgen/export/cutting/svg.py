"""The cut contours as SVG, at true size, with real arcs."""

import math
from collections.abc import Sequence
from html import escape

from sprocketgen.export.cutting import paths
from sprocketgen.figures.dimension import plain
from sprocketgen.geometry import Arc, Segment
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel

_MARGIN = 1.0


def render(wheel: Wheel, settings: Values, command: str) -> bytes:
    """The file's bytes."""
    contours = paths.offset_contours(wheel, settings[options.KERF])
    low, high = paths.bounds(contours[-1:])
    left, top = math.floor(low.real - _MARGIN), math.floor(-high.imag - _MARGIN)
    width, height = math.ceil(high.real + _MARGIN) - left, math.ceil(-low.imag + _MARGIN) - top
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{left} {top} {width} {height}" fill="none" stroke="black" stroke-width="0.1" '
        f'data-command="{escape(command)}">',
    ]
    for contour in contours:
        if hole := contour.as_circle:
            x, y = coordinates(hole.centre, 6)
            lines.append(f'<circle cx="{x}" cy="{y}" r="{plain(hole.radius, 6)}"/>')
        else:
            lines.append(f'<path d="{path_data(contour.segments, 6)} Z"/>')
    return "\n".join([*lines, "</svg>", ""]).encode()


def coordinates(point: complex, places: int) -> tuple[str, str]:
    """SVG's Y runs down the page."""
    return plain(point.real, places), plain(-point.imag, places)


def path_data(segments: Sequence[Segment], places: int) -> str:
    """Joined segments as an SVG path's `d`."""
    commands = ["M " + " ".join(coordinates(segments[0].start, places))]
    for segment in segments:
        if not isinstance(segment, Arc):
            commands.append("L " + " ".join(coordinates(segment.end, places)))
            continue
        # SVG finds the centre from the two ends, which is unsteady near a half or a whole turn.
        pieces, radius = math.ceil(abs(segment.sweep) / 2.5), plain(segment.radius, places)
        for piece in range(1, pieces + 1):
            x, y = coordinates(segment.at(piece / pieces), places)
            commands.append(f"A {radius} {radius} 0 0 {int(segment.sweep < 0)} {x} {y}")
    return " ".join(commands)
