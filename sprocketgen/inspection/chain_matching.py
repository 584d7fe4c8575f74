"""Finds the chains that a ring of teeth has the size for, and those that share their sizes with each other."""

import contextlib
import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.inspection.engagement import gap_spacing, seated_root
from sprocketgen.inspection.ring import Ring, flanks_at
from sprocketgen.profiles import two_sided

_RUNNING_SIZES = ("pitch", "roller", "inner_width", "plate_depth", "transverse_pitch", "width", "end_radius")
# The width of a gap's seat, over the roller's. These limits are ours.
_SNUG, _ROUGH = (0.97, 1.07), (0.8, 1.6)


class LikeChains:
    """Knows which chains have the same sizes as each other."""

    def __init__(self, chains: Sequence[Chain]) -> None:
        self._names: defaultdict[tuple[float | None, ...], list[str]] = defaultdict(list)
        # The trade knows these chains by their American numbers: 40 far more than 08A.
        for chain in sorted(chains, key=lambda chain: (bool(chain.file), chain.form.key != "ansi")):
            self._names[_sizes(chain)].append(chain.name)

    def of(self, chain: Chain) -> tuple[str, ...]:
        """Returns the names of the chains that have this one's sizes, its own among them, the commoner first."""
        return tuple(dict.fromkeys([*self._names[_sizes(chain)], chain.name]))


def _sizes(chain: Chain) -> tuple[float | None, ...]:
    widths = chain.sizes["tooth_width"] if chain.form.family == "pulling" else None
    return chain.is_double_cut, widths, *(chain.sizes.get(key) for key in _RUNNING_SIZES)


def is_about_its_size(ring: Ring, chain: Chain, factor: float) -> bool:
    """Says whether the ring's root is within a few hundredths of what the chain needs. `factor` makes the ring mm."""
    root = ring.root * factor
    if chain.form.family == "roller":
        needed = seated_root(chain, ring.teeth)
        return abs(root - needed) < 0.03 * needed + 0.025 * chain.pitch
    # One tooth spans two links.
    if not 1.4 < ring.pitch * factor / chain.pitch < 2.4:
        return False
    profile = _profile(chain, ring.teeth)
    if profile is None:
        return False
    height = profile.rim.tip_radius - profile.root_radius
    return abs(root / profile.root_radius - 1) < 0.05 and 0.5 < ring.height * factor / height < 1.5


def is_roughly_for(ring: Ring, chain: Chain, factor: float) -> bool:
    """Says whether the ring may have been meant for the chain, however badly it is made."""
    if not is_about_its_size(ring, chain, factor):
        return False
    return chain.form.family != "roller" or _has_seat(ring, chain, factor, _ROUGH)


def is_cut_for(ring: Ring, chain: Chain, factor: float) -> bool:
    """Says whether the ring has a round seat for each of the chain's rollers, just where the roller comes."""
    if chain.form.family != "roller" or chain.is_double_pitch:  # so small a roller finds a seat in many a gear
        return False
    beyond = (ring.root * factor - seated_root(chain, ring.teeth)) / gap_spacing(chain, ring.teeth)
    return -0.04 < beyond < 0.02 and _has_seat(ring, chain, factor, _SNUG)


def _has_seat(ring: Ring, chain: Chain, factor: float, limits: tuple[float, float]) -> bool:
    """Compares the usual gap's width with the roller's, at two heights above the bottom."""
    radius = chain.sizes["roller"] / 2 / factor
    if ring.height < 0.6 * radius:
        return False
    for height in (0.1 * radius, 0.5 * radius):
        ratios = []
        for gap, root in zip(ring.gaps[:5], ring.roots, strict=False):
            first, second = flanks_at(gap, root + height)
            # The angle that a seated roller spans at that height, by the law of cosines.
            centre, level = root + radius, root + height
            cosine = (centre**2 + level**2 - radius**2) / (2 * centre * level)
            ratios.append(abs(np.angle(second / first)) / (2 * math.acos(min(cosine, 1 - 1e-15))))
        if not limits[0] < np.median(ratios) < limits[1]:
            return False
    return True


def is_for_silent_chain(ring: Ring, chains: Sequence[Chain], factor: float) -> bool:
    """Says whether the ring has the root and the tip of some silent chain's wheel."""
    for chain in {chain.pitch: chain for chain in chains if chain.form.family == "silent"}.values():
        links_to_a_tooth = 2 if two_sided.is_two_sided(chain) else 1
        if not 0.7 < ring.pitch * factor / chain.pitch / links_to_a_tooth < 1.1:
            continue
        profile = _profile(chain, ring.teeth * links_to_a_tooth)
        if profile is None:
            continue
        misses = (ring.root * factor - profile.root_radius, ring.tip * factor - profile.rim.tip_radius)
        if max(map(abs, misses)) < 0.02 * chain.pitch:
            return True
    return False


def _profile(chain: Chain, teeth: int) -> profiles.Profile | None:
    with contextlib.suppress(InputError):
        return profiles.build(profiles.Request(chain, teeth))
    return None
