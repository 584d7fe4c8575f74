"""The keyway, on +Y."""

import math
import re
from collections.abc import Sequence
from typing import Any, Literal

from sprocketgen import reading
from sprocketgen.catalog import data, keys
from sprocketgen.catalog.fits import fitted
from sprocketgen.catalog.keys import Key
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Detail, Length
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.geometry import Arc, Contour, polyline
from sprocketgen.options.body import BORE, KEY, KEY_FIT, KEY_ON_TOOTH, KEYWAY
from sprocketgen.options.command_line import typed as as_typed
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.features.shaped_bores import end_view
from sprocketgen.parts.shapes import Opening
from sprocketgen.reading import INCH, Number, notations, round_down
from sprocketgen.reading.mixed_sizes import MixedSizes
from sprocketgen.reading.notations import BoreShape
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Measure, Message

_Standard = Literal["din", "asme", "rectangular", "usual"]

_KEYWAY_OPTIONS: tuple[Option[Any], ...] = (KEYWAY, KEY, KEY_FIT, KEY_ON_TOOTH)  # any one of them asks for a keyway
_STANDARD_NAMES: dict[_Standard, tuple[str, ...]] = {
    "din": ("din", "iso", "tcvn"),
    "asme": ("asme", "ansi"),
    "rectangular": ("rectangular",),
    "usual": ("std", "standard", "auto", "yes", "co", "tieuchuan", "chuan", "tc"),
}
NO_KEYED_SHAFT_BELOW = 4.5  # mm; a smaller bore with a key was meant in inches
_STOCK_FIT = "H9"  # of the keyway in one maker's finished wheels
_WIDEST = 0.8  # of the bore
_DEEP = 0.75  # of the width; a deeper keyway of the user's own size gets a warning
_OFF_THE_TOOTH = 0.015 * INCH  # one maker's limit
# In mm, for a keyway of the user's own size.
_LEAST_SIZE = 0.3
_LARGEST_SIZE = 200
_LEAST_SENSIBLE_DEPTH = 0.8  # a bare depth under this is not millimetres, if the width has a unit


def add(body: Body, given: Values) -> None:
    """Adds the keyway: to ASME B17.1 in a bore typed in inches and to DIN 6885 in any other, unless a key is named."""
    flags = [option.flag for option in _KEYWAY_OPTIONS if given[option]]
    if not flags:
        return
    bore = _bore_to_key(body, given, flags[0])
    key = key_for(bore, given, body.warnings)
    body.warnings += _doubts(bore, key, given)
    body.key = key
    body.bore = keyed(bore, key)

    usual_fit = _STOCK_FIT if body.room.is_stock and not key.is_inch else None
    body.dimensions += _dimensions(body.bore, key, given[KEY_FIT] or usual_fit)
    body.details.append(_detail(body.bore))
    if key.standard:
        body.notes.append(_key_note(key))
    if given[KEY_ON_TOOTH]:
        body.has_tooth_on_top = True
        body.notes.append(Message("key_on_tooth_note", limit=Measure(_OFF_THE_TOOTH)))


def is_wanted(given: Values) -> bool:
    """Returns whether any option asks for a keyway."""
    return any(given[option] for option in _KEYWAY_OPTIONS)


def _bore_to_key(body: Body, given: Values, flag: str) -> Bore:
    """Returns the bore, and refuses one that cannot take a keyway. `flag` is the option that asks for the keyway."""
    bore = body.bore
    if bore is None:
        raise InputError("option_needs", option=flag, needed=BORE.flag)
    if body.bearing:
        raise InputError("idler_turns_freely", options=[flag])
    if bore.shape != BoreShape.ROUND:
        raise InputError("needs_round_bore", option=flag)
    if bore.size < NO_KEYED_SHAFT_BELOW and given[KEY] is None and is_bare(str(given[BORE])):
        raise InputError("inches_meant", name=BORE.flag, value=bore.size)
    return bore


def _doubts(bore: Bore, key: Key, given: Values) -> list[Message]:
    doubts = []
    if bore.in_inches and given[KEY] is None and not key.is_inch:
        doubts.append(Message("metric_key_in_inch_bore", width=key.width))
    if not key.standard and key.depth > _DEEP * key.width:
        doubts.append(Message("deep_keyway", value=given[KEY], depth=key.depth))
    return doubts


def key_for(bore: Bore, given: Values, warnings: list[Message] | None = None) -> Key:
    """Returns the key that the options ask for in a bore. Any doubt about what was typed is added to `warnings`."""
    if warnings is None:
        warnings = []
    typed = given[KEY]
    if typed is None:
        return _key_by_standard(bore, "usual")
    text = reading.line_of_text(KEY.flag, typed).lower() if isinstance(typed, str) else ""
    standard = _standard_named(text)
    if standard:
        return _key_by_standard(bore, standard)

    sizes = _sizes_in(bore, typed, text)
    key = _own_key(sizes, typed, warnings) if len(sizes) == 2 else _key_by_width(bore, sizes, typed, warnings)
    widest = _WIDEST * bore.size
    if key.width > widest:
        raise InputError("too_large", name="--key=W", value=key.width, most=round_down(widest), unit=" mm")
    return key


def _standard_named(text: str) -> _Standard | None:
    """Returns the standard that a text such as `DIN 6885-1` or `asme` names, if it names one."""
    word = re.sub(r"(6885|b171|2261)\d?$", "", reading.squeezed(text))
    for standard, names in _STANDARD_NAMES.items():
        if word in names:
            return standard
    return None


def _key_by_standard(bore: Bore, standard: _Standard) -> Key:
    if standard == "usual":
        is_in_asme_table = 5 / 16 < data.in_inches(bore.size) <= 7.5
        standard = "asme" if bore.in_inches and is_in_asme_table else "din"
    if standard == "din":
        return keys.metric_key(bore.size)
    return keys.inch_key(bore.size, rectangular=standard == "rectangular")


def _sizes_in(bore: Bore, typed: object, text: str) -> Sequence[Number]:
    """Takes the option's value apart into one to three sizes. `text` is that value tidied, or "" if it is no text."""
    sizes = notations.sizes_text(text) if text else typed
    if isinstance(sizes, int | float):
        sizes = [sizes]
    if not isinstance(sizes, list | tuple) or not 1 <= len(sizes) <= 3:
        raise InputError("key_syntax", value=typed)
    first_figure, _ = reading.split_unit(sizes[0])
    if not first_figure:
        raise InputError("key_syntax", value=typed)
    if not bore.in_inches:
        return sizes
    # Beside an inch bore, a bare fraction is inches.
    return [notations.with_unit(str(size), "in") if "/" in str(size) else size for size in sizes]


def _own_key(sizes: Sequence[Number], typed: object, warnings: list[Message]) -> Key:
    """Returns the key for a keyway that is typed as its width and its depth in the hub."""
    mixed = MixedSizes(KEY.flag, as_typed(typed), sizes)
    depth = mixed.length("T", sizes[1], _LEAST_SENSIBLE_DEPTH, _LEAST_SIZE, _LARGEST_SIZE)
    width = mixed.length("W", sizes[0], depth, _LEAST_SIZE, _LARGEST_SIZE)
    warnings += mixed.warnings
    return keys.own_key(width, depth)


def _key_by_width(bore: Bore, sizes: Sequence[Number], typed: object, warnings: list[Message]) -> Key:
    """Returns the standard key that is typed as its width; or as it is ordered, by its width, height and length."""
    _, unit = reading.split_unit(sizes[-1])
    lengths = [reading.length(KEY.flag, notations.with_unit(str(size), unit)) for size in sizes]
    key = keys.key_of_width(lengths[0], bore.size)
    has_height = len(lengths) > 1
    if key is None or (has_height and abs(lengths[1] - key.height) > 0.01):
        raise InputError("no_such_key", value=as_typed(typed))
    try:
        usual = _key_by_standard(bore, "asme" if key.is_inch else "din")
    except InputError:
        return key  # the standard lists no key for this bore to compare it with
    if usual.width != key.width:
        warnings.append(Message("unusual_key", width=key.width, usual=usual.width, standard=key.standard))
    return key


def keyed(bore: Bore, key: Key) -> Bore:
    """Returns a round bore with the keyway cut in it. Its contour is the arc, then the keyway from +X to −X."""
    half_angle = math.asin(key.width / bore.size)
    arc = Arc(0, bore.size / 2, math.pi / 2 + half_angle, math.tau - 2 * half_angle)
    corner = complex(key.width / 2, bore.size / 2 + key.depth)
    contour = Contour((arc, *polyline(arc.end, corner, -corner.conjugate(), arc.start)))
    return bore._replace(opening=Opening(contour, "the_keyway", key.width))


def _dimensions(bore: Bore, key: Key, fit: str | None) -> list[Dimension]:
    """Returns the keyway's width, and its height from the far side of the bore."""
    grade: Grade = "" if key.standard else "ours"
    if key.is_inch and not fit:
        width = Dimension("keyway_width", "W", key.width, key.width_over, 0.0, decimals=3)
    else:
        width = fitted("keyway_width", "b", key.width, fit or "JS9", decimals=3, grade=grade)
    height = Dimension("keyway_height", "d+t2", bore.size + key.depth, key.depth_over, 0.0, decimals=3, grade=grade)
    if key.is_inch:
        height = height._replace(symbol="T", decimals=2)
    return [width, height]


def _key_note(key: Key) -> Message:
    """Returns the note that names a standard key."""
    if key.corner:
        least, most = key.corner
        size = f"{key.width:g} × {key.height:g}"
        return Message("metric_key_note", size=size, least=Measure(least), most=Measure(most))
    size = f"{reading.as_fraction(key.width / INCH)} × {reading.as_fraction(key.height / INCH)}"
    return Message("inch_key_note", size=size, offset=Measure(0.010 * INCH))


def _detail(bore: Bore) -> Detail:
    radius = bore.size / 2
    arc, side = bore.contour.segments[:2]
    corner = side.end
    callouts = (
        Length("bore", -radius, radius, -1j, "Ø"),
        Length("keyway_width", -corner.conjugate(), corner, 1j),
        Length("keyway_height", -1j * radius, corner, 1),
    )
    return end_view("bore_detail", bore.contour, callouts, finished=[arc.part(0, 0.15)])
