"""A belt's cross-section, as it lies in its grooves. X is across it, and Y outward from the pulleys' diameter."""

import math
from collections.abc import Sequence

from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt.request import figures_of
from sprocketgen.geometry import Contour, polyline
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.profiles.groove import Grooves

_BELT_ANGLE = 40.0  # degrees, of a straight belt


def cross_section(section: Section, count: int, diameters: Sequence[float]) -> Contour:
    """Of one V-belt about its middle, or of a whole ribbed belt from the pulleys' first face."""
    if section.family == "ribbed":
        grooves = Grooves(section, diameters[0], count)
        ribs = [segment.placed(1, -1j * grooves.tip_radius) for segment in grooves.path()]
        back = 0.6j * section.pitch  # ours: no thickness is at hand
        return Contour((*ribs, *polyline(ribs[-1].end, ribs[-1].end + back, ribs[0].start + back, ribs[0].start)))
    # Bending squeezes a belt into the groove's narrower angle.
    above, half = figures_of(section)["neutral"], section.datum_width / 2
    below = min(figures_of(section)["height"] - above, section.below_datum - 0.5)
    top = complex(half + above * math.tan(math.radians(min(map(section.groove_angle, diameters)) / 2)), above)
    bottom = complex(half - below * math.tan(math.radians(_BELT_ANGLE / 2)), -below)
    return polygon(bottom, half, top, -top.conjugate(), -half, -bottom.conjugate())
