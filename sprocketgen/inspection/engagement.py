"""Decides whether a chain runs on a wheel, from the chain's sizes and the measured metal. Lengths are millimetres."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sprocketgen.catalog.chain import Chain
from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.findings import Finding, Findings, Place, ToothPart, worst_finding, worst_of_rows
from sprocketgen.inspection.ring import Ring, folded, upright
from sprocketgen.inspection.workpiece import Workpiece
from sprocketgen.profiles import Profile, Request, roller
from sprocketgen.profiles.flank import tooth_axis

# These allowances are ours. The standards give tolerances for making a wheel, and none for what a chain will bear.
_JOINT_PLAY = 0.002  # of the pitch
_UNDERSIZE = 0.3  # mm that the root's diameter may lack
_UNDERSIZE_SHARE = 0.005  # of the roller's diameter, that it may lack besides
_ROW_PITCH_PLAY = 0.01  # of the transverse pitch
_SEAT_DEPTH = 0.2  # of the roller's radius: well inside the seat, so that a bad flank is not taken for a bad pitch
_SETTLING = np.linspace(-0.2, 0.2, 21)  # of the roller's radius: the places to either side where it may lie


class ChainNeeds(NamedTuple):
    """What a chain needs of a wheel with a given number of teeth, in mm."""

    roller_radius: float
    joint: complex  # the centre of the roller that bears on the +X flank of the gap on +Y
    root_radius: float  # that the chain comes down to
    is_seated: bool  # whether the roller lies in the bottom of the gap, and so sinks with it
    pitch_limits: tuple[float, float]  # deviations of the chord from gap to gap
    pinch: float  # how deep a flank may stand in a seated roller
    graze: float  # how deep it may stand in the path of one that swings out
    plates_inside: float  # the diameter that the plates come down to
    widest_tooth: float


class Engagement(NamedTuple):
    """Whether the chain runs, and the checks that say so, by their keys."""

    runs: bool
    checks: dict[str, Finding]
    places: Mapping[str, Place]
    axes: list[Floats]  # of each row: the direction in which a roller finds each gap, in radians


def gap_spacing(chain: Chain, teeth: int) -> float:
    """Returns the distance between the centres of two neighbouring gaps of a roller chain's wheel."""
    return chain.pitch / 2 / math.cos(math.pi / teeth) if chain.is_double_cut else chain.pitch


def seated_root(chain: Chain, teeth: int) -> float:
    """Returns the radius that a roller chain's rollers come down to, wrapped round so many teeth."""
    return (gap_spacing(chain, teeth) / math.sin(math.pi / teeth) - chain.sizes["roller"]) / 2


def roller_chain_needs(chain: Chain, teeth: int) -> ChainNeeds:
    """Returns the needs of a roller or bush chain. No tooth form has a part in them."""
    roller_radius = chain.sizes["roller"] / 2
    root_radius = seated_root(chain, teeth)
    pitch_radius = root_radius + roller_radius
    play = _JOINT_PLAY * gap_spacing(chain, teeth)
    # An undersize root brings neighbouring rollers closer by this much.
    shortening = (_UNDERSIZE + _UNDERSIZE_SHARE * 2 * roller_radius) * math.sin(math.pi / teeth)
    return ChainNeeds(
        roller_radius=roller_radius,
        joint=1j * pitch_radius,
        root_radius=root_radius,
        is_seated=True,
        pitch_limits=(-play - shortening, play),
        pinch=0.0,
        graze=play,
        plates_inside=_diameter_inside_plates(chain, teeth, pitch_radius),
        widest_tooth=chain.sizes["inner_width"],
    )


def _diameter_inside_plates(chain: Chain, teeth: int, pitch_radius: float) -> float:
    if not chain.is_double_pitch:
        return 2 * pitch_radius - roller.plate_depth(Request(chain, teeth))
    teeth_to_a_link = 2 if chain.is_double_cut else 1
    across_links = chain.pitch / math.tan(math.pi * teeth_to_a_link / teeth)
    return across_links - chain.sizes.get("plate_depth", chain.sizes["base_pitch"])


def pulling_chain_needs(profile: Profile) -> ChainNeeds:
    """Returns the needs of a pulling chain. Its links hang loose in the gaps, so its one standard says where."""
    gauge = profile.gauge
    assert gauge is not None
    # Whatever the standard's tightest flank does to a roller is allowed.
    tightest = np.array([segment.at(step / 200) for segment in gauge.tight_flank for step in range(201)])
    tightest = tightest[np.abs(tightest) < gauge.tip_range[1] / 2]
    pinch = _seating_depths(tightest, gauge.roller_radius, gauge.roller_centre).max()
    graze = _swinging_depths(tightest, gauge.roller_radius, gauge.roller_centre, profile.request.teeth).max()
    return ChainNeeds(
        roller_radius=gauge.roller_radius,
        joint=gauge.roller_centre,
        root_radius=profile.root_radius,
        is_seated=False,
        pitch_limits=gauge.pitch_limits,
        pinch=round(float(pinch), 4),
        graze=round(float(graze), 4),
        plates_inside=gauge.plates_inside,
        widest_tooth=gauge.widest_tooth,
    )


def try_chain(wheel: Workpiece, chain: Chain, needs: ChainNeeds, strands: int | None, tolerance: float) -> Engagement:
    """Lays the chain on a wheel whose sizes are mm. `strands` is the count that the chain's name asks for, if any."""
    rings = [row.ring for row in wheel.rows]
    row_axes = [_gap_axes(ring, needs) for ring in rings]
    rows = [_try_row(ring, axes, needs, tolerance) for ring, axes in zip(rings, row_axes, strict=True)]
    checks, places = worst_of_rows(rows)
    if checks["low_teeth"].passed:
        del checks["low_teeth"]  # it is shown only if it fails
    rim_enters = True
    if wheel.is_solid:
        checks |= _checks_of_rows(wheel, chain, needs, strands, row_axes, tolerance)
        rim_enters = _rim_enters(wheel, chain, needs)
    # Whether the rows stand well enough is told by the room that they have in the chain.
    deciding = [check for check in checks.values() if check.key != "transverse_pitch"]
    runs = rim_enters and all(check.passed for check in deciding)
    return Engagement(runs, checks, places, row_axes)


def even_axes(axes: Floats) -> Floats:
    """Returns the evenly spaced directions that lie nearest to those of the gaps, in radians."""
    even = np.arange(len(axes)) * math.tau / len(axes) + axes[0]
    nearest: Floats = even + np.median(np.angle(np.exp(1j * (axes - even))))
    return nearest


def _gap_axes(ring: Ring, needs: ChainNeeds) -> Floats:
    if not needs.is_seated:
        return ring.axes
    return ring.axes_at(min(_SEAT_DEPTH * needs.roller_radius, 0.3 * ring.height))


def _try_row(ring: Ring, axes: Floats, needs: ChainNeeds, tolerance: float) -> Findings:
    """Returns how the chain's rollers lie in one row of teeth."""
    teeth = len(ring.gaps)
    findings = Findings(ring, tolerance)
    root_errors = ring.roots - needs.root_radius

    joints = (abs(needs.joint) + root_errors) * np.exp(1j * axes)
    next_joints = np.roll(joints, -1)
    pitch_errors = np.abs(next_joints - joints) - 2 * abs(needs.joint) * math.sin(math.pi / teeth)
    findings.add("pitch_error", pitch_errors, needs.pitch_limits, ToothPart.ACROSS, (joints + next_joints) / 2)

    roller_lifts = root_errors if needs.is_seated else np.zeros(teeth)
    upright_gaps = []
    seating = []
    swinging = []
    for gap, axis, lift in zip(ring.gaps, axes, roller_lifts, strict=True):
        roller_centre = needs.joint + 1j * lift
        upright_gap = upright(gap, axis)
        if needs.is_seated:
            upright_gap = _settled(upright_gap, needs.roller_radius, roller_centre)
        flanks = folded(upright_gap)
        upright_gaps.append(upright_gap)
        seating.append(_seating_depths(flanks, needs.roller_radius, roller_centre))
        swinging.append(_swinging_depths(flanks, needs.roller_radius, roller_centre, teeth))
    findings.add_depths("roller_seats", seating, needs.pinch, upright_gaps)
    findings.add_depths("roller_swings", swinging, needs.graze, upright_gaps)

    # A tooth that ends below the line between two rollers' centres lets the chain slip over it.
    link_height = (needs.joint / tooth_axis(teeth)).real + np.median(roller_lifts)
    findings.add("low_teeth", link_height - ring.tips, (None, 0.0), ToothPart.TIP, ring.tooth_middles())
    return findings


def _settled(gap: Points, radius: float, centre: complex) -> Points:
    """Returns an upright gap turned to where the roller lies most freely. In a worn gap that is off the middle."""
    if np.abs(gap - centre).min() >= radius:
        return gap
    turns = np.exp(1j * _SETTLING * radius / abs(centre))
    room = np.abs(gap * turns[:, None] - centre).min(axis=1)
    settled: Points = gap * turns[room.argmax()]
    return settled


def _seating_depths(points: Points, radius: float, centre: complex) -> Floats:
    """Returns how deep each point cuts into a roller that is fully home."""
    depths: Floats = np.maximum(0.0, radius - np.abs(points - centre))
    return depths


def _swinging_depths(points: Points, radius: float, centre: complex, teeth: int) -> Floats:
    """Returns how deep each point cuts into the ring that the roller sweeps as it turns out about its neighbour."""
    neighbour = tooth_axis(teeth) ** 2 * centre.conjugate()
    # In these coordinates the neighbour is at 0, and the seated roller at 1.
    along_link = (points - neighbour) / (centre - neighbour)
    depths = radius - np.abs(np.abs(along_link) - 1) * abs(centre - neighbour)
    is_on_the_way_out = (along_link.imag <= 0) & (along_link.real > 0)
    return np.where(is_on_the_way_out, np.maximum(0.0, depths), 0.0)


def _row_pitches(wheel: Workpiece) -> Floats:
    return np.diff([row.middle for row in wheel.rows])


def _checks_of_rows(
    wheel: Workpiece, chain: Chain, needs: ChainNeeds, strands: int | None, row_axes: list[Floats], tolerance: float
) -> dict[str, Finding]:
    """Returns the checks of how many rows a solid has, and of how they stand to each other."""
    rows = len(wheel.rows)
    row_pitch = chain.sizes.get("transverse_pitch")
    if not strands:
        strands = rows if row_pitch else 1
    if rows != strands:
        return {"strands": worst_finding("strands", [rows], (strands, strands), 0.0)}
    if rows == 1 or row_pitch is None:
        return {}
    play = _ROW_PITCH_PLAY * row_pitch
    checks = [
        worst_finding("transverse_pitch", _row_pitches(wheel), (row_pitch - play, row_pitch + play), tolerance),
        worst_finding("row_alignment", _misalignments(row_axes, needs), (None, needs.pitch_limits[1]), tolerance),
    ]
    return {check.key: check for check in checks}


def _misalignments(row_axes: list[Floats], needs: ChainNeeds) -> Floats:
    """Returns how far each row's gaps stand from the first row's, along the circle of the rollers' centres."""
    teeth = len(row_axes[0])
    first_gaps = np.array([even_axes(axes)[0] for axes in row_axes])
    angles = np.abs(np.angle(np.exp(1j * (first_gaps - first_gaps[0]) * teeth))) / teeth
    misalignments: Floats = angles * abs(needs.joint)
    return misalignments


def _rim_enters(wheel: Workpiece, chain: Chain, needs: ChainNeeds) -> bool:
    """Says whether every row enters its strand, and the plates clear what stands beside and between the rows."""
    pitch_errors = _row_pitches(wheel) - chain.sizes.get("transverse_pitch", 0.0)
    out_of_place = np.abs(np.cumsum(pitch_errors)).max(initial=0.0)
    widest_row = max(row.width for row in wheel.rows)
    diameter_beside = max(wheel.sizes.get(key, 0.0) for key in ("spacer_diameter", "shoulder_diameter"))
    return bool(widest_row + out_of_place <= needs.widest_tooth and diameter_beside <= needs.plates_inside)
