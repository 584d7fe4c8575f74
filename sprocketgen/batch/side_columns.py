"""Columns that are no options, but shape the part all the same: a taper bush, a fit, a type, and the row's unit.

Offices use these headings for other things too. A cell that cannot be understood goes to the summary, with a note.
"""

import re
from collections.abc import Mapping
from typing import Any

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options.chain import STRANDS
from sprocketgen.reading import notations, units
from sprocketgen.reading.notations import BoreShape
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
_OPTIONS_BY_HUB_STYLE: dict[str, dict[str, object]] = {
    "a": {},  # a plate
    "b": {"hub": "auto"},
    "c": {"hub": "auto", "hub_sides": 2},
}
_SWITCHES_BY_TYPE = {  # by squeezed words
    **dict.fromkeys(("finished", "finishedbore", "fb", "bs", "boredtosize", "hoanchinh"), "finished"),
    **dict.fromkeys(("doublesingle", "doublesimplex", "ds", "haivanh", "haixichdon"), "double_single"),
    **dict.fromkeys(("split", "splitsprocket", "twopiece", "bodoi", "hainua", "haimanh"), "split"),
}
_KEY_WIDTHS = ("2", "3", "4", "5", "6", "8", "10", "12", "14", "16", "18", "20", "22", "25", "28", "32", "36")  # mm

_HOLE_FIT = r"(?:JS|Js|[FGHKMNPh])\d{1,2}"
_SHAFT_FIT = r"[a-z]{1,2}\d{1,2}"
_FIT = rf"{_HOLE_FIT}(?: ?/ ?{_SHAFT_FIT})?"  # H7, H7/k6
_SMALL_FIGURE = r"\d{1,3}([.,]\d+)?"  # 5.5 or 120; a bush's number has four digits
_COUNTED_STRANDS = r"(?P<count>[1-9])(?:strands?|rows?|day)"  # 2 strands or 2 dãy, squeezed


def is_understood(key: str, text: str) -> bool:
    """Returns whether a cell of one of these columns says something about the part's shape."""
    if key == "unit":
        return length_unit(text) is not None
    if key == "fit":
        return bool(re.fullmatch(_FIT, text.strip("() ")))
    if key == "type":
        return bool(_options_of_type(text)) or _hub_style(text) in _OPTIONS_BY_HUB_STYLE
    if key == "kw" and text in _KEY_WIDTHS:
        return True
    # Any other small figure names no keyway and no bush: under KW, 5.5 is a motor's power.
    is_a_figure = re.fullmatch(_SMALL_FIGURE, text) and reading.yes_or_no(text) is None
    return not is_a_figure


def length_unit(text: str) -> str | None:
    """Returns "mm", "cm" or "in" if the text names that unit, and otherwise None.

    Metres and feet are no unit of a row's sizes: an order counts its chain in them.
    """
    unit = units.unit_named(text)
    if unit is None or unit.symbol not in ("mm", "cm", "in"):
        return None
    return unit.symbol


def fold_into_options(cells: dict[str, str]) -> tuple[dict[str, Any], list[Message]]:
    """Returns a row's options with these columns' cells worked into them, and the warnings about that."""
    values: dict[str, Any] = {key: text for key, text in cells.items() if key not in NAMES}
    if "kw" in cells:
        values.setdefault("keyway", cells["kw"])
    if "bush" in cells and reading.yes_or_no(cells["bush"]) is not False:
        _put_bush(values, cells["bush"])
    elif "fit" in cells and "bore" in values:
        _put_fit(values, cells["fit"])
    warnings = []
    if "type" in cells and "chain" in values:
        warnings = _put_type(values, cells["type"])
    return values, warnings


def _put_bush(values: dict[str, Any], cell: str) -> None:
    """Makes the bore a taper bush. Beside a bush, the bore is the shaft's diameter, and the keyway is in the bush."""
    bore = notations.bore_text(values["bore"]) if "bore" in values else None
    if reading.yes_or_no(cell):
        if bore is None or bore.shape != BoreShape.BUSH:
            raise InputError("bush_without_number", value=cell)
        return
    bush = notations.bore_text(cell)
    if bush.shape != BoreShape.BUSH:
        bush = notations.bore_text(f"bush:{cell}")
    if bore is not None:
        bush = _with_shaft(bush, bore)
    values["bore"] = str(bush)
    values.pop("keyway", None)
    values.pop("key", None)


def _with_shaft(bush: notations.BoreText, bore: notations.BoreText) -> notations.BoreText:
    """Returns the bush with the shaft that the bore gives. That bore must be round, or the same bush."""
    is_same_bush = bore.shape == BoreShape.BUSH and bore.number == bush.number
    if bore.shape != BoreShape.ROUND and not is_same_bush:
        raise InputError("fields_disagree", first="bush", second="bore")
    return bush._replace(sizes=bore.sizes) if bore.sizes else bush


def _put_fit(values: dict[str, Any], cell: str) -> None:
    """Gives the bore the hole's fit: H7, from `H7/k6`."""
    bore = notations.bore_text(values["bore"])
    fit = cell.strip("() ").partition("/")[0].strip()
    if bore.fit and bore.fit.upper() != fit.upper():
        raise InputError("fields_disagree", first="fit", second="bore")
    if bore.shape != BoreShape.BUSH:
        values["bore"] = str(bore._replace(fit=fit))


def _put_type(values: dict[str, Any], cell: str) -> list[Message]:
    """Adds the strands, the finished bore or the hub that a type stands for, and returns any warning."""
    options = _options_of_type(cell)
    if not options:
        return _put_hub_style(values, cell)
    if "strands" in options and "strands" in values:
        strands = STRANDS.kind.read(STRANDS.flag, values["strands"])
        if strands != int(options["strands"]):
            raise InputError("fields_disagree", first="type", second="strands")
    _put_unless_given(values, options)
    return []


def _options_of_type(text: str) -> dict[str, str | int]:
    """Returns the options that a type such as `duplex`, `2 strands`, `split` or `finished bore` stands for."""
    word = reading.squeezed(text)
    counted = re.fullmatch(_COUNTED_STRANDS, word)
    if counted:
        return {"strands": counted["count"]}
    if word in STRAND_WORDS:
        return {"strands": STRAND_WORDS[word]}
    if word in _SWITCHES_BY_TYPE:
        return {_SWITCHES_BY_TYPE[word]: True}
    return {}


def _put_hub_style(values: dict[str, Any], cell: str) -> list[Message]:
    """Adds the hub of a style, and returns any warning. A is a plate, B has a hub on one side, and C on both."""
    style = _hub_style(cell)
    if style == "a":
        return []
    if "hub" in values or "hub_diameter" in values:
        if style == "c":
            values.setdefault("hub_sides", 2)
        return []
    # Beside 10B, a B may only repeat the chain's series.
    if "bore" not in values or re.search(rf"\d ?{style}", values["chain"], re.IGNORECASE):
        return [Message("hub_style_not_used", value=cell)]
    _put_unless_given(values, _OPTIONS_BY_HUB_STYLE[style])
    return [Message("hub_style_used", value=cell)]


def _hub_style(text: str) -> str:
    """Returns the letter of a style: "b" from `Type B` or `kiểu B`."""
    return re.sub(r"type|style|hub|loai|kieu", "", reading.squeezed(text))


def _put_unless_given(values: dict[str, Any], options: Mapping[str, object]) -> None:
    for key, value in options.items():
        values.setdefault(key, value)
