"""What makes one passing drive better than another. All of it is ours, and the manual has the same table.

A drive gets points for each thing that counts against it, and the one with the fewest is chosen. One point is worth
about one per cent of the large wheel's diameter.
"""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from sprocketgen.design.duty import Duty
from sprocketgen.design.tables import LEAST_RESERVE, ROUNDING, interpolated


class Flaw(StrEnum):
    """Something that counts against a drive that passes."""

    # It does not fit well.
    NEAR_THE_MOTOR = "near_the_motor"
    SMALL_FOR_THE_MOTOR = "small_for_the_motor"
    SMALL_FOR_THE_SHAFT = "small_for_the_shaft"  # a toothed pulley with a thin wall under its grooves
    OVERHANGS = "overhangs"  # the motor's shaft
    # It is not what shops stock for such a duty.
    LIGHT_CHAIN = "light_chain"
    UNUSUAL_SECTION = "unusual_section"
    OTHER_TYPE = "other_type"
    TURNED_PULLEY = "turned_pulley"
    SECOND_CHOICE = "second_choice"  # a size that is stocked less widely, or is not the textbook's first
    INEXACT_RATIO = "inexact_ratio"  # of a toothed belt, which is often chosen to keep one exactly
    # It runs less well.
    BENDS_THE_BELT = "bends_the_belt"  # a toothed pulley that is small for its speed
    FEW_TEETH = "few_teeth"  # once for each two under 19
    ROUGH = "rough"  # for too few teeth at its speed, a risk of galling, or a fast belt
    NEAR_BREAKING = "near_breaking"  # a chain that is checked by its pull alone, and has little left for a snatch
    SHORT_LIFE = "short_life"  # once for each halving
    SPECIAL_CASE = "special_case"  # for many runs a second, a long span, a wide belt, or a less firm rating


_POINTS = {
    Flaw.NEAR_THE_MOTOR: 300,
    Flaw.SMALL_FOR_THE_MOTOR: 60,
    Flaw.SMALL_FOR_THE_SHAFT: 100,
    Flaw.OVERHANGS: 25,
    Flaw.LIGHT_CHAIN: 200,
    Flaw.UNUSUAL_SECTION: 35,
    Flaw.OTHER_TYPE: 25,
    Flaw.TURNED_PULLEY: 25,
    Flaw.SECOND_CHOICE: 7,
    Flaw.INEXACT_RATIO: 15,
    Flaw.BENDS_THE_BELT: 60,
    Flaw.FEW_TEETH: 16,
    Flaw.ROUGH: 30,
    Flaw.NEAR_BREAKING: 30,
    Flaw.SHORT_LIFE: 12,
    Flaw.SPECIAL_CASE: 10,
}
_STRAND_POINTS = (0, 40, 65, 110, 140, 170)
_BELT_POINTS = (0, 10, 20, 30, 55, 80, 105, 130, 155, 180)
_POINTS_FOR_TWICE_THE_WIDTH = 35  # of a toothed belt
_MOST_OVERHANG = 1.25  # a pulley's width over the length of its motor's shaft
_THIN_RESERVE_POINTS = ((0, 30), (LEAST_RESERVE, 8))  # by the reserve
_AMPLE_RESERVE = 0.6  # a share of the load; more than this is paid for and not needed
_POINTS_FOR_TWICE_AMPLE = 20
_POINTS_FOR_EACH_PER_CENT = 3  # by which the ratio, or the centre distance that was asked for, is missed

# An alternative has at most so many points more than the best drive, and at most so much reserve.
MOST_EXTRA_POINTS = 55
_MOST_RESERVE = 2.0
# The least differences that a person would choose by.
_SMALLER = 0.88  # of the large wheel
_MORE_RESERVE = 0.2
_PLENTY_OF_RESERVE = 1.0  # past this, more is no advantage
_NEARER_RATIO = 1.5  # per cent


class Traits(NamedTuple):
    """What a drive is judged by."""

    size: float  # mm: the large wheel's pitch diameter
    reserve: float | None = None  # the share by which the load could grow; None if that is not known
    strands: int = 1
    belts: int = 1  # a ribbed belt is one
    width: float = 1.0  # mm, of a toothed belt
    ratio_error: float = 0.0  # per cent
    distance_error: float = 0.0  # per cent
    flaws: tuple[Flaw, ...] = ()
    series: str = ""  # of a chain that has a counterpart in another


def size_points(size: float) -> float:
    """Returns the points for a large wheel of so many mm. No drive with that wheel has fewer."""
    return 100 * math.log(size)


def points(traits: Traits) -> float:
    """Returns all the points that count against a drive. Lower is better."""
    rows = _STRAND_POINTS[traits.strands - 1] + _BELT_POINTS[min(traits.belts, len(_BELT_POINTS)) - 1]
    width = _POINTS_FOR_TWICE_THE_WIDTH * math.log2(traits.width)
    misses = _POINTS_FOR_EACH_PER_CENT * (traits.ratio_error + traits.distance_error)
    flaws = sum(_POINTS[flaw] for flaw in traits.flaws)
    return round(size_points(traits.size) + rows + width + _reserve_points(traits.reserve) + misses + flaws, 6)


def _reserve_points(reserve: float | None) -> float:
    if reserve is None:
        return 0.0
    if is_thin(reserve):
        return interpolated(_THIN_RESERVE_POINTS, reserve)
    return _POINTS_FOR_TWICE_AMPLE * max(0.0, math.log2((1 + reserve) / (1 + _AMPLE_RESERVE)))


def is_thin(reserve: float | None) -> bool:
    """Returns whether a drive has too little to spare."""
    return reserve is not None and reserve < LEAST_RESERVE - ROUNDING


def overhangs(pulley_width: float, duty: Duty) -> bool:
    """Returns whether a pulley of so many mm is too wide for its motor's shaft, where that shaft's length is known."""
    shaft_length = duty.motor.motor.shaft_length if duty.motor else 0.0
    return shaft_length > 0 and pulley_width > _MOST_OVERHANG * shaft_length


def is_needless(reserve: float | None) -> bool:
    """Returns whether a drive has so much to spare that nobody would choose it over a smaller one."""
    return reserve is not None and reserve > _MOST_RESERVE


def is_worth_offering(traits: Traits, best: Traits, alternatives: Sequence[Traits]) -> bool:
    """Returns whether a drive is a real choice beside the best one and the alternatives that are offered already.

    It must beat each of them in some way, and give a reason to choose it that no alternative gives.
    """
    if is_needless(traits.reserve):
        return False
    if Flaw.UNUSUAL_SECTION in traits.flaws and Flaw.UNUSUAL_SECTION not in best.flaws:
        return False
    if any(advantages(traits, best) == advantages(other, best) for other in alternatives):
        return False
    return all(advantages(traits, other) for other in (best, *alternatives))


def advantages(traits: Traits, other: Traits) -> tuple[str, ...]:
    """Returns the key of the words for each way in which a drive is better than another."""
    is_better = {
        "compact": traits.size <= _SMALLER * other.size,
        "fewer_strands": traits.strands < other.strands,
        "fewer_belts": traits.belts < other.belts,
        "narrower": traits.width <= _SMALLER * other.width,
        "more_reserve": _has_more_reserve(traits.reserve, other.reserve),
        "nearer_ratio": traits.ratio_error <= other.ratio_error - _NEARER_RATIO,
        "other_series": traits.series != other.series and traits.strands == other.strands,
    }
    return tuple(key for key, holds in is_better.items() if holds)


def _has_more_reserve(reserve: float | None, other: float | None) -> bool:
    if reserve is None or other is None or other >= _PLENTY_OF_RESERVE:
        return False
    return reserve >= other + _MORE_RESERVE
