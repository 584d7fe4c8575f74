"""Chooses a belt drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from sprocketgen.catalog import belts
from sprocketgen.design import mounting
from sprocketgen.design.advice import MORE_ROOM, Change, changes_that_work, last_resort
from sprocketgen.design.belt import stock
from sprocketgen.design.belt.candidates import candidates
from sprocketgen.design.belt.request import BeltRequest, belt_table, load_of, type_of
from sprocketgen.design.choice import Fallback, SearchOutcome, choose, needs_a_change
from sprocketgen.design.drive import Design, Drive, made_by
from sprocketgen.design.duty import doubts_about, read_duty
from sprocketgen.design.toothed import request as toothed_request
from sprocketgen.design.toothed import selection as toothed
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive as options
from sprocketgen.options.choices import BeltType, Method
from sprocketgen.options.command_line import words_for
from sprocketgen.options.duty import DRIVEN_SPEED, DUTY, RATIO, ROOM, WHEELS
from sprocketgen.options.record import Option, Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

GROUPS = (DUTY, options.SERVICE, ROOM, options.PINS, WHEELS)
# Each method with each type of belt that it rates, in the order in which they are fallen back on.
_RATINGS = (
    (Method.TEXTBOOK, BeltType.CLASSICAL),
    (Method.TEXTBOOK, BeltType.NARROW),
    (Method.CATALOGUE, BeltType.NARROW),
    (Method.CATALOGUE, BeltType.CLASSICAL),
    (Method.TEXTBOOK, BeltType.RIBBED),
)
_FACTORS = (options.LOAD_FACTOR, options.SERVICE_FACTOR)  # each belongs to one method
_SIZES = (options.SECTION, options.D1, options.D2, options.LENGTH, options.BELTS, options.RATED_POWER)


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
    z1: Number | None = None,
    z2: Number | None = None,
    belt_teeth: Number | None = None,
    belt_width: Number | None = None,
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
    motor: str | None = None,
    no_keyway: bool = False,
    finished: bool = False,
    windows: Number | None = None,
) -> Design:
    """Chooses a belt drive, or checks one whose sizes are pinned. A drive that fails is a result, not an error."""
    given = Values(GROUPS, locals())
    design = _designed(given)
    if needs_a_change(design):
        is_toothed = toothed_request.is_wanted(given)
        changes = toothed.changes(given) if is_toothed else _changes(given)
        remedies = changes_that_work(changes, given, GROUPS, _designed)
        ratio = (toothed_request.read(given) if is_toothed else _request(given)).duty.wheel_ratio
        design.advice.extend(remedies)
        design.advice.extend(last_resort(ratio, remedies, "lighten_belt_duty"))
    return made_by(design, "design", "belt", *words_for(GROUPS, given.typed))


def _designed(given: Values) -> Design:
    """Returns the design for some options, without the advice on which of them to change."""
    if toothed_request.is_wanted(given):
        return toothed.designed(given)
    toothed_request.refuse_toothed_pins(given)
    fittings = mounting.fittings_of(given)
    request = _request(given)._replace(kinds=mounting.kinds_of(fittings))
    family: str = given[options.TYPE]
    section = None
    warnings: list[Message] = []
    named = _pinned_section(given)
    if named is not None:
        section = named.section
        family = type_of(section)
        request, warnings = _with_sizes_in_name(request, named, given.needed(options.SECTION))
    _refuse_unratable(given, request, family)

    is_pinned = any((section, request.d1, request.d2, request.length, request.belts))
    to_try = candidates(request, family, section, may_be_narrow=options.TYPE not in given and not is_pinned)
    design = choose(to_try, fittings, is_pinned, partial(_fallbacks, given, request))
    if design.drive:
        design.drive.sheet.warnings += [*doubts_about(given, request.duty), *warnings]
        if request.rated_power and not request.d1:
            design.drive.sheet.warnings.append(Message("rated_power_needs_d1"))
    return design


def _request(given: Values) -> BeltRequest:
    d1, d2 = given[options.D1], given[options.D2]
    slip = given[options.SLIP]
    pinned_ratio = None
    if d1 and d2:
        if d1 > d2:
            raise InputError("small_wheel_first", first="--d1", second="--d2", a=d1, b=d2)
        pinned_ratio = d2 / d1 / (1 - slip)
    method = _method(given)
    return BeltRequest(
        duty=read_duty(given, pinned_ratio),
        load=load_of(given),
        slip=slip,
        d1=d1,
        d2=d2,
        length=given[options.LENGTH],
        belts=given[options.BELTS],
        rated_power=given[options.RATED_POWER],
        load_factor=given[options.LOAD_FACTOR],
        service_factor=given[options.SERVICE_FACTOR],
        method=method,
        incline=given[options.INCLINE],
    )


def _method(given: Values) -> Method:
    """Returns the method that is named or implied. Refuses a factor or a section of the other method."""
    named = _pinned_section(given)
    is_inch = named is not None and named.section.is_inch
    method = given[options.METHOD]
    if method is None:
        method = Method.CATALOGUE if given[options.SERVICE_FACTOR] or is_inch else Method.TEXTBOOK
    if is_inch and method != Method.CATALOGUE:
        raise InputError("inch_belt_by_catalogue", value=given[options.SECTION])
    for factor, its_method in ((options.SERVICE_FACTOR, Method.CATALOGUE), (options.LOAD_FACTOR, Method.TEXTBOOK)):
        if factor in given and method != its_method:
            raise InputError("option_needs", option=factor.flag, needed=f"--method={its_method}")
    return method


def _pinned_section(given: Values) -> belts.NamedSection | None:
    """Returns the section that was named, if any. Refuses one that is not of the type that was named."""
    name = given[options.SECTION]
    if name is None:
        return None
    named = _rated_section(name)
    if options.TYPE in given and given[options.TYPE] != type_of(named.section):
        raise InputError("type_disagrees", name=named.section.name, type=given[options.TYPE])
    return named


def _rated_section(name: str) -> belts.NamedSection:
    """Returns the section that a name means. Refuses one that has no rating."""
    rated = belt_table()["section"]
    unrated = InputError("not_a_choice", name="--section", value=name, choices=list(rated))
    # Here K can only be the Soviet section, which is rated as PJ: PK has no rating.
    is_soviet_k = str(name).strip().upper() == "K"
    try:
        named = belts.find("PJ" if is_soviet_k else name, "--section")
    except InputError as error:
        if error.message.key == "not_a_choice":
            raise unrated from None
        raise
    if named.light:
        named = _as_classical(named)
    if named.section.name not in rated:
        raise unrated
    return named


def _as_classical(named: belts.NamedSection) -> belts.NamedSection:
    """Returns the classical section that is rated in place of a light belt such as 4L, with a warning of that."""
    section = belts.sections()[named.section.name.removeprefix("RMA-")]
    not_rated = Message("light_belt_not_rated", light=named.light, section=section.name)
    warnings = [not_rated if warning.key == "light_belt" else warning for warning in named.warnings]
    return named._replace(section=section, warnings=warnings)


def _with_sizes_in_name(
    request: BeltRequest, named: belts.NamedSection, name: str
) -> tuple[BeltRequest, list[Message]]:
    """Pins the count and the length in a name such as 3A-52. Returns the request, and the warnings that still hold."""
    if named.grooves and request.belts not in (None, named.grooves):
        raise InputError(
            "grooves_disagree", section=name, named=named.grooves, option=options.BELTS.flag, asked=request.belts
        )
    if request.belts is None:
        request = request._replace(belts=options.BELTS.read(named.grooves))
    if request.length or named.light:
        return request, named.warnings
    length = stock.length_named(named.section, str(name))
    if length is None:
        return request, named.warnings
    warnings = [warning for warning in named.warnings if warning.key != "belt_length_in_name"]
    return request._replace(length=length), warnings


def _refuse_unratable(given: Values, request: BeltRequest, family: str) -> None:
    """Refuses a rated power that belongs to no section, and the catalogue's method for a ribbed belt."""
    if request.rated_power and given[options.SECTION] is None:
        raise InputError("option_needs", option="--rated-power", needed="--section")
    if request.method == Method.CATALOGUE and family == BeltType.RIBBED:
        flags = given.flags_among((options.METHOD, options.SERVICE_FACTOR))
        raise InputError("no_catalogue_for_ribs", options=flags)


def _other_ratings(method: Method, family: str) -> list[tuple[Method, BeltType]]:
    return [rating for rating in _RATINGS if rating != (method, family)]


def _fallbacks(given: Values, request: BeltRequest, first: SearchOutcome) -> Iterator[Fallback]:
    """Yields the other methods and types of belt to search, as far as the user left those to us.

    A bolder method should not answer with less than the strongest drive that was too weak. So all are searched with
    that as their least strength, before any is searched without it.
    """
    too_weak = [drive for drive in first.failed if _fails_only_by_its_belts(drive)]
    strongest = max((drive.strength for drive in too_weak), default=0.0)
    least_strengths = [strongest, 0.0] if strongest else [0.0]
    for least_strength in least_strengths:
        for method, family in _ratings_left_open(given, request):
            reason = Message("fell_back_on_belts", belts=Message(f"{family}_belts"), method=Message(f"by_{method}"))
            changed = request._replace(method=method, least_strength=least_strength)
            yield reason, partial(candidates, changed, family, None)


def _fails_only_by_its_belts(drive: Drive) -> bool:
    return [check.key for check in drive.failures] == ["most_belts"]


def _ratings_left_open(given: Values, request: BeltRequest) -> list[tuple[Method, BeltType]]:
    """Returns the other methods and types of belt that go against no option that was given."""
    ratings = _other_ratings(request.method, given[options.TYPE])
    if any(option in given for option in (options.METHOD, *_FACTORS)):
        ratings = [(method, family) for method, family in ratings if method == request.method]
    if options.TYPE in given:
        ratings = [(method, family) for method, family in ratings if family == given[options.TYPE]]
    return ratings


def _changes(given: Values) -> Iterator[Change]:
    """Yields the changes of options that may make a failing drive pass, the least first."""
    named = _pinned_section(given)
    family = type_of(named.section) if named else given[options.TYPE]
    # A name such as 3A-52 pins the count and the length too.
    bare_name = {options.SECTION: named.section.name} if named else {}
    yield Change("try_more_belts", bare_name if named and named.grooves else {}, [options.BELTS])
    yield Change("try_other_length", bare_name, [options.LENGTH])
    yield MORE_ROOM
    ratio = _ratio_of_pinned_pulleys(given)
    if options.D1 in given and options.D2 in given:
        yield Change("try_other_large_pulley", ratio, [options.D2])
    if options.D1 in given:
        yield Change("try_other_pulleys", ratio | bare_name, [options.D1, options.D2, options.LENGTH, options.BELTS])
    if any(option in given for option in _SIZES):
        same_type = {} if family == given[options.TYPE] else {options.TYPE: family}
        yield Change("try_unpinned", ratio | same_type, _SIZES)
    method = _method(given)
    for other_method, other_family in _other_ratings(method, family):
        if other_family == family:
            yield Change(f"try_{other_method}", {options.METHOD: other_method}, _FACTORS)
        elif other_method == method:
            yield Change(f"try_{other_family}", ratio | {options.TYPE: other_family}, _SIZES)


def _ratio_of_pinned_pulleys(given: Values) -> dict[Option[Any], object]:
    """Returns the option that keeps the ratio once the pulleys are left out, if only they give it."""
    if RATIO in given or DRIVEN_SPEED in given:
        return {}
    return {RATIO: f"{_request(given).duty.ratio:.4g}"}
