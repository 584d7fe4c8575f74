"""Chooses a belt drive: reads the request, works every candidate, and says what to change when none passes."""

import math
from collections.abc import Iterator
from functools import partial

from sprocketgen import reading
from sprocketgen.catalog import belts
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt_rating import belt_table
from sprocketgen.design.belt_steps import BeltRequest, work
from sprocketgen.design.drive import Design, Drive, Trial, choose, worked
from sprocketgen.design.duty import read_duty
from sprocketgen.errors import InputError
from sprocketgen.reading import Number, optional_count, optional_number
from sprocketgen.words import Message

TYPES = ("classical", "narrow", "ribbed")
# The chain method's names for loads are taken too.
_LOADS = {
    "steady": "steady",
    "smooth": "steady",
    "light": "light",
    "strong": "strong",
    "shock": "shock",
    "heavy": "shock",
}
_DIAMETERS_TRIED = 12


def design_belt(
    *,
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    driven_speed: Number | None = None,
    torque: Number | None = None,
    horsepower: Number | None = None,
    load: str | None = None,
    shifts: Number | None = None,
    centre_distance: Number | None = None,
    min_centre_distance: Number | None = None,
    max_centre_distance: Number | None = None,
    max_diameter: Number | None = None,
    type: str | None = None,
    section: str | None = None,
    d1: Number | None = None,
    d2: Number | None = None,
    length: Number | None = None,
    belts: Number | None = None,
    rated_power: Number | None = None,
    load_factor: Number | None = None,
    slip: Number | None = None,
) -> Design:
    """The arguments are the options of `sprocketgen design belt`."""
    small, large, belt_length = (
        None if value is None else reading.length(option, value, 10, most, may_be_thousands=True)
        for option, value, most in (("--d1", d1, 5000), ("--d2", d2, 5000), ("--length", length, 50_000))
    )
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--d1", second="--d2", a=small, b=large)
    creep = 0.01 if slip is None else reading.number("--slip", slip, 0, 0.05)
    duty = read_duty(
        power, torque, horsepower, speed, ratio, driven_speed, large / small / (1 - creep) if small and large else None,
        shifts, centre_distance=centre_distance, min_centre_distance=min_centre_distance,
        max_centre_distance=max_centre_distance, max_diameter=max_diameter,
    )  # fmt: skip
    family = reading.choice("--type", type or "classical", TYPES)
    pinned, named, warnings = (None, None, []) if section is None else _rated_section(section, family if type else None)
    request = BeltRequest(
        duty, _LOADS[reading.choice("--load", load or "steady", _LOADS)], creep, small, large, belt_length,
        optional_count("--belts", named if belts is None else belts, 1, 60),
        optional_number("--rated-power", rated_power, 0.001, 1000),
        optional_number("--load-factor", load_factor, 0.2, 1),
    )  # fmt: skip
    if request.rated_power and pinned is None:
        raise InputError("option_needs", option="--rated-power", needed="--section")
    family = pinned.family if pinned else family
    drives = _drives(request, family, pinned)
    for drive in drives:
        drive.sheet.warnings += warnings
        if request.rated_power and not small:
            drive.sheet.warnings.append(Message("rated_power_needs_d1"))
    is_pinned = bool(pinned or small or large or belt_length or request.belts)
    return choose(drives, is_pinned, duty.wheel_ratio, partial(_trials, request, family, pinned))


def _rated_section(name: str, family: str | None) -> belts.NamedSection:
    # Here K can only be the Soviet section: PK has no rating.
    section, count, warnings = belts.find("PJ" if name.strip().upper() == "K" else name)
    if section.name not in belt_table()["section"]:
        raise InputError("not_a_choice", name="--section", value=name, choices=list(belt_table()["section"]))
    if family not in (None, section.family):
        raise InputError("type_disagrees", name=section.name, type=family)
    return belts.NamedSection(section, count, warnings)


def _sections(request: BeltRequest, family: str) -> list[Section]:
    """Those whose torque range holds the duty, and their neighbours."""
    rated, duty = belt_table()["section"], request.duty
    sections = [section for section in belts.sections().values() if section.family == family and section.name in rated]
    torque = 60_000 / math.tau * duty.power / (duty.speed * (duty.wheel_ratio if duty.raises_speed else 1))
    ranges = [rated[section.name].get("torque", (0, math.inf)) for section in sections]
    holding = [index for index, (low, high) in enumerate(ranges) if low <= torque <= high] or [len(sections) - 1]
    return sections[max(0, holding[0] - 1) : holding[-1] + 2]


def _small_diameters(request: BeltRequest, section: Section) -> list[float]:
    if request.d1:
        return [request.d1]
    least = belt_table()["section"][section.name]["least_diameter"] * (1 if section.family == "ribbed" else 1.2)
    standard = [float(size) for size in belt_table()["diameters"] if least <= size <= (request.d2 or math.inf)]
    return standard[:_DIAMETERS_TRIED]


def _drives(request: BeltRequest, family: str, section: Section | None) -> list[Drive]:
    sections = [section] if section else _sections(request, family)
    return worked(partial(work, request, each, small) for each in sections for small in _small_diameters(request, each))


def _trials(request: BeltRequest, family: str, section: Section | None, closest: Drive | None) -> Iterator[Trial]:
    unpinned = request._replace(d1=None, d2=None, length=None, belts=None, rated_power=None)
    if closest and any(check.key == "ratio_error" for check in closest.failures):
        small = float(closest.sheet.results["d1"])
        large = float(max(small, round(float(closest.sheet.results["d2_exact"]))))
        name = str(closest.sheet.results["section"])
        turned = partial(_drives, request._replace(d1=small, d2=large), family, belts.sections()[name])
        yield Message("try_special_pulley", section=name, d1=small, d2=large), turned
    if section or unpinned != request:
        yield Message("try_unpinned"), partial(_drives, unpinned, family, None)
    if request.duty.has_limits:
        yield (
            Message("try_more_room"),
            partial(_drives, request._replace(duty=request.duty.without_limits()), family, section),
        )
    for other in TYPES:
        if other != family:
            yield Message(f"try_{other}"), partial(_drives, unpinned, other, None)
