"""The keyway, on +Y."""

import contextlib
import math
import re
from collections.abc import Sequence
from typing import Any

from sprocketgen import reading
from sprocketgen.catalog import keys
from sprocketgen.catalog.fits import fitted
from sprocketgen.catalog.keys import Key
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Length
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
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Measure, Message

_ASKING: tuple[Option[Any], ...] = (KEYWAY, KEY, KEY_FIT, KEY_ON_TOOTH)
_STANDARDS = {
    **dict.fromkeys(("din", "iso", "tcvn"), "din"),
    **dict.fromkeys(("asme", "ansi"), "asme"),
    **dict.fromkeys(("std", "standard", "auto", "yes", "co", "tieuchuan", "chuan", "tc"), "usual"),
    "rectangular": "rectangular",
}
_NO_KEYED_SHAFT_BELOW = 4.5  # mm; a smaller bore with a key was meant in inches
_WIDEST = 0.8  # of the bore
_OFF_THE_TOOTH = 0.015 * INCH  # one maker's limit


def add(body: Body, given: Values) -> None:
    """To ASME B17.1 in a bore typed in inches and to DIN 6885 in any other, unless the options name a key."""
    asking = [option for option in _ASKING if given[option]]
    if not asking:
        return
    if body.bore is None:
        raise InputError("option_needs", option=asking[0].flag, needed=BORE.flag)
    if body.bore.shape != "round":
        raise InputError("needs_round_bore", option=asking[0].flag)
    if body.bore.size < _NO_KEYED_SHAFT_BELOW and given[KEY] is None and is_bare(str(given[BORE])):
        raise InputError("inches_meant", name=BORE.flag, value=body.bore.size)
    body.key = key = key_for(body.bore, given, body.warnings)
    if body.bore.in_inches and given[KEY] is None and key.width_over is None:
        body.warnings.append(Message("metric_key_in_inch_bore", width=key.width))
    if not key.standard and key.depth > 0.75 * key.width:
        body.warnings.append(Message("deep_keyway", value=given[KEY], depth=key.depth))
    body.bore = keyed(body.bore, key)
    _describe(body, body.bore, key, given[KEY_FIT])
    if given[KEY_ON_TOOTH]:
        body.has_tooth_on_top = True
        body.notes.append(Message("key_on_tooth_note", limit=Measure(_OFF_THE_TOOTH)))


def key_for(bore: Bore, given: Values, warnings: list[Message] | None = None) -> Key:
    """The key that the options ask for in a bore. Any doubt about what was typed is added to `warnings`."""
    typed = given[KEY]
    if warnings is None:
        warnings = []
    text = reading.line_of_text(KEY.flag, typed).lower() if isinstance(typed, str) else ""
    standard = _STANDARDS.get(re.sub(r"(6885|b171|2261)\d?$", "", reading.squeezed(text)))
    if typed is None or standard == "usual":
        return _usual_key(bore)
    if standard:
        return keys.metric_key(bore.size) if standard == "din" else keys.inch_key(bore.size, standard == "rectangular")
    sizes = notations.sizes_text(text) if text else typed
    if isinstance(sizes, int | float):
        sizes = [sizes]
    if not isinstance(sizes, list | tuple) or not 1 <= len(sizes) <= 3 or not reading.split_unit(sizes[0])[0]:
        raise InputError("key_syntax", value=typed)
    if bore.in_inches:
        sizes = [notations.with_unit(str(size), "in") if "/" in str(size) else size for size in sizes]
    key = _own_key(sizes, typed, warnings) if len(sizes) == 2 else _standard_key(bore, sizes, typed, warnings)
    if key.width > _WIDEST * bore.size:
        raise InputError("too_large", name="--key=W", value=key.width, most=round_down(_WIDEST * bore.size), unit=" mm")
    return key


def _usual_key(bore: Bore) -> Key:
    is_listed = 5 / 16 < round(bore.size / INCH, 6) <= 7.5
    return keys.inch_key(bore.size) if bore.in_inches and is_listed else keys.metric_key(bore.size)


def _own_key(sizes: Sequence[Number], typed: object, warnings: list[Message]) -> Key:
    """From the keyway's width and its depth in the hub."""
    mixed = MixedSizes(KEY.flag, as_typed(typed), sizes)
    depth = mixed.length("T", sizes[1], 0.8, 0.3, 200)
    key = keys.own_key(mixed.length("W", sizes[0], depth, 0.3, 200), depth)
    warnings += mixed.warnings
    return key


def _standard_key(bore: Bore, sizes: Sequence[Number], typed: object, warnings: list[Message]) -> Key:
    """From a standard key's width; or from its width, height and length, as it is ordered."""
    unit = reading.split_unit(sizes[-1])[1]
    width, *others = (reading.length(KEY.flag, notations.with_unit(str(size), unit)) for size in sizes)
    key = keys.key_of_width(width, bore.size)
    if key is None or (others and abs(others[0] - key.height) > 0.01):
        raise InputError("no_such_key", value=as_typed(typed))
    with contextlib.suppress(InputError):
        usual = keys.metric_key(bore.size) if key.width_over is None else keys.inch_key(bore.size)
        if usual.width != key.width:
            warnings.append(Message("unusual_key", width=key.width, usual=usual.width, standard=key.standard))
    return key


def keyed(bore: Bore, key: Key) -> Bore:
    """A round bore with the keyway cut in it."""
    half = math.asin(key.width / bore.size)
    arc = Arc(0, bore.size / 2, math.pi / 2 + half, math.tau - 2 * half)
    corner = complex(key.width / 2, bore.size / 2 + key.depth)
    contour = Contour((arc, *polyline(arc.end, corner, -corner.conjugate(), arc.start)))
    return bore._replace(opening=Opening(contour, "the_keyway", key.width))


def _describe(body: Body, bore: Bore, key: Key, fit: str | None) -> None:
    grade: Grade = "" if key.standard else "ours"
    if key.width_over is None or fit:
        width = fitted("keyway_width", "b", key.width, fit or "JS9", 3, grade)
    else:
        width = Dimension("keyway_width", "W", key.width, key.width_over, 0.0, decimals=3)
    symbol, decimals = ("d+t2", 3) if key.width_over is None else ("T", 2)
    height = Dimension(
        "keyway_height", symbol, bore.size + key.depth, key.depth_over, 0.0, decimals=decimals, grade=grade
    )
    body.dimensions += [width, height]
    if key.corner:
        size = f"{key.width:g} × {key.height:g}"
        body.notes.append(
            Message("metric_key_note", size=size, least=Measure(key.corner[0]), most=Measure(key.corner[1]))
        )
    elif key.standard:
        size = " × ".join(reading.as_fraction(side / INCH) for side in (key.width, key.height))
        body.notes.append(Message("inch_key_note", size=size, offset=Measure(0.010 * INCH)))
    radius, arc, corner = bore.size / 2, bore.contour.segments[0], bore.contour.segments[1].end
    callouts = (
        Length("bore", -radius, radius, -1j, "Ø"),
        Length("keyway_width", -corner.conjugate(), corner, 1j),
        Length("keyway_height", -1j * radius, corner, 1),
    )
    body.details.append(end_view("bore_detail", bore.contour, callouts, [arc.part(0, 0.15)]))
