"""Chooses a belt drive: reads the request, works every candidate, and says what to change when none passes."""

import math
from collections.abc import Iterator
from functools import partial

from sprocketgen.catalog import belts
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt.procedures import belt_drive
from sprocketgen.design.belt.request import BeltRequest, belt_table
from sprocketgen.design.drive import Design, Drive, Trial, choose, worked
from sprocketgen.design.duty import read_duty, torque_of
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive as options
from sprocketgen.options.duty import DUTY, ROOM
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS)
_LOADS = {"smooth": "steady", "heavy": "shock"}  # the chain method's names
_DIAMETERS_TRIED = 12


@documented(*GROUPS)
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
    """Chooses a belt drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given = Values(GROUPS, locals())
    small, large, belt_length, creep = given[options.D1], given[options.D2], given[options.LENGTH], given[options.SLIP]
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--d1", second="--d2", a=small, b=large)
    duty, family = read_duty(given, large / small / (1 - creep) if small and large else None), given[options.TYPE]
    pinned, named, warnings = None, None, list[Message]()
    if (name := given[options.SECTION]) is not None:
        pinned, named, warnings = _rated_section(name, family if options.TYPE in given else None)
    request = BeltRequest(
        duty,
        _LOADS.get(given[options.LOAD], given[options.LOAD]),
        creep,
        small,
        large,
        belt_length,
        given[options.BELTS] or options.BELTS.read(named),
        given[options.RATED_POWER],
        given[options.LOAD_FACTOR],
    )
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
    section, count, warnings = belts.find("PJ" if str(name).strip().upper() == "K" else name)
    if section.name not in belt_table()["section"]:
        raise InputError("not_a_choice", name="--section", value=name, choices=list(belt_table()["section"]))
    if family not in (None, section.family):
        raise InputError("type_disagrees", name=section.name, type=family)
    return belts.NamedSection(section, count, warnings)


def _sections(request: BeltRequest, family: str) -> list[Section]:
    """Those whose torque range holds the duty, and their neighbours."""
    rated, duty = belt_table()["section"], request.duty
    sections = [section for section in belts.sections().values() if section.family == family and section.name in rated]
    torque = torque_of(duty.power, duty.speed * (duty.wheel_ratio if duty.raises_speed else 1))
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
    return worked(
        partial(belt_drive, request, each, small) for each in sections for small in _small_diameters(request, each)
    )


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
    for other in options.TYPES:
        if other != family:
            yield Message(f"try_{other}"), partial(_drives, unpinned, other, None)
