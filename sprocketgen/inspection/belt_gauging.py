"""Measures a toothed pulley against a belt's groove. Lengths are millimetres, and every allowance here is ours.

Makers' grooves differ from ours by a little, so a groove passes within that much of it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt, toothed_belts
from sprocketgen.geometry import Arc, Segment, polyline
from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.engagement import even_axes
from sprocketgen.inspection.findings import Findings, ToothPart
from sprocketgen.inspection.gauging import GapLimits, GaugedRing, distance_into_gap
from sprocketgen.inspection.ring import Ring, folded, upright
from sprocketgen.profiles import belt_groove_limits as limits
from sprocketgen.profiles.belt_grooves import BeltGroove, groove_of
from sprocketgen.profiles.rim import square_rim
from sprocketgen.profiles.toothing import Toothing

_LEANER = 0.07  # the metal that a maker's groove may lack, beyond our own limit
_SIZE_RANGE = 0.3  # of the pitch, on the outside diameter; one tooth more adds 0.32
_DEPTH_RANGE = (0.55, 1.6)  # of the groove's depth
_WEIGHT_OF_FORM = 3
# In pitches. Teeth of any look that lie this near to a belt's pulley are that pulley's.
_CLOSE_SIZE = 0.04
_CLOSE_FORM = 0.065
# How far past its limit a size may be, in pitches, with the belt still running.
_RUNS_WITHIN = {
    "outside_diameter": 0.02,
    "pitch_error": 0.01,
    "summed_pitch_error": 0.02,
    "groove_too_tight": 0.0,
    "groove_too_loose": 0.12,
}


def belts_of_its_size(ring: Ring, mm_per_unit: float) -> list[ToothedBelt]:
    """Returns the belts whose pulley of these teeth has about this ring's diameter and depth."""
    outside, depth = 2 * ring.tip * mm_per_unit, ring.height * mm_per_unit
    shallowest, deepest = _DEPTH_RANGE
    return [
        belt
        for belt in toothed_belts().values()
        if ring.teeth >= belt.fewest_teeth
        and abs(outside - belt.outside_diameter(ring.teeth)) < _SIZE_RANGE * belt.pitch + 0.005 * outside
        and shallowest < depth / belt.groove(ring.teeth).depth < deepest
    ]


def misfit(ring: Ring, belt: ToothedBelt) -> float:
    """Returns how far a ring in mm is from a belt's pulley, in pitches: by its outside, and by its first groove.

    The groove counts for more, since a wrong outside diameter is the commoner fault.
    """
    off_in_size, off_in_form = _errors(ring, belt)
    return off_in_size + _WEIGHT_OF_FORM * off_in_form


def _errors(ring: Ring, belt: ToothedBelt) -> tuple[float, float]:
    """Returns the pitches by which a ring in mm misses a pulley's outside diameter, and its groove."""
    groove = groove_of(belt, ring.teeth)
    deviation = np.abs(distance_into_gap(folded(_laid_on(groove, ring, 0)), groove.flank)).max()
    return 2 * abs(ring.tip - groove.land.radius) / belt.pitch, float(deviation) / belt.pitch


def is_cut_for_a_belt(ring: Ring, mm_per_unit: float) -> bool:
    """Says whether a ring's teeth are plainly those of a toothed pulley, whatever else they look like."""
    errors = (_errors(ring.scaled(mm_per_unit), belt) for belt in belts_of_its_size(ring, mm_per_unit))
    return any(off_in_size < _CLOSE_SIZE and off_in_form < _CLOSE_FORM for off_in_size, off_in_form in errors)


def _laid_on(groove: BeltGroove, ring: Ring, index: int) -> Points:
    """Returns a gap turned to open toward +Y, and moved so that the ring's tips lie on the groove's."""
    moved: Points = upright(ring.gaps[index], ring.axes[index]) - 1j * (ring.tip - groove.land.radius)
    return moved


class GaugedPulley(NamedTuple):
    """A ring against one belt."""

    gauged: GaugedRing
    limits: GapLimits
    runs: bool


def gauge_pulley(ring: Ring, belt: ToothedBelt, tolerance: float) -> GaugedPulley:
    """Returns how a ring in mm meets a belt's groove, its outside diameter and its pitch."""
    groove = groove_of(belt, ring.teeth)
    findings = Findings(ring, tolerance)
    findings.add(
        "outside_diameter", 2 * ring.tips, _outside_range(belt, ring.teeth), ToothPart.TIP, ring.tooth_middles()
    )
    _add_pitch_errors(findings, ring, 2 * groove.land.radius)

    aligned = [_laid_on(groove, ring, index) for index in range(ring.teeth)]
    points = folded(np.concatenate(aligned))
    ends = np.cumsum([len(gap) for gap in aligned])[:-1]
    widest = _widest_flank(belt, ring.teeth, groove)
    leaner = _LEANER + (belt.profile_limit or belt.limits[0])
    surplus = np.maximum(0.0, distance_into_gap(points, groove.flank))
    lacking = np.maximum(0.0, -distance_into_gap(points, widest))
    worst = {
        "groove_too_tight": findings.add_depths("groove_too_tight", np.split(surplus, ends), belt.fuller, aligned),
        "groove_too_loose": findings.add_depths("groove_too_loose", np.split(lacking, ends), leaner, aligned),
    }
    worse = max(worst, key=lambda key: findings.checks[key].excess)

    runs = all(findings.checks[key].excess <= share * belt.pitch + tolerance for key, share in _RUNS_WITHIN.items())
    turn = complex(-1j * np.exp(1j * even_axes(ring.axes)[0]))
    outline = Toothing(ring.teeth, groove.flank, square_rim(1.0, groove.land.radius, 0.0)).outline
    gap_limits = GapLimits(outline, _moved(groove.flank, -belt.fuller), _moved(widest, leaner), math.inf)
    return GaugedPulley(GaugedRing(findings, aligned, worst[worse], turn), gap_limits, runs)


def _outside_range(belt: ToothedBelt, teeth: int) -> tuple[float, float]:
    """Returns the least and the largest outside diameter. A T pulley's is inferred, so it is allowed that doubt."""
    size = limits.outside_diameter(belt, teeth)
    assert size.lower is not None and size.upper is not None
    return size.value + size.lower - belt.diameter_doubt, size.value + size.upper + belt.diameter_doubt


def _add_pitch_errors(findings: Findings, ring: Ring, outside: float) -> None:
    """Records how far each pitch is from the even one, and how far they add up over each quarter turn."""
    out_of_place: Floats = np.angle(np.exp(1j * (ring.axes - even_axes(ring.axes)))) * outside / 2
    middles = np.roll(ring.tooth_middles(), -1)
    errors = np.roll(out_of_place, -1) - out_of_place
    findings.add("pitch_error", errors, (-limits.PITCH_LIMIT, limits.PITCH_LIMIT), ToothPart.ACROSS, middles)
    summed = np.abs(np.roll(out_of_place, -round(ring.teeth / 4)) - out_of_place)
    findings.add("summed_pitch_error", summed, (None, limits.summed_pitch_limit(outside)), ToothPart.ACROSS, middles)


def _widest_flank(belt: ToothedBelt, teeth: int, groove: BeltGroove) -> tuple[Segment, ...]:
    """Returns the flank with all that its table leaves open: sharp corners at the floor, and a deeper floor."""
    if belt.family not in (BeltFamily.INCH, BeltFamily.T):
        return groove.flank
    corner = groove.floor_corner
    if limits.is_depth_a_least(belt, teeth):
        corner -= groove.side.heading(0) * belt.groove(teeth).depth / 2
    return (*polyline(1j * corner.imag, corner, groove.side.end), groove.tip_arc, groove.land)


def _moved(flank: Sequence[Segment], distance: float) -> tuple[Segment, ...]:
    """Returns a flank moved into the metal, without any arc that shrinks to nothing."""
    moved = (segment.offset(distance) for segment in flank)
    return tuple(segment for segment in moved if not (isinstance(segment, Arc) and segment.radius <= 0))
