"""Chooses the teeth of a chain drive's two wheels: by the textbooks' rules, or from the wheels that are stocked."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import ratings, tables
from sprocketgen.design.chain.geometry import Counts, chain_speed
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.tables import ROUNDING, half_up, interpolated, nearest
from sprocketgen.profiles import two_sided

BRISK_SPEED = 2  # m/s; from this chain speed up, the small wheel needs more teeth
HIGHEST_SPEED = 15  # m/s, by the textbooks
_FEWEST_TEETH = 9
MOST_TEETH = 120
FEW_TEETH = 15  # a loaded wheel with fewer runs roughly, and is warned of
_STOCKED_SMALL_WHEELS = (13, 15, 17, 19, 21, 23, 25, 30, 38, 42)
_STOCKED_RATIO_ERROR = 0.03  # the share by which a stocked large wheel may miss the ratio


class _Rule(NamedTuple):
    """How the textbooks choose the small wheel's teeth for a type of chain."""

    first: int  # the count that is tried first
    stride: int  # by which it is lessened to meet a limit
    fewest_if_slow: int
    fewest_if_brisk: int
    most: int  # on the large wheel
    note: str  # the key of the words that state the rule


def counts_by_rule(request: ChainRequest, chain: Chain) -> Counts:
    """Returns the teeth as the textbooks choose them, unless they are pinned."""
    rule = _silent_rule(request) if tables.is_silent(chain) else _roller_rule(request)
    z1 = _pinned_small_teeth(request) or _small_teeth_by_rule(request, chain, rule)
    counts = Counts(
        z1=z1,
        z2=_large_teeth(request, z1),
        z1_note=_small_wheel_note(request, rule.note),
        z2_note="pinned" if request.z2 else "z2_rule",
        fewest=_fewest_teeth(request, chain, rule, z1),
        most=rule.most,
        highest_speed=HIGHEST_SPEED,
    )
    return _made_even(request, counts) if two_sided.is_two_sided(chain) else counts


def _roller_rule(request: ChainRequest) -> _Rule:
    """Returns the rule z1 = 29 − 2u, up to an odd number: at least 19 from 2 m/s, and 15 below, or 13 if pinned."""
    first = math.ceil(29 - 2 * request.duty.wheel_ratio - ROUNDING)
    if first % 2 == 0:
        first += 1
    return _Rule(
        first=max(15, first),
        stride=2,
        fewest_if_slow=13 if request.z1 else 15,
        fewest_if_brisk=19,
        most=MOST_TEETH,
        note="z1_roller_rule",
    )


def _silent_rule(request: ChainRequest) -> _Rule:
    first = half_up(interpolated(tables.factors()["silent_teeth"], request.duty.wheel_ratio))
    return _Rule(first, stride=1, fewest_if_slow=17, fewest_if_brisk=17, most=140, note="z1_silent_rule")


def _small_teeth_by_rule(request: ChainRequest, chain: Chain, rule: _Rule) -> int:
    """Returns the rule's first count, lessened as far as the rule allows while the drive is too large or too fast."""
    z1 = max(rule.first, _fewest_teeth(request, chain, rule, rule.first))
    while _is_too_large_or_fast(request, chain, z1):
        fewer = z1 - rule.stride
        if fewer < _fewest_teeth(request, chain, rule, fewer):
            break
        z1 = fewer
    return z1


def _is_too_large_or_fast(request: ChainRequest, chain: Chain, z1: int) -> bool:
    large_tip = profiles.usual_tip(chain, _large_teeth(request, z1))
    most_diameter = request.duty.most_diameter or math.inf
    return large_tip > most_diameter or _speed_with(request, chain, z1) > HIGHEST_SPEED


def _fewest_teeth(request: ChainRequest, chain: Chain, rule: _Rule, z1: int) -> int:
    """Returns the fewest teeth that the rule allows at the chain speed that `z1` teeth give."""
    is_brisk = _speed_with(request, chain, z1) >= BRISK_SPEED
    return rule.fewest_if_brisk if is_brisk else rule.fewest_if_slow


def _speed_with(request: ChainRequest, chain: Chain, z1: int) -> float:
    """Returns the chain's speed, in m/s, if the small wheel has `z1` teeth."""
    driving_teeth = _large_teeth(request, z1) if request.duty.raises_speed else z1
    return chain_speed(driving_teeth, chain.pitch, request.duty.speed)


def _made_even(request: ChainRequest, counts: Counts) -> Counts:
    """Returns the counts made even, unless they are pinned, since a two-sided chain engages on every second pitch."""
    z1 = request.z1 or max(two_sided.TEETH[0], counts.z1 - counts.z1 % 2)
    z2 = request.z2 or 2 * half_up(request.duty.wheel_ratio * z1 / 2)
    return counts._replace(
        z1=z1,
        z2=z2,
        z1_note="pinned" if request.z1 else "even_for_two_sides",
        z2_note="pinned" if request.z2 else "even_for_two_sides",
    )


def with_more_teeth(request: ChainRequest, chain: Chain, counts: Counts) -> Counts | None:
    """Returns the wheels with two teeth more on the small one, or None if their teeth are not ours to change."""
    if _pinned_small_teeth(request) or tables.is_silent(chain):
        return None
    z1 = counts.z1 + 2
    return counts._replace(z1=z1, z2=_large_teeth(request, z1), z1_note="z1_for_reserve")


def stocked_counts(request: ChainRequest) -> list[Counts]:
    """Returns the pairs of wheels to try with a chain that is bought.

    A pair whose large wheel has too many teeth is left out. That of the smallest wheel stays, to show what stops it.
    """
    pinned = _pinned_small_teeth(request)
    if pinned:
        return [_stocked_pair(request, pinned)]
    smallest, *others = (_stocked_pair(request, z1) for z1 in _STOCKED_SMALL_WHEELS)
    return [smallest, *(counts for counts in others if counts.z2 <= MOST_TEETH)]


def counts_for(request: ChainRequest, small_wheels: Sequence[int]) -> list[Counts]:
    """Returns a pair that gives the ratio for each small wheel, or for the one that is pinned."""
    pinned = _pinned_small_teeth(request)
    z1_note = _small_wheel_note(request, "z1_usual")
    z2_note = "pinned" if request.z2 else "z2_rule"
    return [
        Counts(z1, _large_teeth(request, z1), z1_note, z2_note, _FEWEST_TEETH, MOST_TEETH, highest_speed=None)
        for z1 in ([pinned] if pinned else small_wheels)
    ]


def _stocked_pair(request: ChainRequest, z1: int) -> Counts:
    """Returns the pair with the nearest stocked large wheel, if that gives the ratio, and else with one made to it."""
    ratio = request.duty.wheel_ratio
    stocked = int(nearest(ratings.table()["stocked_teeth"], ratio * z1))
    if not request.z2 and abs(stocked / z1 / ratio - 1) <= _STOCKED_RATIO_ERROR:
        z2 = stocked
        z2_note = "z2_stocked"
    else:
        z2 = _large_teeth(request, z1)
        z2_note = "pinned" if request.z2 else "z2_rule"
    z1_note = _small_wheel_note(request, "z1_stocked")
    return Counts(z1, z2, z1_note, z2_note, fewest=_FEWEST_TEETH, most=MOST_TEETH, highest_speed=None)


def has_stocked_large_wheel(counts: Counts) -> bool:
    """Returns whether the large wheel was chosen from stock."""
    return counts.z2_note == "z2_stocked"


def _pinned_small_teeth(request: ChainRequest) -> int | None:
    """Returns the small wheel's teeth if they are pinned, or follow from a pinned large wheel."""
    if request.z1:
        return request.z1
    if request.z2:
        return max(_FEWEST_TEETH, half_up(request.z2 / request.duty.wheel_ratio))
    return None


def _large_teeth(request: ChainRequest, z1: int) -> int:
    """Returns the large wheel's teeth: as pinned, or by the ratio."""
    return request.z2 or half_up(request.duty.wheel_ratio * z1)


def _small_wheel_note(request: ChainRequest, if_chosen: str) -> str:
    if request.z1:
        return "pinned"
    if request.z2:
        return "z1_from_z2"
    return if_chosen
