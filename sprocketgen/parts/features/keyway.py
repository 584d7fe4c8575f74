"""The keyway, on +Y."""

import math

from sprocketgen.callouts import Detail, Length
from sprocketgen.catalog.fits import fitted, key_for
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Contour, polyline
from sprocketgen.options.body import BORE, KEYWAY
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.shapes import Opening


def add(body: Body, given: Values) -> None:
    """To DIN 6885."""
    if not given[KEYWAY]:
        return
    if body.bore is None:
        raise InputError("option_needs", option=KEYWAY.flag, needed=BORE.flag)
    width, depth = key_for(body.bore.size)
    body.bore = keyed(body.bore, given)
    body.dimensions.append(fitted("keyway_width", "b", width, "JS9"))
    body.dimensions.append(
        Dimension("keyway_height", "d+t2", body.bore.size + depth, 0.1, 0.0, decimals=3, grade="ours")
    )
    body.details.append(_detail(body.bore))


def keyed(bore: Bore, given: Values) -> Bore:
    """The bore with the keyway that the options ask for, if any."""
    if not given[KEYWAY]:
        return bore
    (width, depth), radius = key_for(bore.size), bore.size / 2
    half = math.asin(width / bore.size)
    arc = Arc(0, radius, math.pi / 2 + half, math.tau - 2 * half)
    corner = complex(width / 2, radius + depth)
    contour = Contour((arc, *polyline(arc.end, corner, -corner.conjugate(), arc.start)))
    return bore._replace(opening=Opening(contour, "the_keyway", width))


def _detail(bore: Bore) -> Detail:
    """The bore's edge alone, as keyways are usually dimensioned."""
    radius, arc, corner = bore.size / 2, bore.contour.segments[0], bore.contour.segments[1].end
    callouts = (
        Length("bore", -radius, radius, -1j, "Ø"),
        Length("keyway_width", -corner.conjugate(), corner, 1j),
        Length("keyway_height", -1j * radius, corner, 1),
    )
    axes = (*polyline(-1.15 * radius, 1.15 * radius), *polyline(-1.15j * radius, 1j * (corner.imag + 0.15 * radius)))
    return Detail("bore_detail", False, bore.contour.segments, (), (), axes, callouts, (arc.part(0, 0.15),))
