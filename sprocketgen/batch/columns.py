"""What a parts list's columns may be called. Case, accents, spaces and dashes do not matter."""

import re
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.batch import side_columns
from sprocketgen.options import body, chain, files, pulley
from sprocketgen.options.kinds import Kind, Length
from sprocketgen.options.record import options_of, split_names
from sprocketgen.reading import squeezed, units

SPROCKET = options_of((chain.SPROCKET, chain.MEASURED, body.TOOTHED))
PULLEY = options_of([pulley.PULLEY, pulley.TOOTHED])
BODY = options_of([body.BODY])
OPTIONS = SPROCKET | PULLEY | BODY | options_of(files.SETTINGS) | {"format": files.FORMATS}
ONLY_FOR_TOOTHED = tuple(key for key in options_of([pulley.TOOTHED]) if key not in SPROCKET)
NEEDED_BY_SPROCKET = ("chain", "teeth")
NEEDED_BY_PULLEY = ("section", "diameter")
NEEDED_BY_TOOTHED_PULLEY = ("section", "teeth")
# Columns that are no options. A list may give the hub as two; the rest go to the summary, or are only for people.
HUB = ("hub_diameter", "hub_length")
REMARKS = ("quantity", "note", "number")
PART_KEYS = frozenset((*SPROCKET, *PULLEY, *BODY, *HUB))
_OTHER_COLUMNS = {
    "hub_diameter": "hub dia; hub od; hub d; moay ơ d; đường kính moay ơ; đk moay ơ; đường kính may ơ",
    "hub_length": "hub l; ltb; length through bore; moay ơ l; dài moay ơ; chiều dài moay ơ; chiều dài may ơ",
    "quantity": "qty; pcs; số lượng; sl",
    "note": "notes; remarks; comment; ghi chú",
    "number": "no; item; item no; số tt; số thứ tự; stt; tt",
}
# These are looked up before the accents are dropped: dày is not dãy (strands), and lô is not lỗ (bore).
_KEYS_BY_ACCENT = {"dày": "thickness", "dãy": "strands", "day": "strands", "lô": None, "đáy": None}

_LONGEST_HEADING = 80  # characters
# How like an option's name an unknown heading must be to pass for a misspelling, from 0 to 1.
_LEAST_LIKENESS = 0.75
_LEAST_LIKENESS_TO_HUB = 0.66  # two letters of three
# Options whose names are like headings that orders have, such as `bearing`, `sprocket`, `piece` and `offset`.
_LIKE_ORDINARY_HEADINGS = ("bearing_stop", "split", "double_single", "hub_offset", *ONLY_FOR_TOOTHED)

# Words that a heading shares with an option only by chance, or once its accents are dropped.
_TRADE_WORDS = re.compile(
    r"\b(?:price|cost|amount|rate|total|unit|customer|supplier|vendor|maker|brand|order|delivery|due|stock|weight|from"
    r"|giá|gia|tiền|khách|hàng|hãng|giao|lô|đvt|đơn vị|tồn|nặng)\b"
)
# Words that show that a heading is about the part's shape.
_SHAPING_WORDS = re.compile(
    r"\b(?:bore|hub|key|keyway|keyseat|teeth|tooth|holes?|grooves?|strands?|thickness|pcd|dia|diameter|od"
    r"|lỗ|moay|then|răng|rãnh|dày|dãy|kính)\b"
)
_BUSH_WORDS = re.compile(r"\b(?:bush|bushing|taper ?lock|bạc côn)\b")
_COUNTING_WORDS = ("pcs", "pc", "ea", "cai", "chiec", "bo", "t", "z", "n", "rang", "y/n", "yes/no", "co/khong", "kg/m3")
_SUFFIX_IN_BRACKETS = r"[(\[]\s*(?P<in_brackets>.*?)\s*[)\]]"  # Bore (in), Bore [mm]
_SUFFIX_AS_LAST_WORD = r"[\s,_](?P<last_word>[^\s,_]+)"  # Qty, pcs; bore_mm
_NAME_AND_SUFFIX = rf"(?P<name>.+?)[\s,_]*(?:{_SUFFIX_IN_BRACKETS}|{_SUFFIX_AS_LAST_WORD})"


class Column(NamedTuple):
    """What a column of a list holds."""

    key: str  # of its option; "" if the column is unrelated
    heading: str
    unit: str = ""  # the symbol of the unit that the heading gives
    is_loose: bool = False  # it gives way to a column that names the option outright


class _KnownName(NamedTuple):
    key: str
    spelling: str  # as it is shown to people


def _by_squeezed_name(names_by_key: dict[str, list[str]]) -> dict[str, _KnownName]:
    known_names = {}
    for key, names in names_by_key.items():
        for name in reversed(names):  # of a key's names that squeeze alike, the first is kept
            known_names[squeezed(name)] = _KnownName(key, name.strip())
    return known_names


def _listed(names_by_key: dict[str, str]) -> dict[str, list[str]]:
    """Returns the names of each column as a list, which starts with its key."""
    return {key: [key, *split_names(names)] for key, names in names_by_key.items()}


_OPTION_NAMES = _by_squeezed_name({key: option.names for key, option in OPTIONS.items()})
_LOOSE_OPTION_NAMES = _by_squeezed_name({key: option.loose_names for key, option in OPTIONS.items()})
_LOOSE_NAMES = _LOOSE_OPTION_NAMES | _by_squeezed_name(_listed(side_columns.NAMES))
_NAMES = _OPTION_NAMES | _by_squeezed_name(_listed(_OTHER_COLUMNS)) | _LOOSE_NAMES


def meaning(heading: str) -> Column | None:
    """Returns the column that a heading such as `Bore (in)`, `Teeth (Z)` or `Qty, pcs` names, or None."""
    if len(heading) > _LONGEST_HEADING or _is_commented_out(heading):
        return None
    name, unit = _name_and_unit(heading)
    key = _key_named(name)
    if key is not None:
        return Column(key, heading, unit, is_loose=squeezed(name) in _LOOSE_NAMES)
    if _BUSH_WORDS.search(heading.lower()) and not _TRADE_WORDS.search(heading.lower()):
        return Column("bush", heading, is_loose=True)
    return None


def _is_commented_out(heading: str) -> bool:
    """Returns whether a heading starts with `#`, other than as in `# of teeth`."""
    return heading.startswith("#") and not re.match(r"# ?of\b", heading, re.IGNORECASE)


def _name_and_unit(heading: str) -> tuple[str, str]:
    """Returns a heading without a suffix that is a unit or adds nothing; and that unit's symbol, or ""."""
    match = re.fullmatch(_NAME_AND_SUFFIX, heading.strip())
    if match is None:
        return heading, ""
    name = match["name"]
    key = _key_named(name)
    if key is None:
        return heading, ""
    suffix = match["in_brackets"] or match["last_word"] or ""
    symbol = unit_in(suffix) or _unit_taken_by(key, suffix)
    if symbol:
        return name, symbol
    if _adds_nothing(suffix, key) and _key_named(heading) is None:
        return name, ""
    return heading, ""


def _adds_nothing(suffix: str, key: str) -> bool:
    """Returns whether a suffix only counts, or names the option again: `Qty, pcs`, `Hub (DxL)`, `Bore (lỗ)`."""
    return unit_in(suffix) == "" or squeezed(suffix) in ("", "d", "dxl") or _key_named(suffix) == key


def _unit_taken_by(key: str, unit_name: str) -> str:
    """Returns the symbol of a unit if the option takes it, as in `Feed (ipm)`, and otherwise ""."""
    kind = _kind_of(key)
    unit = units.unit_named(unit_name)
    if unit is None or kind is None or kind.unit is None:
        return ""
    return unit.symbol if unit.dimension == kind.unit.dimension else ""


def _key_named(name: str) -> str | None:
    if name.strip() == "kW":
        return None  # a power, where KW is a keyway
    with_accents = name.strip().lower()
    if with_accents in _KEYS_BY_ACCENT:
        return _KEYS_BY_ACCENT[with_accents]
    without_diameter_mark = re.sub("[ø⌀φ]", "", name.lower())
    known_name = _NAMES.get(squeezed(without_diameter_mark))
    return known_name.key if known_name else None


def unit_in(text: str) -> str | None:
    """Returns "mm", "cm" or "in" for a unit of length, "" for a word such as `pcs`, and None for anything else."""
    word = text.strip("()[]. ").lower()
    if reading.without_accents(word) in _COUNTING_WORDS:
        return ""
    return side_columns.length_unit(word)


def key_of_cell(text: str, column: Column) -> str:
    """Returns the key that a cell's value is for, or "" if it only goes to the summary."""
    if column.key == "kw" and column.unit:
        return column.key  # under a unit of length, it is a keyway's size and no power
    if column.key in side_columns.NAMES:
        return column.key if side_columns.is_understood(column.key, text) else ""
    # Under `units`, mm and in choose what the drawings show. Any other word can only be the unit of the row's sizes.
    if column.key == "units" and text.lower() not in ("mm", "in") and side_columns.length_unit(text):
        return "unit"
    return column.key


def is_left_out(text: str, column: Column) -> bool:
    """Returns whether a cell asks for the default. Under a heading such as Flanges, "none" does not."""
    kind = _kind_of(column.key)
    if kind and kind.none_is_an_answer:
        return kind.is_left_out(text)
    return reading.is_blank(text)


def with_unit(text: str, column: Column) -> str:
    """Returns a cell with its column's unit after each bare size, if its option takes that unit."""
    kind = _kind_of(column.key)
    symbol = _unit_taken_by(column.key, column.unit)
    if kind is None or not symbol:
        return text
    if units.unit_named(column.unit) == kind.unit:
        return text  # a bare size is in that unit anyway
    if kind is body.KEY.kind and reading.yes_or_no(text) is not None:
        return text  # 1 means yes here, and not one inch
    return kind.with_unit(text, symbol)


def _kind_of(key: str) -> Kind[Any] | None:
    if key in HUB:
        return Length()
    if key in ("keyway", "kw"):
        return body.KEY.kind  # such a cell may hold the keyway's size
    return OPTIONS[key].kind if key in OPTIONS else None


def skips_an_option(heading: str) -> bool:
    """Returns whether a heading that starts with `#` would otherwise have shaped the part."""
    return meaning(heading) is None and _key_named(heading.lstrip("# ")) in PART_KEYS


def mistaken_for(heading: str) -> list[str]:
    """Returns up to three names that an unknown heading was probably meant to be. With none, it is unrelated."""
    from difflib import get_close_matches

    words = re.sub(r"[\W_]+", " ", heading.lower())
    if _TRADE_WORDS.search(words):
        return []
    not_offered = (*REMARKS, *side_columns.NAMES, *_LIKE_ORDINARY_HEADINGS)
    candidates = [name for name, known_name in _NAMES.items() if known_name.key not in not_offered]
    before_brackets = re.sub(r"[(\[].*", "", heading)
    typed = squeezed(before_brackets)[:_LONGEST_HEADING]
    nearest = get_close_matches(typed, candidates, n=3, cutoff=_least_likeness(words, typed))
    return [_NAMES[name].spelling for name in nearest]


def _least_likeness(words: str, squeezed_heading: str) -> float:
    if _SHAPING_WORDS.search(words):
        return 0.0  # a column about the part's shape is never passed over
    if squeezed_heading.startswith("h") and len(squeezed_heading) == len("hub"):
        return _LEAST_LIKENESS_TO_HUB
    return _LEAST_LIKENESS
