"""The belt drives that are worth working, and their order of merit, which is ours."""

import math
from functools import partial

from sprocketgen.catalog import belts
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import geometry, ratings, stock
from sprocketgen.design.belt.procedures import belt_drive
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.choice import Candidate
from sprocketgen.design.drive import Drive
from sprocketgen.design.duty import torque_of
from sprocketgen.errors import InputError

GOOD_LIFE = 2000  # hours
_GOOD_SPEED = 30  # m/s
_FEW_BELTS = 4
_OVERSIZE = 1.5  # times the smallest sound drive: no better series is worth more
_DIAMETERS_TRIED = 12


def candidates(request: BeltRequest, family: str, pinned: Section | None) -> list[Candidate]:
    """Each section on each small pulley. A size that one of them refuses is an error only if they all refuse it."""
    drives, refusal = list[Drive](), None
    for series in ("diameters", "between_diameters"):
        for section in [pinned] if pinned else _sections(request, family):
            for small in _small_diameters(request, section, series):
                try:
                    drives += filter(None, [belt_drive(request, section, small)])
                except InputError as error:
                    refusal = refusal or error
        if request.d1 or any(
            not drive.failures and _series(drive) < stock.TURNED and not any(_flaws(drive)) for drive in drives
        ):
            break
    if refusal and not drives:
        raise refusal
    passing = [drive for drive in drives if not drive.failures and drive.strength >= request.least_strength]
    drives = passing + [drive for drive in drives if drive.failures]
    soundest = min(map(_flaws, passing), default=())
    smallest = min((_large(drive) for drive in passing if _flaws(drive) == soundest), default=math.inf)
    return [
        Candidate(_rank(drive, smallest), drive.sheet.results["section"], drive.name, partial(_as_worked, drive))
        for drive in drives
    ]


def _as_worked(drive: Drive) -> Drive:
    return drive


def _large(drive: Drive) -> float:
    return drive.wheels[1].pitch_diameter


def _series(drive: Drive) -> int:
    return max(stock.series_of(wheel.pitch_diameter) for wheel in drive.wheels)


def _flaws(drive: Drive) -> tuple[int, ...]:
    """Too fast; by how many halvings its life is short; outside its section's torque; too many belts."""
    results = drive.sheet.results
    low, high = belt_table()["section"][results["section"]].get("torque", (0, math.inf))
    return (
        float(results["belt_speed"]) > _GOOD_SPEED,
        max(0, math.ceil(math.log2(GOOD_LIFE / float(results.get("life", GOOD_LIFE))))),
        not low <= results["torque"] <= high,
        results["type"] != "ribbed" and float(results["belts"]) > _FEW_BELTS,
    )


def _rank(drive: Drive, smallest: float) -> tuple[float, ...]:
    results = drive.sheet.results
    if results["type"] == "ribbed":
        off = abs(math.log(float(results["d1"]) / float(results["first_diameter"])))
        return _flaws(drive)[0], off > 0.3, _series(drive), round(off, 9), float(results["pulley_width"])
    return *_flaws(drive), _large(drive) > _OVERSIZE * smallest, _series(drive), _large(drive), float(results["belts"])


def _sections(request: BeltRequest, family: str) -> list[Section]:
    """Those whose torque range holds the duty, and their neighbours."""
    rated, duty = belt_table()["section"], request.duty
    sections = [section for section in belts.sections().values() if section.family == family and section.name in rated]
    torque = torque_of(duty.power, duty.speed * (duty.wheel_ratio if duty.raises_speed else 1))
    ranges = [rated[section.name].get("torque", (0, math.inf)) for section in sections]
    holding = [index for index, (low, high) in enumerate(ranges) if low <= torque <= high] or [len(sections) - 1]
    return sections[max(0, holding[0] - 1) : holding[-1] + (3 if family == "narrow" else 2)]


def _small_diameters(request: BeltRequest, section: Section, series: str) -> list[float]:
    """Up to the first that is too fast or too large, which shows what stops the others."""
    if request.d1:
        return [request.d1]
    least, most, duty = geometry.least_diameter(request, section), request.d2 or math.inf, request.duty
    if request.method == "catalogue":
        most = min(most, ratings.table()["section"][section.name]["diameters"][1])
    elif section.family != "ribbed":
        least = 1.2 * figures_of(section)["least_diameter"]
    sizes = [float(size) for size in belt_table()[series] if least <= size <= most][:_DIAMETERS_TRIED]
    rpm = duty.speed * (duty.wheel_ratio if duty.raises_speed else 1)
    fastest = 60_000 * max(ratings.table()["highest_speed"].values()) / math.pi / rpm
    return [
        size for size in sizes if size <= min(fastest, (duty.most_diameter or math.inf) / duty.wheel_ratio * 1.05)
    ] or sizes[:1]
