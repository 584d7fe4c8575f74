"""Columns that are no options, but shape the part all the same: a taper bush, a fit, a type, and the row's unit.

Offices use these headings for other things too. A cell that cannot be understood goes to the summary, with a note.
"""

import re
from typing import Any

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.chain import STRANDS
from sprocketgen.reading import notations, units
from sprocketgen.words import Message
from sprocketgen.words.choices import STRAND_WORDS

NAMES = {
    "bush": "bushing; taper; taper bush; taper bushing; taper lock; taper lock bush; taperlock bushing; tb; tl; "
    "bush no; bush size; bushing no; bushing size; taper bush no; taper bush size; bạc côn; côn rút; số bạc côn; bạc",
    "fit": "bore fit; tolerance; tol; bore tolerance; bore tol; dung sai; dung sai lỗ; miền dung sai; "
    "kiểu lắp; lắp ghép",
    "type": "style; hub type; hub style; sprocket type; loại; kiểu; kiểu moay ơ; loại đĩa",
    "unit": "uom; size unit; đơn vị; đơn vị đo; đvt; đơn vị tính",
    "kw": "",  # a keyway, in American orders
}
_HOLE_FIT = r"((?:JS|Js|[FGHKMNPh])\d{1,2})(?: ?/ ?[a-z]{1,2}\d{1,2})?"
_HUB_STYLES: dict[str, dict[str, Any]] = {"a": {}, "b": {"hub": "auto"}, "c": {"hub": "auto", "hub_sides": 2}}
_FINISHED = ("finished", "finishedbore", "fb", "bs", "boredtosize", "hoanchinh")
_KEY_WIDTHS = r"[2-6]|8|1[02468]|2[0258]|32|36"


def is_understood(key: str, text: str) -> bool:
    """Whether a cell of one of these columns says something about the part's shape."""
    if key == "unit":
        return length_unit(text) is not None
    if key == "fit":
        return bool(re.fullmatch(_HOLE_FIT, text.strip("() ")))
    if key == "type":
        return bool(_options_of_type(text)) or _hub_style(text) in _HUB_STYLES
    is_a_figure = re.fullmatch(r"\d{1,3}([.,]\d+)?", text) and reading.yes_or_no(text) is None
    if key == "kw":
        # 5.5 is a motor's power.
        return not is_a_figure or bool(re.fullmatch(_KEY_WIDTHS, text))
    return not is_a_figure


def length_unit(text: str) -> str | None:
    """The symbol of the unit that a row's sizes are in. An order counts its chain in metres or feet: those are none."""
    unit = units.unit_named(text)
    return unit.symbol if unit and unit.symbol in ("mm", "cm", "in") else None


def folded_in(cells: dict[str, str]) -> tuple[dict[str, Any], list[Message]]:
    """A row's options, with these columns' cells worked into them; and what must be said of that."""
    values: dict[str, Any] = {key: text for key, text in cells.items() if key not in NAMES}
    if "kw" in cells:
        values.setdefault("keyway", cells["kw"])
    if "bush" in cells and reading.yes_or_no(cells["bush"]) is not False:
        _put_bush(values, cells["bush"])
    elif "fit" in cells and "bore" in values:
        _put_fit(values, cells["fit"])
    warnings = _put_type(values, cells["type"]) if "type" in cells and "chain" in values else []
    return values, warnings


def _put_bush(values: dict[str, Any], cell: str) -> None:
    """Beside a bush, the bore is the shaft's diameter, and the keyway is in the bush."""
    bore = notations.bore_text(values["bore"]) if "bore" in values else None
    if reading.yes_or_no(cell):
        if bore is None or bore.shape != "bush":
            raise InputError("bush_without_number", value=cell)
        return
    bush = notations.bore_text(cell)
    bush = bush if bush.shape == "bush" else notations.bore_text(f"bush:{cell}")
    if bore and bore.shape != "round" and (bore.shape, bore.number) != ("bush", bush.number):
        raise InputError("fields_disagree", first="bush", second="bore")
    values["bore"] = str(bush._replace(sizes=bore.sizes if bore and bore.sizes else bush.sizes))
    for key in ("keyway", "key"):
        values.pop(key, None)


def _put_fit(values: dict[str, Any], cell: str) -> None:
    bore, fit = notations.bore_text(values["bore"]), cell.strip("() ").partition("/")[0].strip()
    if bore.fit and bore.fit.upper() != fit.upper():
        raise InputError("fields_disagree", first="fit", second="bore")
    if bore.shape != "bush":
        values["bore"] = str(bore._replace(fit=fit))


def _hub_style(text: str) -> str:
    return re.sub(r"type|style|hub|loai|kieu", "", reading.squeezed(text))


def _options_of_type(text: str) -> dict[str, Any]:
    word = reading.squeezed(text)
    counted = re.fullmatch(r"([1-9])(?:strands?|rows?|day)", word)
    if counted or word in STRAND_WORDS:
        return {"strands": counted[1] if counted else STRAND_WORDS[word]}
    return {"finished": True} if word in _FINISHED else {}


def _put_type(values: dict[str, Any], cell: str) -> list[Message]:
    options = _options_of_type(cell)
    if "strands" in options and "strands" in values:
        typed = STRANDS.kind.read(STRANDS.flag, values["strands"])
        if typed != int(options["strands"]):
            raise InputError("fields_disagree", first="type", second="strands")
    if not options:
        return _put_hub_style(values, cell)
    _put_unless_given(values, options)
    return []


def _put_hub_style(values: dict[str, Any], cell: str) -> list[Message]:
    """A is a plate, B has a hub on one side, and C on both. Beside 10B, a B may only repeat the chain's series."""
    style, has_hub = _hub_style(cell), bool(values.keys() & {"hub", "hub_diameter"})
    if has_hub or style == "a":
        if has_hub and style == "c":
            values.setdefault("hub_sides", 2)
        return []
    if "bore" not in values or re.search(rf"\d ?{style}", values["chain"], re.IGNORECASE):
        return [Message("hub_style_not_used", value=cell)]
    _put_unless_given(values, _HUB_STYLES[style])
    return [Message("hub_style_used", value=cell)]


def _put_unless_given(values: dict[str, Any], options: dict[str, Any]) -> None:
    for key, value in options.items():
        values.setdefault(key, value)
