"""Compares one wheel with one chain: whether the chain runs on it, and whether it is to the standard."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.inspection.found import Found
from sprocketgen.inspection.gauging import Finding, Place, finding, gauged
from sprocketgen.inspection.loops import Points
from sprocketgen.profiles import Profile
from sprocketgen.words import Message

_FOR_RUNNING = ("pitch_error", "roller_seats", "roller_swings", "row_alignment", "strands")
_ROW_PITCH_PLAY = 0.01  # of the transverse pitch; ours, as the standards give it no tolerance


class Inspection(NamedTuple):
    """One wheel's results. `check` returns the worst wheel's, with every wheel of the file in `wheels`."""

    teeth: int
    checks: list[Finding]
    worst_deviation: float  # of a gap from its limits, in mm
    worst_at: complex  # X and Y in the file's coordinates
    warnings: list[Message]
    profile: Profile  # what it was compared with
    gaps: list[Points]  # in mm, turned so that gap i belongs at 90° + i·360°/teeth
    aligned: list[Points]  # each gap as it was laid on the limits
    worst_aligned: complex
    chain_runs: bool  # the rollers seat and swing free, the pitch holds, and the rim enters the chain
    places: Mapping[str, Place]  # by the key of a check
    turn: complex  # that takes `gaps` back to where the file has them
    found: Found
    factor: float  # millimetres to one of the file's units
    chain: str | None  # the one asked for, or else the one that fits best; None if none does
    fitting: Sequence[str] = ()  # the chains that run on it, best first; not sought if the one asked for runs
    wheels: Sequence["Inspection"] = ()

    @property
    def passed(self) -> bool:
        """Whether it is to the standard."""
        return all(check.passed for check in self.checks)

    @property
    def shortfall(self) -> tuple[bool, bool, float]:
        """Sorts the better wheel, or the better fitting chain, first."""
        misses = (min(check.excess, 1.0) / (10 if check.key == "tip_diameter" else 1) for check in self.checks)
        failed = (miss for miss, check in zip(misses, self.checks, strict=True) if not check.passed)
        return not self.chain_runs, not self.passed, round(sum(failed), 3)

    def in_file(self, place: Place | None = None) -> tuple[float, ...]:
        """The file's own coordinates of a place, or of the wheel's centre."""
        return self.found.in_file(place.point / self.factor, place.row - 1) if place else self.found.in_file(0)


def inspect(
    wheel: Found, chain: Chain, strands: int | None, form: str | None, factor: float, slack: float
) -> Inspection:
    """`strands` is the count that the chain's name asks for, if it does; `slack` is allowed beyond every limit."""
    request = profiles.Request(chain, len(wheel.rows[0].ring.gaps), min(len(wheel.rows), chain.most_strands))
    variants = [profiles.build(request, form)]
    with contextlib.suppress(InputError):  # TCVN 1789 allows its printed angles as well
        variants.append(profiles.build(request._replace(angles="table"), form))
    root = wheel.rows[0].ring.root * factor
    results = (_against(wheel, profile, strands, factor, slack) for profile in variants)
    return min(results, key=lambda result: (not result.passed, abs(result.profile.root_radius - root)))


def _against(wheel: Found, profile: Profile, strands: int | None, factor: float, slack: float) -> Inspection:
    rings = [row.ring.scaled(factor) for row in wheel.rows]
    rows = [gauged(ring, profile, slack) for ring in rings]
    checks, places = [], {}
    for alike in zip(*(row.checks for row in rows), strict=True):
        index, worst = max(enumerate(alike), key=lambda pair: round(pair[1].excess, 6))
        checks.append(worst)
        if worst.key in rows[index].places:
            places[worst.key] = rows[index].places[worst.key]._replace(row=index + 1)
    place, deviation = places["gap_form"], checks[-1].value
    shown, enters = rows[place.row - 1], True
    if wheel.axes:
        rim_checks, enters = _rim(wheel, profile, strands, [row.turn for row in rows], slack)
        checks += rim_checks
    return Inspection(
        teeth=profile.request.teeth,
        checks=checks,
        worst_deviation=deviation,
        worst_at=complex(*wheel.in_file(place.point / factor, place.row - 1)[:2]),
        warnings=[],
        profile=profile,
        gaps=[gap / shown.turn for gap in rings[place.row - 1].gaps],
        aligned=shown.aligned,
        worst_aligned=shown.worst_aligned,
        chain_runs=enters and all(check.passed for check in checks if check.key in _FOR_RUNNING),
        places=places,
        turn=shown.turn,
        found=wheel,
        factor=factor,
        chain=profile.request.chain.name,
    )


def _rim(
    wheel: Found, profile: Profile, strands: int | None, turns: list[complex], slack: float
) -> tuple[list[Finding], bool]:
    """The checks that only a solid allows, and whether the rim enters the chain with the plates clear."""
    gauge, width, rim = profile.gauge, profile.dimensions["tooth_width"], profile.rim
    assert gauge is not None
    widths = np.array([row.end - row.start for row in wheel.rows])
    limits = (width.value + (width.lower or 0.0), width.value + (width.upper or 0.0))
    checks, enters = [finding("tooth_width", widths, *limits, slack)], widths.max() <= gauge.widest_tooth
    if len(wheel.rows) != (wanted := strands or rim.rows):
        checks.append(finding("strands", [len(wheel.rows)], wanted, wanted, 0.0))
    elif rim.rows > 1:
        pitches = np.diff([(row.start + row.end) / 2 for row in wheel.rows])
        play, teeth = _ROW_PITCH_PLAY * rim.row_pitch, profile.request.teeth
        checks.append(finding("transverse_pitch", pitches, rim.row_pitch - play, rim.row_pitch + play, slack))
        enters &= np.abs(np.cumsum(pitches - rim.row_pitch)).max() + widths.max() <= gauge.widest_tooth
        apart = np.abs(np.angle(np.divide(turns, turns[0]) ** teeth)) / teeth * abs(gauge.roller_centre)
        checks.append(finding("row_alignment", apart, None, gauge.pitch_limits[1], slack))
    for key, size in (("spacer_diameter", "spacer_diameter"), ("hub_diameter", "shoulder_diameter")):
        if size in wheel.sizes:
            checks.append(finding(key, [wheel.sizes[size]], None, gauge.largest_hub, slack))
            enters &= wheel.sizes[size] <= gauge.plates_inside
    return checks, bool(enters)


def best_fitting(wheel: Found, chains: Sequence[Chain], factors: Sequence[float], slack: float) -> list[Inspection]:
    """The wheel against each chain of about its size, in each of the units; the best first, then by the catalogue."""
    ring, results = wheel.rows[0].ring, []
    for chain, factor in ((chain, factor) for factor in factors for chain in chains):
        if "roller" in chain.sizes:
            gaps_per_link = 1 + chain.is_double_cut
            expected = chain.pitch / math.sin(math.pi * gaps_per_link / len(ring.gaps)) - chain.sizes["roller"]
            if abs(2 * ring.root * factor - expected) > 0.03 * expected + 0.05 * chain.pitch:
                continue
        with contextlib.suppress(InputError):
            root = profiles.build(profiles.Request(chain, len(ring.gaps))).root_radius
            if abs(ring.root * factor / root - 1) < 0.05:
                results.append(inspect(wheel, chain, None, None, factor, slack))
    # Among chains that fit alike, one whose very root diameter the wheel has comes first.
    return sorted(results, key=lambda r: (r.shortfall, abs(r.profile.root_radius - ring.root * r.factor) > 0.002))
