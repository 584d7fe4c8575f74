"""Compares one wheel with one chain: whether the chain runs on it, and whether it is to the standard."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain, tooth_forms
from sprocketgen.errors import InputError
from sprocketgen.inspection import engagement
from sprocketgen.inspection.findings import Finding, Place, worst_finding, worst_of_rows
from sprocketgen.inspection.gauging import gauge_ring
from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.tooth_kinds import ToothKind
from sprocketgen.inspection.workpiece import Workpiece
from sprocketgen.profiles import Profile
from sprocketgen.words import Message

_ORDER = (
    "closed", "root_diameter", "tip_diameter", "low_teeth", "pitch_error", "roller_seats", "roller_swings", "gap_form",
    "tooth_width", "strands", "transverse_pitch", "row_alignment", "spacer_diameter", "hub_diameter",
)  # fmt: skip


class Inspection(NamedTuple):
    """One wheel's results. `check` returns the worst wheel's, with every wheel of the file in `wheels`.

    A wheel that is not measured has no checks. What comes from a standard is None or empty if there is no `profile`.
    """

    teeth: int
    checks: list[Finding]
    worst_deviation: float | None  # of a gap from its limits, in mm
    worst_at: complex | None  # X and Y in the file's coordinates
    warnings: list[Message]
    profile: Profile | None  # the standard's wheel that it was compared with
    gaps: list[Points]  # in mm, turned so that gap i belongs at 90° + i·360°/teeth
    aligned: list[Points]  # each gap as it was laid on the limits
    worst_aligned: complex
    chain_runs: bool  # the rollers seat and swing free, the pitch holds, and the rim enters the chain
    places: Mapping[str, Place]  # by the key of a check
    turn: complex  # that takes `gaps` back to where the file has them
    found: Workpiece
    factor: float  # millimetres to one of the file's units
    chain: (
        str | None
    )  # the one asked for, or else the one that fits best; None if none does
    fitting: Sequence[
        str
    ] = ()  # the chains that run on it, best first; not sought if the one asked for runs
    wheels: Sequence["Inspection"] = ()
    compared_with: Chain | None = None
    standard: str | None = None  # of the tooth form
    same_sizes: Sequence[
        Sequence[str]
    ] = ()  # `compared_with` and then `fitting`, in sets that have the same sizes
    kind: ToothKind = ToothKind.SPROCKET
    is_for_silent_chain: bool = False

    @property
    def is_sprocket(self) -> bool:
        """False for a gear, a toothed pulley, a ratchet and the like."""
        return self.kind == ToothKind.SPROCKET

    @property
    def is_measured(self) -> bool:
        """False for what is no sprocket, for a broken wheel and for a silent chain's."""
        return bool(self.checks)

    @property
    def passed(self) -> bool:
        """Whether it is to the standard."""
        return self.profile is not None and all(check.passed for check in self.checks)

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
        return (
            self.profile is not None
            and abs(self.profile.root_radius - self.found.ring.root * self.factor)
            < 0.002
        )

    @property
    def shortfall(self) -> tuple[bool, bool, float]:
        """Sorts the better wheel, or the better fitting chain, first."""
        if self.profile is None:
            return not self.chain_runs, True, math.inf if self.is_sprocket else 0.0
        misses = (
            min(check.excess, 1.0) / (10 if check.key == "tip_diameter" else 1)
            for check in self.checks
        )
        failed = (
            miss
            for miss, check in zip(misses, self.checks, strict=True)
            if not check.passed
        )
        return not self.chain_runs, not self.passed, round(sum(failed), 3)

    def in_file(self, place: Place | None = None) -> tuple[float, ...]:
        """The file's own coordinates of a place, or of the wheel's centre."""
        return (
            self.found.in_file(place.point / self.factor, place.row - 1)
            if place
            else self.found.in_file(0)
        )


def unmeasured(wheel: Workpiece, factor: float, kind: ToothKind) -> Inspection:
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
        factor=factor,
        chain=None,
        kind=kind,
    )


def inspect(
    wheel: Workpiece,
    chain: Chain,
    strands: int | None,
    form: str | None,
    factor: float,
    slack: float,
) -> Inspection:
    """Returns both verdicts. `strands` is the count that the chain's name asks for, if it does.

    If the standard has no wheel of these teeth for the chain, the wheel is only tried for running.
    """
    tooth_form, metal = (
        tooth_forms()[form] if form else chain.form,
        wheel.scaled(factor),
    )
    request = profiles.Request(
        chain,
        wheel.ring.teeth,
        min(len(wheel.rows), chain.most_strands, tooth_form.most_strands),
    )
    profile = _nearest_profile(request, form, metal.ring.root)
    result = unmeasured(wheel, factor, ToothKind.SPROCKET)
    result = result._replace(
        chain=chain.name, compared_with=chain, standard=tooth_form.standard
    )
    result = _with_break(result, metal, slack)
    if chain.form.family == "roller":
        needs = engagement.roller_chain_needs(chain, request.teeth)
    elif profile:
        needs = engagement.pulling_chain_needs(profile)
    else:
        return result
    tried = engagement.try_chain(metal, chain, needs, strands, slack)
    if profile:
        result = _against_standard(result, metal, tried, profile, slack)
    return _with_checks(result, tried.checks, tried.places)._replace(
        chain_runs=tried.runs
    )


def _nearest_profile(
    request: profiles.Request, form: str | None, root: float
) -> Profile | None:
    """TCVN 1789 allows its printed angles as well as the exact ones."""
    variants = []
    for angles in (None, "table"):
        with contextlib.suppress(InputError):
            variants.append(profiles.build(request._replace(angles=angles), form))
    return min(
        variants, key=lambda profile: abs(profile.root_radius - root), default=None
    )


def _with_checks(
    result: Inspection, checks: Mapping[str, Finding], places: Mapping[str, Place]
) -> Inspection:
    every = {check.key: check for check in result.checks} | dict(checks)
    return result._replace(
        checks=[every[key] for key in _ORDER if key in every],
        places={**result.places, **places},
    )


def _with_break(result: Inspection, metal: Workpiece, slack: float) -> Inspection:
    """Returns the result with the check that the outline is closed."""
    number, ring = max(
        enumerate((row.ring for row in metal.rows), 1), key=lambda pair: pair[1].opening
    )
    nearest = min(
        range(ring.teeth), key=lambda index: abs(ring.gaps[index][-1] - ring.opening_at)
    )
    place = Place(nearest + 1, "break", ring.opening_at, 1, number)
    return _with_checks(
        result,
        {"closed": worst_finding("closed", [ring.opening], (None, 0.0), slack)},
        {"closed": place},
    )


def _against_standard(
    result: Inspection,
    metal: Workpiece,
    tried: engagement.Engagement,
    profile: Profile,
    slack: float,
) -> Inspection:
    rows = [
        gauge_ring(row.ring, axes, profile, slack)
        for row, axes in zip(metal.rows, tried.axes, strict=True)
    ]
    checks, places = worst_of_rows([row.findings for row in rows])
    if metal.axes:
        checks |= _rim_checks(metal, profile, slack)
    place = places["gap_form"]
    shown = rows[place.row - 1]
    return _with_checks(result, checks, places)._replace(
        worst_deviation=checks["gap_form"].value,
        worst_at=complex(*result.in_file(place)[:2]),
        profile=profile,
        gaps=[gap / shown.turn for gap in metal.rows[place.row - 1].ring.gaps],
        aligned=shown.aligned,
        worst_aligned=shown.worst_aligned,
        turn=shown.turn,
    )


def _rim_checks(metal: Workpiece, profile: Profile, slack: float) -> dict[str, Finding]:
    """Returns the checks against the standard that only a solid allows."""
    gauge, width, rows = (
        profile.gauge,
        profile.dimensions["tooth_width"],
        profile.rim.rows,
    )
    assert gauge is not None
    limits = (width.value + (width.lower or 0.0), width.value + (width.upper or 0.0))
    checks = [
        worst_finding(
            "tooth_width", [row.end - row.start for row in metal.rows], limits, slack
        )
    ]
    if len(metal.rows) != rows:
        checks.append(worst_finding("strands", [len(metal.rows)], (rows, rows), 0.0))
    for key, size in (
        ("spacer_diameter", "spacer_diameter"),
        ("hub_diameter", "shoulder_diameter"),
    ):
        if size in metal.sizes:
            checks.append(
                worst_finding(
                    key, [metal.sizes[size]], (None, gauge.largest_hub), slack
                )
            )
    return {check.key: check for check in checks}
