"""The page's forms, made from the option records: which options each has, which come first, and its example."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.catalog import belts, chains
from sprocketgen.export.formats import DEFAULT_FORMATS, ENDINGS
from sprocketgen.options import (
    belt_drive,
    body,
    centres,
    chain,
    chain_drive,
    checking,
    conveyor,
    duty,
    files,
    layout,
    lists,
)
from sprocketgen.options.kinds import Choice, Count, Location, Quantity, Switch
from sprocketgen.options.pulley import PULLEY
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.page import layout_fields
from sprocketgen.words import WORDS, say, say_unit
from sprocketgen.words import page as page_words


class Form(NamedTuple):
    """`groups` shape the answer, and `settings` only the files. `first` are the keys that are never folded away."""

    tab: str
    groups: Sequence[Group]
    first: Sequence[str]
    example: Mapping[str, str]
    settings: Sequence[Group] = ()
    views: Sequence[str] = ()
    formats: Sequence[str] = ()

    @property
    def options(self) -> dict[str, Option[Any]]:
        """All that a browser may set. No path is among them."""
        every = options_of([*self.groups, *self.settings])
        return {key: option for key, option in every.items() if not isinstance(option.kind, Location) and key != "jobs"}


_FILES = (files.NAMING, files.DRAWING, files.EXCHANGE)
_CUT = (*_FILES, files.CUTTING)
_TURNED = tuple(name for name in ENDINGS if name != "gcode")
_OF_A_WHEEL, _OF_A_DRIVE = ("outline", "solid", "sheet"), ("outline", "sheet", "report")
_DUTY = ("power", "speed", "ratio", "load", "bore1", "bore2")

FORMS = {
    "sprocket": Form(
        "sprocket",
        (chain.SPROCKET, body.BODY, body.TOOTHED, chain.MEASURED),
        ("chain", "teeth", "bore", "hub", "keyway", "finished"),
        {"chain": "10B", "teeth": "21", "bore": "30", "keyway": "yes", "finished": "yes"},
        _CUT,
        _OF_A_WHEEL,
        tuple(ENDINGS),
    ),
    "pulley": Form(
        "pulley",
        (PULLEY, body.BODY),
        ("section", "diameter", "grooves", "bore", "keyway", "finished"),
        {"section": "B", "diameter": "180", "grooves": "2", "bore": "38", "keyway": "yes", "finished": "yes"},
        _FILES,
        _OF_A_WHEEL,
        _TURNED,
    ),
    "chain": Form(
        "design",
        (duty.DUTY, chain_drive.SERVICE, duty.ROOM, chain_drive.PINS, duty.WHEELS),
        (*_DUTY, "series"),
        {"power": "2.5", "speed": "140", "ratio": "2.5", "bore1": "35", "bore2": "45"},
        _CUT,
        _OF_A_DRIVE,
        (*ENDINGS, "docx"),
    ),
    "belt": Form(
        "design",
        (duty.DUTY, belt_drive.SERVICE, duty.ROOM, belt_drive.PINS, duty.WHEELS),
        (*_DUTY, "type"),
        {"power": "5.5", "speed": "1450", "ratio": "2", "bore1": "38", "bore2": "40"},
        _FILES,
        _OF_A_DRIVE,
        (*_TURNED, "docx"),
    ),
    "conveyor": Form(
        "design",
        (conveyor.CONVEYOR,),
        ("pull", "chain_speed", "conveyor", "chains", "bore"),
        {"pull": "12", "chain_speed": "18", "bore": "100"},
        _CUT,
        ("outline", "report"),
        (*ENDINGS, "docx"),
    ),
    "layout": Form(
        "layout", (layout.LAYOUT,), ("chain", "speed"), layout_fields.EXAMPLE, _CUT, _OF_A_DRIVE, (*ENDINGS, "docx")
    ),
    "centres": Form(
        "layout",
        (centres.CENTRES, chain.MEASURED),
        ("chain", "z1", "z2", "centre_distance", "links", "odd"),
        {"chain": "08B", "z1": "19", "z2": "38", "centre_distance": "400"},
        views=("outline",),
    ),
    "identify": Form(
        "check",
        (checking.READINGS,),
        tuple(options_of([checking.READINGS])),
        {"teeth": "19", "tip_diameter": "81.5", "tooth_width": "7.1"},
        views=("outline",),
    ),
    "check": Form("check", (checking.CHECK, checking.CUSTOM), ("chain",), {}, views=("outline",)),
    "list": Form("list", (lists.LIST,), (), {}, (files.DRAWING, files.EXCHANGE, files.CUTTING), formats=tuple(ENDINGS)),
}


def described(lang: str) -> dict[str, Any]:
    """All that the browser needs to lay the forms out."""
    forms = {
        name: {
            "tab": form.tab,
            "example": form.example,
            "views": form.views,
            "formats": form.formats,
            "first": [_field(form.options[key], lang) for key in form.first],
            "folds": _folds([*form.groups, *form.settings], form.options.keys() - set(form.first), lang),
        }
        for name, form in FORMS.items()
    }
    of_a_wheel = [layout_fields.PLACES, *layout.OF_THE_PART, *files.SETTINGS[:2], files.DRAWING, files.CUTTING]
    first = layout_fields.FIRST
    forms["layout"]["wheel"] = {
        "first": [_field(layout_fields.OPTIONS[key], lang) for key in first],
        "folds": _folds(of_a_wheel, layout_fields.OPTIONS.keys() - set(first), lang),
    }
    return {
        "forms": forms,
        "usual_formats": DEFAULT_FORMATS,
        "words": {key.removeprefix("page_"): WORDS[key][lang == "vi"] for key in page_words.WORDS},
        "names": {"chain": [each.name for each in chains.built_in().chains], "section": list(belts.sections())},
    }


def _folds(groups: Sequence[Group], keys: set[str], lang: str) -> list[dict[str, Any]]:
    folds: dict[str, list[dict[str, Any]]] = {}
    for group in groups:
        folds.setdefault(group.title(lang), []).extend(_field(each, lang) for each in group.options if each.key in keys)
    return [{"title": title, "fields": fields} for title, fields in folds.items() if fields]


def _field(option: Option[Any], lang: str) -> dict[str, Any]:
    kind, label = option.kind, option.label(lang)
    field = {"key": option.key, "label": label, "help": option.help(lang).removeprefix(f"{label}.").strip()}
    if isinstance(kind, Switch):
        return field | {"kind": "switch"}
    if isinstance(kind, Choice) or (isinstance(kind, Count) and "|" in kind.shown):
        listed = list(kind.choices) if isinstance(kind, Choice) else kind.shown.split("|")
        choices = [
            [each, say(f"page_choice_{each}", lang) if f"page_choice_{each}" in WORDS else each] for each in listed
        ]
        return field | {"kind": "choice", "choices": choices, "default": str(option.default or "")}
    # A value such as 45x30 shows no unit, and nor does S, which is a speed or a beam's power.
    has_unit = kind.unit is not None and kind.shown != "S" and (isinstance(kind, Quantity) or kind.shown == "MM")
    unit = say_unit(kind.unit.symbol, lang) if kind.unit and has_unit else ""
    return field | {"kind": "text", "unit": unit, "is_count": isinstance(kind, Count)}
