"""Compares one wheel with one chain: whether the chain runs on it, and whether it is to the standard."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain, ChainFamily, tooth_forms
from sprocketgen.errors import InputError
from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.engagement import pulling_chain_needs, roller_chain_needs, try_chain
from sprocketgen.inspection.findings import Finding, Place, ToothPart, worst_finding, worst_of_rows
from sprocketgen.inspection.gauging import GapLimits, gauge_ring
from sprocketgen.inspection.specified_chain import SpecifiedChain
from sprocketgen.inspection.tooth_kinds import ToothKind
from sprocketgen.inspection.workpiece import Workpiece
from sprocketgen.profiles import Profile
from sprocketgen.words import Message

_EXACT_ROOT = 0.002  # mm of radius
_CHECK_ORDER = (
    "closed", "root_diameter", "tip_diameter", "outside_diameter", "low_teeth", "pitch_error", "summed_pitch_error",
    "roller_seats", "roller_swings", "gap_form", "groove_too_tight", "groove_too_loose", "face_too_narrow",
    "tooth_width", "strands", "transverse_pitch", "row_alignment", "spacer_diameter", "hub_diameter",
)  # fmt: skip


class Inspection(NamedTuple):
    """One wheel's results. `check` returns the worst wheel's, with every wheel of the file in `wheels`.

    A wheel that is not measured has no checks. What comes from a standard is None or empty without `gap_limits`.
    """

    teeth: int
    checks: list[Finding]
    worst_deviation: float | None  # of a gap from its limits, in mm
    worst_at: complex | None  # X and Y in the file's coordinates
    warnings: list[Message]
    profile: Profile | None  # the standard's wheel that it was compared with
    gaps: list[Points]  # in mm, turned so that gap i belongs at 90° + i·360°/teeth
    aligned: list[Points]  # each gap as it was laid on the limits
    worst_aligned: complex  # the point of those that lies furthest outside the limits
    chain_runs: bool  # the rollers seat and swing free, the pitch holds, and the rim enters the chain
    places: Mapping[str, Place]  # by the key of a check
    turn: complex  # that takes `gaps` back to where the file has them
    found: Workpiece  # the wheel as the file has it
    factor: float  # millimetres to one of the file's units
    chain: str | None  # the one asked for, or else the one that fits best; None if none does
    fitting: Sequence[str] = ()  # the chains that run on it, best first; not sought if the one asked for runs
    wheels: Sequence["Inspection"] = ()
    compared_with: Chain | None = None
    standard: str | None = None  # of the tooth form
    same_sizes: Sequence[Sequence[str]] = ()  # `compared_with` and then `fitting`, in sets that have the same sizes
    kind: ToothKind = ToothKind.SPROCKET
    is_for_silent_chain: bool = False
    gap_limits: GapLimits | None = None
    belt: str | None = None  # of a toothed pulley: the one asked for, or else the one that fits best
    belt_runs: bool = False
    fitting_belts: Sequence[str] = ()  # those that run on it, best first

    @property
    def is_sprocket(self) -> bool:
        """Whether it is a sprocket, and not a gear, a toothed pulley, a ratchet or the like."""
        return self.kind == ToothKind.SPROCKET

    @property
    def is_measured(self) -> bool:
        """Whether it has checks. A gear has none, nor has a broken wheel or a silent chain's."""
        return bool(self.checks)

    @property
    def passed(self) -> bool:
        """Whether it is to the standard."""
        return self.gap_limits is not None and all(check.passed for check in self.checks)

    @property
    def runs(self) -> bool:
        """Whether its chain, or its toothed belt, runs on it."""
        return self.chain_runs or self.belt_runs

    @property
    def diameter(self) -> float:
        """The usual diameter over its tips, in mm."""
        return 2 * self.found.ring.tip * self.factor

    @property
    def sizes(self) -> dict[str, float]:
        """A solid's bore, hub and so on, in mm."""
        return {key: size * self.factor for key, size in self.found.sizes.items()}

    @property
    def has_exact_root(self) -> bool:
        """Whether its root is the very one that the standard draws."""
        if self.profile is None:
            return False
        return abs(self.profile.root_radius - self.found.ring.root * self.factor) < _EXACT_ROOT

    @property
    def shortfall(self) -> tuple[bool, bool, float]:
        """A key that sorts the better wheel, or the better fitting chain, first.

        It holds whether the chain fails to run, whether the wheel fails the standard, and by how much it fails.
        """
        if self.gap_limits is None:
            return not self.runs, True, math.inf if self.is_sprocket else 0.0
        penalty = sum(_penalty(check) for check in self.checks if not check.passed)
        return not self.runs, not self.passed, round(penalty, 3)

    def in_file(self, place: Place | None = None) -> tuple[float, ...]:
        """Returns the file's own coordinates of a place, or else of the wheel's centre."""
        if place is None:
            return self.found.in_file(0)
        return self.found.in_file(place.point / self.factor, place.row - 1)


def _penalty(check: Finding) -> float:
    """Returns how much a failed check counts against a wheel: its excess in mm, up to 1."""
    excess = min(check.excess, 1.0)
    # Makers choose their tips freely, so those tell little about the chain.
    return excess / 10 if check.key == "tip_diameter" else excess


def unmeasured(wheel: Workpiece, mm_per_unit: float, kind: ToothKind) -> Inspection:
    """Returns the result for a wheel of which nothing is known but its teeth, its size and its place."""
    return Inspection(
        teeth=wheel.ring.teeth,
        checks=[],
        worst_deviation=None,
        worst_at=None,
        warnings=[],
        profile=None,
        gaps=[],
        aligned=[],
        worst_aligned=0j,
        chain_runs=False,
        places={},
        turn=1,
        found=wheel,
        factor=mm_per_unit,
        chain=None,
        kind=kind,
    )


def inspect(wheel: Workpiece, specified: SpecifiedChain, mm_per_unit: float, tolerance: float) -> Inspection:
    """Returns whether the chain runs on the wheel, and whether the wheel is to the standard.

    If the standard has no wheel of these teeth for the chain, the wheel is only tried for running.
    """
    chain, strands, form = specified
    tooth_form = tooth_forms()[form] if form else chain.form
    wheel_in_mm = wheel.scaled(mm_per_unit)
    rows = min(len(wheel.rows), chain.most_strands, tooth_form.most_strands)
    profile = _nearest_profile(profiles.Request(chain, wheel.ring.teeth, rows), form, wheel_in_mm.ring.root)

    result = unmeasured(wheel, mm_per_unit, ToothKind.SPROCKET)
    result = result._replace(chain=chain.name, compared_with=chain, standard=tooth_form.standard)
    result = with_closed_check(result, wheel_in_mm, tolerance)
    if chain.form.family == ChainFamily.ROLLER:
        needs = roller_chain_needs(chain, wheel.ring.teeth)
    elif profile:
        needs = pulling_chain_needs(profile)
    else:
        return result
    engagement = try_chain(wheel_in_mm, chain, needs, strands, tolerance)
    if profile:
        result = _with_standard_checks(result, wheel_in_mm, engagement.axes, profile, tolerance)
    result = with_checks(result, engagement.checks, engagement.places)
    return result._replace(chain_runs=engagement.runs)


def _nearest_profile(request: profiles.Request, form: str | None, root_radius: float) -> Profile | None:
    """Returns the standard's profile whose root is nearest to the wheel's, or None if it has no such wheel."""
    variants = []
    for angles in (None, "table"):  # TCVN 1789 allows its printed angles as well as the exact ones
        with contextlib.suppress(InputError):
            variants.append(profiles.build(request._replace(angles=angles), form))
    return min(variants, key=lambda profile: abs(profile.root_radius - root_radius), default=None)


def with_checks(result: Inspection, checks: Mapping[str, Finding], places: Mapping[str, Place]) -> Inspection:
    """Returns the result with more checks, each of which replaces any earlier one of its key."""
    by_key = {check.key: check for check in result.checks}
    by_key.update(checks)
    ordered = [by_key[key] for key in _CHECK_ORDER if key in by_key]
    return result._replace(checks=ordered, places={**result.places, **places})


def with_closed_check(result: Inspection, wheel_in_mm: Workpiece, tolerance: float) -> Inspection:
    """Returns the result with the check that the outline is closed."""
    openings = [row.ring.opening for row in wheel_in_mm.rows]
    worst_row = openings.index(max(openings))
    ring = wheel_in_mm.rows[worst_row].ring
    # Each gap ends in the middle of the tooth after it.
    gap = min(range(ring.teeth), key=lambda index: abs(ring.gaps[index][-1] - ring.opening_at))
    check = worst_finding("closed", [ring.opening], (None, 0.0), tolerance)
    place = Place(gap + 1, ToothPart.BREAK.value, ring.opening_at, failures=1, row=worst_row + 1)
    return with_checks(result, {"closed": check}, {"closed": place})


def _with_standard_checks(
    result: Inspection, wheel_in_mm: Workpiece, row_axes: list[Floats], profile: Profile, tolerance: float
) -> Inspection:
    """Returns the result with the checks against the standard, and the gaps of the row whose form is worst."""
    gauge = profile.gauge
    assert gauge is not None
    rings = [row.ring for row in wheel_in_mm.rows]
    gauged_rows = [gauge_ring(ring, axes, profile, tolerance) for ring, axes in zip(rings, row_axes, strict=True)]
    checks, places = worst_of_rows([row.findings for row in gauged_rows])
    if wheel_in_mm.is_solid:
        checks |= _rim_checks(wheel_in_mm, profile, tolerance)
    worst_place = places["gap_form"]
    worst_row = gauged_rows[worst_place.row - 1]
    x, y, *_ = result.in_file(worst_place)
    return with_checks(result, checks, places)._replace(
        worst_deviation=checks["gap_form"].value,
        worst_at=complex(x, y),
        profile=profile,
        gap_limits=GapLimits(profile.outline, gauge.tight_flank, gauge.loose_flank, gauge.tip_range[1] / 2),
        gaps=[gap / worst_row.turn for gap in rings[worst_place.row - 1].gaps],
        aligned=worst_row.aligned,
        worst_aligned=worst_row.worst_aligned,
        turn=worst_row.turn,
    )


def _rim_checks(wheel_in_mm: Workpiece, profile: Profile, tolerance: float) -> dict[str, Finding]:
    """Returns the checks against the standard that only a solid allows."""
    gauge = profile.gauge
    assert gauge is not None
    width = profile.dimensions["tooth_width"]
    width_limits = (width.value + (width.lower or 0.0), width.value + (width.upper or 0.0))
    checks = [worst_finding("tooth_width", [row.width for row in wheel_in_mm.rows], width_limits, tolerance)]
    strands = profile.rim.rows
    if len(wheel_in_mm.rows) != strands:
        checks.append(worst_finding("strands", [len(wheel_in_mm.rows)], (strands, strands), 0.0))
    for key, size in (("spacer_diameter", "spacer_diameter"), ("hub_diameter", "shoulder_diameter")):
        if size in wheel_in_mm.sizes:
            checks.append(worst_finding(key, [wheel_in_mm.sizes[size]], (None, gauge.largest_hub), tolerance))
    return {check.key: check for check in checks}
