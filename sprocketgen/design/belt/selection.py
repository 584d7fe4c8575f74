"""Chooses a belt drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator, Sequence
from functools import partial

from sprocketgen.catalog import belts
from sprocketgen.design import mounting
from sprocketgen.design.advice import MORE_ROOM, Change, changes_that_work, last_resort
from sprocketgen.design.belt import stock
from sprocketgen.design.belt.candidates import candidates
from sprocketgen.design.belt.request import BeltRequest, belt_table
from sprocketgen.design.choice import Fallback, Found, choose, needs_a_change
from sprocketgen.design.drive import Design, made_by
from sprocketgen.design.duty import doubts_about, read_duty
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive as options
from sprocketgen.options.command_line import words_for
from sprocketgen.options.duty import DUTY, ROOM, WHEELS
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS, WHEELS)
_LOADS = {"smooth": "steady", "heavy": "shock"}  # the chain method's names
_OTHERS = (
    *(("textbook", "classical"), ("textbook", "narrow")),
    *(("catalogue", "classical"), ("catalogue", "narrow"), ("textbook", "ribbed")),
)


@documented(*GROUPS)
def design_belt(
    *,
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    driven_speed: Number | None = None,
    torque: Number | None = None,
    horsepower: Number | None = None,
    load: str | None = None,
    shifts: Number | None = None,
    centre_distance: Number | None = None,
    min_centre_distance: Number | None = None,
    max_centre_distance: Number | None = None,
    max_diameter: Number | None = None,
    type: str | None = None,
    section: str | None = None,
    d1: Number | None = None,
    d2: Number | None = None,
    length: Number | None = None,
    belts: Number | None = None,
    rated_power: Number | None = None,
    load_factor: Number | None = None,
    slip: Number | None = None,
    service_factor: Number | None = None,
    incline: Number | None = None,
    prime_mover: str | None = None,
    method: str | None = None,
    bore1: Number | None = None,
    bore2: Number | None = None,
    keyway: bool = False,
    hub1: str | None = None,
    hub2: str | None = None,
    material: str | None = None,
) -> Design:
    """Chooses a belt drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given = Values(GROUPS, locals())
    design = _designed(given)
    if needs_a_change(design):
        working = changes_that_work(_changes(given), given, GROUPS, _designed)
        design.advice.extend([*working, *last_resort(_request(given).duty.wheel_ratio, working, "lighten_belt_duty")])
    return made_by(design, "design", "belt", *words_for(GROUPS, given.typed))


def _designed(given: Values) -> Design:
    fittings = mounting.fittings_of(given)
    family: str = given[options.TYPE]
    request, pinned, warnings = _request(given)._replace(kinds=mounting.kinds_of(fittings)), None, list[Message]()
    if (name := given[options.SECTION]) is not None:
        pinned, named, warnings, light = _rated_section(name, family if options.TYPE in given else None)
        family = pinned.family
        if named and request.belts not in (None, named):
            raise InputError(
                "grooves_disagree", section=name, named=named, option=options.BELTS.flag, asked=request.belts
            )
        if named_length := not (request.length or light) and stock.length_named(pinned, str(name)):
            request, warnings = (
                request._replace(length=named_length),
                [w for w in warnings if w.key != "belt_length_in_name"],
            )
        request = request._replace(belts=request.belts or options.BELTS.read(named))
    if request.rated_power and pinned is None:
        raise InputError("option_needs", option="--rated-power", needed="--section")
    if request.method == "catalogue" and family == "ribbed":
        asking = [option.flag for option in (options.METHOD, options.SERVICE_FACTOR) if option in given]
        raise InputError("no_catalogue_for_ribs", options=asking)
    design = choose(
        candidates(request, family, pinned),
        fittings,
        bool(pinned or request.d1 or request.d2 or request.length or request.belts),
        partial(_fallbacks, given, request),
    )
    if design.drive:
        design.drive.sheet.warnings += [*doubts_about(given), *warnings]
        if request.rated_power and not request.d1:
            design.drive.sheet.warnings.append(Message("rated_power_needs_d1"))
    return design


def _request(given: Values) -> BeltRequest:
    small, large, creep = given[options.D1], given[options.D2], given[options.SLIP]
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--d1", second="--d2", a=small, b=large)
    method = given[options.METHOD] or ("catalogue" if given[options.SERVICE_FACTOR] else "textbook")
    for option, its_method in ((options.SERVICE_FACTOR, "catalogue"), (options.LOAD_FACTOR, "textbook")):
        if option in given and method != its_method:
            raise InputError("option_needs", option=option.flag, needed=f"--method={its_method}")
    return BeltRequest(
        read_duty(given, large / small / (1 - creep) if small and large else None),
        _LOADS.get(given[options.LOAD], given[options.LOAD]),
        creep,
        small,
        large,
        given[options.LENGTH],
        given[options.BELTS],
        given[options.RATED_POWER],
        given[options.LOAD_FACTOR],
        given[options.SERVICE_FACTOR],
        method,
        given[options.INCLINE],
    )


def _rated_section(name: str, family: str | None) -> belts.NamedSection:
    # Here K can only be the Soviet section: PK has no rating.
    unrated = InputError("not_a_choice", name="--section", value=name, choices=list(belt_table()["section"]))
    try:
        section, count, warnings, light = belts.find("PJ" if str(name).strip().upper() == "K" else name, "--section")
    except InputError as error:
        raise unrated if error.message.key == "not_a_choice" else error from None
    if light:
        section = belts.sections()[section.name.removeprefix("RMA-")]
        doubt = Message("light_belt_not_rated", light=light, section=section.name)
        warnings = [doubt if warning.key == "light_belt" else warning for warning in warnings]
    if section.name not in belt_table()["section"]:
        raise unrated
    if family not in (None, section.family):
        raise InputError("type_disagrees", name=section.name, type=family)
    return belts.NamedSection(section, count, warnings, light)


def _others(request: BeltRequest, family: str) -> Sequence[tuple[str, str]]:
    return [other for other in _OTHERS if other != (request.method, family)]


def _fallbacks(given: Values, request: BeltRequest, first: Found) -> Iterator[Fallback]:
    """Whatever was left to us. A bolder method must not answer with less than the strongest drive that was too weak."""
    too_weak = (drive.strength for drive in first.failed if [check.key for check in drive.failures] == ["most_belts"])
    keeps_method = any(option in given for option in (options.METHOD, options.LOAD_FACTOR, options.SERVICE_FACTOR))
    for least in dict.fromkeys((max(too_weak, default=0.0), 0.0)):
        for method, family in _others(request, given[options.TYPE]):
            if (method == request.method or not keeps_method) and (
                family == given[options.TYPE] or options.TYPE not in given
            ):
                reason = Message("fell_back_on_belts", belts=Message(f"{family}_belts"), method=Message(f"by_{method}"))
                yield reason, partial(candidates, request._replace(method=method, least_strength=least), family, None)


def _changes(given: Values) -> Iterator[Change]:
    named = _rated_section(given.needed(options.SECTION), None) if options.SECTION in given else None
    family = named.section.family if named else given[options.TYPE]
    sizes = (options.SECTION, options.D1, options.D2, options.LENGTH, options.BELTS, options.RATED_POWER)
    uncounted = {options.SECTION: named.section.name} if named and named.grooves else {}
    yield Change("try_more_belts", uncounted, [options.BELTS])
    if any(option in given for option in sizes):
        yield Change("try_unpinned", {} if family == given[options.TYPE] else {options.TYPE: family}, sizes)
    yield MORE_ROOM
    request = _request(given)
    for method, other in _others(request, family):
        if other == family:
            yield Change(f"try_{method}", {options.METHOD: method}, (options.LOAD_FACTOR, options.SERVICE_FACTOR))
        elif method == request.method:
            yield Change(f"try_{other}", {options.TYPE: other}, sizes)
