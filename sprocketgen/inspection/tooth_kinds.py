"""Tells a sprocket's teeth from a gear's, a pulley's and others by their shape alone, whatever their size.

Every threshold here is ours. Each lies between what the standard forms, worn and kerfed ones among them, and the other
kinds of teeth were measured to have.
"""

import math
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.ring import Ring, flanks_at

_GAPS_SAMPLED = 7
_GEAR_GAPS = ((0.52, 0.5), (0.55, 0.52), (0.645, 0.62))  # deeper than the first, and narrower than the second


class ToothKind(StrEnum):
    """What a ring's teeth look like."""

    SPROCKET = "sprocket"
    GEAR = "gear"
    PULLEY = "pulley"  # for a toothed belt; or a splined shaft, whose grooves are as shallow
    RATCHET = "ratchet"  # or a saw
    KNURL = "knurl"  # or any other V-shaped grooves


class _Shape(NamedTuple):
    """The proportions of a gap. A pitch is measured half way up the teeth."""

    depth: float  # in pitches
    opening: float  # its width half way up, in pitches
    mouth: float  # its width near the tips, in pitches
    floor: float  # its width at a tenth of the depth, over that at three tenths: 0.33 for a V, 0.6 if round, 1 if flat
    lean: float  # how far its middle moves sideways from bottom to top, in pitches
    slope: float  # of the upper part of the gentler flank, in degrees from the gap's axis


def tooth_kind(ring: Ring) -> ToothKind:
    """Returns what the ring's usual gap looks like."""
    gap = _usual_shape(ring)
    if gap.lean > 0.085:
        return ToothKind.RATCHET
    if any(gap.depth > depth and gap.opening < opening for depth, opening in _GEAR_GAPS):
        return ToothKind.GEAR
    if gap.floor < 0.45:
        return ToothKind.KNURL
    if gap.slope < 3 or _is_belt_groove(gap, ring.teeth):
        return ToothKind.PULLEY
    if gap.floor < 0.68 or _is_wide_gap(gap, ring.teeth):
        return ToothKind.SPROCKET
    return ToothKind.GEAR if gap.depth > 0.5 else ToothKind.PULLEY


def _is_belt_groove(gap: _Shape, teeth: int) -> bool:
    """A belt's tooth drops straight in. A roller swings in, past a tooth that stands higher and slopes away."""
    is_steep = gap.depth < 0.52 and gap.slope < 20 and gap.floor < 0.75
    is_shallow = gap.depth < 0.34 and 0.42 < gap.opening < 0.63
    return teeth >= 10 and (is_steep or is_shallow)


def _is_wide_gap(gap: _Shape, teeth: int) -> bool:
    """Says whether a flat-bottomed gap is still a sprocket's: a worn or crude one, or one for a pulling chain."""
    is_crude = gap.depth > 0.42 and gap.opening > 0.57 and gap.mouth > 0.74
    is_tapered = gap.slope - 180 / teeth > 10  # a spline's sides are parallel
    is_for_long_links = gap.opening > 0.62 and gap.opening > 2.1 * gap.depth and gap.mouth > 0.7 and is_tapered
    return is_crude or is_for_long_links


def _usual_shape(ring: Ring) -> _Shape:
    sampled = range(0, len(ring.gaps), math.ceil(len(ring.gaps) / _GAPS_SAMPLED))
    shapes = [_shape(ring.gaps[index] * np.exp(-1j * ring.axes[index]), ring) for index in sampled]
    return _Shape(*np.median(shapes, axis=0).tolist())


def _shape(gap: Points, ring: Ring) -> _Shape:
    """Returns the proportions of a gap that opens toward +X."""
    radii, angle = np.abs(gap), math.tau / ring.teeth
    shares = (0.1, 0.15, 0.3, 0.5, 0.85, 0.9)
    sides = {share: flanks_at(gap, radii.min() + share * ring.height) for share in shares}
    widths = {share: abs(pair[1] - pair[0]) for share, pair in sides.items()}
    turns = {share: np.angle(pair) / angle for share, pair in sides.items()}
    spread = np.abs((sides[0.85] - sides[0.5]).imag).max()
    return _Shape(
        depth=ring.height / ((ring.root + ring.height / 2) * angle),
        opening=float(np.ptp(turns[0.5])),
        mouth=float(np.ptp(turns[0.9])),
        floor=widths[0.1] / max(widths[0.3], 1e-30),
        lean=abs(turns[0.85].mean() - turns[0.15].mean()),
        slope=math.degrees(math.atan2(spread, 0.35 * ring.height)),
    )
