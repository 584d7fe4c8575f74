"""Compares one wheel with one chain: whether the chain runs on it, and whether it is to the standard."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.inspection import running
from sprocketgen.inspection.findings import Finding, Place, finding, worst_of_rows
from sprocketgen.inspection.found import Found
from sprocketgen.inspection.gauging import gauged
from sprocketgen.inspection.loops import Points
from sprocketgen.profiles import Profile
from sprocketgen.words import Message

_ORDER = (
    "closed", "root_diameter", "tip_diameter", "low_teeth", "pitch_error", "roller_seats", "roller_swings", "gap_form",
    "tooth_width", "strands", "transverse_pitch", "row_alignment", "spacer_diameter", "hub_diameter",
)  # fmt: skip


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
    chain, teeth, metal = profile.request.chain, profile.request.teeth, wheel.scaled(factor)
    is_pulling = chain.form.family == "pulling"
    needs = running.pulling_chain_needs(profile) if is_pulling else running.roller_chain_needs(chain, teeth)
    tried = running.tried(metal, chain, needs, strands, slack)
    rows = [gauged(row.ring, axes, profile, slack) for row, axes in zip(metal.rows, tried.axes, strict=True)]
    checks, places = worst_of_rows([row.findings for row in rows])
    checks["closed"] = finding("closed", [row.ring.opening for row in metal.rows], None, 0.0, slack)
    if wheel.axes:
        checks |= _rim_checks(metal, profile, slack)
    checks |= tried.checks
    place = places["gap_form"]
    shown = rows[place.row - 1]
    return Inspection(
        teeth=teeth,
        checks=[checks[key] for key in _ORDER if key in checks],
        worst_deviation=checks["gap_form"].value,
        worst_at=complex(*wheel.in_file(place.point / factor, place.row - 1)[:2]),
        warnings=[],
        profile=profile,
        gaps=[gap / shown.turn for gap in metal.rows[place.row - 1].ring.gaps],
        aligned=shown.aligned,
        worst_aligned=shown.worst_aligned,
        chain_runs=tried.runs,
        places={**places, **tried.places},
        turn=shown.turn,
        found=wheel,
        factor=factor,
        chain=chain.name,
    )


def _rim_checks(metal: Found, profile: Profile, slack: float) -> dict[str, Finding]:
    """Returns the checks against the standard that only a solid allows."""
    gauge, width, rows = profile.gauge, profile.dimensions["tooth_width"], profile.rim.rows
    assert gauge is not None
    limits = (width.value + (width.lower or 0.0), width.value + (width.upper or 0.0))
    checks = [finding("tooth_width", [row.end - row.start for row in metal.rows], *limits, slack)]
    if len(metal.rows) != rows:
        checks.append(finding("strands", [len(metal.rows)], rows, rows, 0.0))
    for key, size in (("spacer_diameter", "spacer_diameter"), ("hub_diameter", "shoulder_diameter")):
        if size in metal.sizes:
            checks.append(finding(key, [metal.sizes[size]], None, gauge.largest_hub, slack))
    return {check.key: check for check in checks}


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
