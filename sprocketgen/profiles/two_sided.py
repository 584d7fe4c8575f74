"""GOST 13576-81, type II: wheels for two-sided silent chains, which engage on every second pitch.

A wheel goes by its theoretical number of teeth, which is twice the number that is cut.
"""

import cmath
import math
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain, ChainFamily, ToothForm
from sprocketgen.catalog.fits import fitted
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Line
from sprocketgen.profiles import silent
from sprocketgen.profiles.profile import Profile, Request, teeth_warnings
from sprocketgen.words import Message


class _Sizes(NamedTuple):
    """The standard's sizes for one pitch, in mm."""

    hinge_to_flank: float  # u
    root_depth: float  # h2
    root_fillet: float  # r1


TEETH = (22, 96)  # the standard's range of theoretical counts
_SIZES_BY_PITCH = {25.4: _Sizes(9.52, 15.9, 2.5), 31.75: _Sizes(11.91, 19.9, 3.5)}
_PLATE = 3.0  # mm: the thickness s of the chain's plates
_ROW_WIDTH = 2.55 * _PLATE
_ROW_PITCH = 18.0
_SIDE_RADIUS = 50.0


def is_two_sided(chain: Chain) -> bool:
    """Returns whether a chain is a two-sided silent one. Only a one-sided chain lists the sizes of its wheel."""
    return chain.form.family == ChainFamily.SILENT and bool(_missing_fields(chain, chain.form))


def can_be_made(chain: Chain, teeth: int) -> bool:
    """Returns whether the standard has the chain's pitch, and the count gives whole teeth."""
    return chain.pitch in _SIZES_BY_PITCH and teeth % 2 == 0


def shrinkage(teeth: float) -> float:
    """Returns the factor K on the pitch and tip diameters."""
    return 0.99 if teeth <= 40 else 0.995


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile, from De, Di, γ, ty and y, which carry the tolerances.

    The printed T and C cannot hold beside them.
    """
    chain, counted = request.chain, request.teeth
    if chain.pitch not in _SIZES_BY_PITCH:
        raise InputError("type_ii_wheel", chain=chain.name, fields=_missing_fields(chain, form))
    if counted % 2:
        raise InputError("even_teeth", value=counted, fewer=counted - 1, more=counted + 1)
    tooth, tip_warnings = _tooth(request, _SIZES_BY_PITCH[chain.pitch])
    layout = tooth.layout
    rows = _row_count(chain)
    rim = silent.grooved_rim(tooth, rows=rows, row_width=_ROW_WIDTH, row_pitch=_ROW_PITCH, side_radius=_SIDE_RADIUS)
    dimensions = [
        *silent.chain_dimensions(chain),
        Dimension("teeth_cut", "z/2", layout.teeth, unit=""),
        *silent.tooth_dimensions(tooth),
        Dimension("rows", "", rows, unit="", grade="inferred"),
        fitted("tooth_width", "b3", _ROW_WIDTH, "h12"),
        Dimension("transverse_pitch", "", _ROW_PITCH),
        Dimension("overall_width", "b4", rim.width, qualifier="reference"),
        silent.pitch_difference(layout),
        *silent.rim_dimensions(tooth, rim, _SIDE_RADIUS),
    ]
    notes = [Message("trial_wheel"), Message("body_stands_out")]
    warnings = [*teeth_warnings(counted, form.standard, *TEETH), *tip_warnings, Message("trial_wheel")]
    as_cut = request._replace(teeth=layout.teeth)
    profile = silent.assemble(as_cut, form, tooth, rim, dimensions, warnings=warnings, notes=notes)
    return profile._replace(counted_teeth=counted)


def _missing_fields(chain: Chain, form: ToothForm) -> list[str]:
    return [field for field in form.optional if field not in chain.sizes]


def _row_count(chain: Chain) -> int:
    """Returns how many rows fill the width over all, b4 = b + 1.58s."""
    overall_width = chain.sizes["width"] + 1.58 * _PLATE
    return max(2, round((overall_width - _ROW_WIDTH) / _ROW_PITCH) + 1)


def _tooth(request: Request, sizes: _Sizes) -> tuple[silent.Tooth, list[Message]]:
    """Returns the tooth, and the warnings about its tip."""
    layout = silent.lay_out(
        request,
        teeth_cut=request.teeth // 2,
        shrinkage=shrinkage(request.teeth),
        hinge_to_flank=sizes.hinge_to_flank,
        root_depth=sizes.root_depth,
    )
    floor, fillet = _floor_and_fillet(layout, sizes.root_fillet + request.clearance)
    return silent.cut_tooth(layout, floor, fillet, request.tip_diameter)


def _floor_and_fillet(layout: silent.Layout, radius: float) -> tuple[Line, Arc]:
    """Returns the floor, which is flat, and its fillet."""
    floor_height = layout.root_diameter / 2
    beside_flank = layout.long_flank.offset(-radius)
    rise = (beside_flank.end - beside_flank.start).imag
    centre = beside_flank.at((floor_height + radius - beside_flank.start.imag) / rise)
    if centre.real < silent.LEAST_HALF_FLOOR:
        raise InputError("no_tooth_left", teeth=2 * layout.teeth)
    foot = silent.foot_of_flank(layout, centre)
    fillet = Arc(centre, radius, -math.pi / 2, cmath.phase((foot - centre) / -1j))
    return Line(1j * floor_height, fillet.start), fillet
