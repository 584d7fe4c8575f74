"""Bores that drive by their shape: hexagon, square, D, double D and straight-sided spline. A flat or a slot faces +Y.

Each shape has a function that makes its bore, and one that adds its dimensions and its view.
"""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout, Detail, Length, Radius
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, pattern, polyline
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.parts.body import LEAST_WALL, Body, Bore
from sprocketgen.parts.shapes import Opening, count_prefix
from sprocketgen.reading import round_down, round_up
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

_FLATS = {BoreShape.HEX: 6, BoreShape.SQUARE: 4}
_FLATS_FIT = "H9"  # ours, for a broached bore
_LEAST_ACROSS_D = 0.6  # from a D's flat to the far side, over the diameter
_LEAST_ACROSS_DOUBLE_D = 0.4  # across two flats, over the diameter
_LEAST_D_DEPTH = 0.05  # mm that a D's flat takes off the diameter
_LEAST_SPLINE_STEP = 0.2  # mm by which the major diameter is larger than the minor
_DETAIL = "shaped_bore_detail"


def bore_for(shape: BoreShape, sizes: Sequence[float]) -> Bore:
    """Returns a shaped bore from its `sizes` in mm, in the order typed."""
    if shape == BoreShape.SPLINE:
        return _spline_bore(sizes)
    if shape == BoreShape.D:
        return _d_bore(sizes)
    if shape == BoreShape.DOUBLE_D:
        return _double_d_bore(sizes)
    return _polygon_bore(shape, sizes[0])


def describe(body: Body, bore: Bore, sizes: Sequence[float], fit: str) -> None:
    """Adds the bore's dimensions, on a view of its own. `fit` is "" if none was typed."""
    if bore.shape == BoreShape.SPLINE:
        _describe_spline(body, bore, sizes, fit)
    elif bore.shape == BoreShape.D:
        _describe_d(body, bore, sizes, fit)
    elif bore.shape == BoreShape.DOUBLE_D:
        _describe_double_d(body, bore, sizes[1], fit)
    else:
        _describe_polygon(body, bore, fit)


def end_view(
    title: str,
    contour: Contour,
    callouts: Sequence[Callout],
    finished: Sequence[Segment],
    circles: Sequence[Segment] = (),
) -> Detail:
    """Returns a view of the bore's edge alone, as such bores and keyways are usually dimensioned.

    Any one of the `finished` segments takes the finish symbol, and the `circles` are drawn as centre lines.
    """
    overrun = 0.15 * contour.distance(0)
    points = contour.points(0.01)
    right = max(point.real for point in points) + overrun
    bottom = min(point.imag for point in points) - overrun
    top = max(point.imag for point in points) + overrun
    return Detail(
        title=title,
        in_section=False,
        edges=contour.segments,
        material=(),
        hatched=(),
        centre_lines=(Line(-right, right), Line(1j * bottom, 1j * top), *circles),
        callouts=tuple(callouts),
        finished=tuple(finished),
    )


def _broached(shape: BoreShape, size: float, contour: Contour, narrowest: float) -> Bore:
    return Bore(shape, size, Opening(contour, "the_bore", narrowest, needs_sharp_corners=True))


def _diameter_callout(bore: Bore) -> Length:
    radius = bore.size / 2
    return Length("bore", -radius, radius, -1j, "Ø")


def _polygon_bore(shape: BoreShape, across_flats: float) -> Bore:
    step = math.tau / _FLATS[shape]
    corner_radius = across_flats / 2 / math.cos(step / 2)
    first_angle = (math.pi - step) / 2
    corners = [cmath.rect(corner_radius, first_angle + step * index) for index in range(_FLATS[shape])]
    return _broached(shape, across_flats, polygon(*corners), narrowest=across_flats)


def _describe_polygon(body: Body, bore: Bore, fit: str) -> None:
    corner = bore.contour.segments[0].start
    body.labels["bore"] = Message(f"bore_{bore.shape}")
    body.dimensions += [
        fitted("bore", "", bore.size, fit or _FLATS_FIT, decimals=3, grade="" if fit else "ours"),
        Dimension("bore_corners", "", 2 * abs(corner), qualifier="reference"),
    ]
    callouts = [Length("bore", corner.conjugate(), corner, 1)]
    body.details.append(end_view(_DETAIL, bore.contour, callouts, finished=bore.contour.segments[:4]))


def _d_sizes(sizes: Sequence[float]) -> tuple[float, float]:
    """Returns a D's diameter, and its size from the flat to the far side: as typed, or else the usual one."""
    diameter = sizes[0]
    flat = sizes[1] if len(sizes) > 1 else _usual_flat(diameter)
    least = _LEAST_ACROSS_D * diameter
    most = diameter - _LEAST_D_DEPTH
    if flat is None or not least <= flat <= most:
        raise InputError("flat_range", value=diameter, least=round_up(least), most=round_down(most))
    return diameter, flat


def _usual_flat(diameter: float) -> float | None:
    rows: list[list[float]] = data.read("tables/mounting")["flats"]
    for listed_diameter, flat in rows:
        if abs(listed_diameter - diameter) < 1e-6:
            return flat
    return None


def _d_bore(sizes: Sequence[float]) -> Bore:
    diameter, flat = _d_sizes(sizes)
    half_angle = math.acos(2 * flat / diameter - 1)
    arc = Arc(0, diameter / 2, math.pi / 2 + half_angle, math.tau - 2 * half_angle)
    return _broached(BoreShape.D, diameter, Contour.joining([arc]), narrowest=flat)


def _describe_d(body: Body, bore: Bore, sizes: Sequence[float], fit: str) -> None:
    diameter, flat = _d_sizes(sizes)
    flat_grade: Grade = "ours" if len(sizes) > 1 else "inferred"
    body.dimensions += [
        fitted("bore", "", diameter, fit or "H8", decimals=3),
        fitted("bore_flat", "", flat, _FLATS_FIT, decimals=3, grade=flat_grade),
    ]
    corner = bore.contour.segments[0].start
    callouts = [_diameter_callout(bore), Length("bore_flat", -1j * (diameter / 2), -corner.conjugate(), 1)]
    body.details.append(end_view(_DETAIL, bore.contour, callouts, finished=bore.contour.segments))


def _double_d_bore(sizes: Sequence[float]) -> Bore:
    """Returns a bore with two flats, from its diameter and its width across them."""
    diameter, across = sizes
    least = _LEAST_ACROSS_DOUBLE_D * diameter
    most = diameter - 2 * _LEAST_D_DEPTH
    if not least <= across <= most:
        raise InputError("two_flats_range", value=diameter, least=round_up(least), most=round_down(most))
    half_angle = math.asin(across / diameter)
    right = Arc(0, diameter / 2, -half_angle, 2 * half_angle)
    return _broached(BoreShape.DOUBLE_D, diameter, Contour.joining([right, right.placed(-1)]), narrowest=across)


def _describe_double_d(body: Body, bore: Bore, across: float, fit: str) -> None:
    body.labels["bore_flat"] = Message("across_two_flats")
    body.dimensions += [
        fitted("bore", "", bore.size, fit or "H8", decimals=3),
        fitted("bore_flat", "", across, _FLATS_FIT, decimals=3, grade="ours"),
    ]
    right = bore.contour.segments[0]
    callouts = [_diameter_callout(bore), Length("bore_flat", right.start, right.end, 1)]
    body.details.append(end_view(_DETAIL, bore.contour, callouts, finished=bore.contour.segments))


class _Spline(NamedTuple):
    """A straight-sided spline. Its sizes are mm."""

    slots: int
    minor_diameter: float
    major_diameter: float
    width: float


def _spline_sizes(sizes: Sequence[float]) -> _Spline:
    """Returns a checked spline. The standard gives its width, unless that is typed."""
    count, minor, major = sizes[:3]
    width = sizes[3] if len(sizes) > 3 else _standard_width(count, minor, major)
    least_major = minor + _LEAST_SPLINE_STEP
    if major < least_major:
        raise InputError("too_small", name="--bore=D", value=major, least=round_up(least_major), unit=" mm")
    widest = round_down(minor * math.sin(math.pi / count) - LEAST_WALL)
    if width > widest:
        raise InputError("too_large", name="--bore=B", value=width, most=widest, unit=" mm")
    return _Spline(int(count), minor, major, width)


def _standard_width(count: float, minor: float, major: float) -> float:
    """Returns the width of a listed spline, and refuses any other with the three nearest."""
    rows = data.read("tables/mounting")["splines"]
    for *listed, width in rows:
        if listed == [count, minor, major]:
            return float(width)
    by_nearness = sorted(rows, key=lambda row: abs(row[1] - minor) + abs(row[2] - major))
    nearest = ["{}x{}x{}".format(*row) for row in by_nearness[:3]]
    raise InputError("spline_unknown", value=f"{count:g}x{minor:g}x{major:g}", nearest=nearest)


def _spline_bore(sizes: Sequence[float]) -> Bore:
    """Returns a splined bore. Its contour has four segments to a slot: a side, the top, a side, and the land."""
    spline = _spline_sizes(sizes)
    minor_radius = spline.minor_diameter / 2
    major_radius = spline.major_diameter / 2
    # Half the angle that a slot takes up on each circle.
    inner = math.asin(spline.width / 2 / minor_radius)
    outer = math.asin(spline.width / 2 / major_radius)
    top = Arc(0, major_radius, math.pi / 2 - outer, 2 * outer)
    land = Arc(0, minor_radius, math.pi / 2 + inner, math.tau / spline.slots - 2 * inner)
    period = [*polyline(-land.start.conjugate(), top.start), top, *polyline(top.end, land.start), land]
    return _broached(BoreShape.SPLINE, spline.minor_diameter, pattern(period, spline.slots), narrowest=spline.width)


def _describe_spline(body: Body, bore: Bore, sizes: Sequence[float], fit: str) -> None:
    spline = _spline_sizes(sizes)
    body.dimensions += [
        fitted("bore", "d", spline.minor_diameter, fit or "H7", decimals=3),
        fitted("spline_diameter", "D", spline.major_diameter, "H10", decimals=3),
        fitted("spline_width", "B", spline.width, "H9", decimals=3),
        Dimension("splines", "N", spline.slots, unit=""),
    ]
    top = bore.contour.segments[1]
    lands = bore.contour.segments[3::4]
    callouts: list[Callout] = [
        _diameter_callout(bore),
        Length("spline_width", top.end, top.start, 1j, count_prefix(spline.slots)),
        Radius("spline_diameter", (circle(0, spline.major_diameter / 2),)),
    ]
    circles = [circle(0, bore.size / 2), circle(0, bore.contour.reach)]
    body.details.append(end_view(_DETAIL, bore.contour, callouts, finished=lands, circles=circles))
