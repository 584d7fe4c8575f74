"""The chain drives that are worth working: each chain and strand count, with the teeth that its method would choose."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import catalogue, ratings, tables, teeth
from sprocketgen.design.chain.geometry import Counts, chain_speed
from sprocketgen.design.chain.methods import ChainMethod, method_for
from sprocketgen.design.chain.procedures import chain_drive
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.choice import Candidate
from sprocketgen.design.tables import ROUNDING
from sprocketgen.options.choices import Method

_FORM_OF_SERIES = {"iso": "iso606", "ansi": "ansi", "bush": "tcvn6376"}
_NEAR_MISSES = 3  # drives that are too weak, but are worked to show what stops them
_MOST_USUAL_TEETH = 25  # on the small wheel


class _Wheels(NamedTuple):
    """A pair of wheels for one chain, and what counts against it."""

    counts: Counts
    penalty: int = 0  # for an unusual small wheel, or a risk of galling
    is_made_to_order: bool = False  # whether the large wheel is not from stock
    place: int = 0  # in the order of preference of small wheels
    share: float = 1.0  # of the duty, that the catalogue lets the chain carry on them


def chains_of(series: str, method: str | None) -> list[Chain]:
    """Returns the roller or bush chains of a series. Another chain's twin, or a special one, is only ever pinned."""
    if series == "pr":
        return [chain for chain in _textbook_chains() if not tables.is_silent(chain)]
    if series == "any":
        rated = _catalogue_chains("iso") + _catalogue_chains("bush")
        return rated if method == Method.CATALOGUE else rated + chains_of("pr", method)
    return _catalogue_chains(series)


def silent_chains() -> list[Chain]:
    """Returns the silent chains that are chosen from."""
    return [chain for chain in _textbook_chains() if tables.is_silent(chain)]


def _textbook_chains() -> list[Chain]:
    return [chain for chain in chains.built_in().chains if tables.power_row(chain)]


def _catalogue_chains(series: str) -> list[Chain]:
    """Returns the chains of a series that have a power rating and come in several strands, but not the heavy ones."""
    form = _FORM_OF_SERIES[series]
    listed = [chain for chain in chains.built_in().chains if chain.form.key == form and chain.most_strands > 1]
    return [chain for chain in listed if ratings.figures_of(chain).rating and not chain.name.endswith("H")]


def candidates(
    request: ChainRequest, among: Sequence[Chain], strands: int | None, asked: str | None, least_strength: float = 0.0
) -> list[Candidate]:
    """Returns the drives that may carry the duty, followed by the few that come nearest among the rest.

    `asked` is the method that was asked for, and `least_strength` is a breaking load in N.
    """
    strong = []
    weak = []
    for chain, strand_count in _chains_and_strands(among, strands, least_strength):
        method = method_for(chain, strand_count, asked)
        for wheels in _wheels_for(request, chain, strand_count, method):
            candidate = _candidate(request, chain, strand_count, method, wheels)
            if wheels.share >= 1 - ROUNDING:
                strong.append(candidate)
            else:
                weak.append((wheels.share, candidate))
    weak.sort(key=lambda pair: pair[0], reverse=True)
    return strong + [candidate for _, candidate in weak[:_NEAR_MISSES]]


def _chains_and_strands(
    among: Sequence[Chain], strands: int | None, least_strength: float
) -> Iterator[tuple[Chain, int]]:
    """Yields each chain with each strand count in which it is rated and strong enough. A lone chain need be neither."""
    for chain in among:
        most = tables.rated_strands(chain)
        strand_counts = [strands] if strands else range(1, most + 1)
        for count in strand_counts:
            is_strong_enough = count <= most and 1000 * chain.breaking_load[count - 1] >= least_strength
            if is_strong_enough or len(among) == 1:
                yield chain, count


def _candidate(request: ChainRequest, chain: Chain, strands: int, method: ChainMethod, wheels: _Wheels) -> Candidate:
    """Returns a drive with its rank: a usual small wheel comes first, then the fewest strands and the least pitch."""
    width = chain.sizes["width" if tables.is_silent(chain) else "inner_width"]
    return Candidate(
        rank=(wheels.penalty, strands, chain.pitch, wheels.is_made_to_order, wheels.place, width),
        group=chain.pitch if method == ChainMethod.SILENT else strands,
        variant=(chain.name, strands),
        work=partial(chain_drive, request, chain, strands, wheels.counts, method),
    )


def _wheels_for(request: ChainRequest, chain: Chain, strands: int, method: ChainMethod) -> Iterator[_Wheels]:
    """Yields the pairs of wheels that are tried: the textbooks' one pair, or else each that is stocked."""
    if method == ChainMethod.TEXTBOOK or tables.is_silent(chain):
        yield _Wheels(teeth.counts_by_rule(request, chain))
        return
    duty = request.duty
    for place, counts in teeth.stocked_counts(request).items():
        rpm = duty.speed * (counts.z2 / counts.z1) if duty.raises_speed else duty.speed
        share = 1.0
        if method == ChainMethod.CATALOGUE:
            capacity = catalogue.capacity(request, chain, counts.z1, rpm)
            share = capacity * ratings.strand_factor(strands) / duty.power
        is_made_to_order = not teeth.has_stocked_large_wheel(counts)
        yield _Wheels(counts, _penalty(chain, counts.z1, rpm), is_made_to_order, place, share)


def _penalty(chain: Chain, z1: int, rpm: float) -> int:
    """Returns 1 for an unusual small wheel or a risk of galling, and 1 more for each tooth over the usual."""
    speed = chain_speed(z1, chain.pitch, rpm)
    fewest_usual = 19 if speed >= teeth.BRISK_SPEED else 17
    if z1 > _MOST_USUAL_TEETH:
        return 1 + z1 - _MOST_USUAL_TEETH
    if z1 < fewest_usual or ratings.galls_early(chain, rpm, speed):
        return 1
    return 0
