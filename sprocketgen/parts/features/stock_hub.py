"""A catalogue's hub, with its bush and a pulley's body: `--hub stock` and `bush:auto` stand for several options."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import bushes, data
from sprocketgen.catalog.stock import Series, StockBody, StockWheel
from sprocketgen.errors import InputError
from sprocketgen.options.body import BACK_HUB, BORE, FINISHED, HOLES, HUB, HUB_SIDES, WEB, WINDOWS
from sprocketgen.options.choices import PulleyBody
from sprocketgen.options.pulley import BODY, HUB_OFFSET
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import Body, Room
from sprocketgen.parts.features import auto_hub, bore, bush, finished, keyway, set_screws
from sprocketgen.reading import notations, round_down
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

_STOCK_WORDS = ("stock", "catalog", "catalogue", "standard", "std", "tieuchuan", "cosan", "bansan")  # squeezed
_SPOKES = ((315, 4), (math.inf, 6))  # by the pulley's diameter up to; ours
_MISFITS = (
    "hub_too_large",
    "hub_too_short",
    "recess_too_small",
    "bush_needs_hub",
    "half_holes_break_out",
    "no_room_for_web",
    "wheel_too_small_for_web",
)

Changes = dict[Option[Any], object]


class Shelf(NamedTuple):
    """The stock wheels that are nearest to one that is being made."""

    series: Series
    size: float  # of the wheel that is being made: its teeth, or its datum diameter
    is_own_series: bool  # False if they are for another chain or section, or have more or fewer rows
    extra_width: float = 0.0  # mm by which its rim is wider than theirs
    usual_bush: int | None = None  # that makers give this very wheel, if that is known apart from the series


class Attempt(NamedTuple):
    """One way to make a stock wheel."""

    room: Room
    given: Values
    origins: tuple[Message, ...] = ()  # whose row it is
    largest_bore: float = 0.0  # mm, if the catalogue prints one


def is_stock(given: Values) -> bool:
    """Returns whether the hub is typed as the catalogue's."""
    return reading.squeezed(str(given[HUB])) in _STOCK_WORDS


def is_wanted(given: Values) -> bool:
    """Returns whether the options leave the hub or the bush to the catalogue."""
    return is_stock(given) or _has_auto_bush(given)


def is_hub_left_to_us(given: Values) -> bool:
    """Returns whether the hub is typed as the catalogue's, or is not typed at all."""
    return is_stock(given) or given[HUB] is None


def _has_auto_bush(given: Values) -> bool:
    return has_bush(given) and _typed_bush(given)[0] == bush.AUTO


def has_bush(given: Values) -> bool:
    """Returns whether the bore is typed as a taper bush."""
    typed = given[BORE]
    return isinstance(typed, str) and bore.typed_bore(typed).shape == BoreShape.BUSH


def _typed_bush(given: Values) -> tuple[float, ...]:
    """Returns the bush's number, and then its shaft in mm if one is typed."""
    return bore.typed_bore(given[BORE]).sizes


def attempts(room: Room, given: Values, shelf: Shelf | None) -> Iterator[Attempt]:
    """Yields the ways to make the wheel, the nearest to the catalogue first. A wheel that none is like is refused."""
    if shelf is None:
        if is_stock(given):
            raise InputError("no_stock_hub")
        raise InputError("no_stock_bush", choices=list(bushes.numbers()))
    if given[BORE] is None and _needs_a_real_bore(given):
        yield Attempt(room, given.changed({HUB: "auto"}))  # it is refused in the usual words
    elif has_bush(given) or (shelf.series.is_of_pulleys and given[BORE] is None):
        yield from _with_bushes(room, given, shelf)
    elif shelf.series.is_of_pulleys:
        below, _ = shelf.series.neighbours(shelf.size)
        yield _as_row(room, given, shelf, below)
        yield Attempt(room, given.changed({HUB: "auto"}), (_no_row_fits(shelf),))
    else:
        yield _with_plain_bore(room, given, shelf)


def attempts_of_our_own(room: Room, given: Values, usual_bush: int) -> Iterator[Attempt]:
    """Yields the ways to make a wheel that no catalogue at hand lists, with a hub or a bush of our choosing."""
    origins = (Message("no_catalogue_of_these"),)
    if is_stock(given):
        given = given.changed({HUB: None if has_bush(given) else "auto"})
    if not _has_auto_bush(given):
        yield Attempt(room, given, origins)
        return
    for number in _bushes_to_try(given, usual_bush):
        yield Attempt(room, _with_bush(given, number), origins)


def _needs_a_real_bore(given: Values) -> bool:
    return given[FINISHED] or keyway.is_wanted(given) or set_screws.count_of(given) > 0


def _with_plain_bore(room: Room, given: Values, shelf: Shelf) -> Attempt:
    """Returns a sprocket with the catalogue's hub, or one between two of its hubs. With no bore, it has the pilot."""
    below, above = shelf.series.neighbours(shelf.size)
    share = (shelf.size - below.size) / (above.size - below.size) if above is not below else 0.0

    def between(first: float, second: float) -> int:
        return round(first + share * (second - first))

    diameter = float(between(below.hub_diameter, above.hub_diameter))
    length = between(below.length, above.length) + math.ceil(shelf.extra_width)
    largest_bore = float(between(below.largest_bore, above.largest_bore))
    origins = [_origin(shelf, below, above)]
    if shelf.size < below.size or diameter > room.largest_grooved_hub:
        diameter = min(diameter, float(math.floor(room.usual_hub)))
        largest_bore = 0.0
        origins.append(Message("stock_hub_turned_down", diameter=diameter))
    changes: Changes = {HUB: (diameter, length)}
    if given[BORE] is None:
        changes[BORE] = min(below.pilot_bore, max(1, math.floor(diameter / 2)))
        origins.append(Message("stock_pilot_bore"))
    return Attempt(_stock_room(room), given.changed(changes), tuple(origins), largest_bore)


def _stock_room(room: Room) -> Room:
    """Returns the room for a catalogue's hub, which is relieved whenever it is over the standard's largest."""
    return room._replace(is_stock=True, grooved_from=room.usual_hub)


def _with_bushes(room: Room, given: Values, shelf: Shelf) -> Iterator[Attempt]:
    """Yields each bush that may do: with the hub of the nearest row that has it, and then with a hub of ours."""
    if given[BORE] is None:
        given = given.changed({BORE: "bush:auto"})
    for number in _bushes_to_try(given, _usual_bush(shelf)):
        with_bush = _with_bush(given, number)
        row = _nearest_row(shelf, number)
        if row and is_hub_left_to_us(given):
            yield _as_row(room, with_bush, shelf, row)
        if is_stock(given):
            with_bush = with_bush.changed({HUB: None})
        origins = []
        if row or number == shelf.usual_bush:
            origins.append(Message("stock_bush", series=shelf.series.designation, bush=number))
        if is_hub_left_to_us(given):
            origins.append(_no_row_fits(shelf))
        yield Attempt(room, with_bush, tuple(origins))


def _with_bush(given: Values, number: int) -> Values:
    bore_text = notations.bore_text(str(given[BORE]))._replace(number=str(number))
    return given.changed({BORE: str(bore_text)})


def _usual_bush(shelf: Shelf) -> int:
    """Returns the number of the bush that the catalogue gives this wheel, or the nearest one below it."""
    below, _ = shelf.series.neighbours(shelf.size)
    is_listed = below.size == shelf.size and shelf.is_own_series
    return below.bush if is_listed else shelf.usual_bush or below.bush


def _bushes_to_try(given: Values, usual: int) -> list[int]:
    """Returns the bush that is typed; or else those that take the shaft: the usual one, the smaller, the larger."""
    number, *shaft = _typed_bush(given)
    if number != bush.AUTO:
        return [int(number)]
    numbers = [int(number) for number in bushes.numbers()]
    smaller = [number for number in reversed(numbers) if number <= usual]
    if not shaft:
        return smaller
    larger = [number for number in numbers if number > usual]
    fitting = [number for number in (*smaller, *larger) if bush.takes_shaft(bushes.numbered(number), shaft[0])]
    if not fitting:
        least, most = bushes.numbered(numbers[0]).least_shaft, bushes.numbered(numbers[-1]).largest_shaft
        raise InputError("no_bush_for_shaft", shaft=shaft[0], least=least, most=most)
    return fitting


def _nearest_row(shelf: Shelf, bush_number: int) -> StockWheel | None:
    """Returns the largest wheel with that bush that is no larger than ours; or else the smallest one with it."""
    rows = [wheel for wheel in shelf.series.wheels if wheel.bush == bush_number]
    if not rows:
        return None
    below, _ = shelf.series._replace(wheels=rows).neighbours(shelf.size)
    return below


def _as_row(room: Room, given: Values, shelf: Shelf, row: StockWheel) -> Attempt:
    """Returns a wheel with the hub and the body of one row."""
    if shelf.series.is_of_pulleys:
        return _pulley_as_row(room, given, shelf, row)
    hub = None  # the bush lies within the teeth
    if row.hub_diameter and row.length > room.width - bush.LENGTH_ROUNDING:
        hub = (row.hub_diameter, row.length)
    return Attempt(_stock_room(room), given.changed({HUB: hub}), (_origin(shelf, row, row),))


def _pulley_as_row(room: Room, given: Values, shelf: Shelf, row: StockWheel) -> Attempt:
    """Returns a pulley with the row's hub and body, and a rim as thick as the row's. What is typed as well wins."""
    rim_inside = math.floor(row.rim_inside + shelf.size - row.size) if row.rim_inside else None
    is_solid = row.body == StockBody.SOLID
    diameter = row.hub_diameter
    if is_solid and row.length < room.width:
        diameter = rim_inside or 0
    usual: Changes = {}
    if WEB not in given:
        usual[BODY] = PulleyBody.SOLID if is_solid else PulleyBody.WEBBED
    if not is_solid and given[BODY] != PulleyBody.SOLID:
        usual |= _web_of(room, given, shelf, row)

    hub: tuple[object, object] = (diameter or "auto", row.length)
    origins = [_origin(shelf, row, row)]
    if set_screws.count_of(finished.spelt_out(given)):
        hub = (row.hub_diameter or "auto", "auto")
        origins.append(Message("stock_hub_stands_out"))
    elif not any(option in given for option in (HUB_SIDES, BACK_HUB, HUB_OFFSET)):
        usual |= _place_of(room, shelf, row)
    is_left_to_us = given[BODY] == PulleyBody.AUTO
    changes = {option: value for option, value in usual.items() if option not in given or is_left_to_us}
    stock_room = _stock_room(room)._replace(rim_inside=None if is_solid else rim_inside)
    return Attempt(stock_room, given.changed({**changes, HUB: hub}), tuple(origins))


def _web_of(room: Room, given: Values, shelf: Shelf, row: StockWheel) -> Changes:
    """Returns the options for a row's web or its spokes, whose sizes no row prints. Holes take their place."""
    if row.body == StockBody.WEBBED:
        return {WEB: float(min(row.web, room.width - 1))}
    if given[HOLES]:
        return {}
    return {WINDOWS: data.up_to(_SPOKES, shelf.size)}


def _place_of(room: Room, shelf: Shelf, row: StockWheel) -> Changes:
    """Returns the options that place a row's hub. One that is not centred has the bush's large end within reach."""
    if row.is_centred:
        return {HUB_SIDES: 2}
    if row.length < room.width and shelf.is_own_series:
        return {HUB_OFFSET: 0.0}
    return {}


def _origin(shelf: Shelf, first: StockWheel, second: StockWheel) -> Message:
    """Returns the words that say whose row was taken, or which two the hub lies between."""
    maker = shelf.series.maker
    series = shelf.series.designation
    row = shelf.series.row_name(first)
    if first is not second:
        above = shelf.series.row_name(second)
        return Message("stock_between", maker=maker, series=series, below=row, above=above)
    if first.size == shelf.size and shelf.is_own_series:
        return Message("stock_row", maker=maker, series=series, row=row)
    return Message("stock_nearest", maker=maker, series=series, row=row)


def _no_row_fits(shelf: Shelf) -> Message:
    return Message("no_stock_row_fits", maker=shelf.series.maker, series=shelf.series.designation)


def is_misfit(refusal: InputError) -> bool:
    """Returns whether a refusal is of the catalogue's own sizes, and not of something else that was typed."""
    return refusal.message.key in _MISFITS


def refusal(given: Values, shelf: Shelf | None, last: InputError) -> InputError:
    """Returns the refusal of a wheel that no attempt could make. `last` is that of the last attempt."""
    is_bush_ours = given[BORE] is None or _has_auto_bush(given)
    if shelf is None or not (is_bush_ours and is_hub_left_to_us(given) and shelf.series.wheels[0].bush):
        return last
    smallest = shelf.series.row_name(shelf.series.wheels[0])
    return InputError("no_bush_fits", maker=shelf.series.maker, series=shelf.series.designation, row=smallest)


def describe(body: Body, attempt: Attempt) -> None:
    """Adds to a finished body whose row it is, and a warning if its bore is over the catalogue's largest."""
    body.origins += attempt.origins
    body.notes += attempt.origins
    if not attempt.room.is_stock or body.hub is None or body.bore is None or body.bush or body.bearing:
        return
    if attempt.largest_bore:
        if body.bore.size > attempt.largest_bore:
            body.warnings.append(Message("over_catalogues_bore", value=body.bore.size, most=attempt.largest_bore))
        return
    most = round_down(body.hub.diameter / auto_hub.diameter_to_bore(body), 0)
    if body.bore.size > most:
        body.warnings.append(Message("over_usual_stock_bore", value=body.bore.size, most=most))
