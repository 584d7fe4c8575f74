"""Compares one toothed pulley with a belt: whether the belt runs on it, and whether it is within the limits."""

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.inspection.belt_gauging import belts_of_its_size, gauge_pulley, misfit
from sprocketgen.inspection.findings import worst_finding
from sprocketgen.inspection.tooth_kinds import ToothKind
from sprocketgen.inspection.verdicts import Inspection, unmeasured, with_checks, with_closed_check
from sprocketgen.inspection.workpiece import Workpiece


def pulley_verdict(
    wheel: Workpiece, kind: ToothKind, specified: NamedBelt | None, mm_per_unit: float, tolerance: float
) -> Inspection:
    """Returns a pulley against the specified belt, or else against the one that fits it best.

    It is not measured if no belt has a pulley of its teeth and size. `kind` is what its teeth look like.
    """
    ring = wheel.ring.scaled(mm_per_unit)
    nearest_first = sorted(belts_of_its_size(wheel.ring, mm_per_unit), key=lambda belt: misfit(ring, belt))
    results = [_inspect(wheel, belt, None, mm_per_unit, tolerance) for belt in nearest_first]
    results.sort(key=lambda result: (not result.belt_runs, not result.passed))
    fitting = [result.belt for result in results if result.belt and result.belt_runs]
    if specified and ring.teeth >= specified.belt.fewest_teeth:
        result = _inspect(wheel, specified.belt, specified.width, mm_per_unit, tolerance)
    elif results and not specified:
        result = results[0]
    else:
        result = unmeasured(wheel, mm_per_unit, kind)
    return result._replace(fitting_belts=fitting, kind=kind)


def _inspect(
    wheel: Workpiece, belt: ToothedBelt, width: float | None, mm_per_unit: float, tolerance: float
) -> Inspection:
    wheel_in_mm = wheel.scaled(mm_per_unit)
    ring = wheel_in_mm.ring
    gauged, gap_limits, runs = gauge_pulley(ring, belt, tolerance)
    checks = dict(gauged.findings.checks)
    if width and wheel.is_solid:
        lacking = max(0.0, belt.least_face(width, is_between_flanges=True) - wheel_in_mm.rows[0].width)
        checks["face_too_narrow"] = worst_finding("face_too_narrow", [lacking], (None, 0.0), tolerance)
        runs = runs and wheel_in_mm.rows[0].width > width

    result = unmeasured(_with_a_pulleys_sizes(wheel), mm_per_unit, ToothKind.PULLEY)
    result = with_checks(with_closed_check(result, wheel_in_mm, tolerance), checks, gauged.findings.places)
    worse = max((checks["groove_too_tight"], checks["groove_too_loose"]), key=lambda check: check.excess)
    x, y, *_ = result.in_file(result.places[worse.key])
    return result._replace(
        belt=belt.name,
        belt_runs=runs,
        standard=belt.standard,
        gap_limits=gap_limits,
        worst_deviation=max(0.0, worse.excess),
        worst_at=complex(x, y),
        gaps=[gap / gauged.turn for gap in ring.gaps],
        aligned=gauged.aligned,
        worst_aligned=gauged.worst_aligned,
        turn=gauged.turn,
    )


def _with_a_pulleys_sizes(wheel: Workpiece) -> Workpiece:
    """Returns a solid with its face and its bore. What stands beside the teeth may be a flange as well as a hub."""
    if not wheel.is_solid:
        return wheel
    sizes = {"face_width": wheel.rows[0].width}
    if "bore" in wheel.sizes:
        sizes["bore"] = wheel.sizes["bore"]
    return wheel._replace(sizes=sizes)
