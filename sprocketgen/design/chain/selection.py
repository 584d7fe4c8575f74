"""Chooses a chain drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator
from functools import partial

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design import mounting
from sprocketgen.design.advice import MORE_ROOM, Change, changes_that_work, last_resort
from sprocketgen.design.chain import tables
from sprocketgen.design.chain.candidates import candidates, chains_of
from sprocketgen.design.chain.geometry import Counts
from sprocketgen.design.chain.procedures import chain_drive
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.choice import Fallback, Found, choose, needs_a_change
from sprocketgen.design.drive import Design, Drive, made_by
from sprocketgen.design.duty import doubts_about, read_duty
from sprocketgen.errors import InputError
from sprocketgen.options import chain_drive as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.choices import Method
from sprocketgen.options.command_line import words_for
from sprocketgen.options.duty import DUTY, ROOM, WHEELS
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS, WHEELS)
_BY_POWER = ("rated_power", "hinge_pressure", "safety_factor", "contact_stress1", "contact_stress2")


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
    series: str | None = None,
    edition: str | None = None,
    prime_mover: str | None = None,
    method: str | None = None,
    bore1: Number | None = None,
    bore2: Number | None = None,
    keyway: bool = False,
    hub1: str | None = None,
    hub2: str | None = None,
    material: str | None = None,
) -> Design:
    """Chooses a chain drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given, known = Values(GROUPS, locals()), chains.load(catalog)
    design = _designed(given, known)
    name = given[options.CHAIN]
    pinned = None if name is None else chains.resolve(name, given[options.STRANDS], known)
    if needs_a_change(design):
        working = changes_that_work(_changes(given, pinned), given, GROUPS, partial(_designed, catalog=known))
        design.advice.extend([*working, *last_resort(_request(given).duty.wheel_ratio, working, "lighten_chain_duty")])
    own = {"catalog": pinned[0].file} if pinned and pinned[0].file else {}
    return made_by(design, "design", "chain", *words_for([*GROUPS, OWN_CHAINS], given.typed | own))


def _designed(given: Values, catalog: Catalog) -> Design:
    fittings = mounting.fittings_of(given)
    request, rows = _request(given)._replace(kinds=mounting.kinds_of(fittings)), given[options.STRANDS]
    asked, warnings = given[options.METHOD], list[Message]()
    if rows:
        reading.count(options.STRANDS.flag, rows, 1, 3 if given[options.TYPE] == "roller" else 1)
    if (name := given[options.CHAIN]) is not None:
        pinned, rows, warnings = chains.resolve(name, rows, catalog)
        if options.TYPE in given and given[options.TYPE] != pinned.form.family:
            raise InputError("type_disagrees", name=pinned.name, type=given[options.TYPE])
        among = [pinned]
    else:
        among = _family(given)
    asked = asked or (Method.TEXTBOOK if request.rating_speed else None)
    is_pinned = bool(name is not None or request.z1 or request.z2 or request.links)
    design = choose(candidates(request, among, rows, asked), fittings, is_pinned, partial(_fallbacks, given, request))
    if design.drive:
        design.drive.sheet.warnings += [*doubts_about(given), *warnings]
        if name is not None:
            _keep_released_results(design.drive, request, among[0], rows or 1)
    return design


def _request(given: Values) -> ChainRequest:
    small, large, column = given[options.Z1], given[options.Z2], given[options.RATING_SPEED]
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--z1", second="--z2", a=small, b=large)
    if column is not None and column not in tables.rating_speeds():
        raise InputError("not_a_choice", name="--rating-speed", value=column, choices=tables.rating_speeds())
    return ChainRequest(
        read_duty(given, large / small if small and large else None),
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
        given[options.EDITION],
    )


def _family(given: Values) -> list[Chain]:
    series, method = given[options.SERIES], given[options.METHOD]
    if given[options.TYPE] == "silent":
        if series not in (None, "any"):
            raise InputError("type_disagrees", name=f"{options.SERIES.flag} {series}", type="silent")
        return chains_of("silent", method)
    return chains_of(series or ("any" if method == "catalogue" else "pr"), method)


def _fallbacks(given: Values, request: ChainRequest, first: Found) -> Iterator[Fallback]:
    """Whatever was left to us. A bolder method must not answer with less than the strongest chain that was too weak."""
    too_weak = (
        drive.strength
        for drive in first.failed
        if all(check.key in _BY_POWER and check.limit is not None for check in drive.failures)
    )
    floor = max(too_weak, default=0.0)
    if any(option in given for option in (options.STRANDS, options.SERIES, options.RATING_SPEED)):
        return
    for least in dict.fromkeys((floor, 0.0)):
        if options.METHOD not in given and given[options.TYPE] == "roller":
            among = chains_of("any", "catalogue")
            yield Message("fell_back_on_catalogue"), partial(candidates, request, among, None, None, least)
        if options.TYPE not in given and given[options.METHOD] != "catalogue":
            yield (
                Message("fell_back_on_silent"),
                partial(candidates, request, chains_of("silent", None), None, None, least),
            )


def _changes(given: Values, pinned: tuple[Chain, int, list[Message]] | None) -> Iterator[Change]:
    """`pinned` is the chain that was named, with its strands."""
    sizes, of_the_chain = (options.Z1, options.Z2, options.LINKS), (options.CHAIN, options.STRANDS)
    of_the_rating = (options.SERIES, options.METHOD, options.RATING_SPEED)
    is_silent = tables.is_silent(pinned[0]) if pinned else given[options.TYPE] == "silent"
    if pinned is None:
        yield Change("try_more_strands", leaves_out=[options.STRANDS])
    else:
        for rows in range(pinned[1] + 1, tables.rated_strands(pinned[0]) + 1):
            yield Change("try_more_strands", {options.CHAIN: pinned[0].designation(rows)}, [options.STRANDS])
    if any(option in given for option in (options.CHAIN, *sizes)):
        keeps_type = {options.TYPE: "silent"} if is_silent else {}
        yield Change("try_unpinned", keeps_type, (*of_the_chain, *sizes))
    if given[options.LUBRICATION] in (None, "drip", "periodic"):
        yield Change("try_lubrication", {options.LUBRICATION: "continuous"})
    yield MORE_ROOM
    yield Change("try_catalogue_chains", {options.METHOD: "catalogue"}, (*of_the_chain, options.TYPE, *of_the_rating))
    other = "roller" if is_silent else "silent"
    yield Change(f"try_{other}", {options.TYPE: other}, (*of_the_chain, *sizes, *of_the_rating))


def _keep_released_results(drive: Drive, request: ChainRequest, chain: Chain, strands: int) -> None:
    """Programs written for 0.1 read the textbook's figures of any chain whose pitch it lists."""
    results = drive.sheet.results
    if results["method"] == "catalogue" and tables.covers(chain, strands):
        counts = Counts(int(results["z1"]), int(results["z2"]), ("pinned", "pinned"), 0, 0)
        drive.sheet.results = chain_drive(request, chain, strands, counts, "textbook").sheet.results | results
