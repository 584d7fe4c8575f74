"""Measures one ring of teeth against a tooth form's gauge. Lengths are millimetres, from the ring's centre."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.geometry import Arc, Segment
from sprocketgen.inspection.engagement import even_axes
from sprocketgen.inspection.findings import Findings
from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.ring import Ring, folded
from sprocketgen.profiles import Profile
from sprocketgen.profiles.profile import Gauge


class GaugedRing(NamedTuple):
    """A ring's findings, and its gaps as they were laid on the limits."""

    findings: Findings
    aligned: list[Points]
    worst_aligned: complex
    turn: complex  # from +Y to the first gap, were the gaps evenly spaced


def gauge_ring(ring: Ring, axes: NDArray[Any], profile: Profile, slack: float) -> GaugedRing:
    """Returns how the ring meets the standard. `axes` are the directions of its gaps."""
    gauge, teeth, found = profile.gauge, len(ring.gaps), Findings(ring, slack)
    assert gauge is not None
    found.add("root_diameter", 2 * ring.roots, gauge.root_range, "gap", ring.roots * np.exp(1j * axes))
    found.add("tip_diameter", 2 * ring.tips, gauge.tip_range, "tip", [gap[0] for gap in ring.gaps])
    # The limits stand where the gaps should be, and not where they are.
    ideal = even_axes(axes)
    sunk = ring.roots - profile.root_radius if gauge.follows_root else np.zeros(teeth)
    aligned = [
        gap * 1j * np.exp(-1j * axis) - 1j * depth for gap, axis, depth in zip(ring.gaps, ideal, sunk, strict=True)
    ]
    tips = np.minimum(np.minimum(ring.tips, np.roll(ring.tips, -1)), gauge.tip_range[0] / 2)
    # All the gaps are measured in one step, which is several times quicker than one by one.
    counts = [len(gap) for gap in ring.gaps]
    below_tip = np.abs(np.concatenate(ring.gaps)) < np.repeat(tips, counts) - 0.05 - 2 * slack
    outside = _outside_limits(folded(np.concatenate(aligned)), gauge, below_tip)
    deviations = np.split(outside, np.cumsum(counts)[:-1])
    worst = found.add_depths("gap_form", deviations, 0.0, aligned)
    return GaugedRing(found, aligned, worst, complex(-1j * np.exp(1j * ideal[0])))


def _outside_limits(points: Points, gauge: Gauge, below_tip: NDArray[Any]) -> NDArray[Any]:
    """Metal beyond both limits counts anywhere; metal that is lacking counts only below the lowest tip allowed."""
    tight, loose = _into_gap(points, gauge.tight_flank), _into_gap(points, gauge.loose_flank)
    outside: NDArray[Any] = np.maximum(0.0, np.maximum(np.minimum(tight, loose), -np.maximum(tight, loose) * below_tip))
    return outside


def _into_gap(points: Points, flank: Sequence[Segment]) -> NDArray[Any]:
    """The distance to a flank, positive on the gap's side."""
    nearest, signed = np.full(len(points), np.inf), np.zeros(len(points))
    for segment in flank:
        if isinstance(segment, Arc):
            around = np.angle((points - segment.centre) / (segment.at(0.5) - segment.centre))
            radial = np.exp(1j * (segment.start_angle + segment.sweep * np.clip(0.5 + around / segment.sweep, 0, 1)))
            foot, heading = segment.centre + segment.radius * radial, radial * 1j * np.sign(segment.sweep)
        else:
            way = segment.end - segment.start
            foot, heading = (
                segment.start + way * np.clip(((points - segment.start) / way).real, 0, 1),
                segment.heading(0),
            )
        distance = np.abs(points - foot)
        signed = np.where(distance < nearest, ((points - foot) / heading).imag, signed)
        nearest = np.minimum(nearest, distance)
    return signed
