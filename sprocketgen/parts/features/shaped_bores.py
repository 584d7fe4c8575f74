"""Bores that drive by their shape: hexagon, square, D and straight-sided spline. A flat or a slot faces +Y."""

import cmath
import math
from collections.abc import Sequence

from sprocketgen.catalog import data
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout, Detail, Length, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, pattern, polyline
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.parts.body import LEAST_WALL, Body, Bore
from sprocketgen.parts.shapes import Opening
from sprocketgen.reading import round_down, round_up
from sprocketgen.words import Message

_SIDES = {"hex": 6, "square": 4}
_FLATS_FIT = "H9"  # ours, for a broached bore


def bore_for(shape: str, sizes: Sequence[float]) -> Bore:
    """`sizes` are as typed."""
    if shape == "spline":
        count, size, major, narrowest = _spline_sizes(sizes)
        contour = _spline(int(count), size / 2, major / 2, narrowest)
    elif shape == "d":
        size, narrowest = _d_sizes(sizes)
        half = math.acos(2 * narrowest / size - 1)
        contour = Contour.joining([Arc(0, size / 2, math.pi / 2 + half, math.tau - 2 * half)])
    else:
        size = narrowest = sizes[0]
        step = math.tau / _SIDES[shape]
        corners = (
            cmath.rect(size / 2 / math.cos(step / 2), (math.pi - step) / 2 + step * i) for i in range(_SIDES[shape])
        )
        contour = polygon(*corners)
    return Bore(shape, size, Opening(contour, "the_bore", narrowest, needs_sharp_corners=True))


def describe(body: Body, shape: str, sizes: Sequence[float], fit: str) -> None:
    """Its sizes, on a view of its own."""
    assert body.bore is not None
    size, contour = body.bore.size, body.bore.contour
    radius, corner = size / 2, contour.segments[0].start
    callouts: list[Callout]
    if shape == "spline":
        count, _, major, width = _spline_sizes(sizes)
        body.dimensions += [
            fitted("bore", "d", size, fit or "H7", 3),
            fitted("spline_diameter", "D", major, "H10", 3),
            fitted("spline_width", "B", width, "H9", 3),
            Dimension("splines", "N", count, unit=""),
        ]
        top = contour.segments[1]
        callouts = [
            Length("bore", -radius, radius, -1j, "Ø"),
            Length("spline_width", top.end, top.start, 1j, f"{count:g}× "),
            Radius("spline_diameter", (circle(0, major / 2),)),
        ]
    elif shape == "d":
        flat = _d_sizes(sizes)[1]
        body.dimensions.append(fitted("bore", "", size, fit or "H8", 3))
        body.dimensions.append(fitted("bore_flat", "", flat, _FLATS_FIT, 3, "ours" if len(sizes) > 1 else "inferred"))
        callouts = [
            Length("bore", -radius, radius, -1j, "Ø"),
            Length("bore_flat", -1j * radius, -corner.conjugate(), 1),
        ]
    else:
        body.labels["bore"] = Message(f"bore_{shape}")
        body.dimensions.append(fitted("bore", "", size, fit or _FLATS_FIT, 3, "" if fit else "ours"))
        body.dimensions.append(Dimension("bore_corners", "", 2 * abs(corner), qualifier="reference"))
        callouts = [Length("bore", corner.conjugate(), corner, 1)]
    circles = [circle(0, radius), circle(0, contour.reach)] * (shape == "spline")
    centring = contour.segments[3::4] if shape == "spline" else contour.segments[:4]
    body.details.append(end_view("shaped_bore_detail", contour, callouts, centring, circles))


def end_view(
    title: str, contour: Contour, callouts: Sequence[Callout], finished: Sequence[Segment], more: Sequence[Segment] = ()
) -> Detail:
    """The bore's edge alone, as such bores and keyways are usually dimensioned."""
    beyond, points = 0.15 * contour.distance(0), contour.points(0.01)
    across, heights = max(point.real for point in points) + beyond, [point.imag for point in points]
    axes = (Line(-across, across), Line(1j * (min(heights) - beyond), 1j * (max(heights) + beyond)), *more)
    return Detail(title, False, contour.segments, (), (), axes, tuple(callouts), tuple(finished))


def _d_sizes(sizes: Sequence[float]) -> tuple[float, float]:
    """The diameter, and the size from the flat to the far side."""
    usual = [flat for size, flat in data.read("tables/mounting")["flats"] if abs(size - sizes[0]) < 1e-6]
    size, flat = [*sizes, *usual, 0.0][:2]
    if not 0.6 * size <= flat <= size - 0.05:
        raise InputError("flat_range", value=size, least=round_up(0.6 * size), most=round_down(size - 0.05))
    return size, flat


def _spline_sizes(sizes: Sequence[float]) -> tuple[float, float, float, float]:
    """Their number, the minor and the major diameter, and their width, which the standard gives unless it is typed."""
    count, minor, major, *typed = sizes
    table = data.read("tables/mounting")["splines"]
    widths = typed or [float(row[3]) for row in table if row[:3] == [count, minor, major]]
    if not widths:
        nearest = sorted(table, key=lambda row: abs(row[1] - minor) + abs(row[2] - major))[:3]
        raise InputError(
            "spline_unknown",
            value=f"{count:g}x{minor:g}x{major:g}",
            nearest=["{}x{}x{}".format(*row) for row in nearest],
        )
    if major < minor + 0.2:
        raise InputError("too_small", name="--bore=D", value=major, least=round_up(minor + 0.2), unit=" mm")
    widest = round_down(minor * math.sin(math.pi / count) - LEAST_WALL)
    if widths[0] > widest:
        raise InputError("too_large", name="--bore=B", value=widths[0], most=widest, unit=" mm")
    return count, minor, major, widths[0]


def _spline(count: int, minor: float, major: float, width: float) -> Contour:
    inner, outer = math.asin(width / 2 / minor), math.asin(width / 2 / major)
    top = Arc(0, major, math.pi / 2 - outer, 2 * outer)
    land = Arc(0, minor, math.pi / 2 + inner, math.tau / count - 2 * inner)
    return pattern([*polyline(-land.start.conjugate(), top.start), top, *polyline(top.end, land.start), land], count)
