"""Finds the chains that a ring of teeth has the size for, and those that share their sizes with each other.

A ring is in the file's units, and `mm_per_unit` makes it millimetres.
"""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.errors import InputError
from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.engagement import gap_spacing, seated_root
from sprocketgen.inspection.ring import Ring, flanks_at
from sprocketgen.profiles import two_sided

_RUNNING_SIZES = ("pitch", "roller", "inner_width", "plate_depth", "transverse_pitch", "width", "end_radius")
_SEATS_SAMPLED = 5
# The width of a gap's seat, over the roller's. These limits are ours.
_SNUG_SEAT = (0.97, 1.07)
_ROUGH_SEAT = (0.8, 1.6)


class LikeChains:
    """The chains of a catalogue, grouped by their sizes."""

    def __init__(self, chains: Sequence[Chain]) -> None:
        self._names: defaultdict[tuple[float | None, ...], list[str]] = defaultdict(list)
        # The trade knows these chains by their American numbers: 40 far more than 08A.
        for chain in sorted(chains, key=lambda chain: (bool(chain.file), chain.form.key != "ansi")):
            self._names[_running_sizes(chain)].append(chain.name)

    def names_like(self, chain: Chain) -> tuple[str, ...]:
        """Returns the names of the chains that have this one's sizes, its own among them, the commoner first."""
        return tuple(dict.fromkeys([*self._names[_running_sizes(chain)], chain.name]))


def _running_sizes(chain: Chain) -> tuple[float | None, ...]:
    tooth_width = chain.sizes["tooth_width"] if chain.form.family == ChainFamily.PULLING else None
    return chain.is_double_cut, tooth_width, *(chain.sizes.get(key) for key in _RUNNING_SIZES)


def is_about_its_size(ring: Ring, chain: Chain, mm_per_unit: float) -> bool:
    """Says whether the ring's root is within a few hundredths of what the chain needs."""
    root = ring.root * mm_per_unit
    if chain.form.family == ChainFamily.ROLLER:
        needed_root = seated_root(chain, ring.teeth)
        return abs(root - needed_root) < 0.03 * needed_root + 0.025 * chain.pitch
    # One tooth spans two links of a pulling chain.
    if not 1.4 < ring.pitch * mm_per_unit / chain.pitch < 2.4:
        return False
    profile = _standard_profile(chain, ring.teeth)
    if profile is None:
        return False
    height = profile.rim.tip_radius - profile.root_radius
    return abs(root / profile.root_radius - 1) < 0.05 and 0.5 < ring.height * mm_per_unit / height < 1.5


def is_roughly_for(ring: Ring, chain: Chain, mm_per_unit: float) -> bool:
    """Says whether the ring may have been meant for the chain, however badly it is made."""
    if not is_about_its_size(ring, chain, mm_per_unit):
        return False
    if chain.form.family != ChainFamily.ROLLER:
        return True
    return _has_seats(ring, chain, mm_per_unit, _ROUGH_SEAT)


def is_cut_for(ring: Ring, chain: Chain, mm_per_unit: float) -> bool:
    """Says whether the ring has a round seat for each of the chain's rollers, just where the roller comes."""
    if (
        chain.form.family != ChainFamily.ROLLER or chain.is_double_pitch
    ):  # so small a roller finds a seat in many a gear
        return False
    root_error = (ring.root * mm_per_unit - seated_root(chain, ring.teeth)) / gap_spacing(chain, ring.teeth)
    return -0.04 < root_error < 0.02 and _has_seats(ring, chain, mm_per_unit, _SNUG_SEAT)


def _has_seats(ring: Ring, chain: Chain, mm_per_unit: float, limits: tuple[float, float]) -> bool:
    """Says whether the usual gap's width over the roller's is within the limits, at two heights above its bottom."""
    least, most = limits
    roller_radius = chain.sizes["roller"] / 2 / mm_per_unit
    if ring.height < 0.6 * roller_radius:
        return False
    for height in (0.1 * roller_radius, 0.5 * roller_radius):
        sampled = zip(ring.gaps[:_SEATS_SAMPLED], ring.roots, strict=False)
        widths = [_width_over_roller(gap, root, roller_radius, height) for gap, root in sampled]
        if not least < np.median(widths) < most:
            return False
    return True


def _width_over_roller(gap: Points, root: float, roller_radius: float, height: float) -> float:
    """Returns the angle that a gap spans at a height above its root, over the angle that a seated roller spans."""
    level = root + height
    first, second = flanks_at(gap, level)
    centre = root + roller_radius
    cosine = (centre**2 + level**2 - roller_radius**2) / (2 * centre * level)  # by the law of cosines
    roller_angle = 2 * math.acos(min(cosine, 1 - 1e-15))
    return float(abs(np.angle(second / first)) / roller_angle)


def is_for_silent_chain(ring: Ring, chains: Sequence[Chain], mm_per_unit: float) -> bool:
    """Says whether the ring has the root and the tip of some silent chain's wheel."""
    one_of_each_pitch = {chain.pitch: chain for chain in chains if chain.form.family == ChainFamily.SILENT}
    for chain in one_of_each_pitch.values():
        links_to_a_tooth = 2 if two_sided.is_two_sided(chain) else 1
        if not 0.7 < ring.pitch * mm_per_unit / chain.pitch / links_to_a_tooth < 1.1:
            continue
        profile = _standard_profile(chain, ring.teeth * links_to_a_tooth)
        if profile is None:
            continue
        root_error = abs(ring.root * mm_per_unit - profile.root_radius)
        tip_error = abs(ring.tip * mm_per_unit - profile.rim.tip_radius)
        if max(root_error, tip_error) < 0.02 * chain.pitch:
            return True
    return False


def _standard_profile(chain: Chain, teeth: int) -> profiles.Profile | None:
    """Returns the chain's profile, or None if its standard has no wheel of so many teeth."""
    try:
        return profiles.build(profiles.Request(chain, teeth))
    except InputError:
        return None
