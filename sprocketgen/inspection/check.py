"""Measures a DXF outline against a chain's standard."""

import contextlib
import math
import os
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen import profiles, reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Segment
from sprocketgen.inspection import toothed
from sprocketgen.inspection.dxf_curves import Points, read_curves
from sprocketgen.profiles import Profile
from sprocketgen.profiles.flank import tooth_axis
from sprocketgen.profiles.profile import Gauge
from sprocketgen.reading import Number
from sprocketgen.words import Message

TOLERANCE = 0.01  # mm allowed beyond every limit, for the file's own rounding and faceting
_UNITS = {"mm": 1.0, "in": reading.INCH}


class Finding(NamedTuple):
    """The worst value found round the wheel, in mm, and its limits."""

    key: str
    value: float
    low: float | None
    high: float
    passed: bool


class Inspection(NamedTuple):
    teeth: int
    checks: list[Finding]
    worst_deviation: float  # of a gap from its limits
    worst_at: complex  # in the file's coordinates
    warnings: list[Message]
    profile: Profile
    gaps: list[Points]  # in mm, turned so that gap i belongs at 90° + i·360°/teeth
    aligned: list[Points]  # each gap as it was laid on the limits
    worst_aligned: complex

    @property
    def passed(self) -> bool:
        return all(finding.passed for finding in self.checks)


def check(
    path: str | os.PathLike[str],
    chain: str,
    *,
    form: str | None = None,
    units: str | None = None,
    tolerance: Number | None = None,
    pitch: Number | None = None,
    roller: Number | None = None,
    inner_width: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Inspection:
    """The arguments are the options of `sprocketgen check`."""
    found, _ = chains.resolve(chain, None, catalog, pitch=pitch, roller=roller, inner_width=inner_width)
    if found.form.family not in ("roller", "pulling"):
        raise InputError("form_not_checked", standard=found.form.standard)
    slack = TOLERANCE if tolerance is None else reading.length("--tolerance", tolerance, 0.001, 5)
    given = None if units is None else _UNITS[reading.choice("--units", units, _UNITS)]
    curves, declared = read_curves(path)
    wheel = toothed.find(curves)
    if wheel is None:
        raise InputError("not_a_sprocket", file=path)
    request = profiles.Request(found, len(wheel.gaps))
    variants = [profiles.build(request, form)]
    with contextlib.suppress(InputError):  # TCVN 1789 allows its printed angles as well
        variants.append(profiles.build(request._replace(angles="table"), form))
    root = float(np.median(wheel.roots))
    factor, warnings = (given, []) if given else _millimetres_per_unit(declared, variants[0].root_radius / root)
    inspections = [_inspect(wheel.scaled(factor), profile, slack, factor, warnings) for profile in variants]
    return min(inspections, key=lambda result: (not result.passed, abs(result.profile.root_radius - root * factor)))


def _millimetres_per_unit(declared: float | None, needed: float) -> tuple[float, list[Message]]:
    """What the file declares, unless that is absurd: many programs declare metres, or nothing, whatever they mean."""

    def miss(factor: float) -> float:
        return abs(math.log(factor / needed))

    name = min(_UNITS, key=lambda unit: miss(_UNITS[unit]))
    if declared and (declared == _UNITS[name] or (miss(declared) < 3 and miss(_UNITS[name]) > 0.05)):
        return declared, []
    return _UNITS[name], [Message("units_guessed", units=name)]


def _inspect(
    wheel: toothed.Toothed, profile: Profile, slack: float, factor: float, warnings: list[Message]
) -> Inspection:
    gauge, teeth = profile.gauge, len(wheel.gaps)
    assert gauge is not None
    ideal = np.arange(teeth) * math.tau / teeth
    ideal += wheel.axes[0] + np.median(np.angle(np.exp(1j * (wheel.axes - ideal - wheel.axes[0]))))
    sunk = wheel.roots - profile.root_radius
    aligned, seating, swinging, deviations = [], [], [], []
    for index, gap in enumerate(wheel.gaps):
        shift = 1j * sunk[index] * gauge.follows_root
        # A roller finds the gap where it is; the limits stand where the gap should be.
        own = _folded(gap * 1j * np.exp(-1j * wheel.axes[index]))
        seating.append(_seating(own, gauge, shift))
        swinging.append(_swinging(own, gauge, shift, teeth))
        aligned.append(gap * 1j * np.exp(-1j * ideal[index]) - shift)
        tip = min(wheel.tips[index], wheel.tips[(index + 1) % teeth], gauge.tip_range[0] / 2)
        deviations.append(_outside_limits(_folded(aligned[-1]), gauge, np.abs(gap) < tip - 0.05 - 2 * slack))
    worst_gap = max(range(teeth), key=lambda index: deviations[index].max())
    worst_point, worst = deviations[worst_gap].argmax(), float(deviations[worst_gap].max())

    joints = (abs(gauge.roller_centre) + sunk) * np.exp(1j * wheel.axes)
    pitch_errors = np.abs(np.roll(joints, -1) - joints) - 2 * abs(gauge.roller_centre) * math.sin(math.pi / teeth)
    tight = np.array([point for segment in gauge.tight_flank for point in _samples(segment)])
    tight = tight[np.abs(tight) < gauge.tip_range[1] / 2]

    def finding(key: str, values: Any, low: float | None, high: float) -> Finding:
        beyond = np.maximum(np.asarray(values) - high, (-math.inf if low is None else low) - np.asarray(values))
        return Finding(key, float(values[beyond.argmax()]), low, high, bool(beyond.max() <= slack))

    checks = [
        finding("closed", [wheel.opening], None, 0.0),
        finding("root_diameter", 2 * wheel.roots, *gauge.root_range),
        finding("tip_diameter", 2 * wheel.tips, *gauge.tip_range),
        finding("pitch_error", pitch_errors, *gauge.pitch_limits),
        # Where the standard's own tightest gap pinches, that much is allowed.
        finding("roller_seats", seating, None, round(_seating(tight, gauge, 0), 4)),
        finding("roller_swings", swinging, None, round(_swinging(tight, gauge, 0, teeth), 4)),
        finding("gap_form", [worst], None, 0.0),
    ]
    upright = [gap * 1j * np.exp(-1j * ideal[0]) for gap in wheel.gaps]
    at = complex(wheel.centre + wheel.gaps[worst_gap][worst_point] / factor)
    return Inspection(
        teeth, checks, worst, at, warnings, profile, upright, aligned, complex(aligned[worst_gap][worst_point])
    )


def _samples(segment: Segment) -> list[complex]:
    return [segment.at(step / 200) for step in range(201)]


def _folded(points: Points) -> Points:
    """Both flanks laid on the +X one."""
    folded: Points = np.abs(points.real) + 1j * points.imag
    return folded


def _seating(points: Points, gauge: Gauge, shift: complex) -> float:
    """How deep the outline cuts into a roller that is fully home."""
    return max(0.0, gauge.roller_radius - float(np.abs(points - gauge.roller_centre - shift).min()))


def _swinging(points: Points, gauge: Gauge, shift: complex, teeth: int) -> float:
    """How deep it cuts into the ring that the roller sweeps as it turns out about its neighbour."""
    seated = gauge.roller_centre + shift
    neighbour = tooth_axis(teeth) ** 2 * seated.conjugate()
    seen = (points - neighbour) / (seated - neighbour)
    swept = np.abs(seen[(seen.imag <= 0) & (seen.real > 0)])
    return max(0.0, gauge.roller_radius - float(np.abs(swept - 1).min(initial=1.0)) * abs(seated - neighbour))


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
