"""A belt's cross-section, as it lies in its grooves. X is across it, and Y outward from the pulleys' diameter."""

import math
from collections.abc import Sequence

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt.request import figures_of
from sprocketgen.geometry import Contour, polyline
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.profiles.groove import Grooves

_BELT_ANGLE = 40.0  # degrees, of a straight belt
_LEAST_CLEARANCE = 0.5  # mm, between a V-belt and the bottom of its groove
_BACK_THICKNESS = 0.6  # of a ribbed belt, in rib pitches; ours, since no thickness is at hand


def cross_section(section: Section, count: int, diameters: Sequence[float]) -> Contour:
    """Returns the outline of one V-belt about its middle, or of a whole ribbed belt from the pulleys' first face.

    `count` is the number of ribs, and `diameters` are the pulleys', in mm.
    """
    if section.family == SectionFamily.RIBBED:
        return _ribbed_belt(Grooves(section, diameters[0], count), section.pitch)
    # Bending squeezes a belt into the groove's narrower angle.
    return _v_belt(section, min(map(section.groove_angle, diameters)))


def _ribbed_belt(grooves: Grooves, pitch: float) -> Contour:
    ribs = [segment.placed(1, -1j * grooves.tip_radius) for segment in grooves.path()]
    start, end = ribs[0].start, ribs[-1].end
    to_back = 1j * _BACK_THICKNESS * pitch
    return Contour((*ribs, *polyline(end, end + to_back, start + to_back, start)))


def _v_belt(section: Section, groove_angle: float) -> Contour:
    figures = figures_of(section)
    half_width = section.datum_width / 2
    above = figures["neutral"]
    below = min(figures["height"] - above, section.below_datum - _LEAST_CLEARANCE)
    top = complex(half_width + above * math.tan(math.radians(groove_angle / 2)), above)
    bottom = complex(half_width - below * math.tan(math.radians(_BELT_ANGLE / 2)), -below)
    if not above:  # an inch section's pulley is measured over the belt's back
        return polygon(bottom, top, -top.conjugate(), -bottom.conjugate())
    return polygon(bottom, half_width, top, -top.conjugate(), -half_width, -bottom.conjugate())
