"""The belt drives that are worth working, and their order of merit, which is ours."""

import math
from typing import NamedTuple

from sprocketgen.catalog import belts
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design.belt import geometry, ratings, stock
from sprocketgen.design.belt.procedures import belt_drive
from sprocketgen.design.belt.request import BeltRequest, belt_table
from sprocketgen.design.belt.stock import Series
from sprocketgen.design.choice import Candidate
from sprocketgen.design.drive import Drive
from sprocketgen.design.duty import Duty, torque_of
from sprocketgen.errors import InputError
from sprocketgen.options.choices import BeltType, Method

_GOOD_LIFE = 2000  # hours
_GOOD_SPEED = 30  # m/s
_FEW_BELTS = 4
_OVERSIZE = 1.5  # times the smallest sound drive: no better series is worth more
_NEAR_FIRST_GUESS = 0.3  # of |ln(d1/d0)|, for a ribbed belt's small pulley
_DIAMETERS_TRIED = 12
_OVER_LEAST_DIAMETER = 1.2  # the textbook starts a V-belt's small pulley at so many times the least
_OVER_ROOM = 1.05  # pulleys are tried up to so many times the size that has room


class _Flaws(NamedTuple):
    """What makes a drive that passes less good, gravest first, so that the lesser record is the better drive."""

    is_too_fast: bool
    life_halvings: int  # by how many halvings its life falls short of a good one
    is_outside_torque_range: bool
    has_many_belts: bool


def candidates(request: BeltRequest, family: str, pinned: Section | None) -> list[Candidate]:
    """Returns the ranked drives of a family of belts, or of one pinned section. Those that fail are among them."""
    sections = [pinned] if pinned else _sections_to_try(request.duty, family)
    drives = _worked_drives(request, sections)
    passing = [drive for drive in drives if not drive.failures and drive.strength >= request.least_strength]
    failing = [drive for drive in drives if drive.failures]
    smallest = _size_of_smallest_sound(passing)
    return [_candidate(drive, smallest) for drive in passing + failing]


def _worked_drives(request: BeltRequest, sections: list[Section]) -> list[Drive]:
    """Works each section on the small pulleys of R20, and then on those of R40 unless a flawless drive was found.

    A size that one drive refuses is an error only if they all refuse it.
    """
    drives: list[Drive] = []
    refusals: list[InputError] = []
    for series in stock.STOCK_SERIES:
        for section in sections:
            for small in _small_diameters(request, section, series):
                try:
                    drive = belt_drive(request, section, small)
                except InputError as error:
                    refusals.append(error)
                    continue
                if drive is not None:
                    drives.append(drive)
        if request.d1 or any(map(_is_flawless, drives)):
            break
    if refusals and not drives:
        raise refusals[0]
    return drives


def _sections_to_try(duty: Duty, family: str) -> list[Section]:
    """Returns the sections whose torque range holds the duty, and their neighbours. The lightest comes first."""
    rated = belt_table()["section"]
    sections = [section for section in belts.sections().values() if section.family == family and section.name in rated]
    torque = torque_of(duty.power, _small_pulley_rpm(duty))
    suited = [index for index, section in enumerate(sections) if _is_in_torque_range(section.name, torque)]
    if not suited:
        suited = [len(sections) - 1]
    heavier_neighbours = 2 if family == BeltType.NARROW else 1
    first = max(0, suited[0] - 1)
    last = suited[-1] + heavier_neighbours
    return sections[first : last + 1]


def _is_in_torque_range(section: str, torque: float) -> bool:
    least, most = belt_table()["section"][section].get("torque", (0, math.inf))
    return bool(least <= torque <= most)


def _small_pulley_rpm(duty: Duty) -> float:
    return duty.speed * duty.wheel_ratio if duty.raises_speed else duty.speed


def _small_diameters(request: BeltRequest, section: Section, series: Series) -> list[float]:
    """Returns the diameters in mm to try for the small pulley.

    If all are too fast or too large, the first is tried anyway, to show what stops them.
    """
    if request.d1:
        return [request.d1]
    least, most = _diameter_range(request, section)
    in_range = [float(diameter) for diameter in stock.diameters_of(series) if least <= diameter <= most]
    largest = _largest_useful_diameter(request.duty)
    useful = [diameter for diameter in in_range[:_DIAMETERS_TRIED] if diameter <= largest]
    return useful or in_range[:1]


def _diameter_range(request: BeltRequest, section: Section) -> tuple[float, float]:
    """Returns the least and the largest small pulley in mm that the method chooses among."""
    least = geometry.least_diameter(request, section)
    most = request.d2 or math.inf
    if request.method == Method.CATALOGUE:
        _, largest_fitted = ratings.fitted_for(section)["diameters"]
        return least, min(most, largest_fitted)
    if section.family == SectionFamily.RIBBED:
        return least, most
    return _OVER_LEAST_DIAMETER * least, most


def _largest_useful_diameter(duty: Duty) -> float:
    """Returns the small pulley in mm above which any belt is too fast, or the large pulley has no room."""
    highest_speed: float = max(ratings.table()["highest_speed"].values())
    by_speed = 60_000 * highest_speed / math.pi / _small_pulley_rpm(duty)
    by_room = (duty.most_diameter or math.inf) / duty.wheel_ratio * _OVER_ROOM
    return min(by_speed, by_room)


def _size(drive: Drive) -> float:
    """Returns the large pulley's diameter in mm."""
    return drive.wheels[1].pitch_diameter


def _worst_series(drive: Drive) -> Series:
    return max(stock.series_of(wheel.pitch_diameter) for wheel in drive.wheels)


def _flaws(drive: Drive) -> _Flaws:
    results = drive.sheet.results
    life = float(results.get("life", _GOOD_LIFE))
    return _Flaws(
        is_too_fast=float(results["belt_speed"]) > _GOOD_SPEED,
        life_halvings=max(0, math.ceil(math.log2(_GOOD_LIFE / life))),
        is_outside_torque_range=not _is_in_torque_range(str(results["section"]), float(results["torque"])),
        has_many_belts=results["type"] != BeltType.RIBBED and float(results["belts"]) > _FEW_BELTS,
    )


def _is_flawless(drive: Drive) -> bool:
    """Returns whether a drive passes, on stock pulleys and with no flaw."""
    return not drive.failures and _worst_series(drive) != Series.TURNED and not any(_flaws(drive))


def _size_of_smallest_sound(passing: list[Drive]) -> float:
    """Returns the least size in mm among the drives with the least flaws, or infinity if there is no drive."""
    if not passing:
        return math.inf
    return _size(min(passing, key=lambda drive: (_flaws(drive), _size(drive))))


def _candidate(drive: Drive, smallest: float) -> Candidate:
    results = drive.sheet.results
    rank = _ribbed_rank(drive) if results["type"] == BeltType.RIBBED else _v_belt_rank(drive, smallest)
    # The drive has been worked already, since its rank comes from its results.
    return Candidate(rank, group=results["section"], variant=drive.name, work=lambda: drive)


def _v_belt_rank(drive: Drive, smallest: float) -> tuple[float, ...]:
    is_oversize = _size(drive) > _OVERSIZE * smallest
    return *_flaws(drive), is_oversize, _worst_series(drive), _size(drive), float(drive.sheet.results["belts"])


def _ribbed_rank(drive: Drive) -> tuple[float, ...]:
    results = drive.sheet.results
    off_first_guess = abs(math.log(float(results["d1"]) / float(results["first_diameter"])))
    return (
        _flaws(drive).is_too_fast,
        off_first_guess > _NEAR_FIRST_GUESS,
        _worst_series(drive),
        round(off_first_guess, 9),
        float(results["pulley_width"]),
    )
