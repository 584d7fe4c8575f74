"""The chain drives that are worth working: each chain and strand count, with the teeth that its method would choose."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.design import merit
from sprocketgen.design.chain import catalogue, distance, ratings, strength, tables, teeth
from sprocketgen.design.chain.catalogue import Capacity
from sprocketgen.design.chain.geometry import Counts, chain_speed
from sprocketgen.design.chain.methods import ChainMethod, method_for
from sprocketgen.design.chain.procedures import chain_drive
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.choice import Candidate, as_worked, ranked
from sprocketgen.design.drive import Drive
from sprocketgen.design.duty import Duty
from sprocketgen.design.merit import Flaw, Traits
from sprocketgen.design.tables import ROUNDING
from sprocketgen.errors import InputError
from sprocketgen.options.choices import Method

_FORM_OF_SERIES = {"iso": "iso606", "ansi": "ansi", "bush": "tcvn6376"}
_NEAR_MISSES = 3  # drives that are too weak or too large, but are worked to show what stops them
_FEWEST_USUAL_TEETH, _MOST_USUAL_TEETH = 19, 25  # on the small wheel
_FEWEST_SLOW_TEETH = 17
_FEWEST_VEHICLE_TEETH = 12
_RESERVE_FOR_A_SNATCH = 0.3  # of a clutch
_SMALLEST_INDUSTRIAL_POWER = 0.09  # kW; under this a light chain is no flaw


class _Option(NamedTuple):
    """One chain with its strands and its method, before its teeth are chosen."""

    request: ChainRequest
    chain: Chain
    strands: int
    method: ChainMethod
    flaws: tuple[Flaw, ...]

    @property
    def variant(self) -> tuple[str, int]:
        return self.chain.name, self.strands

    def work(self, counts: Counts) -> Drive:
        return chain_drive(self.request, self.chain, self.strands, counts, self.method)

    def traits(self, counts: Counts, reserve: float | None) -> Traits:
        """Returns what the drive on these wheels is judged by."""
        return Traits(
            size=self.chain.pitch / math.sin(math.pi / counts.z2),
            reserve=reserve,
            strands=self.strands,
            ratio_error=100 * abs(counts.z2 / counts.z1 / self.request.duty.wheel_ratio - 1),
            flaws=self.flaws,
            series=ratings.figures_of(self.chain).rating or "",
        )


class _Pair(NamedTuple):
    """Two stock wheels, and what a chain carries on them."""

    counts: Counts
    share: float | None = None  # of the duty; None if the chain is not rated
    is_by_load: bool = False  # whether only its allowable load lets it carry the duty


class _Stocked:
    """The pairs of stock wheels for one duty. A chain's capacity is worked once, whatever its strands."""

    def __init__(self, request: ChainRequest) -> None:
        self._request = request
        self._counts = teeth.stocked_counts(request)
        self._capacities: dict[tuple[str, int], Capacity] = {}  # by the chain and the small wheel's teeth

    def pairs_for(self, option: _Option) -> Iterator[_Pair]:
        for counts in self._counts:
            if option.method != ChainMethod.CATALOGUE:
                yield _Pair(counts)
                continue
            capacity = self._capacity(option.chain, counts)
            for_one_strand = self._request.duty.power / ratings.strand_factor(option.strands)
            is_by_load = capacity.by_power < for_one_strand and capacity.by_power < capacity.by_load
            kilowatts = capacity.by_load if is_by_load else capacity.by_power
            yield _Pair(counts, kilowatts / for_one_strand, is_by_load)

    def _capacity(self, chain: Chain, counts: Counts) -> Capacity:
        key = (chain.name, counts.z1)
        if key not in self._capacities:
            rpm = _small_wheel_rpm(self._request.duty, counts)
            self._capacities[key] = catalogue.capacity(self._request, chain, counts.z1, rpm)
        return self._capacities[key]


def chains_of(series: str, method: str | None) -> list[Chain]:
    """Returns the roller or bush chains of a series. Another chain's twin, or a special one, is only ever pinned."""
    if series == "pr":
        return [chain for chain in _textbook_chains() if not tables.is_silent(chain) and not ratings.is_light(chain)]
    if series == "light":
        return [chain for chain in chains.built_in().chains if ratings.is_light(chain) and not chain.base]
    if series in ("a", "b"):
        return [chain for chain in _catalogue_chains("iso") if chain.name.endswith(series.upper())]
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
    shuns_light = request.duty.power >= _SMALLEST_INDUSTRIAL_POWER
    most_strands = 1 if asked == Method.STRENGTH else request.most_strands
    stocked = _Stocked(request)
    strong = []
    weak = []
    for chain, strand_count in _chains_and_strands(among, strands, most_strands, least_strength):
        method = method_for(chain, strand_count, asked)
        flaws = (Flaw.LIGHT_CHAIN,) if shuns_light and ratings.is_light(chain) else ()
        option = _Option(request, chain, strand_count, method, flaws)
        if method == ChainMethod.TEXTBOOK or tables.is_silent(chain):
            strong += _by_the_rule(option)
            continue
        if method == ChainMethod.STRENGTH:
            strong += _for_a_short_life(option)
            continue
        for pair in stocked.pairs_for(option):
            share = min(_share_of_room(request.duty, chain, pair.counts), 1.0 if pair.share is None else pair.share)
            if share >= 1 - ROUNDING:
                strong.append(_from_stock(option, pair))
            else:
                weak.append((share, option, pair))
    weak.sort(key=lambda miss: miss[0], reverse=True)
    return strong + [_from_stock(option, pair) for _, option, pair in weak[:_NEAR_MISSES]]


def _chains_and_strands(
    among: Sequence[Chain], strands: int | None, most_strands: int, least_strength: float
) -> Iterator[tuple[Chain, int]]:
    """Yields each chain with each strand count in which it is rated and strong enough. A lone chain need be neither.

    The count is the pinned one, or any up to `most_strands`.
    """
    for chain in among:
        most = max(1, tables.rated_strands(chain))
        most_chosen = min(most, most_strands)
        strand_counts = [strands] if strands else range(1, most_chosen + 1)
        for count in strand_counts:
            is_strong_enough = count <= most and 1000 * tables.for_strands(chain.breaking_load, count) >= least_strength
            if is_strong_enough or len(among) == 1:
                yield chain, count


def _share_of_room(duty: Duty, chain: Chain, counts: Counts) -> float:
    """Returns at least 1 if two wheels may fit the room, and else how near they come. It saves working them."""
    d1, d2 = (chain.pitch / math.sin(math.pi / count) for count in (counts.z1, counts.z2))
    shares = [math.inf]
    if duty.most_diameter:
        shares.append(duty.most_diameter / d2)
    rounding = 2 * chain.pitch  # more than whole links move a distance that was asked for
    farthest = duty.centre_distance + rounding if duty.centre_distance else duty.most_distance
    if farthest:
        shares.append(farthest / max(d2 - d1, (d1 + d2) / 2 + distance.LEAST_TIP_GAP))
    nearest = duty.centre_distance - rounding if duty.centre_distance else duty.least_distance
    if nearest and nearest > 0:
        shares.append(distance.MOST_PITCHES * chain.pitch / nearest)
    return min(shares)


def _by_the_rule(option: _Option) -> list[Candidate]:
    """Returns the drive with the textbooks' teeth; and if that only just passes, also one with two teeth more."""
    counts = teeth.counts_by_rule(option.request, option.chain)
    first = _worked(option, counts)
    more_teeth = teeth.with_more_teeth(option.request, option.chain, counts)
    reserve = first.traits.reserve
    if more_teeth and reserve is not None and reserve >= 0 and merit.is_thin(reserve):
        return [first, _worked(option._replace(flaws=(*option.flaws, Flaw.SECOND_CHOICE)), more_teeth)]
    return [first]


def _for_a_short_life(option: _Option) -> Iterator[Candidate]:
    """Yields the drive on each small wheel that karts and motorcycles use. The fewer its teeth, the worse it is."""
    for counts in teeth.counts_for(option.request, strength.usual_teeth()):
        few_teeth = (Flaw.FEW_TEETH,) * max(0, _FEWEST_VEHICLE_TEETH - counts.z1)
        candidate = _worked(option._replace(flaws=few_teeth), counts)
        traits = candidate.traits._replace(series="")
        if traits.reserve is not None and traits.reserve < _RESERVE_FOR_A_SNATCH:
            traits = traits._replace(flaws=(*few_teeth, Flaw.NEAR_BREAKING))
        yield ranked(traits, candidate.variant, candidate.work)


def _worked(option: _Option, counts: Counts) -> Candidate:
    """Returns a candidate whose reserve is found by working it. One that is refused will be refused again, in turn."""
    try:
        drive = option.work(counts)
    except InputError:
        return ranked(option.traits(counts, None), option.variant, partial(option.work, counts))
    return ranked(option.traits(counts, drive.reserve), option.variant, as_worked(drive))


def _from_stock(option: _Option, pair: _Pair) -> Candidate:
    """Returns a candidate on stock wheels, which is judged without being worked."""
    counts, share, is_by_load = pair
    flaws = (*option.flaws, *_flaws_of_teeth(option.request.duty, option.chain, counts))
    if is_by_load:
        flaws += (Flaw.SPECIAL_CASE,)
    traits = option._replace(flaws=flaws).traits(counts, None if share is None else share - 1)
    return ranked(traits, option.variant, partial(option.work, counts))


def _flaws_of_teeth(duty: Duty, chain: Chain, counts: Counts) -> Iterator[Flaw]:
    """Yields a flaw for a wheel that is not the usual one, and for a risk of running roughly or of galling."""
    rpm = _small_wheel_rpm(duty, counts)
    speed = chain_speed(counts.z1, chain.pitch, rpm)
    for _ in range(counts.z1, _FEWEST_USUAL_TEETH, 2):
        yield Flaw.FEW_TEETH
    fewest_smooth = _FEWEST_USUAL_TEETH if speed >= teeth.BRISK_SPEED else _FEWEST_SLOW_TEETH
    if counts.z1 < fewest_smooth:
        yield Flaw.ROUGH
    if ratings.galls_early(chain, rpm, speed):
        yield Flaw.ROUGH
    if counts.z1 > _MOST_USUAL_TEETH:
        yield Flaw.SECOND_CHOICE
    if not teeth.has_stocked_large_wheel(counts):
        yield Flaw.SECOND_CHOICE


def _small_wheel_rpm(duty: Duty, counts: Counts) -> float:
    return duty.speed * counts.z2 / counts.z1 if duty.raises_speed else duty.speed
