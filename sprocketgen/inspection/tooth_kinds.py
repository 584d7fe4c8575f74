"""Tells a sprocket's teeth from a gear's, a pulley's and others by their shape alone, whatever their size.

Every threshold here is ours. Each lies between what the standard forms, worn and kerfed ones among them, and the other
kinds of teeth were measured to have.
"""

import math
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.ring import Ring, flanks_at

_GAPS_SAMPLED = 7
# Pairs of a depth and an opening, in pitches. A gap that is deeper and narrower than any pair is a gear's.
_GEAR_GAPS = ((0.52, 0.5), (0.55, 0.52), (0.645, 0.62))


class ToothKind(StrEnum):
    """What a ring's teeth look like."""

    SPROCKET = "sprocket"
    GEAR = "gear"
    PULLEY = "pulley"  # for a toothed belt; or a splined shaft, whose grooves are as shallow
    RATCHET = "ratchet"  # or a saw
    KNURL = "knurl"  # or any other V-shaped grooves


class _GapShape(NamedTuple):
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


def _is_belt_groove(gap: _GapShape, teeth: int) -> bool:
    """Says whether a gap is steep or shallow enough for a toothed belt.

    A belt's tooth drops straight in. A roller swings in, past a tooth that stands higher and slopes away.
    """
    is_steep = gap.depth < 0.52 and gap.slope < 20 and gap.floor < 0.75
    is_shallow = gap.depth < 0.34 and 0.42 < gap.opening < 0.63
    return teeth >= 10 and (is_steep or is_shallow)


def _is_wide_gap(gap: _GapShape, teeth: int) -> bool:
    """Says whether a flat-bottomed gap is still a sprocket's: a worn or crude one, or one for a pulling chain."""
    is_crude = gap.depth > 0.42 and gap.opening > 0.57 and gap.mouth > 0.74
    is_tapered = gap.slope - 180 / teeth > 10  # a spline's sides are parallel
    is_for_long_links = gap.opening > 0.62 and gap.opening > 2.1 * gap.depth and gap.mouth > 0.7 and is_tapered
    return is_crude or is_for_long_links


def _usual_shape(ring: Ring) -> _GapShape:
    """Returns the median proportions of a few gaps, taken evenly round the ring."""
    sampled = range(0, len(ring.gaps), math.ceil(len(ring.gaps) / _GAPS_SAMPLED))
    shapes = [_shape(ring.gaps[index] * np.exp(-1j * ring.axes[index]), ring) for index in sampled]
    return _GapShape(*np.median(shapes, axis=0).tolist())


def _shape(gap: Points, ring: Ring) -> _GapShape:
    """Returns the proportions of a gap that opens toward +X."""
    root = np.abs(gap).min()
    pitch_angle = math.tau / ring.teeth

    def flanks(share: float) -> Points:
        """Returns the point of each flank at a share of the teeth's height."""
        return flanks_at(gap, root + share * ring.height)

    def width(share: float) -> float:
        first, second = flanks(share)
        return float(abs(second - first))

    def pitches_off_axis(share: float) -> Floats:
        return np.angle(flanks(share)) / pitch_angle

    spread = np.abs((flanks(0.85) - flanks(0.5)).imag).max()
    return _GapShape(
        depth=ring.height / ((ring.root + ring.height / 2) * pitch_angle),
        opening=float(np.ptp(pitches_off_axis(0.5))),
        mouth=float(np.ptp(pitches_off_axis(0.9))),
        floor=width(0.1) / max(width(0.3), 1e-30),
        lean=abs(pitches_off_axis(0.85).mean() - pitches_off_axis(0.15).mean()),
        slope=math.degrees(math.atan2(spread, 0.35 * ring.height)),
    )
