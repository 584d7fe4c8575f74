"""Chooses a chain drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator
from functools import partial

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design.chain import tables
from sprocketgen.design.chain.procedures import PROCEDURES
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.drive import Design, Drive, Trial, choose, worked
from sprocketgen.design.duty import read_duty
from sprocketgen.errors import InputError
from sprocketgen.options import chain_drive as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.duty import DUTY, ROOM
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS)


@documented(*GROUPS, OWN_CHAINS)
def design_chain(
    *,
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    driven_speed: Number | None = None,
    torque: Number | None = None,
    horsepower: Number | None = None,
    load: str | None = None,
    incline: Number | None = None,
    adjustment: str | None = None,
    lubrication: str | None = None,
    shifts: Number | None = None,
    centre_distance: Number | None = None,
    min_centre_distance: Number | None = None,
    max_centre_distance: Number | None = None,
    max_diameter: Number | None = None,
    type: str | None = None,
    chain: str | None = None,
    strands: Number | None = None,
    z1: Number | None = None,
    z2: Number | None = None,
    links: Number | None = None,
    service_factor: Number | None = None,
    rating_speed: Number | None = None,
    slack: Number | None = None,
    shaft_load_factor: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Design:
    """Chooses a chain drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given = Values(GROUPS, locals())
    small, large, column = given[options.Z1], given[options.Z2], given[options.RATING_SPEED]
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--z1", second="--z2", a=small, b=large)
    duty, family = read_duty(given, large / small if small and large else None), given[options.TYPE]
    pinned_chain, rows, warnings = None, given[options.STRANDS], list[Message]()
    if rows:
        reading.count(options.STRANDS.flag, rows, 1, 3 if family == "roller" else 1)
    if (name := given[options.CHAIN]) is not None:
        pinned_chain, rows, warnings = chains.resolve(name, rows, catalog)
        tables.require_rated(pinned_chain, rows)
        if options.TYPE in given and family != pinned_chain.form.family:
            raise InputError("type_disagrees", name=pinned_chain.name, type=family)
    if column is not None and column not in tables.rating_speeds():
        raise InputError("not_a_choice", name="--rating-speed", value=column, choices=tables.rating_speeds())
    request = ChainRequest(
        duty,
        given[options.LOAD],
        given[options.INCLINE],
        given[options.ADJUSTMENT],
        given[options.LUBRICATION],
        small,
        large,
        given[options.LINKS],
        given[options.SERVICE_FACTOR],
        column,
        given[options.SLACK],
        given[options.SHAFT_LOAD_FACTOR],
    )
    drives = _drives(request, family, pinned_chain, rows)
    for drive in drives:
        drive.sheet.warnings += warnings
    trials = partial(_trials, request, pinned_chain.form.family if pinned_chain else family, pinned_chain, rows)
    return choose(drives, bool(pinned_chain or small or large or request.links), duty.wheel_ratio, trials)


def _drives(request: ChainRequest, family: str, chain: Chain | None, strands: int | None) -> list[Drive]:
    return worked(
        partial(PROCEDURES[candidate.form.family], request, candidate, rows)
        for candidate in ([chain] if chain else tables.rated_chains(family))
        for rows in range(1, tables.rated_strands(candidate) + 1)
        if strands in (None, rows)
    )


def _trials(
    request: ChainRequest, family: str, chain: Chain | None, strands: int | None, _: Drive | None
) -> Iterator[Trial]:
    unpinned, duty = request._replace(z1=None, z2=None, links=None), request.duty
    if strands and family == "roller":
        yield Message("try_more_strands"), partial(_drives, request, family, chain, None)
    if chain or unpinned != request:
        yield Message("try_unpinned"), partial(_drives, unpinned, family, None, None)
    if request.lubrication != "continuous":
        yield (
            Message("try_lubrication"),
            partial(_drives, request._replace(lubrication="continuous"), family, chain, strands),
        )
    if duty.has_limits:
        yield (
            Message("try_more_room"),
            partial(_drives, request._replace(duty=duty.without_limits()), family, chain, strands),
        )
    other = "silent" if family == "roller" else "roller"
    yield Message(f"try_{other}"), partial(_drives, unpinned, other, None, None)
