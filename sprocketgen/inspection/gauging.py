"""Measures one ring of teeth against a tooth form's gauge. Lengths are millimetres, from the ring's centre."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen.geometry import Arc, Contour, Segment
from sprocketgen.inspection.arrays import Floats, Mask, Points
from sprocketgen.inspection.engagement import even_axes
from sprocketgen.inspection.findings import Findings, ToothPart
from sprocketgen.inspection.ring import Ring, folded, upright
from sprocketgen.profiles import Profile
from sprocketgen.profiles.profile import Gauge


class GapLimits(NamedTuple):
    """What a wheel was compared with, as a picture shows it. Flanks run as `Toothing.flank` does."""

    outline: Contour
    tight_flank: tuple[Segment, ...]
    loose_flank: tuple[Segment, ...]
    tip_radius: float  # up to which the flanks hold


class GaugedRing(NamedTuple):
    """A ring's findings, and its gaps as they were laid on the limits."""

    findings: Findings
    aligned: list[Points]  # each gap, opening toward +Y
    worst_aligned: complex  # the point of those that lies furthest outside the limits
    turn: complex  # from +Y to the first gap, were the gaps evenly spaced


def gauge_ring(ring: Ring, axes: Floats, profile: Profile, tolerance: float) -> GaugedRing:
    """Returns how the ring meets the standard. `axes` are the directions of its gaps, in radians."""
    gauge = profile.gauge
    assert gauge is not None
    findings = Findings(ring, tolerance)
    findings.add("root_diameter", 2 * ring.roots, gauge.root_range, ToothPart.GAP, ring.roots * np.exp(1j * axes))
    findings.add("tip_diameter", 2 * ring.tips, gauge.tip_range, ToothPart.TIP, ring.tooth_middles())

    # The limits stand where the gaps should be, and not where they are.
    ideal_axes = even_axes(axes)
    root_errors = ring.roots - profile.root_radius if gauge.follows_root else np.zeros(len(ring.gaps))
    aligned = [
        upright(gap, axis) - 1j * root_error
        for gap, axis, root_error in zip(ring.gaps, ideal_axes, root_errors, strict=True)
    ]
    worst = findings.add_depths("gap_form", _deviations(ring, aligned, gauge, tolerance), 0.0, aligned)
    return GaugedRing(findings, aligned, worst, turn=complex(-1j * np.exp(1j * ideal_axes[0])))


def _deviations(ring: Ring, aligned: list[Points], gauge: Gauge, tolerance: float) -> list[Floats]:
    """Returns how far each point of each gap lies outside the limits."""
    lower_tips = np.minimum(ring.tips, np.roll(ring.tips, -1))  # of the two teeth beside each gap
    tips = np.minimum(lower_tips, gauge.tip_range[0] / 2)
    # All the gaps are measured in one step, which is several times quicker than one by one.
    counts = [len(gap) for gap in ring.gaps]
    is_below_tip = np.abs(np.concatenate(ring.gaps)) < np.repeat(tips, counts) - 0.05 - 2 * tolerance
    deviations = _outside_limits(folded(np.concatenate(aligned)), gauge, is_below_tip)
    return np.split(deviations, np.cumsum(counts)[:-1])


def _outside_limits(points: Points, gauge: Gauge, is_below_tip: Mask) -> Floats:
    """Returns how far each point lies outside the two limiting flanks.

    Metal beyond both limits counts anywhere. Metal that is lacking counts only below the lowest tip allowed.
    """
    past_tight = distance_into_gap(points, gauge.tight_flank)
    past_loose = distance_into_gap(points, gauge.loose_flank)
    surplus = np.minimum(past_tight, past_loose)
    lacking = -np.maximum(past_tight, past_loose) * is_below_tip
    outside: Floats = np.maximum(0.0, np.maximum(surplus, lacking))
    return outside


def distance_into_gap(points: Points, flank: Sequence[Segment]) -> Floats:
    """Returns each point's distance from a flank, which is positive on the gap's side."""
    nearest = np.full(len(points), np.inf)
    signed = np.zeros(len(points))
    for segment in flank:
        feet, headings = _nearest_on(segment, points)
        distance = np.abs(points - feet)
        signed = np.where(distance < nearest, ((points - feet) / headings).imag, signed)
        nearest = np.minimum(nearest, distance)
    return signed


def _nearest_on(segment: Segment, points: Points) -> tuple[Points, Points | complex]:
    """Returns the segment's nearest point to each of the points, and its heading there."""
    if isinstance(segment, Arc):
        off_middle = np.angle((points - segment.centre) / (segment.at(0.5) - segment.centre))
        shares = np.clip(0.5 + off_middle / segment.sweep, 0, 1)
        radial = np.exp(1j * (segment.start_angle + segment.sweep * shares))
        return segment.centre + segment.radius * radial, radial * 1j * np.sign(segment.sweep)
    along = segment.end - segment.start
    shares = np.clip(((points - segment.start) / along).real, 0, 1)
    return segment.start + along * shares, segment.heading(0)
