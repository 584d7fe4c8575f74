"""What a parts list's columns may be called. Case, accents, spaces and dashes do not matter."""

import re
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.batch import side_columns
from sprocketgen.options import body, chain, files, pulley
from sprocketgen.options.kinds import Kind, Length
from sprocketgen.options.record import options_of
from sprocketgen.reading import squeezed, units

SPROCKET = options_of((chain.SPROCKET, chain.MEASURED, body.TOOTHED))
PULLEY = options_of([pulley.PULLEY])
BODY = options_of([body.BODY])
OPTIONS = SPROCKET | PULLEY | BODY | options_of(files.SETTINGS) | {"format": files.FORMATS}
# Columns that are no options. A list may give the hub as two; the rest go to the summary, or are only for people.
HUB = ("hub_diameter", "hub_length")
REMARKS = ("quantity", "note", "number")
OF_THE_PART = frozenset((*SPROCKET, *PULLEY, *BODY, *HUB))
_OTHER_COLUMNS = {
    "hub_diameter": "hub dia; hub od; hub d; moay ơ d; đường kính moay ơ; đk moay ơ; đường kính may ơ",
    "hub_length": "hub l; ltb; length through bore; moay ơ l; dài moay ơ; chiều dài moay ơ; chiều dài may ơ",
    "quantity": "qty; pcs; số lượng; sl",
    "note": "notes; remarks; comment; ghi chú",
    "number": "no; item; item no; số tt; số thứ tự; stt; tt",
}
# Words that a heading shares with an option only by chance, or once its accents are dropped.
_OF_TRADE = re.compile(
    r"\b(?:price|cost|amount|rate|total|unit|customer|supplier|vendor|maker|brand|order|delivery|due|stock|weight|from"
    r"|giá|gia|tiền|khách|hàng|hãng|giao|lô|đvt|đơn vị|tồn|nặng)\b"
)
_SHAPING_WORDS = re.compile(
    r"\b(?:bore|hub|key|keyway|keyseat|teeth|tooth|holes?|grooves?|strands?|thickness|pcd|dia|diameter|od"
    r"|lỗ|moay|then|răng|rãnh|dày|dãy|kính)\b"
)
_OF_A_BUSH = re.compile(r"\b(?:bush|bushing|taper ?lock|bạc côn)\b")
_COUNTING_WORDS = ("pcs", "pc", "ea", "cai", "chiec", "bo", "t", "z", "n", "rang", "y/n", "yes/no", "co/khong", "kg/m3")


class Column(NamedTuple):
    """A column's option, which is "" if it is unrelated, and the unit that its heading gives."""

    key: str
    heading: str
    unit: str = ""
    is_loose: bool = False


def _by_name(names: dict[str, list[str]]) -> dict[str, tuple[str, str]]:
    return {squeezed(name): (key, name.strip()) for key, listed in names.items() for name in reversed(listed)}


_LOOSE = _by_name({key: option.loose_names for key, option in OPTIONS.items()}) | _by_name(
    {key: [key, *filter(None, names.split(";"))] for key, names in side_columns.NAMES.items()}
)
NAMES = (
    _by_name({key: option.names for key, option in OPTIONS.items()})
    | _by_name({key: [key, *names.split(";")] for key, names in _OTHER_COLUMNS.items()})
    | _LOOSE
)
# Without their accents these would be other words: dãy (strands) and lỗ (bore).
_BY_ACCENT = {"dày": "thickness", "dãy": "strands", "day": "strands", "lô": "", "đáy": ""}


def meaning(heading: str) -> Column | None:
    """The option that a heading names, with any unit: `Bore (in)`, `Teeth (Z)`, `Qty, pcs`."""
    if len(heading) > 80 or (heading.startswith("#") and not re.match(r"# ?of\b", heading, re.IGNORECASE)):
        return None
    name, unit = heading, ""
    if aside := re.fullmatch(r"(.+?)[\s,_]*(?:[(\[]\s*(.*?)\s*[)\]]|[\s,_]([^\s,_]+))", heading.strip()):
        said = aside[2] or aside[3] or ""
        adds_nothing = unit_in(said) == "" or squeezed(said) in ("", "d", "dxl") or _key(said) == _key(aside[1])
        symbol = unit_in(said) or _own_unit(said, _key(aside[1]))
        if _key(aside[1]) and (symbol or (adds_nothing and _key(heading) is None)):
            name, unit = aside[1], symbol
    key = _key(name)
    if key is None and _OF_A_BUSH.search(heading.lower()) and not _OF_TRADE.search(heading.lower()):
        return Column("bush", heading, "", True)
    return Column(key, heading, unit, squeezed(name) in _LOOSE) if key else None


def _own_unit(text: str, key: str | None) -> str:
    """The symbol of the unit that the text names, if the option takes it: `Feed (ipm)`."""
    kind, unit = _kind(key), units.unit_named(text)
    return unit.symbol if unit and kind and kind.unit and unit.dimension == kind.unit.dimension else ""


def _key(name: str) -> str | None:
    if name.strip() == "kW":
        return None  # a power, where KW is a keyway
    plain = squeezed(re.sub("[ø⌀φ]", "", name.lower()))
    return _BY_ACCENT.get(name.strip().lower(), NAMES.get(plain, ("",))[0]) or None


def unit_in(text: str) -> str | None:
    """ "mm", "cm" or "in" for a unit of length, "" for a word such as `pcs`, and None for anything else."""
    word = text.strip("()[]. ").lower()
    return "" if reading.without_accents(word) in _COUNTING_WORDS else side_columns.length_unit(word)


def key_of_cell(text: str, column: Column) -> str:
    """The key that a cell's value is for; "" if it only goes to the summary."""
    if column.key in side_columns.NAMES:
        is_a_size = column.key == "kw" and column.unit
        return column.key if is_a_size or side_columns.is_understood(column.key, text) else ""
    # Under `units`, mm and in choose what the drawings show. Any other word can only be the unit of the row's sizes.
    if column.key == "units" and text.lower() not in ("mm", "in") and side_columns.length_unit(text):
        return "unit"
    return column.key


def with_unit(text: str, column: Column) -> str:
    """A cell with its column's unit after each bare size, if its option takes that unit."""
    kind, symbol = _kind(column.key), _own_unit(column.unit, column.key)
    if kind is None or not symbol or units.unit_named(column.unit) == kind.unit:
        return text
    if kind is body.KEY.kind and reading.yes_or_no(text) is not None:
        return text
    return kind.with_unit(text, symbol)


def _kind(key: str | None) -> Kind[Any] | None:
    if key in HUB:
        return Length()
    if key in ("keyway", "kw"):
        return body.KEY.kind  # such a cell may hold the keyway's size
    return OPTIONS[key].kind if key in OPTIONS else None


def skips_an_option(heading: str) -> bool:
    """Whether a heading that starts with `#` would otherwise have shaped the part."""
    return meaning(heading) is None and _key(heading.lstrip("# ")) in OF_THE_PART


def mistaken_for(heading: str) -> list[str]:
    """The names that an unknown heading was probably meant to be. None, and it is unrelated."""
    from difflib import get_close_matches

    words = re.sub(r"[\W_]+", " ", heading.lower())
    if _OF_TRADE.search(words):
        return []
    options = {name: known for name, known in NAMES.items() if known[0] not in (*REMARKS, *side_columns.NAMES)}
    bare = squeezed(re.sub(r"[(\[].*", "", heading))[:80]
    likeness = 0.0 if _SHAPING_WORDS.search(words) else 0.66 if bare[:1] == "h" and len(bare) == 3 else 0.75
    return [options[name][1] for name in get_close_matches(bare, options, 3, likeness)]
