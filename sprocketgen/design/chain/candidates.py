"""The chain drives that are worth working: each chain and strand count, with the teeth that its method would choose."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import catalogue, geometry, ratings, tables
from sprocketgen.design.chain.geometry import Counts, TeethRule
from sprocketgen.design.chain.methods import method_for
from sprocketgen.design.chain.procedures import chain_drive
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.choice import Candidate
from sprocketgen.design.tables import SLACK, by_nearness, half_up, interpolated
from sprocketgen.profiles import two_sided

_SMALL_WHEELS = (19, 21, 23, 25, 17, 15, 13, 30, 38, 42)  # in order of preference
_FEWEST, _MOST = 9, 120
_NEAR_MISSES = 3  # that are worked, to show what stops them


def chains_of(series: str, method: str | None) -> list[Chain]:
    """Those that are chosen from. A chain that is another's twin, or a special one, is only ever pinned."""
    listed = chains.built_in().chains
    if series in ("pr", "silent"):
        return [
            chain for chain in listed if tables.is_silent(chain) == (series == "silent") and tables.power_row(chain)
        ]
    if series == "any":
        others = chains_of("iso", method) + chains_of("bush", method)
        return others + (chains_of("pr", method) if method != "catalogue" else [])
    form = {"iso": "iso606", "ansi": "ansi", "bush": "tcvn6376"}[series]
    plain = [chain for chain in listed if chain.form.key == form and chain.most_strands > 1]
    return [chain for chain in plain if ratings.figures_of(chain).rating and not chain.name.endswith("H")]


def candidates(
    request: ChainRequest, among: Sequence[Chain], strands: int | None, asked: str | None, least_strength: float = 0.0
) -> list[Candidate]:
    """The fewest strands rank first, then the smallest pitch. `least_strength` is a breaking load, in N."""
    found, weak = [], []
    for chain in among:
        for rows in [strands] if strands else range(1, tables.rated_strands(chain) + 1):
            is_made = rows <= tables.rated_strands(chain) and 1000 * chain.breaking_load[rows - 1] >= least_strength
            if not is_made and len(among) > 1:
                continue
            method = method_for(chain, rows, asked)
            group = chain.pitch if method == "silent" else rows
            width = chain.sizes["width" if tables.is_silent(chain) else "inner_width"]
            for preference, counts, share in _teeth(request, chain, rows, method):
                rank = (preference[0], rows, chain.pitch, *preference[1:], width)
                candidate = Candidate(
                    rank, group, (chain.name, rows), partial(chain_drive, request, chain, rows, counts, method)
                )
                if share >= 1 - SLACK:
                    found.append(candidate)
                else:
                    weak.append((share, candidate))
    return found + [candidate for _, candidate in sorted(weak, key=lambda pair: -pair[0])[:_NEAR_MISSES]]


def _teeth(
    request: ChainRequest, chain: Chain, strands: int, method: str
) -> Iterator[tuple[tuple[float, ...], Counts, float]]:
    """Each pair of wheels: what counts against it, and the share of the duty that the catalogue lets it carry."""
    if method == "textbook" or tables.is_silent(chain):
        counts = geometry.counts_by_rule(request, chain, _rule(request, chain))
        yield (0, 0, 0), _made_even(request, counts) if two_sided.is_two_sided(chain) else counts, 1.0
        return
    duty, stocked = request.duty, ratings.table()["stocked_teeth"]
    pinned = request.z1 or (request.z2 and max(_FEWEST, half_up(request.z2 / duty.wheel_ratio)))
    for place, small in enumerate([pinned] if pinned else _SMALL_WHEELS):
        nearest, large = int(by_nearness(stocked, duty.wheel_ratio * small)[0]), geometry.large_teeth(request, small)
        is_stocked = abs(nearest / small / duty.wheel_ratio - 1) <= 0.03 and not request.z2
        large = nearest if is_stocked else large
        if large > _MOST and small > min(_SMALL_WHEELS) and not pinned:
            continue
        rpm = duty.speed * (large / small if duty.raises_speed else 1)
        speed = geometry.chain_speed(small, chain.pitch, rpm)
        first = "pinned" if request.z1 else "z1_from_z2" if request.z2 else "z1_stocked"
        notes = (first, "pinned" if request.z2 else "z2_stocked" if is_stocked else "z2_rule")
        counts = Counts(small, large, notes, _FEWEST, _MOST, None)
        share = 1.0
        if method == "catalogue":
            share = (
                catalogue.capacity(request, chain, small, rpm) * ratings.table()["strands"][strands - 1] / duty.power
            )
        is_unusual = not (19 if speed >= 2 else 17) <= small <= 25 or ratings.galls_early(chain, rpm, speed)
        yield (is_unusual + max(0, small - 25), not is_stocked, place), counts, share


def _made_even(request: ChainRequest, counts: Counts) -> Counts:
    """A two-sided chain engages on every second pitch."""
    small = request.z1 or max(two_sided.TEETH[0], counts.z1 - counts.z1 % 2)
    large = request.z2 or 2 * half_up(request.duty.wheel_ratio * small / 2)
    notes = ("pinned" if request.z1 else "even_for_two_sides", "pinned" if request.z2 else "even_for_two_sides")
    return counts._replace(z1=small, z2=large, notes=notes)


def _rule(request: ChainRequest, chain: Chain) -> TeethRule:
    """Roller chains: z1 = 29 − 2u, up to an odd number; at least 19 from 2 m/s, and 15 below, or 13 if it is pinned."""
    if tables.is_silent(chain):
        first = half_up(interpolated(tables.factors()["silent_teeth"], request.duty.wheel_ratio))
        return TeethRule(first, 1, lambda _: 17, 140, "z1_silent_rule")
    first = max(15, math.ceil(29 - 2 * request.duty.wheel_ratio - SLACK) | 1)
    return TeethRule(first, 2, lambda speed: 19 if speed >= 2 else 13 if request.z1 else 15, _MOST, "z1_roller_rule")
