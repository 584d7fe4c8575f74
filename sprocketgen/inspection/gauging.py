"""Measures one ring of teeth against a tooth form's gauge. Lengths are millimetres, from the ring's centre."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.geometry import Arc, Segment
from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.toothed import Toothed
from sprocketgen.profiles import Profile
from sprocketgen.profiles.flank import tooth_axis
from sprocketgen.profiles.profile import Gauge

_SEAT_DEPTH = 0.2  # of the roller's radius: well inside the seat, so that a bad flank is not taken for a bad pitch


class Finding(NamedTuple):
    """The worst value found round the wheel, in mm, and its limits."""

    key: str
    value: float
    low: float | None
    high: float
    passed: bool

    @property
    def excess(self) -> float:
        """How far the value lies beyond its limits; negative inside them."""
        return max(self.value - self.high, -math.inf if self.low is None else self.low - self.value)


class Place(NamedTuple):
    """Where a finding is worst. Teeth count counter-clockwise from the gap nearest +Y, and rows from 1.

    `part` is "tip", "gap" (the one after the tooth), "across" (from the gap before it to the gap after), or the flank
    that faces "clockwise" or "counterclockwise".
    """

    tooth: int
    part: str
    point: complex
    failures: int  # how many of the teeth or gaps fail
    row: int = 1


class Gauged(NamedTuple):
    """A ring's findings, and its gaps as they were laid on the limits."""

    checks: list[Finding]
    places: dict[str, Place]
    aligned: list[Points]
    worst_aligned: complex
    turn: complex  # from +Y to the first gap, were the gaps evenly spaced


def finding(key: str, values: Any, low: float | None, high: float, slack: float) -> Finding:
    """The one of `values` that lies furthest outside, or nearest the edge of, its limits."""
    beyond = _beyond(values, low, high)
    return Finding(key, float(values[beyond.argmax()]), low, high, bool(beyond.max() <= slack))


def gauged(ring: Toothed, profile: Profile, slack: float) -> Gauged:
    """`slack` is allowed beyond every limit."""
    gauge, teeth = profile.gauge, len(ring.gaps)
    assert gauge is not None
    axes = ring.axes_at(min(_SEAT_DEPTH * gauge.roller_radius, 0.3 * ring.height)) if gauge.follows_root else ring.axes
    ideal = np.arange(teeth) * math.tau / teeth
    ideal += axes[0] + np.median(np.angle(np.exp(1j * (axes - ideal - axes[0]))))
    sunk = ring.roots - profile.root_radius
    aligned, seating, swinging, deviations = [], [], [], []
    for index, gap in enumerate(ring.gaps):
        shift = 1j * sunk[index] * gauge.follows_root
        # A roller finds the gap where it is; the limits stand where the gap should be.
        own = _folded(gap * 1j * np.exp(-1j * axes[index]))
        seating.append(_seating(own, gauge, shift))
        swinging.append(_swinging(own, gauge, shift, teeth))
        aligned.append(gap * 1j * np.exp(-1j * ideal[index]) - shift)
        tip = min(ring.tips[index], ring.tips[(index + 1) % teeth], gauge.tip_range[0] / 2)
        deviations.append(_outside_limits(_folded(aligned[-1]), gauge, np.abs(gap) < tip - 0.05 - 2 * slack))
    joints = (abs(gauge.roller_centre) + sunk) * np.exp(1j * axes)
    pitch_errors = np.abs(np.roll(joints, -1) - joints) - 2 * abs(gauge.roller_centre) * math.sin(math.pi / teeth)
    tight = np.array([segment.at(step / 200) for segment in gauge.tight_flank for step in range(201)])
    tight = tight[np.abs(tight) < gauge.tip_range[1] / 2]

    checks, places = [finding("closed", [ring.opening], None, 0.0, slack)], {}

    def by_gap(key: str, values: Any, limits: tuple[float | None, float]) -> tuple[int, int]:
        """Records the finding; returns the worst gap's index, and how many fail."""
        checks.append(finding(key, values, *limits, slack))
        beyond = _beyond(values, *limits)
        return int(beyond.argmax()), int((beyond > slack).sum())

    def by_point(key: str, depths: list[NDArray[Any]], most: float) -> complex:
        index, failures = by_gap(key, [depth.max() for depth in depths], (None, most))
        point = int(depths[index].argmax())
        on_limits = complex(aligned[index][point])
        tooth, part = (index or teeth, "counterclockwise") if on_limits.real > 0 else (index + 1, "clockwise")
        places[key] = Place(tooth, part, complex(ring.gaps[index][point]), failures)
        return on_limits

    index, failures = by_gap("root_diameter", 2 * ring.roots, gauge.root_range)
    places["root_diameter"] = Place(index or teeth, "gap", ring.roots[index] * np.exp(1j * axes[index]), failures)
    index, failures = by_gap("tip_diameter", 2 * ring.tips, gauge.tip_range)
    places["tip_diameter"] = Place(index or teeth, "tip", complex(ring.gaps[index][0]), failures)
    index, failures = by_gap("pitch_error", pitch_errors, gauge.pitch_limits)
    places["pitch_error"] = Place(index + 1, "across", (joints[index] + joints[(index + 1) % teeth]) / 2, failures)
    # Where the standard's own tightest gap pinches, that much is allowed.
    by_point("roller_seats", seating, round(float(_seating(tight, gauge, 0).max()), 4))
    by_point("roller_swings", swinging, round(float(_swinging(tight, gauge, 0, teeth).max()), 4))
    worst = by_point("gap_form", deviations, 0.0)
    return Gauged(checks, places, aligned, worst, complex(-1j * np.exp(1j * ideal[0])))


def _beyond(values: Any, low: float | None, high: float) -> NDArray[Any]:
    beyond: NDArray[Any] = np.maximum(np.subtract(values, high), np.subtract(-math.inf if low is None else low, values))
    return beyond


def _seating(points: Points, gauge: Gauge, shift: complex) -> NDArray[Any]:
    """How deep each point cuts into a roller that is fully home."""
    depths: NDArray[Any] = np.maximum(0.0, gauge.roller_radius - np.abs(points - gauge.roller_centre - shift))
    return depths


def _swinging(points: Points, gauge: Gauge, shift: complex, teeth: int) -> NDArray[Any]:
    """How deep each cuts into the ring that the roller sweeps as it turns out about its neighbour."""
    seated = gauge.roller_centre + shift
    neighbour = tooth_axis(teeth) ** 2 * seated.conjugate()
    seen = (points - neighbour) / (seated - neighbour)
    depths = gauge.roller_radius - np.abs(np.abs(seen) - 1) * abs(seated - neighbour)
    return np.where((seen.imag <= 0) & (seen.real > 0), np.maximum(0.0, depths), 0.0)


def _folded(points: Points) -> Points:
    """Both flanks laid on the +X one."""
    folded: Points = np.abs(points.real) + 1j * points.imag
    return folded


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
