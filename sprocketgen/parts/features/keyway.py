"""The keyway, on +Y."""

import math
import re
from typing import Any

from sprocketgen import reading
from sprocketgen.callouts import Length
from sprocketgen.catalog import keys
from sprocketgen.catalog.fits import fitted
from sprocketgen.catalog.keys import Key
from sprocketgen.dimension import Dimension, Grade
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Contour, polyline
from sprocketgen.options.body import BORE, KEY, KEY_FIT, KEY_ON_TOOTH, KEYWAY
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.features.shaped_bores import end_view
from sprocketgen.parts.shapes import Opening
from sprocketgen.reading import INCH, TIMES, round_down
from sprocketgen.words import Measure, Message

_ASKING: tuple[Option[Any], ...] = (KEYWAY, KEY, KEY_FIT, KEY_ON_TOOTH)
_STANDARDS = {"din": "din", "iso": "din", "tcvn": "din", "asme": "asme", "ansi": "asme", "rectangular": "rectangular"}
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
    body.key = key = key_for(body.bore, given)
    if body.bore.in_inches and given[KEY] is None and key.width_over is None:
        body.warnings.append(Message("metric_key_in_inch_bore", width=key.width))
    if not key.standard and key.depth > 0.75 * key.width:
        body.warnings.append(Message("deep_keyway", value=given[KEY], depth=key.depth))
    body.bore = keyed(body.bore, key)
    _describe(body, body.bore, key, given[KEY_FIT])
    if given[KEY_ON_TOOTH]:
        body.has_tooth_on_top = True
        body.notes.append(Message("key_on_tooth_note", limit=Measure(_OFF_THE_TOOTH)))


def key_for(bore: Bore, given: Values) -> Key:
    """The key that the options ask for in a bore."""
    typed = given[KEY]
    if typed is None:
        is_listed = 5 / 16 < round(bore.size / INCH, 6) <= 7.5
        return keys.inch_key(bore.size) if bore.in_inches and is_listed else keys.metric_key(bore.size)
    text = reading.line_of_text(KEY.flag, typed).lower() if isinstance(typed, str) else typed
    if isinstance(text, str) and (standard := _STANDARDS.get(re.sub(r" ?(6885|b17\.1)$", "", text))):
        return keys.metric_key(bore.size) if standard == "din" else keys.inch_key(bore.size, standard == "rectangular")
    sizes = re.split(TIMES, text) if isinstance(text, str) else text
    if not isinstance(sizes, list | tuple) or len(sizes) != 2:
        raise InputError("key_syntax", value=typed)
    width, depth = reading.lengths((("--key=W", sizes[0]), ("--key=T", sizes[1])), 0.3, 200)
    if width > _WIDEST * bore.size:
        raise InputError("too_large", name="--key=W", value=width, most=round_down(_WIDEST * bore.size), unit=" mm")
    return keys.own_key(width, depth)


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
