"""Decides whether a chain runs on a wheel, from the chain's sizes and the measured metal. Lengths are millimetres."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.catalog.chain import Chain
from sprocketgen.inspection.findings import Finding, Findings, Place, worst_finding, worst_of_rows
from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.ring import Ring, folded
from sprocketgen.inspection.workpiece import Workpiece
from sprocketgen.profiles import Profile, Request, roller
from sprocketgen.profiles.flank import tooth_axis

# These allowances are ours. The standards give tolerances for making a wheel, and none for what a chain will bear.
_JOINT_PLAY = 0.002  # of the pitch
_UNDERSIZE, _UNDERSIZE_SHARE = 0.3, 0.005  # mm, and a share of the roller, that the root's diameter may lack
_ROW_PITCH_PLAY = 0.01  # of the transverse pitch
_SEAT_DEPTH = 0.2  # of the roller's radius: well inside the seat, so that a bad flank is not taken for a bad pitch
_SETTLING = np.linspace(-0.2, 0.2, 21)  # of the roller's radius: the places to either side where it may lie


class ChainNeeds(NamedTuple):
    """What a chain needs of a wheel with a given number of teeth."""

    roller_radius: float
    joint: complex  # the centre of the roller that bears on the +X flank of the gap on +Y
    root_radius: float  # that the chain comes down to
    is_seated: bool  # whether the roller lies in the bottom of the gap, and so sinks with it
    pitch_limits: tuple[float, float]  # deviations of the chord from gap to gap
    pinch: float  # how deep a flank may stand in a seated roller
    graze: float  # and in the path of one that swings out
    plates_inside: float  # the diameter that the plates come down to
    widest_tooth: float


class Engagement(NamedTuple):
    """Whether the chain runs, and the checks that say so, by their keys."""

    runs: bool
    checks: dict[str, Finding]
    places: Mapping[str, Place]
    axes: list[NDArray[Any]]  # of each row: the direction in which a roller finds each gap


def gap_spacing(chain: Chain, teeth: int) -> float:
    """Returns the distance between the centres of two neighbouring gaps of a roller chain's wheel."""
    return chain.pitch / 2 / math.cos(math.pi / teeth) if chain.is_double_cut else chain.pitch


def seated_root(chain: Chain, teeth: int) -> float:
    """Returns the radius that a roller chain's rollers come down to, wrapped round so many teeth."""
    return (gap_spacing(chain, teeth) / math.sin(math.pi / teeth) - chain.sizes["roller"]) / 2


def roller_chain_needs(chain: Chain, teeth: int) -> ChainNeeds:
    """Returns the needs of a roller or bush chain. No tooth form has a part in them."""
    spacing, radius, root = gap_spacing(chain, teeth), chain.sizes["roller"] / 2, seated_root(chain, teeth)
    play = _JOINT_PLAY * spacing
    short = (_UNDERSIZE + _UNDERSIZE_SHARE * 2 * radius) * math.sin(math.pi / teeth)
    if chain.is_double_pitch:
        across_links = chain.pitch / math.tan(math.pi * (2 if chain.is_double_cut else 1) / teeth)
        plates = across_links - chain.sizes.get("plate_depth", chain.sizes["base_pitch"])
    else:
        plates = 2 * (root + radius) - roller.plate_depth(Request(chain, teeth))
    limits = (-play - short, play)
    return ChainNeeds(radius, 1j * (root + radius), root, True, limits, 0.0, play, plates, chain.sizes["inner_width"])


def pulling_chain_needs(profile: Profile) -> ChainNeeds:
    """Returns the needs of a pulling chain. Its links hang loose in the gaps, so its one standard says where."""
    gauge, teeth = profile.gauge, profile.request.teeth
    assert gauge is not None
    radius, joint = gauge.roller_radius, gauge.roller_centre
    tightest = np.array([segment.at(step / 200) for segment in gauge.tight_flank for step in range(201)])
    tightest = tightest[np.abs(tightest) < gauge.tip_range[1] / 2]
    pinch = round(float(_seating(tightest, radius, joint).max()), 4)
    graze = round(float(_swinging(tightest, radius, joint, teeth).max()), 4)
    root, limits = profile.root_radius, gauge.pitch_limits
    return ChainNeeds(radius, joint, root, False, limits, pinch, graze, gauge.plates_inside, gauge.widest_tooth)


def try_chain(wheel: Workpiece, chain: Chain, needs: ChainNeeds, strands: int | None, slack: float) -> Engagement:
    """Lays the chain on a wheel whose sizes are mm. `strands` is the count that the chain's name asks for, if any."""
    rings = [row.ring for row in wheel.rows]
    axes = [_gap_axes(ring, needs) for ring in rings]
    checks, places = worst_of_rows([_row(ring, own, needs, slack) for ring, own in zip(rings, axes, strict=True)])
    if checks["low_teeth"].passed:
        del checks["low_teeth"]
    enters = True
    if wheel.axes:
        checks |= _rows_checks(wheel, chain, needs, strands, axes, slack)
        enters = _rim_enters(wheel, chain, needs)
    # Whether the rows stand well enough is told by the room that they have in the chain.
    deciding = [check for check in checks.values() if check.key != "transverse_pitch"]
    return Engagement(enters and all(check.passed for check in deciding), checks, places, axes)


def even_axes(axes: NDArray[Any]) -> NDArray[Any]:
    """Returns the evenly spaced directions that lie nearest to those of the gaps."""
    even = np.arange(len(axes)) * math.tau / len(axes) + axes[0]
    nearest: NDArray[Any] = even + np.median(np.angle(np.exp(1j * (axes - even))))
    return nearest


def _gap_axes(ring: Ring, needs: ChainNeeds) -> NDArray[Any]:
    if not needs.is_seated:
        return ring.axes
    return ring.axes_at(min(_SEAT_DEPTH * needs.roller_radius, 0.3 * ring.height))


def _row(ring: Ring, axes: NDArray[Any], needs: ChainNeeds, slack: float) -> Findings:
    teeth, radius, found = len(ring.gaps), needs.roller_radius, Findings(ring, slack)
    sunk = ring.roots - needs.root_radius
    joints = (abs(needs.joint) + sunk) * np.exp(1j * axes)
    following = np.roll(joints, -1)
    errors = np.abs(following - joints) - 2 * abs(needs.joint) * math.sin(math.pi / teeth)
    found.add("pitch_error", errors, needs.pitch_limits, "across", (joints + following) / 2)

    sunk = sunk if needs.is_seated else np.zeros(teeth)
    upright = [gap * 1j * np.exp(-1j * axis) for gap, axis in zip(ring.gaps, axes, strict=True)]
    if needs.is_seated:
        upright = [_settled(gap, radius, needs.joint + 1j * depth) for gap, depth in zip(upright, sunk, strict=True)]
    seats = [(folded(gap), needs.joint + 1j * depth) for gap, depth in zip(upright, sunk, strict=True)]
    found.add_depths("roller_seats", [_seating(gap, radius, seat) for gap, seat in seats], needs.pinch, upright)
    found.add_depths(
        "roller_swings", [_swinging(gap, radius, seat, teeth) for gap, seat in seats], needs.graze, upright
    )

    # A tooth that ends below the line between two rollers' centres lets the chain slip over it.
    link_height = (needs.joint / tooth_axis(teeth)).real + np.median(sunk)
    found.add("low_teeth", link_height - ring.tips, (None, 0.0), "tip", [gap[0] for gap in ring.gaps])
    return found


def _settled(gap: Points, radius: float, centre: complex) -> Points:
    """Returns an upright gap turned to where the roller lies most freely. In a worn gap that is off the middle."""
    if np.abs(gap - centre).min() >= radius:
        return gap
    turns = np.exp(1j * _SETTLING * radius / abs(centre))
    room = np.abs(gap * turns[:, None] - centre).min(axis=1)
    settled: Points = gap * turns[room.argmax()]
    return settled


def _seating(points: Points, radius: float, centre: complex) -> NDArray[Any]:
    """Returns how deep each point cuts into a roller that is fully home."""
    depths: NDArray[Any] = np.maximum(0.0, radius - np.abs(points - centre))
    return depths


def _swinging(points: Points, radius: float, centre: complex, teeth: int) -> NDArray[Any]:
    """Returns how deep each point cuts into the ring that the roller sweeps as it turns out about its neighbour."""
    neighbour = tooth_axis(teeth) ** 2 * centre.conjugate()
    seen = (points - neighbour) / (centre - neighbour)
    depths = radius - np.abs(np.abs(seen) - 1) * abs(centre - neighbour)
    return np.where((seen.imag <= 0) & (seen.real > 0), np.maximum(0.0, depths), 0.0)


def _row_pitches(wheel: Workpiece) -> NDArray[Any]:
    return np.diff([(row.start + row.end) / 2 for row in wheel.rows])


def _rows_checks(
    wheel: Workpiece, chain: Chain, needs: ChainNeeds, strands: int | None, axes: list[NDArray[Any]], slack: float
) -> dict[str, Finding]:
    """Returns the checks of how many rows a solid has, and of how they stand to each other."""
    rows, row_pitch = len(wheel.rows), chain.sizes.get("transverse_pitch")
    wanted = strands or (rows if row_pitch else 1)
    if rows != wanted:
        return {"strands": worst_finding("strands", [rows], wanted, wanted, 0.0)}
    if rows == 1 or row_pitch is None:
        return {}
    play, teeth = _ROW_PITCH_PLAY * row_pitch, len(axes[0])
    firsts = np.array([even_axes(row)[0] for row in axes])
    apart = np.abs(np.angle(np.exp(1j * (firsts - firsts[0]) * teeth))) / teeth * abs(needs.joint)
    return {
        "transverse_pitch": worst_finding(
            "transverse_pitch", _row_pitches(wheel), row_pitch - play, row_pitch + play, slack
        ),
        "row_alignment": worst_finding("row_alignment", apart, None, needs.pitch_limits[1], slack),
    }


def _rim_enters(wheel: Workpiece, chain: Chain, needs: ChainNeeds) -> bool:
    """Says whether every row enters its strand, and the plates clear what stands beside and between the rows."""
    out_of_place = np.abs(np.cumsum(_row_pitches(wheel) - chain.sizes.get("transverse_pitch", 0.0))).max(initial=0.0)
    widest = max(row.end - row.start for row in wheel.rows)
    beside = max(wheel.sizes.get(key, 0.0) for key in ("spacer_diameter", "shoulder_diameter"))
    return bool(widest + out_of_place <= needs.widest_tooth and beside <= needs.plates_inside)
