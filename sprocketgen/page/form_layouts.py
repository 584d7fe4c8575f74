"""Describes each form as one field for each option, for programs that post its values.

This is the released route /forms. The page itself takes its controls from `panels`.
"""

from collections.abc import Collection, Sequence
from typing import Any, Literal, NotRequired, TypedDict

from sprocketgen.catalog import belts, chains
from sprocketgen.export.formats import DEFAULT_FORMATS
from sprocketgen.options import files, layout
from sprocketgen.options.kinds import Count, Kind, Quantity, Switch
from sprocketgen.options.record import Group, Option
from sprocketgen.page import layout_fields
from sprocketgen.page.forms import FORMS, Form
from sprocketgen.page.panels.by_kind import listed_values
from sprocketgen.page.replies import Fields
from sprocketgen.page.wording import choice_label
from sprocketgen.words import LANGUAGES, WORDS, page_controls, say_unit
from sprocketgen.words import page as page_words

_PAGE_KEYS = (*page_words.WORDS, *page_controls.WORDS)
# What each wheel of a layout has folded away.
_WHEEL_GROUPS = (layout_fields.PLACES, *layout.PART_GROUPS, files.NAMING, files.EXCHANGE, files.DRAWING, files.CUTTING)


class Field(TypedDict):
    """One control of a form."""

    key: str
    label: str
    help: str
    kind: Literal["switch", "choice", "text"]
    choices: NotRequired[list[tuple[str, str]]]  # each value, with its label
    default: NotRequired[str]
    unit: NotRequired[str]
    is_count: NotRequired[bool]


class Fold(TypedDict):
    """Fields that are folded away under a title."""

    title: str
    fields: list[Field]


class WheelFields(TypedDict):
    """The fields that each wheel of a layout has."""

    first: list[Field]
    folds: list[Fold]


class FormLayout(TypedDict):
    """One form's fields, and what it offers."""

    tab: str
    example: Fields
    views: Sequence[str]
    formats: Sequence[str]
    first: list[Field]
    folds: list[Fold]
    wheel: NotRequired[WheelFields]


class PageLayout(TypedDict):
    """Every form, and the page's own words, in one language."""

    forms: dict[str, FormLayout]
    usual_formats: Sequence[str]
    words: dict[str, str]
    names: dict[str, list[str]]  # that a field suggests, by its key


def page_layout(lang: str) -> PageLayout:
    """Returns every form's fields, in one language."""
    forms = {name: _form_layout(form, lang) for name, form in FORMS.items()}
    forms["layout"]["wheel"] = WheelFields(
        first=[_field(layout_fields.OPTIONS[key], lang) for key in layout_fields.FIRST],
        folds=_folds(_WHEEL_GROUPS, layout_fields.OPTIONS.keys() - layout_fields.FIRST, lang),
    )
    return PageLayout(
        forms=forms,
        usual_formats=DEFAULT_FORMATS,
        words={key.removeprefix("page_"): WORDS[key][LANGUAGES.index(lang)] for key in _PAGE_KEYS},
        names={"chain": [chain.name for chain in chains.built_in().chains], "section": list(belts.sections())},
    )


def _form_layout(form: Form, lang: str) -> FormLayout:
    return FormLayout(
        tab=form.tab,
        example=form.example,
        views=form.views,
        formats=form.formats,
        first=[_field(form.options[key], lang) for key in form.first],
        folds=_folds([*form.groups, *form.settings], form.options.keys() - form.first, lang),
    )


def _folds(groups: Sequence[Group], keys: Collection[str], lang: str) -> list[Fold]:
    """Returns the fields that have these keys, under their groups' titles. Groups with the same title share a fold."""
    by_title: dict[str, list[Field]] = {}
    for group in groups:
        fields = by_title.setdefault(group.title(lang), [])
        fields += [_field(option, lang) for option in group.options if option.key in keys]
    return [Fold(title=title, fields=fields) for title, fields in by_title.items() if fields]


def _field(option: Option[Any], lang: str) -> Field:
    label = option.label(lang)
    help_text = option.help(lang).removeprefix(f"{label}.").strip()
    field = Field(key=option.key, label=label, help=help_text, kind="text")
    choices = listed_values(option.kind)
    if isinstance(option.kind, Switch):
        field["kind"] = "switch"
    elif choices:
        field["kind"] = "choice"
        field["choices"] = [(choice, choice_label(option.key, choice, lang)) for choice in choices]
        field["default"] = str(option.default or "")
    else:
        field["unit"] = _unit_beside(option.kind, lang)
        field["is_count"] = isinstance(option.kind, Count)
    return field


def _unit_beside(kind: Kind[Any], lang: str) -> str:
    """Returns the unit to show beside a field that takes one number."""
    if kind.unit is None or kind.shown == "S":  # S is a spindle's speed or a beam's power
        return ""
    is_one_number = isinstance(kind, Quantity) or kind.shown == "MM"  # and not several, as in 45x30
    return say_unit(kind.unit.symbol, lang) if is_one_number else ""
