"""The changes of options that may make a failing chain drive pass."""

from collections.abc import Iterator
from typing import Any

from sprocketgen.catalog.chains import ChosenChain
from sprocketgen.design.advice import MORE_ROOM, Change
from sprocketgen.design.chain import ratings, strength, tables
from sprocketgen.options import chain_drive as options
from sprocketgen.options.choices import ChainType, Method
from sprocketgen.options.duty import DRIVEN_SPEED, PRIME_MOVER, RATIO
from sprocketgen.options.record import Option, Values

_CHAIN_OPTIONS = (options.CHAIN, options.STRANDS, options.BREAKING_LOAD)
_SIZE_OPTIONS = (options.Z1, options.Z2, options.LINKS)
_RATING_OPTIONS = (options.SERIES, options.METHOD, options.RATING_SPEED)
_TEXTBOOK_SERIES = (None, "pr", "light")


def possible_changes(given: Values, pinned: ChosenChain | None) -> Iterator[Change]:
    """Yields the changes, the least first. Those that keep the wheels come before those that need new ones."""
    if pinned and _may_be_short_lived(given, pinned):
        yield Change("try_strength", sets={options.METHOD: Method.STRENGTH}, leaves_out=[options.RATING_SPEED])
    if given[options.LUBRICATION] in (None, "drip", "periodic"):
        yield Change("try_lubrication", sets={options.LUBRICATION: "continuous"})
    yield Change("try_other_links", leaves_out=[options.LINKS])
    yield MORE_ROOM
    if pinned:
        yield from _stronger_chains(pinned)
    else:
        yield Change("try_more_strands", leaves_out=[options.STRANDS])
    if options.Z1 in given or options.Z2 in given:
        yield Change("try_other_teeth", _ratio_of_pinned_teeth(given), _SIZE_OPTIONS)
    yield from _other_chains(given, pinned)


def _may_be_short_lived(given: Values, pinned: ChosenChain) -> bool:
    """Returns whether the drive looks like a vehicle's. An industrial one is never told to do without a life."""
    is_engine = given[PRIME_MOVER] == "engine"
    return not tables.is_silent(pinned.chain) and (is_engine or strength.is_for_vehicles(pinned.chain))


def _stronger_chains(pinned: ChosenChain) -> Iterator[Change]:
    """Yields the next sizes of the chain, and then the chain with more strands."""
    leaves_out = (options.STRANDS, options.BREAKING_LOAD)
    for chain in ratings.next_sizes(pinned.chain, pinned.strands):
        yield Change("try_next_size", {options.CHAIN: chain.designation(pinned.strands)}, leaves_out)
    most_strands = min(tables.rated_strands(pinned.chain), tables.LISTED_STRANDS)
    for strands in range(pinned.strands + 1, most_strands + 1):
        yield Change("try_more_strands", {options.CHAIN: pinned.chain.designation(strands)}, leaves_out)


def _ratio_of_pinned_teeth(given: Values) -> dict[Option[Any], object]:
    """Returns the option that keeps the ratio once the teeth are left out, if only they give it."""
    z1, z2 = given[options.Z1], given[options.Z2]
    if z1 and z2 and RATIO not in given and DRIVEN_SPEED not in given:
        return {RATIO: f"{z2 / z1:.4g}"}
    return {}


def _other_chains(given: Values, pinned: ChosenChain | None) -> Iterator[Change]:
    """Yields the changes that leave the chain to us: of the same type, by catalogue, and of the other type."""
    is_silent = tables.is_silent(pinned.chain) if pinned else given[options.TYPE] == ChainType.SILENT
    ratio = _ratio_of_pinned_teeth(given)
    all_sizes = (*_CHAIN_OPTIONS, *_SIZE_OPTIONS)
    if any(option in given for option in (options.CHAIN, *_SIZE_OPTIONS)):
        same_type = {options.TYPE: ChainType.SILENT} if is_silent else {}
        yield Change("try_unpinned", ratio | same_type, all_sizes)
    has_catalogue_chain = ratings.is_listed(pinned.chain) if pinned else given[options.SERIES] not in _TEXTBOOK_SERIES
    if not has_catalogue_chain:
        by_catalogue = {options.METHOD: Method.CATALOGUE}
        yield Change("try_catalogue_chains", by_catalogue, (*_CHAIN_OPTIONS, options.TYPE, *_RATING_OPTIONS))
    elif not pinned:
        yield Change("try_other_series", {options.SERIES: "any"})
    other_type = ChainType.ROLLER if is_silent else ChainType.SILENT
    yield Change(f"try_{other_type}", ratio | {options.TYPE: other_type}, (*all_sizes, *_RATING_OPTIONS))
