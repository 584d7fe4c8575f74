"""The centre distances that stock toothed belts give on two pulleys, with no duty."""

import math
from typing import Any, NamedTuple

from sprocketgen.catalog import toothed_names
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.design.toothed.geometry import FULL_MESH, Pair
from sprocketgen.design.toothed.ratings import mesh_factor
from sprocketgen.errors import InputError
from sprocketgen.options import centres as options
from sprocketgen.options.chain import CHAIN, MEASURED
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.toothed_rim import check_teeth
from sprocketgen.reading import round_up
from sprocketgen.words import Message

_OF_CHAINS: tuple[Option[Any], ...] = (options.ODD, options.SLACK, *MEASURED.options)


class BeltCentre(NamedTuple):
    """A toothed belt, and the centre distance that it gives. It has all the fields of a chain's `Centre`."""

    links: int  # the belt's teeth
    centre_distance: float  # mm
    mounted_distance: float  # the same, since a toothed belt runs with no slack
    slack: float
    wrap_angle: float  # on the small pulley, in degrees
    load_factor: float  # what too few teeth in mesh leave of the belt's rating
    belt: str  # the name that it is ordered by
    belt_teeth: int
    length: float  # mm, on its pitch line
    teeth_in_mesh: int
    is_stock: bool


class BeltCentres(NamedTuple):
    """The centre distances that are open to one kind of toothed belt on two pulleys."""

    chain: str  # the belt's name
    teeth: list[int]  # the fewer first
    options: list[BeltCentre]  # the shortest first
    warnings: list[Message]
    pair: Pair


def belt_centres(given: Values) -> BeltCentres:
    """Returns the stock belts on either side of a wanted centre distance, or the distance for one belt."""
    named = toothed_names.find(given.needed(CHAIN), "CHAIN")
    belt = named.belt
    stray = given.flags_among(_OF_CHAINS)
    if stray:
        raise InputError("only_for_chains", options=stray, belt=belt.title)
    for option in (options.Z1, options.Z2):
        check_teeth(belt, given.needed(option), option.flag)
    teeth = sorted((given.needed(options.Z1), given.needed(options.Z2)))
    pair = Pair(belt, *teeth)
    choices = [_centre(pair, count, named.width) for count in _belts_asked_for(pair, named, given)]
    return BeltCentres(belt.name, teeth, choices, [*named.warnings, *_warnings_about(belt, choices)], pair)


def _belts_asked_for(pair: Pair, named: NamedBelt, given: Values) -> list[int]:
    """Returns the teeth of each belt to show. A length in the name counts only where no distance is given."""
    distance = given[options.CENTRE_DISTANCE]
    pinned = given[options.LINKS]
    if pinned is not None and named.belt_teeth not in (None, pinned):
        raise InputError(
            "name_disagrees", value=given[CHAIN], named=named.belt_teeth, option=options.LINKS.flag, asked=pinned
        )
    if distance is not None and pinned is None:
        return _belts_beside(pair, distance)
    belt_teeth = pinned or named.belt_teeth
    if belt_teeth is None or distance is not None:
        raise InputError("give_one_of", options=[options.CENTRE_DISTANCE.flag, options.LINKS.flag])
    require_long_enough(pair, belt_teeth)
    return [belt_teeth]


def require_long_enough(pair: Pair, belt_teeth: int) -> None:
    """Refuses a belt so short that the pulleys would touch."""
    if belt_teeth < pair.fewest_belt_teeth:
        raise InputError("too_few_belt_teeth", value=belt_teeth, least=pair.fewest_belt_teeth)


def _belts_beside(pair: Pair, distance: float) -> list[int]:
    """Returns the stock belts on either side of a distance. Past the longest, the nearest whole belt stands in."""
    if distance < pair.least_distance:
        raise InputError("pulleys_would_touch", value=distance, least=round_up(pair.least_distance, 1))
    shorter, longer = pair.belts_beside(distance, pair.belt.stock_lengths)
    if longer is None:
        longer = math.floor(pair.belt_teeth_at(distance) + 1e-6) + 1
    return [longer] if shorter is None else [shorter, longer]


def _centre(pair: Pair, belt_teeth: int, width: float | None) -> BeltCentre:
    belt = pair.belt
    distance = pair.distance_with(belt_teeth)
    in_mesh = pair.teeth_in_mesh(distance)
    return BeltCentre(
        links=belt_teeth,
        centre_distance=distance,
        mounted_distance=distance,
        slack=0.0,
        wrap_angle=math.degrees(2 * pair.half_wrap(distance)),
        load_factor=mesh_factor(in_mesh),
        belt=belt.belt_name(belt_teeth, width),
        belt_teeth=belt_teeth,
        length=belt_teeth * belt.pitch,
        teeth_in_mesh=in_mesh,
        is_stock=belt_teeth in belt.stock_lengths,
    )


def _warnings_about(belt: ToothedBelt, choices: list[BeltCentre]) -> list[Message]:
    doubts = (doubt_about_stock(belt, choice.belt_teeth) for choice in choices)
    warnings = list(dict.fromkeys(doubt for doubt in doubts if doubt))
    fewest = min(choice.teeth_in_mesh for choice in choices)
    if fewest < FULL_MESH:
        warnings.append(Message("few_teeth_in_mesh", teeth=fewest, full=FULL_MESH))
    return warnings


def doubt_about_stock(belt: ToothedBelt, belt_teeth: int) -> Message | None:
    """Returns a warning if a belt of so many teeth is not known to be stocked, with the nearest that are."""
    if not belt.stock_lengths:
        return Message("no_list_of_lengths", belt=belt.title)
    if belt_teeth in belt.stock_lengths:
        return None
    nearest = sorted(sorted(belt.stock_lengths, key=lambda teeth: abs(teeth - belt_teeth))[:2])
    return Message("belt_not_stocked", teeth=belt_teeth, nearest=nearest)
