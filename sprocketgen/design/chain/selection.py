"""Chooses a chain drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator
from functools import partial

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles, ChosenChain
from sprocketgen.design import mounting
from sprocketgen.design.advice import changes_that_work, last_resort
from sprocketgen.design.chain import strength, tables
from sprocketgen.design.chain.candidates import candidates, chains_of, silent_chains
from sprocketgen.design.chain.changes import possible_changes
from sprocketgen.design.chain.geometry import Counts
from sprocketgen.design.chain.methods import ChainMethod
from sprocketgen.design.chain.procedures import chain_drive
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.chain.teeth import HIGHEST_SPEED, MOST_TEETH
from sprocketgen.design.choice import Fallback, SearchOutcome, choose, needs_a_change
from sprocketgen.design.drive import Design, Drive, made_by
from sprocketgen.design.duty import doubts_about, read_duty
from sprocketgen.errors import InputError
from sprocketgen.options import chain_drive as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.choices import ChainType, Method
from sprocketgen.options.command_line import words_for
from sprocketgen.options.duty import DUTY, ROOM, WHEELS
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS, WHEELS)
# The checks that a chain fails by being too weak for the power.
_STRENGTH_CHECKS = ("rated_power", "hinge_pressure", "safety_factor", "contact_stress1", "contact_stress2")
_MOST_STRANDS = 6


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
    motor: str | None = None,
    breaking_load: Number | None = None,
    no_keyway: bool = False,
    finished: bool = False,
    windows: Number | None = None,
) -> Design:
    """Chooses a chain drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given = Values(GROUPS, locals())
    known_chains = chains.load(catalog)
    design = _design(given, known_chains)
    pinned = _pinned_chain(given, known_chains)
    if needs_a_change(design):
        changes = possible_changes(given, pinned)
        working = changes_that_work(changes, given, GROUPS, partial(_design, catalog=known_chains))
        design.advice.extend(working)
        design.advice.extend(last_resort(_read_request(given).duty.wheel_ratio, working, "lighten_chain_duty"))
    typed = dict(given.typed)
    if pinned and pinned.chain.file:
        typed["catalog"] = pinned.chain.file
    return made_by(design, "design", "chain", *words_for([*GROUPS, OWN_CHAINS], typed))


def _design(given: Values, catalog: Catalog) -> Design:
    """Returns the design for exactly these options, with no advice on changing them."""
    fittings = mounting.fittings_of(given)
    request = _read_request(given)._replace(kinds=mounting.kinds_of(fittings))
    _check_strands(given)
    pinned = _pinned_chain(given, catalog)
    method = _asked_method(given)
    if pinned:
        to_try = candidates(request, [pinned.chain], pinned.strands, method)
    else:
        to_try = candidates(request, _chains_to_choose_from(given), given[options.STRANDS], method)
    is_pinned = any((pinned, request.z1, request.z2, request.links))
    design = choose(to_try, fittings, is_pinned, partial(_fallbacks, given, request))
    if design.drive:
        design.drive.sheet.warnings += doubts_about(given, request.duty)
        if pinned:
            design.drive.sheet.warnings += pinned.warnings
            _keep_released_results(design.drive, request, pinned)
    return design


def _read_request(given: Values) -> ChainRequest:
    z1 = given[options.Z1]
    z2 = given[options.Z2]
    if z1 and z2 and z1 > z2:
        raise InputError("small_wheel_first", first="--z1", second="--z2", a=z1, b=z2)
    rating_speed = given[options.RATING_SPEED]
    if rating_speed is not None and rating_speed not in tables.rating_speeds():
        raise InputError("not_a_choice", name="--rating-speed", value=rating_speed, choices=tables.rating_speeds())
    pinned_ratio = z2 / z1 if z1 and z2 else None
    return ChainRequest(
        duty=read_duty(given, pinned_ratio),
        load=given[options.LOAD],
        incline=given[options.INCLINE],
        adjustment=given[options.ADJUSTMENT],
        lubrication=given[options.LUBRICATION],
        z1=z1,
        z2=z2,
        links=given[options.LINKS],
        service_factor=given[options.SERVICE_FACTOR],
        rating_speed=rating_speed,
        slack=given[options.SLACK],
        shaft_load_factor=given[options.SHAFT_LOAD_FACTOR],
        breaking_load=given[options.BREAKING_LOAD],
        edition=given[options.EDITION],
        # More than three strands are made to order, and only of the series that catalogues rate.
        most_strands=_MOST_STRANDS if given[options.SERIES] in ("iso", "a", "b", "ansi") else tables.LISTED_STRANDS,
    )


def _check_strands(given: Values) -> None:
    """Refuses more strands than the type of chain is rated in."""
    strands = given[options.STRANDS]
    if strands:
        most = _MOST_STRANDS if given[options.TYPE] == ChainType.ROLLER else 1
        reading.count(options.STRANDS.flag, strands, 1, most)


def _pinned_chain(given: Values, catalog: Catalog) -> ChosenChain | None:
    """Returns the chain that the options name, if any. It must be of the type that they ask for."""
    name = given[options.CHAIN]
    if name is None:
        return None
    named = chains.resolve(name, given[options.STRANDS], catalog)
    if options.TYPE in given and given[options.TYPE].value != named.chain.form.family.value:
        raise InputError("type_disagrees", name=named.chain.name, type=given[options.TYPE])
    return named


def _asked_method(given: Values) -> str | None:
    """Returns the method that the options ask for. To pin a figure that only one method uses is to ask for it."""
    method = given[options.METHOD]
    if options.BREAKING_LOAD in given:
        if options.CHAIN not in given:
            raise InputError("option_needs", option=options.BREAKING_LOAD.flag, needed=options.CHAIN.flag)
        if method not in (None, Method.STRENGTH):
            raise InputError("option_needs", option=options.BREAKING_LOAD.flag, needed="--method=strength")
        return Method.STRENGTH
    if method is None and given[options.RATING_SPEED]:
        return Method.TEXTBOOK
    return method


def _chains_to_choose_from(given: Values) -> list[Chain]:
    series = given[options.SERIES]
    if given[options.TYPE] == ChainType.SILENT:
        if series not in (None, "any"):
            raise InputError("type_disagrees", name=f"{options.SERIES.flag} {series}", type="silent")
        return silent_chains()
    method = given[options.METHOD]
    strands = given[options.STRANDS] or 1
    if method == Method.STRENGTH and series is None and strands == 1:
        return strength.usual_chains()
    is_beyond_the_textbook = method not in (None, Method.TEXTBOOK) or strands > len(tables.factors()["strands"])
    among = chains_of(series or ("any" if is_beyond_the_textbook else "pr"), method)
    most_strands = max(map(tables.rated_strands, among))
    if strands > most_strands:
        raise InputError("strands_beyond_series", value=strands, series=series, most=most_strands)
    return among


def _fallbacks(given: Values, request: ChainRequest, first: SearchOutcome) -> Iterator[Fallback]:
    """Yields the other chains that the options leave open: those rated by catalogue, and then the silent ones.

    A bolder method should not answer with less than the strongest chain that was too weak. So each is tried from
    that strength up, before either is tried in full.
    """
    if any(option in given for option in (options.STRANDS, options.SERIES, options.RATING_SPEED)):
        return
    may_use_catalogue = options.METHOD not in given and given[options.TYPE] == ChainType.ROLLER
    may_use_silent = options.TYPE not in given and given[options.METHOD] in (None, Method.TEXTBOOK)
    strongest = max((drive.strength for drive in first.failed if _is_only_too_weak(drive)), default=0.0)
    least_strengths = [strongest, 0.0] if strongest else [0.0]
    for least_strength in least_strengths:
        candidates_among = partial(candidates, request, strands=None, asked=None, least_strength=least_strength)
        if may_use_catalogue:
            yield Message("fell_back_on_catalogue"), partial(candidates_among, chains_of("any", Method.CATALOGUE))
        if may_use_silent:
            yield Message("fell_back_on_silent"), partial(candidates_among, silent_chains())


def _is_only_too_weak(drive: Drive) -> bool:
    return all(check.key in _STRENGTH_CHECKS and check.limit is not None for check in drive.failures)


def _keep_released_results(drive: Drive, request: ChainRequest, pinned: ChosenChain) -> None:
    """Adds the textbook's figures and checks to those of a drive that is rated by catalogue. The checks only advise.

    Programs written for 0.1 read them for any chain whose pitch the textbook lists.
    """
    results = drive.sheet.results
    if results["method"] != ChainMethod.CATALOGUE or not tables.covers(pinned.chain, pinned.strands):
        return
    z1, z2 = int(results["z1"]), int(results["z2"])
    counts = Counts(z1, z2, "pinned", "pinned", fewest=0, most=MOST_TEETH, highest_speed=HIGHEST_SPEED)
    by_textbook = chain_drive(request, pinned.chain, pinned.strands, counts, ChainMethod.TEXTBOOK)
    drive.sheet.keep_for_programs(by_textbook.sheet)
